import { crc32, deflateRawSync } from 'node:zlib';

export type Content = string | Uint8Array;
/** Contents by path. A path that ends in a slash is a directory. */
export type Files = Record<string, Content>;

/** Only `name` is needed. Every other field overrides what a correct writer would put there. */
export interface ZipEntry {
  /** Bytes are written as they are; text is written as UTF-8. */
  name: Content;
  data?: Content;
  stored?: boolean;
  localName?: Content;
  /** Default: the UTF-8 flag. */
  flags?: number;
  method?: number;
  crc?: number;
  size?: number;
  compressedSize?: number;
  dataDescriptor?: boolean;
  extra?: Uint8Array;
  comment?: Content;
}

export interface ZipOptions {
  stored?: boolean;
  /** Bytes before the archive, such as a launch script. */
  prefix?: Content;
  /** Offsets count the prefix, as after `zip -A`. */
  adjustOffsets?: boolean;
  comment?: Content;
  trailing?: Content;
  zip64?: boolean;
  /** What the end record claims. Default: the true count, wrapped to 16 bits. */
  entryCount?: number;
  /** The date of every entry. */
  day?: [year: number, month: number, day: number];
}

const UTF8_FLAG = 0x800;
const DESCRIPTOR_FLAG = 0x8;
const ZIP64_MARK = 0xffffffff;

/** By default 1 February 1980, so that the same entries always give the same bytes. */
function dosTimeAndDate([year, month, day] = [1980, 2, 1]): number {
  return (((year - 1980) << 9) | (month << 5) | day) * 0x10000;
}

/** Little-endian numbers, each of the width in bytes that `widths` gives at its position. */
function pack(widths: string, ...values: number[]): Buffer {
  const bytes = Buffer.alloc([...widths].reduce((sum, width) => sum + Number(width), 0));
  let at = 0;
  for (const [index, value] of values.entries()) {
    const width = Number(widths[index]);
    bytes.writeUIntLE(value, at, Math.min(width, 6));
    at += width;
  }
  return bytes;
}

const bytesOf = (content: Content = ''): Buffer => Buffer.from(content);

export function extraField(id: number, data: Uint8Array, claimedLength = data.length): Buffer {
  return Buffer.concat([pack('22', id, claimedLength), data]);
}

export function entriesOf(files: Files | ZipEntry[]): ZipEntry[] {
  return Array.isArray(files) ? files : Object.entries(files).map(([name, data]) => ({ name, data }));
}

function recordsOf(entry: ZipEntry, offset: number, options: ZipOptions): { local: Buffer; central: Buffer } {
  const data = bytesOf(entry.data);
  const stored = entry.stored ?? (options.stored || data.length === 0);
  const packed = stored ? data : deflateRawSync(data);
  const flags = (entry.flags ?? UTF8_FLAG) | (entry.dataDescriptor ? DESCRIPTOR_FLAG : 0);
  const common = pack(
    '2224',
    options.zip64 ? 45 : 20,
    flags,
    entry.method ?? (stored ? 0 : 8),
    dosTimeAndDate(options.day),
  );
  const crc = entry.crc ?? crc32(data);
  const compressedSize = entry.compressedSize ?? packed.length;
  const size = entry.size ?? data.length;
  const sums = pack('444', crc, compressedSize, size);
  const [name, localName, comment] = [entry.name, entry.localName ?? entry.name, entry.comment].map(bytesOf);
  const wide = options.zip64 ? [extraField(1, pack('888', size, compressedSize, offset))] : [];
  const extra = Buffer.concat([...wide, bytesOf(entry.extra)]);
  return {
    local: Buffer.concat([
      pack('4', 0x04034b50),
      common,
      entry.dataDescriptor ? Buffer.alloc(sums.length) : sums,
      pack('22', localName.length, 0),
      localName,
      packed,
      ...(entry.dataDescriptor ? [pack('4', 0x08074b50), sums] : []),
    ]),
    central: Buffer.concat([
      pack('42', 0x02014b50, 20),
      common,
      options.zip64 ? pack('444', crc, ZIP64_MARK, ZIP64_MARK) : sums,
      pack('2222244', name.length, extra.length, comment.length, 0, 0, 0, options.zip64 ? ZIP64_MARK : offset),
      name,
      extra,
      comment,
    ]),
  };
}

function endRecords(count: number, size: number, start: number, options: ZipOptions): Buffer[] {
  const comment = bytesOf(options.comment);
  const end = (entries: number, directorySize: number, directoryStart: number): Buffer =>
    pack('42222442', 0x06054b50, 0, 0, entries, entries, directorySize, directoryStart, comment.length);
  if (!options.zip64) return [end(count & 0xffff, size, start), comment];
  return [
    pack('4822448888', 0x06064b50, 44, 45, 45, 0, 0, count, count, size, start),
    pack('4484', 0x07064b50, 0, start + size, 1),
    end(0xffff, ZIP64_MARK, ZIP64_MARK),
    comment,
  ];
}

/** Writes a zip, sound by default and as odd or broken as the options ask. */
export function zip(files: Files | ZipEntry[], options: ZipOptions = {}): Buffer {
  const prefix = bytesOf(options.prefix);
  let offset = options.adjustOffsets ? prefix.length : 0;
  const records = entriesOf(files).map((entry) => {
    const record = recordsOf(entry, offset, options);
    offset += record.local.length;
    return record;
  });
  const directory = Buffer.concat(records.map(({ central }) => central));
  return Buffer.concat([
    prefix,
    ...records.map(({ local }) => local),
    directory,
    ...endRecords(options.entryCount ?? records.length, directory.length, offset, options),
    bytesOf(options.trailing),
  ]);
}
