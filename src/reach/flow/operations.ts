// The instructions whose result follows from their operands alone.
import type { ClassBody } from '../../formats/class-body/class-body.js';
import type { Frame } from '../../formats/class-body/frame.js';
import { Op, Tag } from '../../kernel/class-format.js';
import { type Known, NULL, type Value, VERSION } from './values.js';

const [NULL_CONSTANT, MINUS_ONE, FIVE, BYTE, SHORT] = [1, 2, 8, 16, 17];
const [FIRST_ARITHMETIC, AND, OR, XOR, LAST_COMPARISON] = [96, 126, 128, 130, 152];

export function constantAt(body: ClassBody, constant: number): Value {
  const { pool } = body;
  const tag = pool.tag(constant);
  if (tag === Tag.String) return pool.text(pool.link(constant, tag, 0));
  if (tag === Tag.Integer) return pool.view.getInt32(pool.offset(constant, tag));
  return tag === Tag.Class ? { kind: 'class', symbol: body.classOf(constant) } : undefined;
}

function compute(view: DataView, at: number, opcode: number, frame: Frame<Known>): void {
  const [b, a, depth] = [frame.peek(), frame.peek(1), frame.stack.length];
  frame.apply(view, at);
  const top = frame.stack.length - 1;
  if (b === VERSION || (a === VERSION && frame.stack.length < depth)) frame.stack[top] = VERSION;
  else if (opcode === AND && (a === 0 || b === 0)) frame.stack[top] = 0;
  else if (typeof a === 'number' && typeof b === 'number' && (opcode === AND || opcode === OR || opcode === XOR))
    frame.stack[top] = opcode === AND ? a & b : opcode === OR ? a | b : a ^ b;
}

/** Carries out an instruction that comes before the jumps, and names no constant. */
export function operate(view: DataView, at: number, frame: Frame<Known>): void {
  const opcode = view.getUint8(at);
  if (opcode === NULL_CONSTANT) frame.push(NULL);
  else if (opcode >= MINUS_ONE && opcode <= FIVE) frame.push(opcode - MINUS_ONE - 1);
  else if (opcode === BYTE) frame.push(view.getInt8(at + 1));
  else if (opcode === SHORT) frame.push(view.getInt16(at + 1));
  else if (opcode >= FIRST_ARITHMETIC && opcode <= LAST_COMPARISON && opcode !== Op.Iinc)
    compute(view, at, opcode, frame);
  else {
    const isElement = opcode === Op.Aaload && frame.peek(1) === VERSION;
    frame.apply(view, at);
    if (isElement) frame.stack[frame.stack.length - 1] = VERSION;
  }
}
