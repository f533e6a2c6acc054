// A zip's entries on their way between threads. As objects they would take longer to copy than to list.
import type { Entry } from '../archive/archive.js';
import type { Listing } from '../archive/zip-directory.js';

export interface ListingRequest {
  id: number;
  directory: Uint8Array;
  shift: number;
}

export interface Columns {
  names: string[];
  /** For each entry: size, CRC, 1 if it is deflated, packed size and offset. */
  numbers: Int32Array;
  latestDay: number;
}

const NUMBERS = 5;
const LARGEST = 2 ** 31 - 1;

/** Undefined if an entry has more to it than columns hold. */
export function toColumns({ entries, latestDay }: Listing): Columns | undefined {
  const numbers = new Int32Array(NUMBERS * entries.length);
  let at = 0;
  for (const { size, crc, isDeflated, packedSize, offset, damage } of entries) {
    if (damage || offset < 0 || Math.max(size, packedSize, offset) > LARGEST) return undefined;
    numbers[at++] = size;
    numbers[at++] = crc;
    numbers[at++] = Number(isDeflated);
    numbers[at++] = packedSize;
    numbers[at++] = offset;
  }
  return { names: entries.map(({ name }) => name), numbers, latestDay };
}

export function fromColumns({ names, numbers, latestDay }: Columns): Listing {
  let at = 0;
  const entries = names.map(
    (name): Entry => ({
      name,
      size: numbers[at++],
      crc: numbers[at++],
      isDeflated: numbers[at++] === 1,
      packedSize: numbers[at++],
      offset: numbers[at++],
    }),
  );
  return { entries, latestDay };
}
