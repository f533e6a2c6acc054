import { freeBuffer } from './free-buffer.js';

/** A growing list of 32-bit integers. `items` is void once the list has grown. */
export class IntList {
  items: Int32Array;
  length = 0;

  /** Room that is never used takes no memory. */
  constructor(capacity = 4096) {
    this.items = new Int32Array(capacity);
  }

  push(value: number): void {
    if (this.length === this.items.length) this.grow(1);
    this.items[this.length++] = value;
  }

  /** Adds items, which are zero unless the list was once longer, and returns where they start. */
  extend(count: number): number {
    if (this.length + count > this.items.length) this.grow(count);
    this.length += count;
    return this.length - count;
  }

  free(): void {
    freeBuffer(this.items);
  }

  private grow(count: number): void {
    const grown = new Int32Array(2 * (this.length + count));
    grown.set(this.items);
    this.free();
    this.items = grown;
  }
}
