import { freeBuffer } from './free-buffer.js';

const NONE = 0;
const BLOCK_BITS = 16;
/** A repeat is looked for only among the latest words, which are still in the cache. */
const RECENT = 1 << 12;
const IN_BLOCK = (1 << BLOCK_BITS) - 1;
/** Keys are many, and only a few come late, so doubling their table would waste megabytes. */
const SPARE_SHARE = 1 / 32;

/** Lists of integers that are not negative, by small integer keys, linked through typed arrays so that the collector never walks them. */
export class Postings {
  /** A link is where a value lies, or if it is negative, the complement of a key's first value. */
  private heads = new Int32Array(0);
  /** In pairs: the link to the value before, and a value. */
  private readonly blocks: Int32Array[] = [];
  private length = 0;

  /** Makes room for the keys below this one. */
  reserve(keys: number): void {
    if (keys <= this.heads.length) return;
    const grown = new Int32Array(Math.ceil(keys * (1 + SPARE_SHARE)));
    grown.set(this.heads);
    freeBuffer(this.heads);
    this.heads = grown;
  }

  add(key: number, value: number): void {
    const head = this.heads[key];
    if (head === NONE) this.heads[key] = ~value;
    if (head === NONE || head === ~value) return;
    if (head > 0 && this.length - head < RECENT && this.blocks[head >>> BLOCK_BITS][head & IN_BLOCK] === value) return;
    const at = this.length & IN_BLOCK;
    if (at === 0) this.blocks.push(new Int32Array(IN_BLOCK + 1));
    const block = this.blocks[this.blocks.length - 1];
    block[at] = head;
    block[at + 1] = value;
    this.heads[key] = this.length + 1;
    this.length += 2;
  }

  has(key: number): boolean {
    return key >= 0 && key < this.heads.length && this.heads[key] !== NONE;
  }

  /** The last added comes first. A value that was added twice in a row comes once. */
  forEach(key: number, visit: (value: number) => void): void {
    for (let link = this.has(key) ? this.heads[key] : NONE, last = -1; link !== NONE; ) {
      const block = link > 0 ? this.blocks[link >>> BLOCK_BITS] : undefined;
      const value = block ? block[link & IN_BLOCK] : ~link;
      link = block ? block[(link & IN_BLOCK) - 1] : NONE;
      if (value !== last) visit(value);
      last = value;
    }
  }
}
