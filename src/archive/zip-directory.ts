import { isUtf8 } from 'node:buffer';
import yauzl from 'yauzl';
import { freeBuffer } from '../support/free-buffer.js';
import { watchMemory } from '../support/memory.js';
import { ArchiveError, type Entry } from './archive.js';
import { type DirectoryPlace, END_BYTES, END64_BYTES, HEADER_BYTES, LOCATOR64_BYTES, Signature } from './end-record.js';
import { LIMITS, overLimit } from './limits.js';
import { earlier, type Refusal, recordLength, recordName, refusalOf } from './record-checks.js';
import type { Source } from './source.js';

const TRAILER_BYTES = END64_BYTES + LOCATOR64_BYTES + END_BYTES;
const [ENCRYPTED, STRONGLY_ENCRYPTED] = [0x1, 0x40];
const [STORED, DEFLATED] = [0, 8];

export interface Directory {
  entries: Map<string, Entry>;
  /** Of all its records' refusals, the one that holds for the most releases. */
  refusal: Refusal | undefined;
  /** The latest date of an entry, as zips write it. */
  latestDay: number;
}

/** Serves yauzl from memory, and at once: a read of the file per entry would take seven times as long. */
class MemoryReader extends yauzl.RandomAccessReader {
  constructor(private readonly bytes: Buffer) {
    super();
  }

  override read(target: Buffer, offset: number, length: number, position: number, done: (error: null) => void): void {
    const { bytes } = this;
    // For the few bytes of a header, a loop beats the call into Buffer.copy.
    if (length > 256) bytes.copy(target, offset, position, position + length);
    else for (let at = 0; at < length; at++) target[offset + at] = bytes[position + at];
    done(null);
  }
}

/** The JVM walks the directory to its end, whatever count the end record gives. */
function walkRecords(directory: Buffer, length: number): { count: number; refusal: Refusal | undefined } {
  const view = new DataView(directory.buffer, directory.byteOffset, length);
  let refusal: Refusal | undefined;
  let count = 0;
  for (let at = 0; at < length; at += recordLength(view, at), count++) {
    const isRecord = at + HEADER_BYTES <= length && view.getUint32(at, true) === Signature.central;
    if (!isRecord || at + recordLength(view, at) > length) {
      throw new ArchiveError('corrupt', 'its zip directory is damaged');
    }
    // The JVM ignores this flag, and yauzl would stop at it.
    directory[at + 8] &= ~STRONGLY_ENCRYPTED;
    const own = refusalOf(view, at);
    if (own) refusal = earlier(refusal, { from: own.from, reason: `${recordName(view, at)}: ${own.reason}` });
  }
  if (count > LIMITS.entries) throw overLimit('its entry count', LIMITS.entries, 'entries');
  return { count, refusal };
}

/** Ends the directory with records that hold the true count, so that yauzl sees what the JVM sees. */
function writeTrailer(directory: Buffer, length: number, count: number): void {
  const trailer = directory.subarray(length).fill(0);
  trailer.writeUInt32LE(Signature.end64, 0);
  trailer.writeUInt32LE(count, 32);
  trailer.writeUInt32LE(Signature.locator64, END64_BYTES);
  trailer.writeUInt32LE(length, END64_BYTES + 8);
  trailer.writeUInt32LE(Signature.end, END64_BYTES + LOCATOR64_BYTES);
}

function toEntry(listed: yauzl.Entry, shift: number): Entry {
  const name = listed.fileNameRaw.toString();
  const method = listed.compressionMethod;
  if (name.includes('\uFFFD') && !isUtf8(listed.fileNameRaw)) {
    throw new ArchiveError('unsupported', `the name of its entry ${name} is not UTF-8`);
  }
  if (listed.generalPurposeBitFlag & ENCRYPTED) throw new ArchiveError('unsupported', `its entry ${name} is encrypted`);
  if (method !== STORED && method !== DEFLATED) {
    throw new ArchiveError('unsupported', `its entry ${name} uses compression method ${method}, which Java lacks`);
  }
  const entry: Entry = {
    name,
    size: listed.uncompressedSize,
    crc: listed.crc32 | 0,
    isDeflated: method === DEFLATED,
    packedSize: listed.compressedSize,
    offset: listed.relativeOffsetOfLocalHeader + shift,
  };
  if (listed.fileCommentLength > 0 && !isUtf8(listed.fileCommentRaw)) entry.damage = 'its zip comment is not UTF-8';
  return entry;
}

function forEachEntry(zip: yauzl.ZipFile, visit: (entry: yauzl.Entry) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    let left = zip.entryCount;
    let arrived: yauzl.Entry | undefined;
    let isPulling = false;
    // Entries arrive within readEntry(), but for a nameless one. A loop keeps the stack flat.
    const pull = (): void => {
      isPulling = true;
      try {
        do {
          if (arrived) visit(arrived);
          arrived = undefined;
          if (left-- === 0) resolve();
          else zip.readEntry();
        } while (arrived);
      } catch (error) {
        reject(error);
      }
      isPulling = false;
    };
    zip.on('entry', (entry: yauzl.Entry) => {
      arrived = entry;
      if (!isPulling) pull();
    });
    zip.on('error', (error: Error) =>
      reject(new ArchiveError('corrupt', `its zip directory is damaged: ${error.message}`)),
    );
    pull();
  });
}

/** A directory's entries in its order, with the latest of their dates. */
export interface Listing {
  entries: Entry[];
  latestDay: number;
}

/** Takes a directory that `readDirectory` has checked and ended. */
export type Lister = (directory: Buffer, shift: number) => Promise<Listing>;

export const listEntries: Lister = async (directory, shift) => {
  const options = { autoClose: false, decodeStrings: false, validateEntrySizes: false };
  const zip = await yauzl.fromRandomAccessReaderPromise(new MemoryReader(directory), directory.length, options);
  const listing: Listing = { entries: [], latestDay: 0 };
  await forEachEntry(zip, (listed) => {
    watchMemory();
    listing.latestDay = Math.max(listing.latestDay, listed.lastModFileDate);
    listing.entries.push(toEntry(listed, shift));
  });
  return listing;
};

/** Lists the entries that the JVM sees, or throws ArchiveError if it would not open the zip. */
export async function readDirectory(source: Source, place: DirectoryPlace, list = listEntries): Promise<Directory> {
  const { start, length, shift } = place;
  if (length > LIMITS.directoryBytes) throw overLimit('its zip directory', LIMITS.directoryBytes, 'bytes');
  const directory = Buffer.allocUnsafeSlow(length + TRAILER_BYTES);
  await source.fill(directory.subarray(0, length), start);
  const { count, refusal } = walkRecords(directory, length);
  writeTrailer(directory, length, count);

  const { entries: listed, latestDay } = await list(directory, shift);
  freeBuffer(directory);
  const entries = new Map<string, Entry>();
  for (const entry of listed) {
    const { size } = entries;
    if (entries.set(entry.name, entry).size === size) entry.isRepeated = true;
  }
  return { entries, refusal, latestDay };
}
