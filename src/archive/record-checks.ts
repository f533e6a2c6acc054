import { HEADER_BYTES } from './end-record.js';

/** What in a directory record makes the JVM refuse the whole zip, though yauzl lists it. */
export interface Refusal {
  /** The first release that checks this. */
  from: number;
  reason: string;
}

/** The looser checks came with 11.0.20 and 17.0.8 (JDK-8302483), and the rest with 22 (JDK-8314891). */
const [LOOSE_RELEASE, STRICT_RELEASE] = [11, 22];
const ZIP64_FIELD = 0x0001;
const FIELD_HEADER_BYTES = 4;
const POSSIBLE_ZIP64_LENGTHS = [0, 8, 16, 24, 28];
const LONGEST_RECORD = 0xffff;
const At = { packedSize: 20, size: 24, nameLength: 28, extraLength: 30, commentLength: 32, disk: 34, offset: 42 };

export function recordLength(view: DataView, record: number): number {
  return (
    HEADER_BYTES +
    view.getUint16(record + At.nameLength, true) +
    view.getUint16(record + At.extraLength, true) +
    view.getUint16(record + At.commentLength, true)
  );
}

export function recordName(view: DataView, record: number): string {
  const start = view.byteOffset + record + HEADER_BYTES;
  return Buffer.from(view.buffer, start, view.getUint16(record + At.nameLength, true)).toString();
}

/** A value with every bit set says that the real one is in the zip64 field. */
function wideBytes(view: DataView, at: number): number {
  return view.getInt32(at) === -1 ? 8 : 0;
}

function zip64Refusal(
  view: DataView,
  start: number,
  length: number,
  sizes: number,
  needed: number,
): Refusal | undefined {
  if (!POSSIBLE_ZIP64_LENGTHS.includes(length)) {
    return { from: LOOSE_RELEASE, reason: `its zip64 field has the impossible length ${length}` };
  }
  for (let at = 0; at < Math.min(sizes, length - 7); at += 8) {
    if (view.getInt8(start + at + 7) < 0) return { from: LOOSE_RELEASE, reason: 'its zip64 size is negative' };
  }
  if (length === needed) return undefined;
  return { from: STRICT_RELEASE, reason: `its zip64 field has ${length} bytes where ${needed} are needed` };
}

export function earlier(a: Refusal | undefined, b: Refusal | undefined): Refusal | undefined {
  return a && (!b || a.from <= b.from) ? a : b;
}

/** The record must lie wholly within the view. */
export function refusalOf(view: DataView, record: number): Refusal | undefined {
  const sizes = wideBytes(view, record + At.size) + wideBytes(view, record + At.packedSize);
  const needed = sizes + wideBytes(view, record + At.offset) + (view.getInt16(record + At.disk) === -1 ? 4 : 0);
  const start = record + HEADER_BYTES + view.getUint16(record + At.nameLength, true);
  const end = start + view.getUint16(record + At.extraLength, true);
  let refusal: Refusal | undefined;
  if (start === end && needed > 0) refusal = { from: STRICT_RELEASE, reason: 'its zip64 field is missing' };
  if (recordLength(view, record) > LONGEST_RECORD) {
    refusal = { from: STRICT_RELEASE, reason: 'its name, extra fields and comment are too long together' };
  }
  for (let field = start; field + FIELD_HEADER_BYTES <= end; ) {
    const isZip64 = view.getUint16(field, true) === ZIP64_FIELD;
    const length = view.getUint16(field + 2, true);
    const data = field + FIELD_HEADER_BYTES;
    field = data + length;
    if (isZip64 && field <= end) refusal = earlier(refusal, zip64Refusal(view, data, length, sizes, needed));
  }
  return refusal;
}
