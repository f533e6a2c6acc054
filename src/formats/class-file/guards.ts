import { type ConstantPool, Tag } from './constant-pool.js';
import { ALL_GUARDS, Guard } from './layout.js';
import { instructionLength, Op } from './opcodes.js';

export interface Caught {
  guards: number;
  /** It is for anything that goes wrong, and not for linkage errors alone. */
  isCatchAll: boolean;
}

const NOTHING: Caught = { guards: 0, isCatchAll: false };
const CAUGHT_BY = Object.entries({
  Throwable: ALL_GUARDS,
  Error: ALL_GUARDS,
  LinkageError: ALL_GUARDS,
  ...Guard,
  IncompatibleClassChangeError: ALL_GUARDS & ~Guard.NoClassDefFoundError,
}).map(([name, guards]) => ({ className: `java/lang/${name}`, guards, isCatchAll: /^(Throwable|Error)$/.test(name) }));

/** The linkage errors that a handler of this class takes. */
export function errorsCaughtBy(pool: ConstantPool, catchType: number): Caught {
  const name = pool.link(catchType, Tag.class, 0);
  for (const caught of CAUGHT_BY) if (pool.textIs(name, caught.className)) return caught;
  return NOTHING;
}

/** The local variable that an aload or astore names, or -1 for any other instruction. */
function slotOf(view: DataView, at: number, longForm: number, shortForm: number): number {
  const opcode = view.getUint8(at);
  if (opcode === longForm) return view.getUint8(at + 1);
  return opcode >= shortForm && opcode < shortForm + 4 ? opcode - shortForm : -1;
}

/** Try-with-resources catches Throwable only to throw it again, which protects nothing. */
function rethrows(view: DataView, handler: number, codeStart: number, codeEnd: number): boolean {
  const slot = slotOf(view, handler, Op.astore, Op.astore0);
  if (slot < 0) return false;
  let previous = handler;
  for (let at = handler; at < codeEnd; ) {
    const opcode = view.getUint8(at);
    if (opcode === Op.athrow) return slotOf(view, previous, Op.aload, Op.aload0) === slot;
    if (opcode >= Op.ireturn && opcode <= Op.return) return false;
    if (at !== handler && slotOf(view, at, Op.astore, Op.astore0) === slot) return false;
    previous = at;
    at += instructionLength(view, opcode, at, codeStart, codeEnd);
  }
  return false;
}

/** The linkage errors that one row of an exception table handles. */
export function guardsOf(
  pool: ConstantPool,
  catchType: number,
  handler: number,
  codeStart: number,
  codeEnd: number,
): number {
  const { guards, isCatchAll } = errorsCaughtBy(pool, catchType);
  // Code that names a linkage error expects one, even if it throws some of them on.
  return handler >= codeEnd || (isCatchAll && rethrows(pool.view, handler, codeStart, codeEnd)) ? 0 : guards;
}
