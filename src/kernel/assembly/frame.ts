// The types in a method's operand stack and local variables, word by word. Code that misuses them gets NO_CLASS.
import { Op, STACK_EFFECTS } from '../class-format';
import { byteAt, shortAt } from './constant-pool';
import { NO_CLASS, typeAt } from './types';

const MOST_WORDS = 0x10002;
/** Of int, long, float, double and reference, each has four instructions for the first local variables. */
const SHORT_FORMS = 20;

const locals = memory.data(MOST_WORDS << 3, 8);
const stack = memory.data(MOST_WORDS << 3, 8);
let localCount = 0;
let depth = 0;

export function localAt(slot: i32): u64 {
  return slot < localCount ? load<u64>(locals + (usize(slot) << 3)) : NO_CLASS;
}

function setLocal(slot: i32, type: u64): void {
  if (slot > localCount) memory.fill(locals + (usize(localCount) << 3), 0, (slot - localCount) << 3);
  localCount = max(localCount, slot + 1);
  store<u64>(locals + (usize(slot) << 3), type);
}

/** Counted from the bottom. */
export function stackAt(slot: i32): u64 {
  return u32(slot) < u32(depth) ? load<u64>(stack + (usize(slot) << 3)) : NO_CLASS;
}

export function peek(below: i32): u64 {
  return stackAt(depth - 1 - below);
}

export function push(type: u64): void {
  if (depth < MOST_WORDS) store<u64>(stack + (usize(depth++) << 3), type);
}

export function drop(words: i32): void {
  depth = max(0, depth - words);
}

export function clearStack(): void {
  depth = 0;
}

/** From two runs of types. */
export function setFrame(firstLocal: i32, count: i32, firstOnStack: i32, height: i32): void {
  localCount = min(count, MOST_WORDS);
  for (let slot = 0; slot < localCount; slot++) store<u64>(locals + (usize(slot) << 3), typeAt(firstLocal + slot));
  depth = 0;
  for (let slot = 0; slot < height; slot++) push(typeAt(firstOnStack + slot));
}

/** A long or a double is of an odd kind. */
function loadLocal(slot: i32, kind: i32): void {
  push(localAt(slot));
  if (kind & 1) push(NO_CLASS);
}

function storeLocal(slot: i32, kind: i32): void {
  for (let word = kind & 1; word >= 0; word--, drop(1)) setLocal(slot + word, peek(0));
}

/** Copies the top words to under some more. */
function duplicate(words: i32, under: i32): void {
  const bottom = depth - words - under;
  for (let left = words; left > 0; left--) push(peek(words - 1));
  if (under === 0 || bottom < 0 || depth === MOST_WORDS) return;
  for (let slot = words + under - 1; slot >= 0; slot--)
    store<u64>(stack + (usize(bottom + slot + words) << 3), stackAt(bottom + slot));
  for (let slot = 0; slot < words; slot++) store<u64>(stack + (usize(bottom + slot) << 3), peek(words - 1 - slot));
}

/** Carries out any instruction but a field access or a call. What it computes has no class. */
export function apply(at: usize): void {
  const isWide = byteAt(at) === Op.Wide;
  const opcode = byteAt(isWide ? at + 1 : at);
  const slot = isWide ? shortAt(at + 2) : byteAt(at + 1);
  if (u32(opcode - Op.Iload0) < u32(SHORT_FORMS)) loadLocal((opcode - Op.Iload0) & 3, (opcode - Op.Iload0) >> 2);
  else if (u32(opcode - Op.Istore0) < u32(SHORT_FORMS))
    storeLocal((opcode - Op.Istore0) & 3, (opcode - Op.Istore0) >> 2);
  else if (opcode >= Op.Iload && opcode < Op.Iload0) loadLocal(slot, opcode - Op.Iload);
  else if (opcode >= Op.Istore && opcode < Op.Istore0) storeLocal(slot, opcode - Op.Istore);
  else if (opcode >= Op.Dup && opcode <= Op.Swap) {
    duplicate(opcode === Op.Swap ? 1 : 1 + (opcode - Op.Dup) / 3, opcode === Op.Swap ? 1 : (opcode - Op.Dup) % 3);
    drop(i32(opcode === Op.Swap));
  } else {
    const effect =
      opcode === Op.NewMultiArray ? 10 * byteAt(at + 3) + 1 : unchecked(STACK_EFFECTS[min(opcode, Op.GotoWide + 1)]);
    drop(effect / 10);
    for (let left = effect % 10; left > 0; left--) push(NO_CLASS);
  }
}
