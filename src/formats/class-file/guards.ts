import { type ConstantPool, Tag } from './constant-pool.js';
import { ALL_GUARDS, Guard } from './layout.js';
import { instructionLength, Op } from './opcodes.js';

const CAUGHT_BY: readonly [className: string, guards: number][] = [
  ['java/lang/Throwable', ALL_GUARDS],
  ['java/lang/Error', ALL_GUARDS],
  ['java/lang/LinkageError', ALL_GUARDS],
  ['java/lang/IncompatibleClassChangeError', ALL_GUARDS & ~Guard.NoClassDefFoundError],
  ...Object.entries(Guard).map(([name, guard]): [string, number] => [`java/lang/${name}`, guard]),
];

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
  const name = pool.link(catchType, Tag.class, 0);
  for (const [className, guards] of CAUGHT_BY) {
    if (!pool.textIs(name, className)) continue;
    // Code that names a linkage error expects one, even if it throws some of them on.
    const isGeneral = className === 'java/lang/Throwable' || className === 'java/lang/Error';
    return handler >= codeEnd || (isGeneral && rethrows(pool.view, handler, codeStart, codeEnd)) ? 0 : guards;
  }
  return 0;
}
