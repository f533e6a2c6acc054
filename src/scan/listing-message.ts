// A zip's entries on their way between threads. As objects they would take longer to copy than to list.
import type { Entry } from '../archive/archive.js';
import type { Listing } from '../archive/zip-directory.js';

export interface ListingRequest {
  id: number;
  directory: Uint8Array;
  shift: number;
}

export interface Columns {
  /** End to end. */
  names: string;
  /** For each entry: the length of its name, size, CRC, 1 if it is deflated, packed size and offset. */
  numbers: Int32Array;
  latestDay: number;
}

const NUMBERS = 6;
const LARGEST = 2 ** 31 - 1;

/** Undefined if an entry has more to it than columns hold. */
export function toColumns({ entries, latestDay }: Listing): Columns | undefined {
  const numbers = new Int32Array(NUMBERS * entries.length);
  let at = 0;
  for (const { name, size, crc, isDeflated, packedSize, offset, damage } of entries) {
    if (damage || offset < 0 || Math.max(size, packedSize, offset) > LARGEST) return undefined;
    numbers[at++] = name.length;
    numbers[at++] = size;
    numbers[at++] = crc;
    numbers[at++] = Number(isDeflated);
    numbers[at++] = packedSize;
    numbers[at++] = offset;
  }
  return { names: entries.map(({ name }) => name).join(''), numbers, latestDay };
}

export function fromColumns({ names, numbers, latestDay }: Columns): Listing {
  const entries: Entry[] = [];
  for (let at = 0, start = 0; at < numbers.length; start += numbers[at], at += NUMBERS) {
    entries.push({
      name: names.slice(start, start + numbers[at]),
      size: numbers[at + 1],
      crc: numbers[at + 2],
      isDeflated: numbers[at + 3] === 1,
      packedSize: numbers[at + 4],
      offset: numbers[at + 5],
    });
  }
  return { entries, latestDay };
}
