// Builds the tables that decode the prefix codes of RFC 1951. A table is indexed by the next bits of input.
import { setWord, wordAt } from './heap';

/** An entry has the bits to drop in its lowest byte, then a count of extra bits, these flags, and a value. */
export const LITERAL = 0x1000;
export const END_OF_BLOCK = 0x2000;
/** The value is where a table for the rest of the code starts, and the extra bits index it. */
export const SUBTABLE = 0x4000;
export const INVALID = 0x8000;
export const EXTRA_SHIFT = 8;
export const VALUE_SHIFT = 16;

const LONGEST_CODE = 15;
export const MOST_CODES = 288;

const counts = memory.data((LONGEST_CODE + 1) << 2);
const nextPlace = memory.data((LONGEST_CODE + 1) << 2);
/** The meanings of the symbols, in the order of their codes. */
const sorted = memory.data(MOST_CODES << 2);

/** Input comes lowest bit first, so codes are kept reversed, and count up from their top bit. */
function nextCode(code: i32, length: i32): i32 {
  const highestZero = 1 << (31 - clz(code ^ ((1 << length) - 1)));
  return (code & (highestZero - 1)) | highestZero;
}

/** Returns the longest length, or -1 for lengths that zlib refuses. */
function sortCodes(lengths: usize, count: i32, meanings: usize, mayBeLone: bool): i32 {
  for (let length = 0; length <= LONGEST_CODE; length++) setWord(counts, length, 0);
  for (let symbol = 0; symbol < count; symbol++) {
    const length = i32(load<u8>(lengths + symbol));
    if (length !== 0) setWord(counts, length, wordAt(counts, length) + 1);
  }
  let longest = 0;
  let unused = 1;
  for (let length = 1, place = 0; length <= LONGEST_CODE; length++) {
    setWord(nextPlace, length, place);
    place += wordAt(counts, length);
    unused = 2 * unused - wordAt(counts, length);
    if (unused < 0) return -1;
    if (wordAt(counts, length) > 0) longest = length;
  }
  if (unused > 0 && longest > i32(mayBeLone)) return -1;
  for (let symbol = 0; symbol < count; symbol++) {
    const length = i32(load<u8>(lengths + symbol));
    if (length === 0) continue;
    const place = wordAt(nextPlace, length);
    setWord(nextPlace, length, place + 1);
    setWord(sorted, place, wordAt(meanings, symbol));
  }
  return longest;
}

/** `meanings` has each symbol's entry but for its length. No code at all will do, and with `mayBeLone` a single one. */
export function buildTable(
  table: usize,
  bits: i32,
  lengths: usize,
  count: i32,
  meanings: usize,
  mayBeLone: bool,
): bool {
  const longest = sortCodes(lengths, count, meanings, mayBeLone);
  if (longest < 0) return false;
  setWord(table, 0, INVALID | 1);
  setWord(table, 1, INVALID | 1);
  let code = 0;
  let place = 0;
  for (let length = 1; length <= bits; length++) {
    for (let left = wordAt(counts, length); left > 0; left--) {
      setWord(table, code, wordAt(sorted, place++) | length);
      code = nextCode(code, length);
    }
    // One more bit changes nothing for the shorter codes, so doubling the table enters them all.
    const bytes: usize = length < bits ? 4 << length : 0;
    if (bytes === 8) store<u64>(table + bytes, load<u64>(table));
    else for (let at: usize = 0; at < bytes; at += 16) store<v128>(table + bytes + at, load<v128>(table + at));
  }

  const subtableBits = longest - bits;
  let subtable = (1 << bits) - (1 << subtableBits);
  let prefix = -1;
  for (let length = bits + 1; length <= longest; length++) {
    for (let left = wordAt(counts, length); left > 0; left--) {
      if ((code & ((1 << bits) - 1)) !== prefix) {
        prefix = code & ((1 << bits) - 1);
        subtable += 1 << subtableBits;
        setWord(table, prefix, (subtable << VALUE_SHIFT) | SUBTABLE | (subtableBits << EXTRA_SHIFT) | bits);
      }
      const entry = wordAt(sorted, place++) | (length - bits);
      for (let at = code >> bits; at < 1 << subtableBits; at += 1 << (length - bits))
        setWord(table, subtable + at, entry);
      code = nextCode(code, length);
    }
  }
  return true;
}
