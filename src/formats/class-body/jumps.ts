import { Op } from '../../kernel/class-format.js';

const NONE: readonly number[] = [];

export function isBranch(opcode: number): boolean {
  return (opcode >= Op.IfEqual && opcode < Op.Goto) || opcode === Op.IfNull || opcode === Op.IfNonNull;
}

export function isReturn(opcode: number): boolean {
  return opcode >= Op.Ireturn && opcode <= Op.Return;
}

/** Whether the next instruction can follow this one. */
export function fallsThrough(opcode: number): boolean {
  if (opcode >= Op.Goto && opcode <= Op.Return) return opcode === Op.Jsr;
  return opcode !== Op.Athrow && opcode !== Op.GotoWide;
}

/** Where the instruction can jump to. */
export function jumpTargets(view: DataView, at: number, codeStart: number): readonly number[] {
  const opcode = view.getUint8(at);
  if (opcode < Op.IfEqual) return NONE;
  if (opcode <= Op.Jsr || isBranch(opcode)) return [at + view.getInt16(at + 1)];
  if (opcode >= Op.GotoWide) return [at + view.getInt32(at + 1)];
  if (opcode !== Op.TableSwitch && opcode !== Op.LookupSwitch) return NONE;
  const operands = at + 4 - ((at - codeStart) & 3);
  const isTable = opcode === Op.TableSwitch;
  const count = isTable ? view.getInt32(operands + 8) - view.getInt32(operands + 4) + 1 : view.getInt32(operands + 4);
  const targets = [at + view.getInt32(operands)];
  for (let index = 0; index < count; index++)
    targets.push(at + view.getInt32(operands + 12 + index * (isTable ? 4 : 8)));
  return targets;
}
