import { constants, gunzipSync } from 'node:zlib';
import { ArchiveError, attempt, type Entry } from '../archive/archive.js';
import { inflateExactly } from '../archive/inflate.js';
import type { ClassParser } from '../formats/class-file/class-parser.js';
import { ClassFormatError } from '../formats/class-file/constant-pool.js';
import type { ClassBatch } from '../formats/class-file/layout.js';
import { freeBuffer } from '../support/free-buffer.js';

/**
 * Class files as the members of one gzip stream, so that one call inflates them all.
 * A call to zlib per class costs more than the inflating does.
 */
export interface ClassPack {
  bytes: Uint8Array<ArrayBuffer>;
  /** Per class: where its member ends in `bytes`, and its inflated size. */
  ends: number[];
  sizes: number[];
}

export interface ParsedPack {
  batch: ClassBatch;
  /** Per class: where its record starts, or why it has none. */
  records: (number | string)[];
}

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);
const GZIP_TRAILER_BYTES = 8;
const STORED_BLOCK = 0xffff;
const STORED_BLOCK_HEADER = 5;
const PACK_INFLATED_BYTES = 1 << 20;

export class PackWriter {
  private bytes = Buffer.allocUnsafeSlow(2 * PACK_INFLATED_BYTES);
  private length = 0;
  private inflated = 0;
  private ends: number[] = [];
  private sizes: number[] = [];

  get isFull(): boolean {
    return Math.max(this.inflated, this.length) >= PACK_INFLATED_BYTES;
  }

  add(entry: Entry, packed: Buffer): void {
    const room = this.length + packed.length * 1.01 + 64;
    if (room > this.bytes.length) this.bytes = Buffer.concat([this.bytes], Math.ceil(room));
    this.write(GZIP_HEADER);
    if (entry.isDeflated) this.write(packed);
    else this.writeStored(packed);
    this.bytes.writeInt32LE(entry.crc, this.length);
    this.length = this.bytes.writeUInt32LE(entry.size, this.length + 4);
    this.ends.push(this.length);
    this.sizes.push(entry.size);
    this.inflated += entry.size;
  }

  take(): ClassPack {
    const pack = { bytes: new Uint8Array(this.bytes.subarray(0, this.length)), ends: this.ends, sizes: this.sizes };
    this.length = this.inflated = 0;
    this.ends = [];
    this.sizes = [];
    return pack;
  }

  private write(bytes: Uint8Array): void {
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  private writeStored(bytes: Buffer): void {
    let at = 0;
    do {
      const block = bytes.subarray(at, at + STORED_BLOCK);
      at += block.length;
      this.bytes[this.length] = at === bytes.length ? 1 : 0;
      this.bytes.writeUInt16LE(block.length, this.length + 1);
      this.bytes.writeUInt16LE(block.length ^ 0xffff, this.length + 3);
      this.length += STORED_BLOCK_HEADER;
      this.write(block);
    } while (at < bytes.length);
  }
}

/** Undefined if any member is amiss, if only in its CRC, which the JVM does not check. */
function inflateAll({ bytes, sizes }: ClassPack): Buffer | undefined {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  try {
    const inflated = gunzipSync(bytes, { chunkSize: total + constants.Z_MIN_CHUNK, maxOutputLength: total + 1 });
    return inflated.length === total ? inflated : undefined;
  } catch {
    return undefined;
  }
}

function parseClass(parser: ClassParser, bytes: Buffer, start: number, end: number): number | string {
  try {
    return parser.parse(bytes, start, end);
  } catch (error) {
    if (error instanceof ClassFormatError) return error.message;
    if (error instanceof RangeError) return 'it is cut short';
    throw error;
  }
}

/** Uses the pack up. */
export function parsePack(pack: ClassPack, parser: ClassParser): ParsedPack {
  const all = inflateAll(pack);
  let end = 0;
  const records = pack.sizes.map((size, index) => {
    end += size;
    if (all) return parseClass(parser, all, end - size, end);
    const member = pack.bytes.subarray(
      (pack.ends[index - 1] ?? 0) + GZIP_HEADER.length,
      pack.ends[index] - GZIP_TRAILER_BYTES,
    );
    const bytes = attempt(() => inflateExactly(member, size));
    return bytes instanceof ArchiveError ? bytes.message : parseClass(parser, bytes, 0, size);
  });
  freeBuffer(pack.bytes);
  if (all) freeBuffer(all);
  return { batch: parser.take(), records };
}
