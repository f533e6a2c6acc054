// Which linkage errors an exception handler deals with.
import { CATCH_ALL_CLASSES, CAUGHT_CLASSES, CAUGHT_GUARDS, Op, Tag } from '../class-format';
import { byteAt, link, textIs } from './constant-pool';
import { instructionLength, isReturn } from './instructions';

export const CATCHES_NONE = -1;

/** The position of a class constant in CAUGHT_CLASSES. */
export function caughtClass(catchType: i32): i32 {
  const name = link(catchType, Tag.Class, 0);
  for (let index = 0; index < CAUGHT_CLASSES.length; index++) if (textIs(name, CAUGHT_CLASSES[index])) return index;
  return CATCHES_NONE;
}

/** The local variable that an aload or astore names, or -1 for any other instruction. */
function slotOf(at: usize, longForm: i32, shortForm: i32): i32 {
  const opcode = byteAt(at);
  if (opcode === longForm) return byteAt(at + 1);
  return opcode >= shortForm && opcode < shortForm + 4 ? opcode - shortForm : -1;
}

/** Try-with-resources catches Throwable only to throw it again, which protects nothing. */
function rethrows(handler: usize, codeStart: usize, codeEnd: usize): bool {
  const slot = slotOf(handler, Op.Astore, Op.Astore0);
  if (slot < 0) return false;
  let previous = handler;
  for (let at = handler; at < codeEnd; at += instructionLength(at, codeStart, codeEnd)) {
    if (byteAt(at) === Op.Athrow) return slotOf(previous, Op.Aload, Op.Aload0) === slot;
    if (isReturn(byteAt(at)) || (at !== handler && slotOf(at, Op.Astore, Op.Astore0) === slot)) return false;
    previous = at;
  }
  return false;
}

export function guardsOf(caught: i32, handler: usize, codeStart: usize, codeEnd: usize): i32 {
  // Code that names a linkage error expects one, even if it throws some of them on.
  const isIdle = handler >= codeEnd || (caught < CATCH_ALL_CLASSES && rethrows(handler, codeStart, codeEnd));
  return isIdle ? 0 : CAUGHT_GUARDS[caught];
}
