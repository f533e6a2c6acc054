import { ArchiveError } from './archive.js';
import type { Source } from './source.js';

export const Signature = {
  local: 0x04034b50,
  central: 0x02014b50,
  end: 0x06054b50,
  end64: 0x06064b50,
  locator64: 0x07064b50,
} as const;
export const HEADER_BYTES = 46;
export const END_BYTES = 22;
export const END64_BYTES = 56;
export const LOCATOR64_BYTES = 20;
/** ZipFile steps back in blocks, so it looks a little further than the longest comment. */
const SEARCHED_BYTES = 65_636;
/** Nearly every zip ends in its end record. */
const FIRST_LOOK_BYTES = 256;
const SAMPLE_BYTES = 512;

export interface DirectoryPlace {
  start: number;
  length: number;
  /** What to add to the directory's offsets: the length of a launch script that they do not count. */
  shift: number;
  /** The entry count that the end record claims, which is often wrong. */
  claimedCount: number;
}

function signatureAt(source: Source, position: number): number {
  return position < 0 || position + 4 > source.size ? 0 : source.view(position, 4).readUInt32LE(0);
}

function placeOf(end: number, length: number, offset: number, claimedCount: number): DirectoryPlace {
  return { start: end - length, length, shift: end - length - offset, claimedCount };
}

/** The zip64 record counts only where the locator says that it is, and if it agrees with the plain one. */
function zip64Place(source: Source, end: number, record: Buffer): DirectoryPlace | undefined {
  if (signatureAt(source, end - LOCATOR64_BYTES) !== Signature.locator64) return undefined;
  const end64 = Number(source.view(end - LOCATOR64_BYTES, LOCATOR64_BYTES).readBigUInt64LE(8));
  if (end64 + END64_BYTES > source.size || signatureAt(source, end64) !== Signature.end64) return undefined;
  const record64 = source.view(end64, END64_BYTES);
  const [count, length, offset] = [32, 40, 48].map((at) => Number(record64.readBigUInt64LE(at)));
  const agrees =
    [count, 0xffff].includes(record.readUInt16LE(10)) &&
    [length, 0xffffffff].includes(record.readUInt32LE(12)) &&
    [offset, 0xffffffff].includes(record.readUInt32LE(16));
  return agrees ? placeOf(end64, length, offset, count) : undefined;
}

async function searchTail(source: Source, length: number): Promise<DirectoryPlace | undefined> {
  const tail = Buffer.allocUnsafe(Math.min(length, source.size));
  const tailStart = source.size - tail.length;
  await source.fill(tail, tailStart);
  for (let at = tail.length - END_BYTES; at >= 0; at--) {
    if (tail[at] !== 0x50 || tail.readUInt32LE(at) !== Signature.end) continue;
    const record = tail.subarray(at);
    const place = placeOf(tailStart + at, record.readUInt32LE(12), record.readUInt32LE(16), record.readUInt16LE(10));
    const recordLength = END_BYTES + record.readUInt16LE(20);
    if (
      recordLength === record.length ||
      (signatureAt(source, place.start) === Signature.central && signatureAt(source, place.shift) === Signature.local)
    ) {
      if (recordLength > record.length) throw new ArchiveError('truncated', 'it is truncated within its zip comment');
      return tailStart + at === 0 ? placeOf(0, 0, 0, 0) : (zip64Place(source, tailStart + at, record) ?? place);
    }
  }
  return undefined;
}

/** Says what a file is that has no zip directory. */
function diagnose(source: Source): ArchiveError {
  if (source.size === 0) return new ArchiveError('empty', 'the file is empty');
  const start = source.view(0, Math.min(SAMPLE_BYTES, source.size)).toString('latin1');
  if (start.startsWith('version https://git-lfs')) {
    return new ArchiveError('git-lfs', 'it is a Git LFS pointer, not the jar itself');
  }
  if (/^(\xef\xbb\xbf)?\s*<(!doctype|html|head|body|\?xml|!--)/i.test(start)) {
    return new ArchiveError('html', 'it is an HTML or XML page, probably a saved download error');
  }
  if (start.startsWith('PK')) {
    return new ArchiveError('truncated', 'it is truncated or has data appended: no zip directory is at its end');
  }
  return new ArchiveError('not-zip', 'it is not a zip file');
}

/** Finds the central directory as java.util.zip.ZipFile does. */
export async function findDirectory(source: Source): Promise<DirectoryPlace> {
  const place = (await searchTail(source, FIRST_LOOK_BYTES)) ?? (await searchTail(source, SEARCHED_BYTES));
  if (!place) throw diagnose(source);
  if (place.start < 0 || place.shift < 0) throw new ArchiveError('corrupt', 'its zip directory lies outside the file');
  return place;
}
