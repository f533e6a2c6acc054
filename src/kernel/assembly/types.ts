// The types that the verifier follows. One is where a class's name lies, the name's length, and an array's dimensions.
import { Tag } from '../class-format';
import { byteAt, constantCount, lengthOfText, link, MOST_CONSTANTS, tagOf, textOf } from './constant-pool';
import { setWord, wordAt } from './heap';
import { List, NO_LIST } from './list';
import { seek } from './texts';

/** A primitive, an array of them, or null. */
export const NO_CLASS: u64 = 0;
/** The second word of a long or a double. */
export const UPPER_HALF: u64 = 1;
export const ONE_DIMENSION: u64 = 1 << 48;

const ARRAY = 0x5b;
const OBJECT = 0x4c;
const END_OF_NAME: u8 = 0x3b;
const END_OF_ARGUMENTS = 0x29;
const LONG = 0x4a;
const DOUBLE = 0x44;
const VOID = 0x56;

/** Runs of types, for descriptors and for declared frames. */
let runs = NO_LIST;
/** By constant, where its descriptor's run starts. */
const descriptors = memory.data(MOST_CONSTANTS << 2);

export function startTypes(): void {
  runs = List.create();
}

export function forgetTypes(): void {
  runs.length = 2;
  memory.fill(descriptors, 0, constantCount << 2);
}

export function typeCount(): i32 {
  return runs.length >> 1;
}

export function typeAt(position: i32): u64 {
  return load<u64>(runs.items + (usize(position) << 3));
}

export function addType(type: u64): void {
  runs.reserve(2);
  store<u64>(runs.items + (usize(runs.length) << 2), type);
  runs.length += 2;
}

export function nameLengthOf(type: u64): usize {
  return usize(type >> 32) & 0xffff;
}

export function typeNamed(start: usize, length: usize): u64 {
  return u64(start) | (u64(length) << 32);
}

/** The type of the field descriptor that lies here. */
function typeBetween(start: usize, end: usize): u64 {
  let at = start;
  while (at < end && byteAt(at) === ARRAY) at++;
  return at + 2 < end ? typeNamed(at + 1, end - at - 2) + u64(at - start) * ONE_DIMENSION : NO_CLASS;
}

export function typeOfClass(index: i32): u64 {
  const name = tagOf(index) === Tag.Class ? link(index, Tag.Class, 0) : 0;
  if (tagOf(name) !== Tag.Utf8) return NO_CLASS;
  const text = textOf(name);
  return byteAt(text) === ARRAY ? typeBetween(text, text + lengthOfText(text)) : typeNamed(text, lengthOfText(text));
}

/**
 * Returns where a descriptor's run starts. That has the number of its arguments' words and of its result's, and then
 * the type of each word. A field has only a result.
 */
export function runOfDescriptor(index: i32): i32 {
  if (wordAt(descriptors, index) !== 0) return wordAt(descriptors, index);
  const run = typeCount();
  setWord(descriptors, index, run);
  addType(NO_CLASS);
  const text = textOf(index);
  for (let at = text, end = text + lengthOfText(text); at < end; at++) {
    const start = at;
    const letter = byteAt(at);
    if (letter === END_OF_ARGUMENTS) runs.set(2 * run, typeCount() - run - 1);
    if (letter <= END_OF_ARGUMENTS || letter === VOID) continue;
    while (at < end && byteAt(at) === ARRAY) at++;
    if (byteAt(at) === OBJECT) at = seek(at, end, END_OF_NAME);
    addType(typeBetween(start, at + 1));
    if (letter === LONG || letter === DOUBLE) addType(UPPER_HALF);
  }
  runs.set(2 * run + 1, typeCount() - run - 1 - argumentWordsOf(run));
  return run;
}

export function argumentWordsOf(run: i32): i32 {
  return runs.get(2 * run);
}

export function resultWordsOf(run: i32): i32 {
  return runs.get(2 * run + 1);
}
