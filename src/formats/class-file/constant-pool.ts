import { smallArray } from '../../support/small-arrays.js';

export class ClassFormatError extends Error {}

export const Tag = {
  utf8: 1,
  integer: 3,
  long: 5,
  double: 6,
  class: 7,
  string: 8,
  field: 9,
  method: 10,
  interfaceMethod: 11,
  nameAndType: 12,
  methodHandle: 15,
  methodType: 16,
  dynamic: 17,
  invokeDynamic: 18,
  module: 19,
  package: 20,
} as const;

/** Bytes after the tag, by tag; zero for a tag that does not exist. */
const ENTRY_SIZES = Uint8Array.of(0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2);
const MAGIC = 0xcafebabe;
const POOL_START = 10;
const NO_BYTES = new Uint8Array(0);
const NO_VIEW = new DataView(NO_BYTES.buffer);

/** A cursor over one class file at a time. It knows where each constant lies, and makes no strings unasked. */
export class ConstantPool {
  view: DataView = NO_VIEW;
  count = 0;
  majorVersion = 0;
  private bytes: Uint8Array = NO_BYTES;
  private end = 0;
  private readonly tags: Uint8Array;
  private readonly offsets: Int32Array;

  /** By default it has room for the constants of any class. */
  constructor(capacity = 0x10001) {
    this.tags = new Uint8Array(...smallArray(capacity, 1));
    this.offsets = new Int32Array(...smallArray(capacity, 4));
  }

  /** Indexes the class file at bytes[start, end), and returns where its constant pool ends. */
  open(bytes: Uint8Array, start: number, end: number): number {
    if (bytes !== this.bytes) this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.bytes = bytes;
    this.end = end;
    if (end - start < POOL_START || this.view.getUint32(start) !== MAGIC) {
      throw new ClassFormatError('it does not start like a class file');
    }
    this.majorVersion = this.u16(start + 6);
    const count = this.u16(start + 8);
    const { tags, offsets } = this;
    let at = start + POOL_START;
    for (let index = 1; index < count; index++) {
      this.need(at + 3);
      const tag = bytes[at];
      tags[index] = tag;
      offsets[index] = at + 1;
      if (tag === Tag.utf8) {
        at += 3 + ((bytes[at + 1] << 8) | bytes[at + 2]);
        continue;
      }
      const size = tag < ENTRY_SIZES.length ? ENTRY_SIZES[tag] : 0;
      if (size === 0) throw new ClassFormatError(`constant ${index} has the unknown tag ${tag}`);
      at += 1 + size;
      if (size === 8) tags[++index] = 0;
    }
    this.count = count;
    return this.need(at);
  }

  /** Returns the position, after checking that the class file reaches it. */
  need(position: number): number {
    if (position > this.end) throw new ClassFormatError('it is cut short');
    return position;
  }

  u16(at: number): number {
    this.need(at + 2);
    return this.view.getUint16(at);
  }

  /** Where the attribute that starts here ends. */
  attributeEnd(at: number): number {
    return this.need(this.need(at + 6) + this.view.getUint32(at + 2));
  }

  tag(index: number): number {
    return index < this.count ? this.tags[index] : 0;
  }

  /** Where a constant's contents start. */
  offset(index: number, tag: number): number {
    if (this.tag(index) !== tag) throw new ClassFormatError(`constant ${index} is missing or of the wrong kind`);
    return this.offsets[index];
  }

  /** The constant's first or second index into the pool. */
  link(index: number, tag: number, which: 0 | 1): number {
    return this.view.getUint16(this.offset(index, tag) + which * 2);
  }

  textStart(index: number): number {
    return this.offset(index, Tag.utf8) + 2;
  }

  textEnd(index: number): number {
    const at = this.offset(index, Tag.utf8);
    return at + 2 + this.view.getUint16(at);
  }

  textIs(index: number, ascii: string): boolean {
    const start = this.textStart(index);
    if (this.textEnd(index) - start !== ascii.length) return false;
    for (let at = ascii.length - 1; at >= 0; at--) {
      if (this.bytes[start + at] !== ascii.charCodeAt(at)) return false;
    }
    return true;
  }

  text(index: number): string {
    return decodeModifiedUtf8(this.bytes, this.textStart(index), this.textEnd(index));
  }
}

/** Class files write each half of a surrogate pair on its own, which UTF-8 decoders reject. */
export function decodeModifiedUtf8(bytes: Uint8Array, start: number, end: number): string {
  const buffer = Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = buffer.toString('utf8', start, end);
  if (!text.includes('\uFFFD')) return text;
  return buffer.toString('latin1', start, end).replace(/[\xc0-\xdf].|[\xe0-\xef]../gs, (sequence) => {
    const lead = sequence.charCodeAt(0) & (sequence.length === 2 ? 0x1f : 0x0f);
    return String.fromCharCode(
      [...sequence.slice(1)].reduce((code, next) => (code << 6) | (next.charCodeAt(0) & 0x3f), lead),
    );
  });
}

export function encodeModifiedUtf8(text: string): Buffer {
  const units = text.split('').map((unit) => {
    const code = unit.charCodeAt(0);
    if (code < 0x800) return Buffer.from(unit);
    return Buffer.of(0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f));
  });
  return Buffer.concat(units);
}
