// A cursor over the current class file. It knows where each constant lies, and checks each read.

import { Tag } from '../class-format';
import { Rejection } from '../layout';
import { setWord, wordAt } from './heap';
import { reject } from './host';
import { isModifiedUtf8, isPlain } from './texts';

export const MOST_CONSTANTS = 0x10000;
const MAGIC: u32 = 0xcafebabe;
const POOL_START: usize = 10;
const FIRST_STRICT_VERSION = 48;
/** Bytes after the tag, by tag; zero for a tag that does not exist. */
const ENTRY_SIZES = memory.data<u8>([0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2]);

/** By constant, how far into the class its contents start. Zero where there is none. */
export const offsets = memory.data((MOST_CONSTANTS + 1) << 2);
export let constantCount = 0;
let classStart: usize = 0;
let classEnd: usize = 0;

/** These three read what a check has covered already. */
export function byteAt(at: usize): i32 {
  return load<u8>(at);
}

export function shortAt(at: usize): i32 {
  return (byteAt(at) << 8) | byteAt(at + 1);
}

export function intAt(at: usize): i32 {
  return bswap<i32>(load<i32>(at));
}

/** Returns the position, after checking that the class file reaches it. */
export function need(position: usize): usize {
  if (position > classEnd) reject(Rejection.CutShort, 0, 0);
  return position;
}

export function readShort(at: usize): i32 {
  return shortAt(need(at + 2) - 2);
}

/** Where the attribute that starts here ends. */
export function attributeEnd(at: usize): usize {
  const contents = need(at + 6);
  const length = usize(intAt(at + 2));
  if (length > classEnd - contents) reject(Rejection.CutShort, 0, 0);
  return contents + length;
}

/** Indexes a class file, and returns where its constant pool ends. */
export function openPool(start: usize, size: usize): usize {
  classStart = start;
  classEnd = start + size;
  if (size < POOL_START || u32(intAt(start)) !== MAGIC) reject(Rejection.NotAClass, 0, 0);
  const count = shortAt(start + 8);
  let at = start + POOL_START;
  for (let index = 1; index < count; index++) {
    need(at + 3);
    const tag = byteAt(at);
    setWord(offsets, index, i32(at + 1 - start));
    if (tag === Tag.Utf8) {
      const text = at + 3;
      at = need(text + shortAt(at + 1));
      if (!isPlain(text, at) && !isModifiedUtf8(text, at, shortAt(start + 6) < FIRST_STRICT_VERSION))
        reject(Rejection.IllegalText, index, 0);
      continue;
    }
    const entrySize = tag <= Tag.Package ? byteAt(ENTRY_SIZES + tag) : 0;
    if (entrySize === 0) reject(Rejection.UnknownTag, index, tag);
    at += 1 + entrySize;
    if (entrySize === 8) setWord(offsets, ++index, 0);
  }
  constantCount = count;
  return need(at);
}

export function tagOf(index: i32): i32 {
  const offset = index < constantCount ? wordAt(offsets, index) : 0;
  return offset === 0 ? 0 : byteAt(classStart + offset - 1);
}

/** Where a constant's contents start. */
export function contentsOf(index: i32, tag: i32): usize {
  if (tagOf(index) !== tag) reject(Rejection.WrongConstant, index, 0);
  return classStart + wordAt(offsets, index);
}

/** The constant's first or second index into the pool. */
export function link(index: i32, tag: i32, which: i32): i32 {
  return shortAt(contentsOf(index, tag) + 2 * which);
}

export function textOf(index: i32): usize {
  return contentsOf(index, Tag.Utf8) + 2;
}

export function lengthOfText(text: usize): usize {
  return shortAt(text - 2);
}

export function textIs(index: i32, ascii: string): bool {
  const text = textOf(index);
  if (lengthOfText(text) !== usize(ascii.length)) return false;
  for (let at = ascii.length - 1; at >= 0; at--) if (byteAt(text + at) !== ascii.charCodeAt(at)) return false;
  return true;
}
