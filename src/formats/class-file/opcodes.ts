import { CONSTANT_RANGES, LENGTH_RANGES, Op } from '../../kernel/class-format.js';
import { Rejection } from '../../kernel/layout.js';
import { reject } from '../../kernel/rejections.js';

export const NAMES_A_CONSTANT = new Uint8Array(256);
for (let row = 0; row < CONSTANT_RANGES.length; row += 2)
  NAMES_A_CONSTANT.fill(1, CONSTANT_RANGES[row], CONSTANT_RANGES[row + 1] + 1);

/** By opcode; zero where the length varies or the opcode does not exist. */
const LENGTHS = new Uint8Array(256);
for (let row = 0; row < LENGTH_RANGES.length; row += 3)
  LENGTHS.fill(LENGTH_RANGES[row], LENGTH_RANGES[row + 1], LENGTH_RANGES[row + 2] + 1);

function variableLength(view: DataView, opcode: number, at: number, codeStart: number, codeEnd: number): number {
  if (opcode === Op.Wide && at + 1 < codeEnd) return view.getUint8(at + 1) === Op.Iinc ? 6 : 4;
  const operands = at + 4 - ((at - codeStart) & 3);
  let table = -1;
  if (opcode === Op.TableSwitch && operands + 12 <= codeEnd) {
    table = 12 + 4 * (view.getInt32(operands + 8) - view.getInt32(operands + 4) + 1);
  } else if (opcode === Op.LookupSwitch && operands + 8 <= codeEnd) {
    table = 8 + 8 * view.getInt32(operands + 4);
  }
  if (table < 8 || operands + table > codeEnd) reject(Rejection.BrokenInstruction);
  return operands - at + table;
}

export function instructionLength(
  view: DataView,
  opcode: number,
  at: number,
  codeStart: number,
  codeEnd: number,
): number {
  return LENGTHS[opcode] || variableLength(view, opcode, at, codeStart, codeEnd);
}
