// Follows the types through each method as the verifier does (JVMS 4.10.1), and notes where it has to look at classes.
import { Op, Tag } from '../class-format';
import { Access, Mention } from '../layout';
import { attributeEnd, byteAt, intAt, link, shortAt, tagOf, textIs } from './constant-pool';
import { apply, clearStack, drop, localAt, peek, push, setFrame, stackAt } from './frame';
import { wordAt } from './heap';
import { fallsThrough, instructionLength, jumpCount, jumpOf } from './instructions';
import { List, NO_LIST } from './list';
import { mention } from './mentions';
import { descriptorOf } from './pool-symbols';
import { frameAt, readStackMap } from './stack-map';
import { areSameText, startsWithJava, symbolOf } from './symbols';
import {
  addType,
  argumentWordsOf,
  NO_CLASS,
  nameLengthOf,
  ONE_DIMENSION,
  resultWordsOf,
  runOfDescriptor,
  typeAt,
  typeCount,
  typeNamed,
  typeOfClass,
} from './types';

/** This many words are searched for a repeat, which does no harm but takes room. */
const LOOK_BACK = 64;
/** How many words of frames one class may have compared. Far past what compilers write; it bounds a crafted class's time. */
const MOST_WORK = 1 << 24;
const OBJECT = 'java/lang/Object';
const THROWABLE = 'java/lang/Throwable';
const names = memory.data(64);

export let assignments = NO_LIST;
let object = NO_CLASS;
let throwable = NO_CLASS;
let work = 0;

function spell(name: string, at: usize): u64 {
  for (let index = 0; index < name.length; index++) store<u8>(at + index, name.charCodeAt(index));
  return typeNamed(at, name.length);
}

export function startAssignments(): void {
  assignments = List.create();
  object = spell(OBJECT, names);
  throwable = spell(THROWABLE, names + OBJECT.length);
}

export function forgetAssignments(): void {
  assignments.length = work = 0;
}

function haveOneName(a: u64, b: u64): bool {
  return nameLengthOf(a) === nameLengthOf(b) && areSameText(usize(a), usize(b), nameLengthOf(a));
}

function assign(from: u64, to: u64): void {
  if (from !== to && nameLengthOf(from) !== 0 && nameLengthOf(to) !== 0 && (from ^ to) < ONE_DIMENSION) note(from, to);
}

function note(from: u64, to: u64): void {
  if (haveOneName(from, to) || haveOneName(to, object) || (startsWithJava(usize(from)) && startsWithJava(usize(to))))
    return;
  const value = symbolOf(usize(from), nameLengthOf(from));
  const target = symbolOf(usize(to), nameLengthOf(to));
  for (let at = max(0, assignments.length - LOOK_BACK); at < assignments.length; at += 2)
    if (assignments.get(at) === value && assignments.get(at + 1) === target) return;
  assignments.push(value);
  assignments.push(target);
  mention(value, Mention.Assignment);
  mention(target, Mention.Assignment);
}

function flowTo(frame: usize): void {
  if (frame === 0 || work > MOST_WORK) return;
  work += wordAt(frame, 1) + wordAt(frame, 3);
  for (let slot = 0; slot < wordAt(frame, 1); slot++) assign(localAt(slot), typeAt(wordAt(frame, 0) + slot));
  for (let slot = 0; slot < wordAt(frame, 3); slot++) assign(stackAt(slot), typeAt(wordAt(frame, 2) + slot));
}

function useMember(opcode: i32, constant: i32): void {
  const tag = tagOf(constant);
  if (opcode === Op.InvokeDynamic && tag !== Tag.InvokeDynamic) return;
  const run = runOfDescriptor(descriptorOf(constant));
  const isWrite = opcode === Op.PutField || opcode === Op.PutStatic;
  const taken = isWrite ? resultWordsOf(run) : argumentWordsOf(run);
  work += taken;
  for (let word = 0; word < taken; word++) assign(peek(word), typeAt(run + taken - word));
  drop(taken);
  if (opcode >= Op.GetField && opcode !== Op.InvokeStatic && opcode !== Op.InvokeDynamic) {
    // A constructor's receiver is matched by name, and a call of super names a class that is loaded already.
    if (opcode !== Op.InvokeSpecial || tag === Tag.InterfaceMethod)
      assign(peek(0), typeOfClass(link(constant, tag, 0)));
    drop(1);
  }
  if (!isWrite) for (let word = 1; word <= resultWordsOf(run); word++) push(typeAt(run + taken + word));
}

function execute(opcode: i32, at: usize, result: u64): void {
  if (opcode >= Op.GetStatic && opcode <= Op.InvokeDynamic) {
    useMember(opcode, shortAt(at + 1));
  } else if (opcode === Op.New || opcode === Op.CheckCast || opcode === Op.NewObjectArray) {
    drop(i32(opcode !== Op.New));
    push(typeOfClass(shortAt(at + 1)) + (opcode === Op.NewObjectArray ? ONE_DIMENSION : 0));
  } else if (opcode === Op.Aaload) {
    const array = peek(1);
    drop(2);
    push(array >= ONE_DIMENSION ? array - ONE_DIMENSION : NO_CLASS);
  } else {
    if (opcode === Op.Areturn || opcode === Op.Athrow) assign(peek(0), opcode === Op.Athrow ? throwable : result);
    apply(at);
  }
}

/** `method` is where its member starts, and `code` its Code attribute, which the scan has checked up to its handlers. */
export function followTypes(method: usize, code: usize, self: u64): void {
  const start = code + 14;
  const end = start + intAt(code + 10);
  let table = end + 2;
  for (let left = shortAt(end); left > 0; left--, table += 8) assign(typeOfClass(shortAt(table + 6)), throwable);
  const run = runOfDescriptor(shortAt(method + 4));
  const result = resultWordsOf(run) > 0 ? typeAt(run + argumentWordsOf(run) + 1) : NO_CLASS;
  const first = typeCount();
  if (!(shortAt(method) & Access.Static)) addType(self);
  for (let word = 1; word <= min(argumentWordsOf(run), 255); word++) addType(typeAt(run + word));
  setFrame(first, typeCount() - first, 0, 0);
  const last = attributeEnd(code);
  let tableEnd: usize = 0;
  for (table += 2; table + 6 <= last; table = tableEnd) {
    tableEnd = table + 6 + min(usize(intAt(table + 2)), last - table - 6);
    if (tagOf(shortAt(table)) === Tag.Utf8 && textIs(shortAt(table), 'StackMapTable')) break;
  }
  readStackMap(table + 6, tableEnd, start, i32(end - start), first, self);

  for (let at = start, isFallenInto = true; at < end && work <= MOST_WORK; ) {
    const opcode = byteAt(at);
    const length = instructionLength(at, start, end);
    const frame = frameAt(i32(at - start));
    if (!isFallenInto) clearStack();
    if (frame !== 0) {
      if (isFallenInto) flowTo(frame);
      work += wordAt(frame, 1);
      setFrame(wordAt(frame, 0), wordAt(frame, 1), wordAt(frame, 2), wordAt(frame, 3));
    }
    execute(opcode, at, result);
    if (opcode >= Op.IfEqual)
      for (let index = jumpCount(at, length, start) - 1; index >= 0; index--)
        flowTo(frameAt(i32(at - start) + jumpOf(at, index, start)));
    isFallenInto = fallsThrough(opcode);
    at += length;
  }
}
