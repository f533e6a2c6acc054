/** A growing list of 32-bit integers. */
export class IntList {
  items: Int32Array = new Int32Array(4096);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(this.length * 2);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = value;
  }

  /** Hands over a copy of the contents and starts again. */
  take(): Int32Array<ArrayBuffer> {
    const contents = this.items.slice(0, this.length);
    this.length = 0;
    return contents;
  }
}
