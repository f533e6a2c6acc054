import { freeBuffer } from './free-buffer.js';

/** A growing list of 32-bit integers. `items` is void once the list has grown. */
export class IntList {
  items = new Int32Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = value;
  }

  /** Adds items, which are zero unless the list was once longer, and returns where they start. */
  extend(count: number): number {
    this.reserve(count);
    this.length += count;
    return this.length - count;
  }

  /** Room that is never used takes no memory. */
  reserve(count: number): void {
    if (this.length + count <= this.items.length) return;
    const grown = new Int32Array(2 * this.length + count);
    grown.set(this.items.subarray(0, this.length));
    freeBuffer(this.items);
    this.items = grown;
  }
}
