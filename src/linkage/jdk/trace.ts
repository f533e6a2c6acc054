import type { ClassBody } from '../../formats/class-body/class-body.js';
import { Frame } from '../../formats/class-body/frame.js';
import { fallsThrough, jumpTargets } from '../../formats/class-body/jumps.js';
import { instructionLength } from '../../formats/class-file/opcodes.js';
import { Op, Tag } from '../../kernel/class-format.js';

/** A call, or with no member a cast or a test of a type. */
export interface Call<Word> {
  opcode: number;
  owner: number;
  member: number;
  operands: (Word | undefined)[];
}

export interface Tracer<Word> {
  text(text: string): Word | undefined;
  literal(type: number): Word | undefined;
  made?(type: number): Word | undefined;
  /** What static fields hold outlasts the method. */
  statics?: {
    get(owner: number, field: number): Word | undefined;
    set(owner: number, field: number, word: Word): void;
  };
  /** What is known of fields as the method starts. It adds to that. */
  fields?: Map<number, Word>;
  /** Gives the result. */
  call(call: Call<Word>): Word | undefined;
}

function merged<Word>(stack: (Word | undefined)[], other: (Word | undefined)[]): (Word | undefined)[] {
  return stack.map((word, index) => word ?? other[index]);
}

/**
 * Follows constants through a method in one pass, in the order of its code. Where ways meet, it keeps what either knows,
 * which is enough to see what a method can do to a constant. Gives what the method may return.
 */
export function trace<Word>(
  body: ClassBody,
  position: number,
  parameters: Word[],
  tracer: Tracer<Word>,
): Word | undefined {
  const method = body.memberAt(position);
  if (!method.code) return undefined;
  const code = body.codeOf(method);
  const { start, end } = code;
  const { pool } = body;
  const { view } = pool;
  body.readSymbolsOf(method, code);
  const stacks = new Map<number, (Word | undefined)[]>(code.handlers.map(({ target }) => [target, [undefined]]));
  const { fields = new Map<number, Word>() } = tracer;
  const frame = new Frame<Word>([...parameters]);
  let [result, follows]: [Word | undefined, boolean] = [undefined, true];
  for (let at = start; at < end; at += instructionLength(view, view.getUint8(at), at, start, end)) {
    const opcode = view.getUint8(at);
    const jumped = stacks.get(at);
    if (!follows) frame.stack = jumped ?? [];
    else if (jumped) frame.stack = merged(frame.stack, jumped);
    follows = fallsThrough(opcode);
    const constant = opcode === Op.Ldc ? view.getUint8(at + 1) : at + 2 < end ? view.getUint16(at + 1) : 0;
    if (opcode === Op.Ldc || opcode === Op.LdcWide) {
      const tag = pool.tag(constant);
      const text = tag === Tag.String ? tracer.text(pool.text(pool.link(constant, tag, 0))) : undefined;
      frame.push(tag === Tag.Class ? tracer.literal(body.classOf(constant)) : text);
    } else if (opcode >= Op.GetStatic && opcode <= Op.InvokeDynamic) {
      const { argumentWords, resultWords } = body.shapeOf(body.descriptorOf(constant));
      const [owner, member] = [body.classOf(constant), body.memberOf(constant)];
      const isPut = opcode === Op.PutStatic || opcode === Op.PutField;
      const stored = isPut ? frame.pop(resultWords)[0] : undefined;
      if (stored) fields.set(member, stored);
      if (stored && opcode === Op.PutStatic) tracer.statics?.set(owner, member, stored);
      const read = (): Word | undefined =>
        fields.get(member) ?? (opcode === Op.GetStatic ? tracer.statics?.get(owner, member) : undefined);
      const hasReceiver = opcode >= Op.GetField && opcode !== Op.InvokeStatic && opcode !== Op.InvokeDynamic;
      const operands = frame.pop(argumentWords + Number(hasReceiver));
      const isCall = opcode >= Op.InvokeVirtual && opcode !== Op.InvokeDynamic;
      if (!isPut) frame.push(isCall ? tracer.call({ opcode, owner, member, operands }) : read(), resultWords);
    } else if (opcode === Op.New) frame.push(tracer.made?.(body.classOf(constant)));
    else if (opcode === Op.CheckCast || opcode === Op.InstanceOf) {
      const operands = frame.pop(1);
      tracer.call({ opcode, owner: body.classOf(constant), member: -1, operands });
      frame.push(opcode === Op.CheckCast ? operands[0] : undefined);
    } else {
      // What is known of an array holds for each element.
      const kept = opcode === Op.Aaload ? frame.peek(1) : undefined;
      if (opcode === Op.Areturn) result ??= frame.peek();
      frame.apply(view, at);
      if (kept) frame.stack[frame.stack.length - 1] = kept;
      for (const target of jumpTargets(view, at, start)) stacks.set(target, frame.stack.slice());
    }
  }
  return result;
}
