import { Op } from '../../kernel/class-format.js';
import { instructionLength, NAMES_A_CONSTANT } from '../class-file/opcodes.js';
import type { ClassBody, Member } from './class-body.js';

export type Leads = (body: ClassBody, opcode: number, constant: number) => boolean;

/** Of the instructions that name a class or a member, and pass the test. */
export function positionsOf(body: ClassBody, method: Member, leads: Leads): number[] {
  const code = body.codeOf(method);
  const { start, end } = code;
  const { view } = body.pool;
  const positions: number[] = [];
  body.readSymbolsOf(method, code);
  for (let at = start; at < end; at += instructionLength(view, view.getUint8(at), at, start, end)) {
    const opcode = view.getUint8(at);
    if (NAMES_A_CONSTANT[opcode] && opcode >= Op.GetStatic && leads(body, opcode, view.getUint16(at + 1)))
      positions.push(at);
  }
  return positions;
}
