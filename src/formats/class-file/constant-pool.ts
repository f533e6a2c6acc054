import { Tag } from '../../kernel/class-format.js';
import { Rejection } from '../../kernel/layout.js';
import { indexPool } from '../../kernel/parser.js';
import { reject } from '../../kernel/rejections.js';
import { smallArray } from '../../support/small-arrays.js';
import { decodeModifiedUtf8 } from './modified-utf8.js';

/** Reads one class file's constants, where the kernel has found them. It makes no strings unasked. */
export class ConstantPool {
  readonly view: DataView;
  readonly count: number;
  /** Where the rest of the class file starts. */
  readonly end: number;
  private readonly offsets: Int32Array;

  /** Throws ClassFormatError, as each read does that leaves the class or meets the wrong constant. */
  constructor(readonly bytes: Buffer) {
    const { offsets, end } = indexPool(bytes);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.count = offsets.length;
    this.end = end;
    this.offsets = smallArray(offsets.length);
    this.offsets.set(offsets);
  }

  /** Returns the position, after checking that the class file reaches it. */
  need(position: number): number {
    return position > this.bytes.length ? reject(Rejection.CutShort) : position;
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
    const offset = index < this.count ? this.offsets[index] : 0;
    return offset === 0 ? 0 : this.bytes[offset - 1];
  }

  /** Where a constant's contents start. */
  offset(index: number, tag: number): number {
    return this.tag(index) === tag ? this.offsets[index] : reject(Rejection.WrongConstant, index);
  }

  /** The constant's first or second index into the pool. */
  link(index: number, tag: number, which: 0 | 1): number {
    return this.view.getUint16(this.offset(index, tag) + which * 2);
  }

  integer(index: number): number {
    return this.view.getInt32(this.offset(index, Tag.Integer));
  }

  textStart(index: number): number {
    return this.offset(index, Tag.Utf8) + 2;
  }

  textEnd(index: number): number {
    const at = this.offset(index, Tag.Utf8);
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

/** Reads on from a place in a class file. */
export class PoolCursor {
  constructor(
    protected readonly pool: ConstantPool,
    protected at: number,
  ) {}

  u16(): number {
    this.at += 2;
    return this.pool.u16(this.at - 2);
  }
}
