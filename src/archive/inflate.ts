import { constants, inflateRawSync } from 'node:zlib';
import { systemCode } from '../support/errors.js';
import { type Archive, ArchiveError, attempt, type Entry } from './archive.js';
import { checkEntrySize, LIMITS } from './limits.js';

/**
 * Inflates to exactly the declared size, and never further. Like the JVM, it ignores the CRC.
 * The JVM stops reading a class at its size, and so does not notice if the compressed data never ends.
 */
export function inflateExactly(packed: Uint8Array, size: number, mustEnd = false): Buffer {
  let bytes: Buffer | undefined;
  try {
    const chunkSize = Math.max(size + 1, constants.Z_MIN_CHUNK);
    const finishFlush = mustEnd ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    bytes = inflateRawSync(packed, { chunkSize, maxOutputLength: size + 1, finishFlush });
  } catch (error) {
    if (systemCode(error) !== 'ERR_BUFFER_TOO_LARGE')
      throw new ArchiveError('corrupt', 'its compressed data is damaged');
  }
  if (bytes?.length !== size)
    throw new ArchiveError('corrupt', 'it is not of the size that the zip directory declares');
  return bytes;
}

export function readEntry(archive: Archive, entry: Entry, limit: number = LIMITS.entryBytes): Buffer {
  checkEntrySize(entry, limit);
  const packed = archive.packedBytes(entry);
  if (!entry.isDeflated) return Buffer.from(packed);
  const inflate = (input: Buffer): Buffer => inflateExactly(input, entry.size, !entry.name.endsWith('.class'));
  const bytes = attempt(() => inflate(packed));
  // ZipFile feeds its inflater one zero byte more, which can complete the data.
  return bytes instanceof ArchiveError ? inflate(Buffer.concat([packed, Buffer.of(0)])) : bytes;
}
