import { Op, Tag } from '../../kernel/class-format.js';
import type { ConstantPool } from './constant-pool.js';
import { instructionLength } from './opcodes.js';

export type Literal = number | string;

export interface StaticCall {
  method: string;
  /** The ints and strings that were pushed since the static call before it. The last ones are its arguments. */
  literals: Literal[];
}

const [ICONST_M1, ICONST_0, ICONST_5, BIPUSH, SIPUSH] = [2, 3, 8, 16, 17];

function literalAt(pool: ConstantPool, opcode: number, at: number): Literal | undefined {
  const { view } = pool;
  if (opcode >= ICONST_M1 && opcode <= ICONST_5) return opcode - ICONST_0;
  if (opcode === BIPUSH) return view.getInt8(at + 1);
  if (opcode === SIPUSH) return view.getInt16(at + 1);
  if (opcode !== Op.Ldc && opcode !== Op.LdcWide) return undefined;
  const index = opcode === Op.Ldc ? view.getUint8(at + 1) : view.getUint16(at + 1);
  if (pool.tag(index) === Tag.Integer) return pool.integer(index);
  return pool.tag(index) === Tag.String ? pool.text(pool.link(index, Tag.String, 0)) : undefined;
}

/** The calls to static methods in the Code attribute whose contents start at `code`. */
export function staticCallsIn(pool: ConstantPool, code: number): StaticCall[] {
  const { view } = pool;
  const start = pool.need(code + 8);
  const end = pool.need(start + view.getUint32(code + 4));
  const calls: StaticCall[] = [];
  let literals: Literal[] = [];
  for (let at = start, next = start; at < end; at = next) {
    const opcode = view.getUint8(at);
    next = pool.need(at + instructionLength(view, opcode, at, start, end));
    const literal = literalAt(pool, opcode, at);
    if (literal !== undefined) literals.push(literal);
    if (opcode !== Op.InvokeStatic) continue;
    const index = view.getUint16(at + 1);
    const member = pool.link(index, pool.tag(index) === Tag.Method ? Tag.Method : Tag.InterfaceMethod, 1);
    calls.push({ method: pool.text(pool.link(member, Tag.NameAndType, 0)), literals });
    literals = [];
  }
  return calls;
}
