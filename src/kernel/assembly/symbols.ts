// Numbers names. The text of each is kept once, after a header, and is compared in full.
import { FLAG_BITS, SYMBOL_HEADER } from '../layout';
import { HashIndex, mix, NO_INDEX } from './hash-index';
import { allocate, copyWords } from './heap';
import { exhausted } from './host';
import { List, NO_LIST } from './list';

export const HEADER_BYTES: usize = SYMBOL_HEADER << 2;
/** A symbol or a reference has to fit in a word beside flags. */
export const MOST_NUMBERS = 1 << (32 - FLAG_BITS);

const JAVA: u32 = 0x6176616a;
const SLASH = 0x2f;

/** By symbol, where its header is. */
export let symbols = NO_LIST;
let index = NO_INDEX;

export function startSymbols(capacity: i32): void {
  symbols = List.create();
  index = HashIndex.create(capacity);
}

export function lengthOf(entry: usize): usize {
  return load<u32>(entry, 4);
}

/** The up to seven bytes after the last whole eight. */
function tailOf(text: usize, length: usize): u64 {
  return load<u64>(text + (length & ~7)) & ((u64(1) << (u64(length & 7) << 3)) - 1);
}

export function hashOfText(text: usize, length: usize): u32 {
  let hash = u64(length);
  for (let at: usize = 0; at + 8 <= length; at += 8) hash = mix(hash, load<u64>(text + at));
  return u32(mix(mix(hash, tailOf(text, length)), 0));
}

export function areSameText(a: usize, b: usize, length: usize): bool {
  for (let at: usize = 0; at + 8 <= length; at += 8) if (load<u64>(a + at) !== load<u64>(b + at)) return false;
  return tailOf(a, length) === tailOf(b, length);
}

function holds(entry: usize, text: usize, length: usize): bool {
  return lengthOf(entry) === length && areSameText(entry + HEADER_BYTES, text, length);
}

function slotOf(hash: u32, text: usize, length: usize): usize {
  let slot = index.first(hash);
  while (index.valueIn(slot) !== 0 && !holds(index.valueIn(slot), text, length)) slot = index.next(hash, slot);
  return slot;
}

export function touchSymbol(hash: u32): u32 {
  return index.touch(hash);
}

/** Reads both ends of the text that a look-up of this hash will compare. */
export function touchTextOf(hash: u32): u32 {
  const entry = index.valueIn(index.first(hash));
  return load<u32>(entry) | load<u32>(entry, 64);
}

export function symbolOf(text: usize, length: usize): i32 {
  return hashedSymbolOf(hashOfText(text, length), text, length);
}

export function hashedSymbolOf(hash: u32, text: usize, length: usize): i32 {
  const slot = slotOf(hash, text, length);
  if (index.valueIn(slot) !== 0) return load<i32>(index.valueIn(slot));
  const symbol = symbols.length;
  if (symbol === MOST_NUMBERS) exhausted();
  const entry = allocate(HEADER_BYTES + length);
  store<i32>(entry, symbol);
  store<u32>(entry, length, 4);
  copyWords(entry + HEADER_BYTES, text, length);
  symbols.push(i32(entry));
  index.fill(slot, hash, u32(entry));
  return symbol;
}

export function startsWithJava(text: usize): bool {
  return load<u32>(text) === JAVA && load<u8>(text, 4) === SLASH;
}

/** Half of all that classes name is under java/, which no jar can bring. */
export function isUnderJava(symbol: i32): bool {
  return lengthOf(symbols.get(symbol)) > 4 && startsWithJava(usize(symbols.get(symbol)) + HEADER_BYTES);
}
