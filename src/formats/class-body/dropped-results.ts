import { Op } from '../../kernel/class-format.js';
import type { ClassBody } from './class-body.js';

import { type Leads, positionsOf } from './positions.js';

const [POP, CALL_BYTES] = [87, 3];

/** Whether the class makes static calls to the owner, throws each result away, and calls nothing else of it. */
export function dropsEveryResultOf(owner: number, body: ClassBody): boolean {
  const { view } = body.pool;
  const callsOwner: Leads = (_, opcode, constant) =>
    opcode >= Op.InvokeVirtual && opcode < Op.InvokeDynamic && body.classOf(constant) === owner;
  const calls = body.members().flatMap((method) => (method.code ? positionsOf(body, method, callsOwner) : []));
  const isDropped = (at: number): boolean =>
    view.getUint8(at) === Op.InvokeStatic && view.getUint8(at + CALL_BYTES) === POP;
  return calls.length > 0 && calls.every(isDropped);
}
