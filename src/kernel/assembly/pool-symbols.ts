// Turns the current class's constants into symbols and references.
import { Op, Tag } from '../class-format';
import { NO_SYMBOL, Rejection, Use } from '../layout';
import { byteAt, constantCount, contentsOf, lengthOfText, link, MOST_CONSTANTS, tagOf, textOf } from './constant-pool';
import { copyWords, setWord, wordAt } from './heap';
import { reject } from './host';
import { List, NO_LIST } from './list';
import { mention } from './mentions';
import { symbolOf } from './symbols';
import { seek } from './texts';

const UNREAD = -2;
const LEFT_BRACKET = 0x5b;
const LETTER_L = 0x4c;
const SEMICOLON: u8 = 0x3b;
export const DOT = 0x2e;
export const NEW_INVOKE_SPECIAL = 8;
/** The instruction that each kind of method handle stands for (JVMS 5.4.3.5). */
const HANDLE_OPCODES = memory.data<u8>([0, 180, 178, 181, 179, 182, 184, 183, 183, 185]);

/** By the constant of a class or of a name and type: its symbol, less UNREAD. For a descriptor: how it was mentioned. */
const known = memory.data(MOST_CONSTANTS << 2);
/** Room for the longest name and descriptor. */
const joined = memory.data(2 * MOST_CONSTANTS + 8);

export let classes = NO_LIST;

export function startPoolSymbols(): void {
  classes = List.create();
}

export function forgetSymbols(): void {
  memory.fill(known, 0, constantCount << 2);
}

function keep(index: i32, symbol: i32): i32 {
  setWord(known, index, symbol - UNREAD);
  return symbol;
}

export function isArray(classIndex: i32): bool {
  return byteAt(textOf(link(classIndex, Tag.Class, 0))) === LEFT_BRACKET;
}

/** The class that a class constant needs: for an array its element, and none for an array of primitives. */
export function classSymbol(index: i32): i32 {
  const name = link(index, Tag.Class, 0);
  if (wordAt(known, index) !== 0) return wordAt(known, index) + UNREAD;
  let start = textOf(name);
  let end = start + lengthOfText(start);
  if (byteAt(start) === LEFT_BRACKET) {
    while (start < end && byteAt(start) === LEFT_BRACKET) start++;
    start++;
    end--;
  }
  return keep(index, start < end ? symbolOf(start, end - start) : NO_SYMBOL);
}

export function memberSymbol(nameIndex: i32, descriptorIndex: i32): i32 {
  const name = textOf(nameIndex);
  const descriptor = textOf(descriptorIndex);
  const nameLength = lengthOfText(name);
  copyWords(joined, name, nameLength);
  store<u8>(joined + nameLength, DOT);
  copyWords(joined + nameLength + 1, descriptor, lengthOfText(descriptor));
  return symbolOf(joined, nameLength + 1 + lengthOfText(descriptor));
}

export function nameAndTypeSymbol(index: i32): i32 {
  const name = link(index, Tag.NameAndType, 0);
  if (wordAt(known, index) !== 0) return wordAt(known, index) + UNREAD;
  return keep(index, memberSymbol(name, link(index, Tag.NameAndType, 1)));
}

/** Fills `classes` with those that a descriptor names. */
export function listClassesIn(descriptorIndex: i32): void {
  const text = textOf(descriptorIndex);
  const end = text + lengthOfText(text);
  classes.length = 0;
  for (let at = text; at < end; at++) {
    if (byteAt(at) !== LETTER_L) continue;
    const start = at + 1;
    at = seek(at, end, SEMICOLON);
    classes.push(symbolOf(start, at - start));
  }
}

export function mentionClassesIn(descriptorIndex: i32, flag: i32): void {
  // Many members share a descriptor, or an annotation.
  if (wordAt(known, descriptorIndex) & flag) return;
  setWord(known, descriptorIndex, wordAt(known, descriptorIndex) | flag);
  listClassesIn(descriptorIndex);
  for (let at = 0; at < classes.length; at++) mention(classes.get(at), flag);
}

/** The tag that the constant of a field access or a call must have. */
export function memberTag(index: i32, opcode: i32): i32 {
  if (opcode <= Op.PutField) return Tag.Field;
  return tagOf(index) === Tag.InterfaceMethod ? Tag.InterfaceMethod : Tag.Method;
}

export function useOf(opcode: i32, tag: i32): i32 {
  const onInterface = tag === Tag.InterfaceMethod;
  if (opcode <= Op.PutStatic) return opcode === Op.GetStatic ? Use.GetStatic : Use.PutStatic;
  if (opcode <= Op.PutField) return opcode === Op.GetField ? Use.GetField : Use.PutField;
  if (opcode === Op.InvokeSpecial) return onInterface ? Use.InvokeInterfaceSpecial : Use.InvokeSpecial;
  if (opcode === Op.InvokeStatic) return onInterface ? Use.InvokeInterfaceStatic : Use.InvokeStatic;
  return onInterface ? Use.InvokeInterface : Use.InvokeVirtual;
}

/** Of a field, a method or a call site. */
export function descriptorOf(index: i32): i32 {
  return link(link(index, tagOf(index), 1), Tag.NameAndType, 1);
}

export function opcodeOfHandle(index: i32): i32 {
  const kind = byteAt(contentsOf(index, Tag.MethodHandle));
  if (kind === 0 || kind > 9) reject(Rejection.UnknownHandle, index, 0);
  return byteAt(HANDLE_OPCODES + kind);
}
