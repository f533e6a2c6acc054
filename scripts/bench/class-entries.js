const END_SIGNATURE = Buffer.from('PK\x05\x06');
const CENTRAL_SIGNATURE = 0x02014b50;
const DEFLATED = 8;

/** The entries of a sound jar without zip64 whose names end so, with as little work as will do. */
function entriesOf(jar, suffix) {
  const entries = [];
  let at = jar.readUInt32LE(jar.lastIndexOf(END_SIGNATURE) + 16);
  while (jar.readUInt32LE(at) === CENTRAL_SIGNATURE) {
    const nameEnd = at + 46 + jar.readUInt16LE(at + 28);
    if (jar.latin1Slice(nameEnd - suffix.length, nameEnd) === suffix) {
      const header = jar.readUInt32LE(at + 42);
      const start = header + 30 + jar.readUInt16LE(header + 26) + jar.readUInt16LE(header + 28);
      const packed = jar.subarray(start, start + jar.readUInt32LE(at + 20));
      entries.push({ packed, isDeflated: jar.readUInt16LE(at + 10) === DEFLATED });
    }
    at = nameEnd + jar.readUInt16LE(at + 30) + jar.readUInt16LE(at + 32);
  }
  return entries;
}

export const classEntries = (jar) => entriesOf(jar, '.class');

export const deflatedEntries = (jar) =>
  entriesOf(jar, '').flatMap(({ packed, isDeflated }) => (isDeflated ? [packed] : []));
