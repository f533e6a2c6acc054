import { constants, inflateRawSync } from 'node:zlib';
import { inflateClass } from '../kernel/parser.js';
import { ClassFormatError, DAMAGED_DATA, WRONG_SIZE } from '../kernel/rejections.js';
import { systemCode } from '../support/errors.js';
import { type Archive, ArchiveError, attempt, type Entry } from './archive.js';
import { checkEntrySize, LIMITS } from './limits.js';

/** The JVM stops reading a class at its size, and so does not notice if the compressed data never ends. */
function inflateAsClass(packed: Uint8Array, size: number): Buffer {
  try {
    return Buffer.from(inflateClass(packed, size));
  } catch (error) {
    throw error instanceof ClassFormatError ? new ArchiveError('corrupt', error.message) : error;
  }
}

/** Any other entry is read to its end. It may be a whole archive, which the kernel's memory would never give back. */
function inflateToEnd(packed: Uint8Array, size: number): Buffer {
  let bytes: Buffer | undefined;
  try {
    bytes = inflateRawSync(packed, { chunkSize: Math.max(size + 1, constants.Z_MIN_CHUNK), maxOutputLength: size + 1 });
  } catch (error) {
    if (systemCode(error) !== 'ERR_BUFFER_TOO_LARGE') throw new ArchiveError('corrupt', DAMAGED_DATA);
  }
  if (bytes?.length !== size) throw new ArchiveError('corrupt', WRONG_SIZE);
  return bytes;
}

/** Inflates to exactly the declared size, and never further. Like the JVM, it ignores the CRC. */
export function readEntry(archive: Archive, entry: Entry, limit: number = LIMITS.entryBytes): Buffer {
  checkEntrySize(entry, limit);
  const packed = archive.packedBytes(entry);
  if (!entry.isDeflated) return Buffer.from(packed);
  const inflate = entry.name.endsWith('.class') ? inflateAsClass : inflateToEnd;
  const bytes = attempt(() => inflate(packed, entry.size));
  // ZipFile feeds its inflater one zero byte more, which can complete the data.
  return bytes instanceof ArchiveError ? inflate(Buffer.concat([packed, Buffer.of(0)]), entry.size) : bytes;
}
