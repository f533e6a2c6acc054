import { constants, inflateRawSync } from 'node:zlib';
import { systemCode } from '../support/errors.js';
import { type Archive, ArchiveError, type Entry } from './archive.js';
import { checkEntrySize, LIMITS } from './limits.js';

/** Inflates to exactly the declared size, and never further. Like the JVM, it ignores the CRC. */
export function inflateExactly(packed: Uint8Array, size: number): Buffer {
  let bytes: Buffer | undefined;
  try {
    const chunkSize = Math.max(size + 1, constants.Z_MIN_CHUNK);
    bytes = inflateRawSync(packed, { chunkSize, maxOutputLength: size + 1, finishFlush: constants.Z_SYNC_FLUSH });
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
  return entry.isDeflated ? inflateExactly(packed, entry.size) : Buffer.from(packed);
}
