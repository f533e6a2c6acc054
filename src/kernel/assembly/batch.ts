// The parser's side: it turns a few hundred classes into a batch, whose symbols and references are numbered from 0.
import { Rejection } from '../layout';
import { parseClass, startClassParser } from './class-parser';
import { allocate, copyWords, padded, resetHeap } from './heap';
import { reject } from './host';
import { inflate, OUTPUT_SLACK } from './inflate';
import { List, NO_LIST } from './list';
import { references, startReferences } from './references';
import { HEADER_BYTES, hashOfText, lengthOf, startSymbols, symbols } from './symbols';

const FIRST_TABLE_SIZE = 1 << 15;

let records = NO_LIST;
/** Each class is parsed from here while it is in the cache. */
let output: usize = 0;

/** Drops the last batch. Returns where to put the stored bytes. */
export function startBatch(packedBytes: usize, largestSize: usize): usize {
  resetHeap();
  startSymbols(FIRST_TABLE_SIZE);
  startReferences(FIRST_TABLE_SIZE);
  startClassParser();
  records = List.create();
  output = allocate(largestSize + OUTPUT_SLACK);
  return allocate(packedBytes);
}

/** Returns how many words into the records the class's own starts. */
export function addClass(packed: usize, packedSize: usize, size: usize, isDeflated: bool, withCode: bool): i32 {
  if (isDeflated) inflate(packed, packedSize, output, size);
  else if (packedSize !== size) reject(Rejection.WrongSize, 0, 0);
  const start = records.length;
  parseClass(isDeflated ? output : packed, size, withCode, records);
  return start;
}

/** The symbols end to end, each with its hash in place of its number. */
function packSymbols(): List {
  const packed = List.create();
  let bytes: usize = 0;
  for (let symbol = 0; symbol < symbols.length; symbol++) bytes += padded(HEADER_BYTES + lengthOf(symbols.get(symbol)));
  packed.reserve(i32(bytes >> 2));
  packed.length = i32(bytes >> 2);
  for (let symbol = 0, to = packed.items; symbol < symbols.length; symbol++) {
    const entry = usize(symbols.get(symbol));
    copyWords(to, entry, HEADER_BYTES + lengthOf(entry));
    store<u32>(to, hashOfText(entry + HEADER_BYTES, lengthOf(entry)));
    to += padded(HEADER_BYTES + lengthOf(entry));
  }
  return packed;
}

/** Returns the address of three lists' addresses: symbols, references and records. */
export function finishBatch(): usize {
  const parts = allocate(12);
  store<List>(parts, packSymbols());
  store<List>(parts, references, 4);
  store<List>(parts, records, 8);
  return parts;
}
