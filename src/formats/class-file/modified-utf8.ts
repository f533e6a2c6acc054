/** Class files write each half of a surrogate pair on its own, which UTF-8 decoders reject. */
export function decodeModifiedUtf8(buffer: Buffer, start: number, end: number): string {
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
