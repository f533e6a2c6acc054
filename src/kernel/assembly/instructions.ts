import { CONSTANT_RANGES, LENGTH_RANGES, Op } from '../class-format';
import { Rejection } from '../layout';
import { byteAt, intAt, shortAt } from './constant-pool';
import { reject } from './host';

export const LONGEST_METHOD = 0xffff;

const lengths = memory.data(256);
const namingConstants = memory.data(256);

export function startInstructions(): void {
  for (let row = 0; row < LENGTH_RANGES.length; row += 3) {
    for (let opcode = LENGTH_RANGES[row + 1]; opcode <= LENGTH_RANGES[row + 2]; opcode++)
      store<u8>(lengths + opcode, LENGTH_RANGES[row]);
  }
  for (let row = 0; row < CONSTANT_RANGES.length; row += 2) {
    for (let opcode = CONSTANT_RANGES[row]; opcode <= CONSTANT_RANGES[row + 1]; opcode++)
      store<u8>(namingConstants + opcode, 1);
  }
}

export function namesConstant(opcode: i32): bool {
  return byteAt(namingConstants + opcode) !== 0;
}

export function isBranch(opcode: i32): bool {
  return (opcode >= Op.IfEqual && opcode < Op.Goto) || opcode === Op.IfNull || opcode === Op.IfNonNull;
}

export function isReturn(opcode: i32): bool {
  return opcode >= Op.Ireturn && opcode <= Op.Return;
}

function operandsOfSwitch(at: usize, codeStart: usize): usize {
  return at + 4 - ((at - codeStart) & 3);
}

function variableLength(at: usize, codeStart: usize, codeEnd: usize): usize {
  const opcode = byteAt(at);
  if (opcode === Op.Wide && at + 1 < codeEnd) return byteAt(at + 1) === Op.Iinc ? 6 : 4;
  const operands = operandsOfSwitch(at, codeStart);
  let table: i64 = -1;
  if (opcode === Op.TableSwitch && operands + 12 <= codeEnd) {
    table = 12 + 4 * (i64(intAt(operands + 8)) - intAt(operands + 4) + 1);
  } else if (opcode === Op.LookupSwitch && operands + 8 <= codeEnd) {
    table = 8 + 8 * i64(intAt(operands + 4));
  }
  if (table < 8 || i64(operands) + table > i64(codeEnd)) reject(Rejection.BrokenInstruction, 0, 0);
  return operands - at + usize(table);
}

export function instructionLength(at: usize, codeStart: usize, codeEnd: usize): usize {
  const length = usize(byteAt(lengths + byteAt(at)));
  return length !== 0 ? length : variableLength(at, codeStart, codeEnd);
}

export function fallsThrough(opcode: i32): bool {
  return opcode >= Op.Goto && opcode <= Op.Return ? opcode === Op.Jsr : opcode !== Op.Athrow && opcode !== Op.GotoWide;
}

/** To how many places an instruction of this length can jump. */
export function jumpCount(at: usize, length: usize, codeStart: usize): i32 {
  const opcode = byteAt(at);
  if (opcode !== Op.TableSwitch && opcode !== Op.LookupSwitch)
    return i32((opcode >= Op.IfEqual && opcode <= Op.Jsr) || opcode >= Op.IfNull);
  const table = i32(at + length - operandsOfSwitch(at, codeStart));
  return opcode === Op.TableSwitch ? (table >> 2) - 2 : table >> 3;
}

/** How many bytes ahead one of those is. */
export function jumpOf(at: usize, index: i32, codeStart: usize): i32 {
  const opcode = byteAt(at);
  if (opcode >= Op.GotoWide) return intAt(at + 1);
  if (opcode !== Op.TableSwitch && opcode !== Op.LookupSwitch) return i32(i16(shortAt(at + 1)));
  const entry = index === 0 ? 0 : opcode === Op.TableSwitch ? 8 + 4 * index : 4 + 8 * index;
  return intAt(operandsOfSwitch(at, codeStart) + entry);
}
