import type { ClassBody, Code, Handler, Member } from '../../formats/class-body/class-body.js';
import { Frame } from '../../formats/class-body/frame.js';
import { fallsThrough, isBranch, isReturn, jumpTargets } from '../../formats/class-body/jumps.js';
import { instructionLength } from '../../formats/class-file/opcodes.js';
import { Op } from '../../kernel/class-format.js';
import { namesLinkageError } from './caught-errors.js';
import type { Context, Flow, Outcome, Surroundings, Test } from './flow.js';
import { constantAt, operate } from './operations.js';
import { isError, isTaken, join, type Known, OBJECT, type Value, VERSION } from './values.js';

function mergeInto(known: Value[], other: readonly Value[]): boolean {
  let isChanged = false;
  for (let index = 0; index < known.length; index++) {
    const joined = join(known[index], other[index]);
    isChanged ||= joined !== known[index];
    known[index] = joined;
  }
  return isChanged;
}

/** Propagates constants through a method, so that a branch that a test for a class decides is taken one way only. */
class Interpreter {
  readonly flow: Flow;
  /** The handlers around a test that passes, and around a call that is known to throw. */
  readonly passed = new Set<Handler>();
  readonly failed = new Set<Handler>();
  /** By twice the position, and one more for a helper's paths that have made a test. */
  private readonly entries = new Map<number, Frame<Known>>();
  private readonly pending: number[] = [];
  private readonly joins = new Set<number>();
  /** The local variable that stands for each field that is followed. */
  private readonly slots = new Map<number, number>();
  private hasTested = false;

  constructor(
    private readonly body: ClassBody,
    private readonly method: Member,
    private readonly code: Code,
    private readonly around: Surroundings,
    private readonly context: Context,
    /** Those that are entered only if something that they cover is known to throw. */
    private readonly idle: ReadonlySet<Handler>,
  ) {
    const live = new Uint8Array(code.end - code.start);
    this.flow = {
      live,
      skipped: [],
      returns: false,
      writes: new Map(),
      testsVersion: false,
      tested: new Set(),
      endsOnGuess: false,
      throwsAt: new Set(),
      localsAt: new Map(),
    };
  }

  run(): this {
    const { joins, pending, slots } = this;
    const { start, end, localWords } = this.code;
    const { parameters = [], fields = [], caught } = this.context;
    const { view } = this.body.pool;
    for (let at = start; at < end; at += instructionLength(view, view.getUint8(at), at, start, end))
      for (const target of jumpTargets(view, at, start)) joins.add(target);
    const locals = [...(caught?.locals ?? parameters)];
    for (const [field, value] of fields) {
      locals[localWords + slots.size] = value;
      slots.set(field, localWords + slots.size);
    }
    this.enter(caught?.handler.target ?? start, new Frame(locals, caught ? [caught.error] : []));
    for (let entry = pending.pop(); entry !== undefined; entry = pending.pop()) {
      const frame = (this.entries.get(entry) as Frame<Known>).copy();
      this.hasTested = (entry & 1) === 1;
      for (let at = entry >>> 1; at < end && this.step(at, frame); ) {
        at += instructionLength(view, view.getUint8(at), at, start, end);
        if (!joins.has(at)) continue;
        this.enter(at, frame);
        break;
      }
    }
    for (const { target } of this.code.handlers)
      this.flow.localsAt.set(target, this.entries.get(2 * target)?.locals ?? []);
    return this;
  }

  private enter(at: number, frame: Frame<Known>): void {
    if (at < this.code.start || at >= this.code.end) return;
    const entry = 2 * at + Number(this.hasTested);
    const known = this.entries.get(entry);
    if (!known) this.entries.set(entry, frame.copy());
    const isChanged =
      !known || Number(mergeInto(known.locals, frame.locals)) + Number(mergeInto(known.stack, frame.stack));
    if (isChanged && !this.pending.includes(entry)) this.pending.push(entry);
  }

  /** Returns whether the next instruction follows. */
  private step(at: number, frame: Frame<Known>): boolean {
    const { body, code, flow } = this;
    const { followsError } = this.context;
    const { view } = body.pool;
    const opcode = view.getUint8(at);
    flow.live[at - code.start] = 1;
    const isLoad = opcode === Op.Ldc || opcode === Op.LdcWide;
    const mayThrow = isLoad || opcode >= Op.GetStatic;
    const constant = opcode === Op.Ldc ? view.getUint8(at + 1) : mayThrow ? this.operand(at) : 0;
    if (mayThrow && code.handlers.length > 0 && !followsError && this.isCaught(at, opcode, constant, frame))
      return false;
    if (opcode >= Op.GetStatic && opcode <= Op.PutField) this.accessField(opcode, constant, frame);
    else if (opcode >= Op.InvokeVirtual && opcode <= Op.InvokeDynamic) return this.call(at, opcode, constant, frame);
    else if (isLoad) frame.push(constantAt(body, constant));
    else if (opcode < Op.IfEqual) operate(view, at, frame);
    else if (opcode === Op.New)
      frame.push(followsError ? { kind: 'instance', symbol: body.classOf(constant) } : OBJECT);
    else if (opcode === Op.InstanceOf && followsError) {
      const answer = this.around.isInstance(frame.stack.pop(), body.className(constant));
      frame.push(answer === undefined ? undefined : Number(answer));
    } else if (opcode !== Op.CheckCast) return this.moveOn(at, opcode, frame);
    return true;
  }

  private operand(at: number): number {
    return at + 2 < this.code.end ? this.body.pool.view.getUint16(at + 1) : 0;
  }

  private handlersAt(at: number): Handler[] {
    return this.code.handlers.filter(({ start, end }) => start <= at && at < end);
  }

  /**
   * Enters the handlers that cover an instruction. True if it is sure to throw, and one of them gets over that.
   * A broken reference that crashes does not end the run, or it would hide those behind it.
   */
  private isCaught(at: number, opcode: number, constant: number, frame: Frame<Known>): boolean {
    const handlers = this.handlersAt(at);
    if (handlers.length === 0) return false;
    const names =
      opcode <= Op.InvokeInterface || opcode === Op.New || opcode === Op.CheckCast || opcode === Op.InstanceOf;
    const isAbsent = names && this.around.isAbsent(this.body, constant);
    for (const handler of handlers) {
      if (isAbsent || !this.idle.has(handler)) this.enter(handler.target, new Frame(frame.locals, [OBJECT]));
    }
    return isAbsent && handlers.some((handler) => this.around.isFallback(this.body, this.method, handler));
  }

  /** Where an error is followed, takes what is thrown to its handler or out of the method. */
  private raise(at: number, thrown: Value, frame: Frame<Known>): void {
    const { body, around, flow } = this;
    if (!this.context.followsError) return;
    const takes = ({ type }: Handler): boolean => {
      const name = type === 0 ? 'java/lang/Throwable' : body.className(type);
      return around.isInstance(thrown, name) ?? /^java\/lang\/(Throwable|(Runtime)?Exception)$/.test(name);
    };
    const handler = this.handlersAt(at).find(takes);
    if (handler) this.enter(handler.target, new Frame(frame.locals, [thrown ?? OBJECT]));
    else {
      flow.thrown = flow.throwsAt.size > 0 ? join(flow.thrown, thrown) : thrown;
      flow.throwsAt.add(at);
    }
  }

  private accessField(opcode: number, reference: number, frame: Frame<Known>): void {
    const { body } = this;
    const { resultWords } = body.shapeOf(body.descriptorOf(reference));
    const field = body.memberOf(reference);
    const slot = this.slots.get(field);
    if (opcode === Op.PutStatic || opcode === Op.PutField) {
      const [value] = frame.pop(resultWords);
      if (slot === undefined) this.noteWrite(field, value);
      else frame.locals[slot] = value;
    }
    const receiver = opcode >= Op.GetField ? frame.stack.pop() : undefined;
    if (opcode !== Op.GetStatic && opcode !== Op.GetField) return;
    if (slot !== undefined) frame.push(frame.locals[slot], resultWords);
    else frame.push(receiver === VERSION ? VERSION : this.around.field(body, reference), resultWords);
  }

  private noteWrite(field: number, value: Value): void {
    const { writes } = this.flow;
    writes.set(field, writes.has(field) ? join(writes.get(field), value) : value);
  }

  private call(at: number, opcode: number, reference: number, frame: Frame<Known>): boolean {
    const { body, around } = this;
    const { argumentWords, resultWords, result } = body.shapeOf(body.descriptorOf(reference));
    const isDynamic = opcode === Op.InvokeDynamic;
    const operands = frame.pop(argumentWords + Number(opcode !== Op.InvokeStatic && !isDynamic));
    if (isDynamic) {
      frame.push(undefined, resultWords);
      return true;
    }
    if (opcode === Op.InvokeSpecial && typeof operands[0] === 'object' && operands.slice(1).some(isError))
      this.flow.wrapsError = true;
    const test = around.test(body, reference, operands, this.context.subject);
    if (test && result === 'Z') for (const operand of operands) this.flow.tested.add(operand);
    const { returns, value, thrown } = test ?? around.call(body, reference, opcode, operands);
    const goesOn = (!test || this.getsPast(test, at, frame)) && returns;
    if (!returns && !test)
      for (const handler of this.handlersAt(at)) if (!namesLinkageError(body, handler)) this.failed.add(handler);
    if (!goesOn && test?.isGuess) this.flow.endsOnGuess = true;
    if (!goesOn || isError(thrown)) this.raise(at, thrown, frame);
    frame.push(value, resultWords);
    return goesOn;
  }

  private getsPast({ passes, throws }: Test, at: number, frame: Frame<Known>): boolean {
    const handlers = this.handlersAt(at).filter(({ type }) => type !== 0);
    for (const handler of passes || throws ? handlers : []) (passes ? this.passed : this.failed).add(handler);
    if (this.context.isHelper) {
      this.hasTested = true;
      this.flow.answer ??= { passes: true, returns: false, throws: false };
      this.flow.answer.passes &&= passes;
      this.flow.answer.throws ||= throws && handlers.length === 0;
      for (const { target } of throws ? handlers : []) this.enter(target, new Frame(frame.locals, [OBJECT]));
    }
    return !throws || handlers.length === 0;
  }

  private moveOn(at: number, opcode: number, frame: Frame<Known>): boolean {
    const { code, flow } = this;
    const { view } = this.body.pool;
    const top = frame.peek();
    const taken = isBranch(opcode) ? isTaken(opcode, top, frame.peek(1), this.around.release) : undefined;
    frame.apply(view, at);
    flow.testsVersion ||= taken === VERSION;
    if (opcode === Op.Athrow) this.raise(at, top, frame);
    if (isReturn(opcode)) {
      const outcome: Outcome = (this.hasTested && flow.answer) || flow;
      outcome.value = outcome.returns ? join(outcome.value, top) : top;
      outcome.returns = true;
      flow.skipped.push([at + 1, code.end]);
      for (const [field, slot] of this.slots) this.noteWrite(field, frame.locals[slot]);
    }
    for (const target of taken === false ? [] : jumpTargets(view, at, code.start)) {
      if (target > at) flow.skipped.push([at + 1, target]);
      this.enter(target, frame);
    }
    // A subroutine of old compilers returns here, without the address that it was given.
    if (opcode === Op.Jsr) frame.stack.pop();
    return fallsThrough(opcode) && taken !== true;
  }
}

/** Works out which instructions of a method can run on this class path, and what it returns and stores. */
export function flowOf(body: ClassBody, method: Member, around: Surroundings, context: Context = {}): Flow {
  const code = body.codeOf(method);
  // A run from a handler is part of the work on a method whose symbols have been read.
  if (!context.caught) body.readSymbolsOf(method, code);
  const idle = new Set(code.handlers.filter((handler) => namesLinkageError(body, handler)));
  const interpret = (): Interpreter => new Interpreter(body, method, code, around, context, idle).run();
  let { flow, passed, failed } = interpret();
  // The handler of a test is entered if the test fails, and only then.
  const changing = [...passed, ...failed].filter((handler) => idle.has(handler) === failed.has(handler));
  for (const handler of changing) failed.has(handler) ? idle.delete(handler) : idle.add(handler);
  if (changing.length > 0 && !context.followsError) ({ flow } = interpret());
  if (!flow.testsVersion) return flow;
  if (flow.value === undefined || flow.value === OBJECT) flow.value = VERSION;
  for (const [field, value] of flow.writes) if (value === undefined) flow.writes.set(field, VERSION);
  return flow;
}
