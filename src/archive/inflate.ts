import { constants, inflateRawSync } from 'node:zlib';
import { inflateInKernel } from '../kernel/parser.js';
import { ClassFormatError, DAMAGED_DATA, WRONG_SIZE } from '../kernel/rejections.js';
import { systemCode } from '../support/errors.js';
import { type Archive, ArchiveError, attempt, type Entry } from './archive.js';
import { checkEntrySize, LIMITS } from './limits.js';

/** zlib takes longer to set up than the kernel does to inflate this much. The kernel never gives memory back. */
const LARGEST_FOR_KERNEL = 1 << 19;

/** The JVM stops reading a class at its size, and so does not notice if the compressed data never ends. */
function inflateAsClass(packed: Uint8Array, size: number): ReturnType<typeof inflateInKernel> {
  try {
    return inflateInKernel(packed, size);
  } catch (error) {
    throw error instanceof ClassFormatError ? new ArchiveError('corrupt', error.message) : error;
  }
}

/** These are kept, and one in Node's shared pool would keep the whole pool. */
function ownCopy(bytes: Buffer): Buffer {
  return Buffer.from(new Uint8Array(bytes).buffer);
}

/** Any other entry is read to its end. */
function inflateToEnd(packed: Uint8Array, size: number): Buffer {
  const small = Math.max(size, packed.length) <= LARGEST_FOR_KERNEL && attempt(() => inflateAsClass(packed, size));
  if (small && !(small instanceof ArchiveError) && small.endsThere) return ownCopy(small.bytes);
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
  const inflate = (data: Uint8Array): Buffer =>
    entry.name.endsWith('.class')
      ? Buffer.from(inflateAsClass(data, entry.size).bytes)
      : inflateToEnd(data, entry.size);
  const bytes = attempt(() => inflate(packed));
  // ZipFile feeds its inflater one zero byte more, which can complete the data.
  return bytes instanceof ArchiveError ? inflate(Buffer.concat([packed, Buffer.of(0)])) : bytes;
}
