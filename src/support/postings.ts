import { IntList } from './int-list.js';

const NONE = 0;

/** Lists of integers by small integer keys, linked through one array so that the collector never walks them. */
export class Postings {
  private readonly heads = new IntList();
  /** In pairs: a value, and the link to the one before it. */
  private readonly links = new IntList();
  private room = 0;

  /** Makes room for keys below `keys`, and for so many more values. */
  reserve(keys: number, values: number): void {
    this.heads.extend(Math.max(0, keys - this.heads.length));
    this.room += values;
    this.links.reserve(2 * this.room - this.links.length);
  }

  /** A value that repeats the key's last one is left out. */
  add(key: number, value: number): void {
    const { links } = this;
    const head = this.heads.items[key];
    if (head !== NONE && links.items[head - 1] === value) return;
    links.items[links.length++] = value;
    this.heads.items[key] = links.length;
    links.items[links.length++] = head;
  }

  has(key: number): boolean {
    return key >= 0 && key < this.heads.length && this.heads.items[key] !== NONE;
  }

  /** The last added comes first. */
  forEach(key: number, visit: (value: number) => void): void {
    const { items } = this.links;
    for (let link = this.has(key) ? this.heads.items[key] : NONE; link !== NONE; link = items[link])
      visit(items[link - 1]);
  }
}
