import { freeBuffer } from './free-buffer.js';

/** A hash table from two 32-bit integers to one that is not negative. It allocates nothing per entry. */
export class PairTable {
  /** Per slot: both halves of the key, then the value plus one, so that zero means empty. */
  private slots: Int32Array;
  private mask: number;
  private count = 0;

  constructor(powerOfTwoCapacity = 1024) {
    this.slots = new Int32Array(powerOfTwoCapacity * 3);
    this.mask = powerOfTwoCapacity - 1;
  }

  get(a: number, b: number): number {
    return this.slots[this.slotOf(a, b) + 2] - 1;
  }

  /** Stores the value unless the key has one already, and returns the value that the key ends up with. */
  intern(a: number, b: number, value: number): number {
    const slots = this.slots;
    const at = this.slotOf(a, b);
    if (slots[at + 2] !== 0) return slots[at + 2] - 1;
    slots[at] = a;
    slots[at + 1] = b;
    slots[at + 2] = value + 1;
    if (++this.count * 4 > this.mask * 3) this.grow();
    return value;
  }

  private homeOf(a: number, b: number): number {
    const mixed = Math.imul(a ^ Math.imul(b, 0x85ebca6b), 0x9e3779b1);
    return (mixed ^ (mixed >>> 15)) & this.mask;
  }

  private slotOf(a: number, b: number): number {
    const { slots, mask } = this;
    for (let slot = this.homeOf(a, b); ; slot = (slot + 1) & mask) {
      const at = slot * 3;
      if (slots[at + 2] === 0 || (slots[at] === a && slots[at + 1] === b)) return at;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    this.mask = this.mask * 2 + 1;
    this.count = 0;
    for (let at = 0; at < old.length; at += 3) {
      if (old[at + 2] !== 0) this.intern(old[at], old[at + 1], old[at + 2] - 1);
    }
    freeBuffer(old);
  }
}
