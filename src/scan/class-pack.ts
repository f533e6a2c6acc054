import type { Entry } from '../archive/archive.js';
import type { ClassPack } from '../kernel/parser.js';

/** A batch's own tables then fit in a processor's cache. */
const PACK_INFLATED_BYTES = 1 << 20;

/** Collects stored classes until there are enough to be worth handing to a thread. */
export class PackWriter {
  private bytes = Buffer.allocUnsafeSlow(2 * PACK_INFLATED_BYTES);
  private length = 0;
  private inflated = 0;
  private sizes: number[] = [];

  get isFull(): boolean {
    return Math.max(this.inflated, this.length) >= PACK_INFLATED_BYTES;
  }

  add({ size, isDeflated }: Entry, packed: Buffer): void {
    const room = this.length + packed.length;
    if (room > this.bytes.length) this.bytes = Buffer.concat([this.bytes], room);
    this.bytes.set(packed, this.length);
    this.length = room;
    this.sizes.push(packed.length, size, Number(isDeflated));
    this.inflated += size;
  }

  take(): ClassPack {
    const pack = { bytes: new Uint8Array(this.bytes.subarray(0, this.length)), sizes: this.sizes };
    this.length = this.inflated = 0;
    this.sizes = [];
    return pack;
  }
}
