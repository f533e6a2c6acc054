import { Op, Tag } from '../../kernel/class-format.js';
import { Access } from '../../kernel/layout.js';
import { memoizedByValue } from '../../support/collections.js';
import { instructionLength } from '../class-file/opcodes.js';
import type { ClassBody, Code, Member } from './class-body.js';
import { Frame } from './frame.js';
import { fallsThrough, jumpTargets } from './jumps.js';
import { readStackMap } from './stack-map.js';

/** Code uses a value of one class as another. Names have slashes. */
export interface Assignment {
  from: string;
  to: string;
}

/** A class's name or an array's descriptor. Primitives and null are undefined. */
type Type = string | undefined;

/** The types in a descriptor, word by word. The result's is the last, and takes one. */
function wordsIn(descriptor: string): Type[] {
  const types = descriptor.match(/\[*(?:L[^;]*;|[A-Z])/g) ?? [];
  const words: Type[] = [];
  for (const [index, type] of types.entries()) {
    words.push(type[0] === '[' ? type : type.slice(1, -1) || undefined);
    if ((type === 'J' || type === 'D') && index < types.length - 1) words.push(undefined);
  }
  return words;
}

function elementOf(array: Type): Type {
  if (array?.[1] === 'L') return array.slice(2, -1);
  return array?.[1] === '[' ? array.slice(1) : undefined;
}

/** By constant. A class's methods ask for the same ones again and again. */
interface Names {
  className(constant: number): string;
  wordsIn(descriptor: number): readonly Type[];
}

function namesIn(body: ClassBody): Names {
  return {
    className: memoizedByValue((constant: number) => body.className(constant)),
    wordsIn: memoizedByValue((descriptor: number) => wordsIn(body.pool.text(descriptor))),
  };
}

/** Follows the types through one method, as JVMS 4.10.1 does. */
class TypeTracker {
  private frame = new Frame<string>();
  private readonly code: Code;
  private readonly result: Type;
  private readonly declared: Map<number, Frame<string>>;

  constructor(
    private readonly body: ClassBody,
    private readonly names: Names,
    className: string,
    method: Member,
    private readonly note: (from: string, to: string) => void,
  ) {
    const words = [...names.wordsIn(method.descriptor)];
    this.result = words.pop();
    this.frame.locals = method.access & Access.Static ? words : [className, ...words];
    this.code = body.codeOf(method);
    this.declared = readStackMap(body, this.code, className, method, names.className);
  }

  run(): void {
    const { body, code, declared } = this;
    const { view } = body.pool;
    for (const { type } of code.handlers)
      if (type !== 0) this.assign(this.names.className(type), 'java/lang/Throwable');
    let isFallenInto = true;
    for (let at = code.start; at < code.end; ) {
      const opcode = view.getUint8(at);
      if (isFallenInto) this.flowTo(at);
      else this.frame.stack = [];
      this.frame = declared.get(at)?.copy() ?? this.frame;
      this.execute(opcode, at);
      for (const target of jumpTargets(view, at, code.start)) this.flowTo(target);
      isFallenInto = fallsThrough(opcode);
      at += instructionLength(view, opcode, at, code.start, code.end);
    }
  }

  private assign(from: Type, to: Type): void {
    if (from === undefined || to === undefined || from === to || to === 'java/lang/Object') return;
    if (from[0] === '[' && to[0] === '[') this.assign(elementOf(from), elementOf(to));
    else if (from[0] !== '[' && to[0] !== '[') this.note(from, to);
  }

  private flowTo(at: number): void {
    const expected = this.declared.get(at);
    if (!expected) return;
    const { locals, stack } = this.frame;
    for (let slot = 0; slot < expected.locals.length; slot++) this.assign(locals[slot], expected.locals[slot]);
    for (let slot = 0; slot < expected.stack.length; slot++) this.assign(stack[slot], expected.stack[slot]);
  }

  private execute(opcode: number, at: number): void {
    const { body, frame } = this;
    const { pool } = body;
    if (opcode >= Op.GetStatic && opcode <= Op.InvokeDynamic) {
      this.useMember(opcode, pool.u16(at + 1));
      return;
    }
    if (opcode === Op.Areturn) this.assign(frame.peek(), this.result);
    if (opcode === Op.Athrow) this.assign(frame.peek(), 'java/lang/Throwable');
    const array = frame.peek(1);
    frame.apply(pool.view, at);
    const top = frame.stack.length - 1;
    if (opcode === Op.Aaload) frame.stack[top] = elementOf(array);
    else if (opcode === Op.New || opcode === Op.CheckCast) frame.stack[top] = this.names.className(pool.u16(at + 1));
    else if (opcode === Op.NewObjectArray) {
      const element = this.names.className(pool.u16(at + 1));
      frame.stack[top] = element[0] === '[' ? `[${element}` : `[L${element};`;
    }
  }

  private useMember(opcode: number, reference: number): void {
    const { body, frame } = this;
    const { pool } = body;
    const descriptor = body.descriptorOf(reference);
    const { resultWords } = body.shapeOf(descriptor);
    const words = this.names.wordsIn(descriptor);
    const result = words[words.length - 1];
    const isWrite = opcode === Op.PutField || opcode === Op.PutStatic;
    if (isWrite && resultWords === 2) frame.pop(2);
    else if (isWrite) this.assign(frame.stack.pop(), result);
    for (let word = words.length - 2; word >= 0; word--) this.assign(frame.stack.pop(), words[word]);
    if (opcode >= Op.GetField && opcode !== Op.InvokeStatic && opcode !== Op.InvokeDynamic) {
      // A constructor's receiver is matched by name, and a call of super names a class that is loaded already.
      const isChecked = opcode !== Op.InvokeSpecial || pool.tag(reference) === Tag.InterfaceMethod;
      const receiver = frame.stack.pop();
      if (isChecked) this.assign(receiver, this.names.className(pool.link(reference, pool.tag(reference), 0)));
    }
    if (!isWrite) frame.push(result, resultWords);
  }
}

/** The assignments for which the verifier has to look at classes, in all methods of a class. */
export function assignmentsIn(body: ClassBody, className: string): Assignment[] {
  const names = namesIn(body);
  const assignments = new Map<string, Assignment>();
  const note = (from: string, to: string): void => void assignments.set(`${from};${to}`, { from, to });
  for (const method of body.members()) if (method.code) new TypeTracker(body, names, className, method, note).run();
  return [...assignments.values()];
}
