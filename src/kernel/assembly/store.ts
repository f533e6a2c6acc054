// The run's side: it takes batches in, and gives their symbols and references the numbers of the whole run.
import {
  Field,
  FLAG_BITS,
  NO_SYMBOL,
  RECORD_HEADER,
  REFERENCE_WORDS,
  STEP_KIND,
  Step,
  USE_BITS,
  USE_MASK,
} from '../layout';
import { padded, resetHeap, setWord, wordAt } from './heap';
import { List, NO_LIST } from './list';
import { referenceOf, references, startReferences, touchReference } from './references';
import { HEADER_BYTES, hashedSymbolOf, lengthOf, startSymbols, symbols, touchSymbol, touchTextOf } from './symbols';

const FIRST_TABLE_SIZE = 1 << 12;

let scratchWords = NO_LIST;
/** The run's numbers, by the batch's. */
let symbolNumbers = NO_LIST;
let referenceNumbers = NO_LIST;
/** Reads that are made only to fill the cache overlap, whereas each look-up waits in turn. Storing here keeps them. */
const touched = memory.data(4);
/** So many such reads are made at a time. With more, the processor would forget the first pages before their turn. */
const LOOK_AHEAD: usize = 128;

export function startStore(): void {
  resetHeap();
  startSymbols(FIRST_TABLE_SIZE);
  startReferences(FIRST_TABLE_SIZE);
  scratchWords = List.create();
  symbolNumbers = List.create();
  referenceNumbers = List.create();
}

export function symbolList(): List {
  return symbols;
}

export function referenceList(): List {
  return references;
}

/** Room for the arguments of one call. */
export function scratch(bytes: usize): usize {
  scratchWords.reserve(i32(padded(bytes) >> 2));
  return scratchWords.items;
}

function nextSymbol(at: usize): usize {
  return at + padded(HEADER_BYTES + lengthOf(at));
}

export function adoptSymbols(start: usize, bytes: usize): void {
  let seen: u32 = 0;
  symbolNumbers.length = 0;
  for (let from = start, end = start; from < start + bytes; from = end) {
    for (let left = LOOK_AHEAD; left > 0 && end < start + bytes; left--, end = nextSymbol(end))
      seen |= touchSymbol(load<u32>(end));
    for (let at = from; at < end; at = nextSymbol(at)) seen |= touchTextOf(load<u32>(at));
    for (let at = from; at < end; at = nextSymbol(at))
      symbolNumbers.push(hashedSymbolOf(load<u32>(at), at + HEADER_BYTES, lengthOf(at)));
  }
  store<u32>(touched, seen);
}

function renumberSymbols(start: usize, count: i32, stride: i32): usize {
  for (let index = 0; index < count * stride; index += stride) {
    if (wordAt(start, index) !== NO_SYMBOL) setWord(start, index, symbolNumbers.get(wordAt(start, index)));
  }
  return start + 4 * count * stride;
}

function renumberReference(at: usize): void {
  const member = wordAt(at, 1) >> USE_BITS;
  renumberSymbols(at, 1, 1);
  if (member !== NO_SYMBOL) setWord(at, 1, (symbolNumbers.get(member) << USE_BITS) | (wordAt(at, 1) & USE_MASK));
}

export function adoptReferences(start: usize, bytes: usize): void {
  const stride: usize = 4 * REFERENCE_WORDS;
  let seen: u32 = 0;
  referenceNumbers.length = 0;
  for (let from = start; from < start + bytes; from += LOOK_AHEAD * stride) {
    const end = min(from + LOOK_AHEAD * stride, start + bytes);
    for (let at = from; at < end; at += stride) renumberReference(at);
    for (let at = from; at < end; at += stride) seen |= touchReference(wordAt(at, 0), wordAt(at, 1));
    for (let at = from; at < end; at += stride) referenceNumbers.push(referenceOf(wordAt(at, 0), wordAt(at, 1)));
  }
  store<u32>(touched, seen);
}

function renumberFlagged(at: usize, numbers: List): void {
  const word = load<i32>(at);
  store<i32>(at, (numbers.get(word >>> FLAG_BITS) << FLAG_BITS) | (word & ((1 << FLAG_BITS) - 1)));
}

/** Returns where the next record starts. */
function adoptRecord(record: usize): usize {
  const memberCount = wordAt(record, Field.MemberCount);
  renumberSymbols(record, Field.NestHost + 1, 1);
  const supertypes = wordAt(record, Field.InterfaceCount) + wordAt(record, Field.PermittedCount);
  let at = renumberSymbols(renumberSymbols(record + 4 * RECORD_HEADER, supertypes, 1), memberCount, 2);
  for (let left = wordAt(record, Field.SiteCount); left > 0; left--, at += 4) renumberFlagged(at, referenceNumbers);
  at += 4 * memberCount;
  for (let left = wordAt(record, Field.MentionCount); left > 0; left--, at += 4) renumberFlagged(at, symbolNumbers);
  at = renumberSymbols(at, wordAt(record, Field.AssignmentWords), 1);
  for (let left = wordAt(record, Field.StepCount); left > 0; left--, at += 4) {
    const kind = load<i32>(at) & STEP_KIND;
    if (kind !== Step.Nothing) renumberFlagged(at, kind === Step.Member ? referenceNumbers : symbolNumbers);
  }
  return at;
}

/** Renumbers them in place. */
export function adoptRecords(start: usize, bytes: usize): void {
  for (let at = start; at < start + bytes; ) at = adoptRecord(at);
}
