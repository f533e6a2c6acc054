// Inflates raw deflate data (RFC 1951), and refuses what zlib refuses.
import { Rejection } from '../layout';
import { setWord, wordAt } from './heap';
import { reject } from './host';
import { buildTable, END_OF_BLOCK, EXTRA_SHIFT, INVALID, LITERAL, MOST_CODES, SUBTABLE, VALUE_SHIFT } from './huffman';

const LITERAL_BITS = 10;
const DISTANCE_BITS = 8;
const HEADER_BITS = 7;
const DISTANCE_CODES = 32;
const HEADER_ORDER = memory.data<u8>([16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15]);
/** Bytes past the output's end that may be overwritten. */
export const OUTPUT_SLACK = 32;

// Each subtable serves two codes at least, which bounds their number.
const literalTable = memory.data(((1 << LITERAL_BITS) + (MOST_CODES / 2) * 32) << 2, 16);
const distanceTable = memory.data(((1 << DISTANCE_BITS) + (DISTANCE_CODES / 2) * 128) << 2, 16);
const literalMeanings = memory.data(MOST_CODES << 2);
const distanceMeanings = memory.data(DISTANCE_CODES << 2);
const lengths = memory.data(MOST_CODES + DISTANCE_CODES);

let input: usize = 0;
let inputEnd: usize = 0;
/** Bits that were read ahead, the next one lowest. */
let buffer: u64 = 0;
let buffered: u64 = 0;
let outputStart: usize = 0;
let output: usize = 0;
let outputEnd: usize = 0;

export function startInflater(): void {
  for (let symbol = 0; symbol < 256; symbol++) setWord(literalMeanings, symbol, (symbol << VALUE_SHIFT) | LITERAL);
  setWord(literalMeanings, 256, END_OF_BLOCK);
  for (let index = 0, base = 3; index < 28; index++) {
    const extra = max(0, (index >> 2) - 1);
    setWord(literalMeanings, 257 + index, (base << VALUE_SHIFT) | (extra << EXTRA_SHIFT));
    base += 1 << extra;
  }
  setWord(literalMeanings, 285, 258 << VALUE_SHIFT);
  for (let index = 0, base = 1; index < 30; index++) {
    const extra = max(0, (index >> 1) - 1);
    setWord(distanceMeanings, index, (base << VALUE_SHIFT) | (extra << EXTRA_SHIFT));
    base += 1 << extra;
  }
  for (let index = 0; index < 2; index++) {
    setWord(literalMeanings, 286 + index, INVALID);
    setWord(distanceMeanings, 30 + index, INVALID);
  }
}

/** Whether bits from past the input's end have been used. Those mean nothing, so the data just stops there. */
function isPastEnd(at: usize, unused: u64): bool {
  return at - usize(unused >> 3) > inputEnd;
}

function hasRunOut(): bool {
  return isPastEnd(input, buffered);
}

function peek(count: u64): i32 {
  buffer |= load<u64>(input) << buffered;
  input += usize((63 - buffered) >> 3);
  buffered |= 56;
  return i32(buffer & ((1 << count) - 1));
}

function take(count: u64): i32 {
  const bits = peek(count);
  buffer >>= count;
  buffered -= count;
  return bits;
}

/** Returns false, as each part of a block does if the input has run out. */
function damaged(): bool {
  if (!hasRunOut()) reject(Rejection.DamagedData, 0, 0);
  return false;
}

function copyStored(): bool {
  take(buffered & 7);
  const length = take(16);
  if (length !== (take(16) ^ 0xffff) || hasRunOut()) return damaged();
  input -= usize(buffered >> 3);
  buffer = buffered = 0;
  const present = min(min(usize(length), inputEnd - input), outputEnd - output);
  memory.copy(output, input, present);
  input += present;
  output += present;
  return present === usize(length);
}

function buildTables(literals: i32, distances: i32): bool {
  return (
    buildTable(literalTable, LITERAL_BITS, lengths, literals, literalMeanings, true) &&
    buildTable(distanceTable, DISTANCE_BITS, lengths + literals, distances, distanceMeanings, true)
  );
}

function useFixedCodes(): bool {
  memory.fill(lengths, 8, MOST_CODES);
  memory.fill(lengths + 144, 9, 112);
  memory.fill(lengths + 256, 7, 24);
  memory.fill(lengths + MOST_CODES, 5, DISTANCE_CODES);
  return buildTables(MOST_CODES, DISTANCE_CODES);
}

function readCodes(): bool {
  const literals = take(5) + 257;
  const total = literals + take(5) + 1;
  const given = take(4) + 4;
  if (literals > 286 || total - literals > 30) return damaged();
  for (let index = 0; index < 19; index++)
    store<u8>(lengths + load<u8>(HEADER_ORDER + index), index < given ? take(3) : 0);
  if (!buildTable(distanceTable, HEADER_BITS, lengths, 19, literalMeanings, false)) return damaged();
  for (let filled = 0; filled < total; ) {
    const entry = wordAt(distanceTable, peek(HEADER_BITS));
    take(entry & 0xff);
    const symbol = entry >>> VALUE_SHIFT;
    const times = symbol < 16 ? 1 : symbol === 16 ? 3 + take(2) : symbol === 17 ? 3 + take(3) : 11 + take(7);
    if (hasRunOut() || filled + times > total || (symbol === 16 && filled === 0)) return damaged();
    const length = symbol < 16 ? symbol : symbol === 16 ? i32(load<u8>(lengths + filled - 1)) : 0;
    for (const end = filled + times; filled < end; filled++) store<u8>(lengths + filled, length);
  }
  return (load<u8>(lengths + 256) !== 0 && buildTables(literals, total - literals)) || damaged();
}

function lookUp(table: usize, bits: u64, width: i32): i32 {
  return wordAt(table, i32(bits) & ((1 << width) - 1));
}

function extraWidth(entry: i32): i32 {
  return (entry >> EXTRA_SHIFT) & 0xf;
}

/** An entry's value plus the extra bits that follow its code. */
function valueWith(entry: i32, bits: u64): i32 {
  return (entry >>> VALUE_SHIFT) + (i32(bits) & ((1 << extraWidth(entry)) - 1));
}

function copyMatch(to: usize, distance: usize, length: usize): void {
  const from = to - distance;
  if (distance >= 16) {
    store<v128>(to, load<v128>(from));
    for (let at: usize = 16; at < length; at += 16) store<v128>(to + at, load<v128>(from + at));
  } else if (distance >= length) store<v128>(to, load<v128>(from));
  else for (let at: usize = 0; at < length; at++) store<u8>(to + at, load<u8>(from + at));
}

/** The hot loop, which keeps its state in locals. One refill gives 56 bits, and a match takes 48 at most. */
function decodeBlock(): bool {
  let at = input;
  let bits = buffer;
  let count = buffered;
  let to = output;
  let entry = 0;
  const end = outputEnd;
  const safeEnd = inputEnd;
  while (to <= end) {
    bits |= load<u64>(at) << count;
    at += usize((63 - count) >> 3);
    count |= 56;
    entry = lookUp(literalTable, bits, LITERAL_BITS);
    if (entry & LITERAL && at <= safeEnd) {
      for (let left = 4; left > 0 && entry & LITERAL; left--) {
        store<u8>(to++, entry >>> VALUE_SHIFT);
        bits >>= entry;
        count -= entry & 0xff;
        entry = lookUp(literalTable, bits, LITERAL_BITS);
      }
      continue;
    }
    if (entry & SUBTABLE) {
      bits >>= LITERAL_BITS;
      count -= LITERAL_BITS;
      entry = wordAt(literalTable, valueWith(entry, bits));
    }
    bits >>= entry;
    count -= entry & 0xff;
    if (entry & (LITERAL | END_OF_BLOCK | INVALID)) {
      if (!(entry & LITERAL) || isPastEnd(at, count)) break;
      store<u8>(to++, entry >>> VALUE_SHIFT);
      continue;
    }
    const length = usize(valueWith(entry, bits));
    bits >>= extraWidth(entry);
    count -= extraWidth(entry);
    entry = lookUp(distanceTable, bits, DISTANCE_BITS);
    if (entry & SUBTABLE) {
      bits >>= DISTANCE_BITS;
      count -= DISTANCE_BITS;
      entry = wordAt(distanceTable, valueWith(entry, bits));
    }
    bits >>= entry;
    const distance = usize(valueWith(entry, bits));
    bits >>= extraWidth(entry);
    count -= (entry & 0xff) + extraWidth(entry);
    if (entry & INVALID || distance > to - outputStart || (at > safeEnd && isPastEnd(at, count))) break;
    copyMatch(to, distance, min(length, end - to));
    to += length;
  }
  if (to > end) {
    output = end;
    return false;
  }
  input = at;
  buffer = bits;
  buffered = count;
  output = to;
  return entry & END_OF_BLOCK ? !hasRunOut() : damaged();
}

function readBlock(type: i32): bool {
  if (type === 0) return copyStored();
  if (type === 3) return damaged();
  return (type === 1 ? useFixedCodes() : readCodes()) && decodeBlock();
}

/** Fills exactly `size` bytes, and returns whether the data ends there. The JVM reads a class no further, so it need not. */
export function inflate(packed: usize, packedSize: usize, target: usize, size: usize): bool {
  input = packed;
  inputEnd = packed + packedSize;
  buffer = buffered = 0;
  outputStart = output = target;
  outputEnd = target + size;
  let isWhole = true;
  for (let isLast = false; isWhole && !isLast; ) {
    isLast = take(1) === 1;
    const type = take(2);
    isWhole = !hasRunOut() && readBlock(type);
  }
  if (output !== outputEnd) reject(Rejection.WrongSize, 0, 0);
  return isWhole;
}
