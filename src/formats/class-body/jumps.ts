import { Op } from '../class-file/opcodes.js';

const NONE: readonly number[] = [];

export function isBranch(opcode: number): boolean {
  return (opcode >= Op.ifEqual && opcode < Op.goto) || opcode === Op.ifNull || opcode === Op.ifNonNull;
}

export function isReturn(opcode: number): boolean {
  return opcode >= Op.ireturn && opcode <= Op.return;
}

/** Whether the next instruction can follow this one. */
export function fallsThrough(opcode: number): boolean {
  if (opcode >= Op.goto && opcode <= Op.return) return opcode === Op.jsr;
  return opcode !== Op.athrow && opcode !== Op.gotoWide;
}

/** Where the instruction can jump to. */
export function jumpTargets(view: DataView, at: number, codeStart: number): readonly number[] {
  const opcode = view.getUint8(at);
  if (opcode < Op.ifEqual) return NONE;
  if (opcode <= Op.jsr || isBranch(opcode)) return [at + view.getInt16(at + 1)];
  if (opcode >= Op.gotoWide) return [at + view.getInt32(at + 1)];
  if (opcode !== Op.tableSwitch && opcode !== Op.lookupSwitch) return NONE;
  const operands = at + 4 - ((at - codeStart) & 3);
  const isTable = opcode === Op.tableSwitch;
  const count = isTable ? view.getInt32(operands + 8) - view.getInt32(operands + 4) + 1 : view.getInt32(operands + 4);
  const targets = [at + view.getInt32(operands)];
  for (let index = 0; index < count; index++)
    targets.push(at + view.getInt32(operands + 12 + index * (isTable ? 4 : 8)));
  return targets;
}
