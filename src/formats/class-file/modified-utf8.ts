/** Class files write each half of a surrogate pair on its own, which UTF-8 decoders reject. */
export function decodeModifiedUtf8(buffer: Buffer, start: number, end: number): string {
  const text = buffer.toString('utf8', start, end);
  if (!text.includes('\uFFFD')) return text;
  const units = Buffer.allocUnsafe(2 * (end - start));
  let length = 0;
  for (let at = start; at < end; ) {
    const lead = buffer[at++];
    const more = lead < 0xc0 || lead >= 0xf0 ? 0 : lead < 0xe0 ? 1 : 2;
    const stop = at + more <= end ? at + more : at;
    let unit = stop > at ? lead & (more === 1 ? 0x1f : 0x0f) : lead;
    while (at < stop) unit = (unit << 6) | (buffer[at++] & 0x3f);
    units[length++] = unit;
    units[length++] = unit >> 8;
  }
  return units.toString('utf16le', 0, length);
}

export function encodeModifiedUtf8(text: string): Buffer {
  const units = text.split('').map((unit) => {
    const code = unit.charCodeAt(0);
    if (code < 0x800) return Buffer.from(unit);
    return Buffer.of(0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f), 0x80 | (code & 0x3f));
  });
  return Buffer.concat(units);
}
