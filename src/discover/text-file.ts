import { closeSync, openSync, readSync } from 'node:fs';
import { LIMITS, overLimit } from '../archive/limits.js';
import { decodeText } from '../formats/text.js';
import { causeOf, JarclashError } from '../support/errors.js';
import { requireMemory } from '../support/memory.js';
import type { DiskPath } from './location.js';

const PARSED_BYTES_PER_BYTE = 4;

/** At most so many bytes, even of a pipe or a device that never ends. Only a file takes an `offset`. */
export function readStart(path: DiskPath, most: number, offset?: number): Buffer {
  const bytes = Buffer.allocUnsafe(most);
  const descriptor = openSync(path.absolute, 'r');
  try {
    let length = 0;
    for (let count = -1; count !== 0 && length < most; length += count) {
      count = readSync(descriptor, bytes, length, most - length, offset === undefined ? null : offset + length);
    }
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** Throws ArchiveError for a file past the limit. */
export function readWhole(path: DiskPath, limit: number = LIMITS.entryBytes): Buffer {
  // Room for a large limit is made only for a file that needs it.
  const most = Math.min(limit, Math.max(LIMITS.entryBytes, path.stats()?.size ?? 0));
  const bytes = readStart(path, most + 1);
  if (bytes.length > most) throw overLimit(`the size of ${path.name}`, most, 'bytes');
  return bytes;
}

/** Reads a file that a person wrote or saved. `what` names its role in the error. */
export function readTextFile(path: DiskPath, what: string, limit?: number): string {
  try {
    const bytes = readWhole(path, limit);
    requireMemory(PARSED_BYTES_PER_BYTE * bytes.length);
    return decodeText(bytes);
  } catch (error) {
    throw new JarclashError(`Cannot read the ${what} ${path.shown}: ${causeOf(error).replace(/\.$/, '')}.`);
  }
}
