/** A 64-bit hash, as two halves. Names are compared by it, so that they need not become strings. */
export class SymbolHash {
  low = 0;
  high = 0;

  reset(): void {
    this.low = 0x243f6a88;
    this.high = 0x13198a2e;
  }

  add(view: DataView, start: number, end: number): void {
    let { low, high } = this;
    let at = start;
    for (; at + 4 <= end; at += 4) {
      const word = view.getInt32(at, true);
      low = Math.imul(low ^ word, 0x9e3779b1);
      low ^= low >>> 15;
      high = Math.imul((high + word) | 0, 0x85ebca77);
      high ^= high >>> 13;
    }
    let rest = (end - start) & 0xff;
    for (; at < end; at++) rest = (rest << 8) | view.getUint8(at);
    low = Math.imul(low ^ rest, 0x9e3779b1);
    high = Math.imul((high + rest) | 0, 0x85ebca77);
    this.low = low ^ (low >>> 15);
    this.high = high ^ (high >>> 13);
  }
}
