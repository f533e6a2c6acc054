/** A reader for ASN.1, in DER and in the indefinite lengths of BER that some signing tools write. */

export class DerError extends Error {}

export const DerTag = {
  integer: 0x02,
  bitString: 0x03,
  octetString: 0x04,
  objectId: 0x06,
  generalizedTime: 0x18,
  sequence: 0x30,
  set: 0x31,
  context0: 0xa0,
  context1: 0xa1,
  context3: 0xa3,
} as const;

export interface DerValue {
  tag: number;
  content: Buffer;
  /** Tag, length and content. */
  encoded: Buffer;
}

const CONSTRUCTED = 0x20;
const INDEFINITE = 0x80;
const DEEPEST = 32;

/** The value that starts at an offset. Throws DerError, as everything here does. */
export function readDer(bytes: Buffer, start = 0, depth = 0): DerValue {
  if (start + 2 > bytes.length || depth > DEEPEST) throw new DerError('cut short or nested too deeply');
  const tag = bytes[start];
  const first = bytes[start + 1];
  let contentStart = start + 2;
  if (first === INDEFINITE) {
    let end = contentStart;
    while (bytes[end] !== 0 || bytes[end + 1] !== 0) end += readDer(bytes, end, depth + 1).encoded.length;
    return { tag, content: bytes.subarray(contentStart, end), encoded: bytes.subarray(start, end + 2) };
  }
  let length = first;
  if (first > INDEFINITE) {
    const size = first - INDEFINITE;
    if (size > 4 || contentStart + size > bytes.length) throw new DerError('bad length');
    length = bytes.readUIntBE(contentStart, size);
    contentStart += size;
  }
  const end = contentStart + length;
  if (end > bytes.length) throw new DerError('cut short');
  return { tag, content: bytes.subarray(contentStart, end), encoded: bytes.subarray(start, end) };
}

export function tagged(value: DerValue | undefined, tag: number): DerValue {
  if (value?.tag !== tag) throw new DerError(`expected tag ${tag}`);
  return value;
}

export function childrenOf(value: DerValue | undefined, tag: number = DerTag.sequence): DerValue[] {
  const { content } = tagged(value, tag);
  const children: DerValue[] = [];
  for (let at = 0; at < content.length; at += children[children.length - 1].encoded.length) {
    children.push(readDer(content, at));
  }
  return children;
}

/** Removes and returns the first value if it has the tag, which is how optional fields are read. */
export function takeOptional(values: DerValue[], tag: number): DerValue | undefined {
  return values[0]?.tag === tag ? values.shift() : undefined;
}

/** BER may cut an octet string into pieces. */
export function octetsOf(value: DerValue | undefined): Buffer {
  const isInPieces = value?.tag === (DerTag.octetString | CONSTRUCTED);
  const pieces = isInPieces ? childrenOf(value, value.tag) : [value];
  return Buffer.concat(pieces.map((piece) => tagged(piece, DerTag.octetString).content));
}

/** In dotted form: `1.2.840.113549.1.7.2`. */
export function objectIdOf(value: DerValue | undefined): string {
  const arcs: number[] = [];
  let arc = 0;
  for (const byte of tagged(value, DerTag.objectId).content) {
    arc = arc * 128 + (byte & 0x7f);
    if (byte & 0x80) continue;
    if (arcs.length === 0) arcs.push(Math.min(2, Math.floor(arc / 40)), arc < 80 ? arc % 40 : arc - 80);
    else arcs.push(arc);
    arc = 0;
  }
  return arcs.join('.');
}
