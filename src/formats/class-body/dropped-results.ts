import { Op } from '../../kernel/class-format.js';
import { instructionLength } from '../class-file/opcodes.js';
import type { ClassBody } from './class-body.js';

const POP = 87;

/** Whether the class makes static calls to the owner, throws each result away, and calls nothing else of it. */
export function dropsEveryResultOf(owner: number, body: ClassBody): boolean {
  const { view } = body.pool;
  const areDropped: boolean[] = [];
  for (const method of body.members().filter(({ code }) => code)) {
    const code = body.codeOf(method);
    const { start, end } = code;
    body.readSymbolsOf(method, code);
    for (let at = start, next = start; at < end; at = next) {
      const opcode = view.getUint8(at);
      next = at + instructionLength(view, opcode, at, start, end);
      if (opcode >= Op.InvokeVirtual && opcode < Op.InvokeDynamic && body.classOf(view.getUint16(at + 1)) === owner)
        areDropped.push(opcode === Op.InvokeStatic && view.getUint8(next) === POP);
    }
  }
  return areDropped.length > 0 && areDropped.every(Boolean);
}
