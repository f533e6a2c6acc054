import type { ClassBody, Code, Handler, Member } from '../../formats/class-body/class-body.js';
import { Frame } from '../../formats/class-body/frame.js';
import { fallsThrough, isBranch, isReturn, jumpTargets } from '../../formats/class-body/jumps.js';
import { instructionLength } from '../../formats/class-file/opcodes.js';
import { Op, Tag } from '../../kernel/class-format.js';
import { isFallbackForLinkage } from './handlers.js';
import { isTaken, join, type Known, NULL, OBJECT, type Value, VERSION } from './values.js';

/** A call that tests for a class or a member. One that fails throws, or gives `value` where nothing would catch it. */
export interface Test {
  passes: boolean;
  throws: boolean;
  value: Value;
}

/** What the class path says about the things that a method uses. */
export interface Surroundings {
  readonly release: number;
  field(body: ClassBody, reference: number): Value;
  test(body: ClassBody, reference: number, operands: readonly Value[]): Test | undefined;
  result(body: ClassBody, reference: number, opcode: number, operands: readonly Value[]): Value;
  /** Whether the class or member that an instruction names is absent. */
  isAbsent(body: ClassBody, constant: number): boolean;
}

/** Which of a method's code runs on this class path. */
export interface Flow {
  /** By position from the start of the code: 1 where an instruction can run. */
  live: Uint8Array;
  /** The stretches that some run passes over on its way to a return. */
  skipped: [start: number, end: number][];
  /** It is open which way the version of Java decides a branch. */
  testsVersion: boolean;
  /** The names that it only asks about. */
  tested: Set<Value>;
  result: Value;
  /** What it stores in fields, by their symbols. */
  writes: Map<number, Value>;
}

const [NULL_CONSTANT, MINUS_ONE, FIVE, BYTE, SHORT] = [1, 2, 8, 16, 17];
const [FIRST_ARITHMETIC, AND, OR, XOR, LAST_COMPARISON] = [96, 126, 128, 130, 152];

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
  /** The handlers around a test that passes, and around one that fails. */
  readonly passed = new Set<Handler>();
  readonly failed = new Set<Handler>();
  private readonly entries = new Map<number, Frame<Known>>();
  private readonly pending: number[] = [];
  private readonly joins = new Set<number>();
  private hasResult = false;

  constructor(
    private readonly body: ClassBody,
    private readonly code: Code,
    private readonly around: Surroundings,
    /** Those that are entered only if something that they cover is known to throw. */
    private readonly idle: ReadonlySet<Handler>,
  ) {
    const live = new Uint8Array(code.end - code.start);
    this.flow = {
      live,
      skipped: [],
      result: undefined,
      writes: new Map(),
      testsVersion: false,
      tested: new Set(),
    };
  }

  run(parameters: Value[]): void {
    const { code, joins, pending } = this;
    const { view } = this.body.pool;
    for (
      let at = code.start;
      at < code.end;
      at += instructionLength(view, view.getUint8(at), at, code.start, code.end)
    ) {
      for (const target of jumpTargets(view, at, code.start)) joins.add(target);
    }
    this.enter(code.start, new Frame(parameters));
    for (let start = pending.pop(); start !== undefined; start = pending.pop()) {
      const frame = (this.entries.get(start) as Frame<Known>).copy();
      for (let at = start; at < code.end && this.step(at, frame); ) {
        at += instructionLength(view, view.getUint8(at), at, code.start, code.end);
        if (!joins.has(at)) continue;
        this.enter(at, frame);
        break;
      }
    }
  }

  private enter(at: number, frame: Frame<Known>): void {
    if (at < this.code.start || at >= this.code.end) return;
    const known = this.entries.get(at);
    if (!known) this.entries.set(at, frame.copy());
    const isChanged =
      !known || Number(mergeInto(known.locals, frame.locals)) + Number(mergeInto(known.stack, frame.stack));
    if (isChanged && !this.pending.includes(at)) this.pending.push(at);
  }

  /** Returns whether the next instruction follows. */
  private step(at: number, frame: Frame<Known>): boolean {
    const { body, code, flow } = this;
    const { view } = body.pool;
    const opcode = view.getUint8(at);
    flow.live[at - code.start] = 1;
    const isLoad = opcode === Op.Ldc || opcode === Op.LdcWide;
    const constant =
      opcode === Op.Ldc ? view.getUint8(at + 1) : isLoad || opcode >= Op.GetStatic ? this.operand(at) : 0;
    if (code.handlers.length > 0 && (isLoad || opcode >= Op.GetStatic) && this.isCaught(at, opcode, constant, frame))
      return false;
    if (opcode >= Op.GetStatic && opcode <= Op.PutField) this.accessField(opcode, constant, frame);
    else if (opcode >= Op.InvokeVirtual && opcode <= Op.InvokeDynamic) return this.call(at, opcode, constant, frame);
    else if (isLoad) frame.push(this.constantAt(constant));
    else if (opcode <= SHORT || opcode === Op.New) this.pushConstant(at, opcode, frame);
    else if (opcode >= FIRST_ARITHMETIC && opcode <= LAST_COMPARISON && opcode !== Op.Iinc)
      this.compute(at, opcode, frame);
    else if (opcode !== Op.CheckCast) return this.moveOn(at, opcode, frame);
    return true;
  }

  private operand(at: number): number {
    return at + 2 < this.code.end ? this.body.pool.view.getUint16(at + 1) : 0;
  }

  private handlersAt(at: number): Handler[] {
    return this.code.handlers.filter(({ start, end }) => start <= at && at < end);
  }

  /** Enters the handlers that cover an instruction. True if it is sure to throw, and one of them is there for that. */
  private isCaught(at: number, opcode: number, constant: number, frame: Frame<Known>): boolean {
    const handlers = this.handlersAt(at);
    if (handlers.length === 0) return false;
    const names =
      opcode <= Op.InvokeInterface || opcode === Op.New || opcode === Op.CheckCast || opcode === Op.InstanceOf;
    const isAbsent = names && this.around.isAbsent(this.body, constant);
    for (const handler of handlers) {
      if (isAbsent || !this.idle.has(handler)) this.enter(handler.target, new Frame(frame.locals, [OBJECT]));
    }
    return isAbsent && handlers.some((handler) => isFallbackForLinkage(this.body, handler, true));
  }

  private constantAt(constant: number): Value {
    const { pool } = this.body;
    const tag = pool.tag(constant);
    if (tag === Tag.String) return pool.text(pool.link(constant, tag, 0));
    if (tag === Tag.Integer) return pool.view.getInt32(pool.offset(constant, tag));
    return tag === Tag.Class ? { symbol: this.body.classOf(constant) } : undefined;
  }

  private pushConstant(at: number, opcode: number, frame: Frame<Known>): void {
    const { view } = this.body.pool;
    if (opcode === Op.New) frame.push(OBJECT);
    else if (opcode === NULL_CONSTANT) frame.push(NULL);
    else if (opcode >= MINUS_ONE && opcode <= FIVE) frame.push(opcode - MINUS_ONE - 1);
    else if (opcode >= BYTE) frame.push(opcode === BYTE ? view.getInt8(at + 1) : view.getInt16(at + 1));
    else frame.apply(view, at);
  }

  private compute(at: number, opcode: number, frame: Frame<Known>): void {
    const [b, a, depth] = [frame.peek(), frame.peek(1), frame.stack.length];
    frame.apply(this.body.pool.view, at);
    const top = frame.stack.length - 1;
    if (b === VERSION || (a === VERSION && frame.stack.length < depth)) frame.stack[top] = VERSION;
    else if (opcode === AND && (a === 0 || b === 0)) frame.stack[top] = 0;
    else if (typeof a === 'number' && typeof b === 'number' && (opcode === AND || opcode === OR || opcode === XOR))
      frame.stack[top] = opcode === AND ? a & b : opcode === OR ? a | b : a ^ b;
  }

  private accessField(opcode: number, reference: number, frame: Frame<Known>): void {
    const { body } = this;
    const { resultWords } = body.shapeOf(body.descriptorOf(reference));
    if (opcode === Op.PutStatic || opcode === Op.PutField) {
      const [value] = frame.pop(resultWords);
      const { writes } = this.flow;
      const field = body.memberOf(reference);
      writes.set(field, writes.has(field) ? join(writes.get(field), value) : value);
    }
    const receiver = opcode >= Op.GetField ? frame.stack.pop() : undefined;
    if (opcode === Op.GetStatic || opcode === Op.GetField)
      frame.push(receiver === VERSION ? VERSION : this.around.field(body, reference), resultWords);
  }

  private call(at: number, opcode: number, reference: number, frame: Frame<Known>): boolean {
    const { body, around } = this;
    const { argumentWords, resultWords } = body.shapeOf(body.descriptorOf(reference));
    const isDynamic = opcode === Op.InvokeDynamic;
    const operands = frame.pop(argumentWords + Number(opcode !== Op.InvokeStatic && !isDynamic));
    const test = isDynamic ? undefined : around.test(body, reference, operands);
    if (test) {
      const handlers = this.handlersAt(at).filter(({ type }) => type !== 0);
      for (const handler of handlers) (test.passes ? this.passed : this.failed).add(handler);
      if (typeof test.value === 'number') for (const operand of operands) this.flow.tested.add(operand);
      else if (!test.passes && (test.throws || handlers.length > 0)) return false;
      frame.push(test.value, resultWords);
    } else if (resultWords > 0) {
      frame.push(isDynamic ? undefined : around.result(body, reference, opcode, operands), resultWords);
    }
    return true;
  }

  private moveOn(at: number, opcode: number, frame: Frame<Known>): boolean {
    const { code, flow } = this;
    const { view } = this.body.pool;
    const top = frame.peek();
    const taken = isBranch(opcode) ? isTaken(opcode, top, frame.peek(1), this.around.release) : undefined;
    const isElement = opcode === Op.Aaload && frame.peek(1) === VERSION;
    frame.apply(view, at);
    if (isElement) frame.stack[frame.stack.length - 1] = VERSION;
    if (opcode < Op.IfEqual) return true;
    flow.testsVersion ||= taken === VERSION;
    if (isReturn(opcode)) {
      flow.result = this.hasResult ? join(flow.result, top) : top;
      this.hasResult = true;
      flow.skipped.push([at + 1, code.end]);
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
export function flowOf(body: ClassBody, method: Member, around: Surroundings, parameters: readonly Value[] = []): Flow {
  const code = body.codeOf(method);
  body.readSymbolsOf(method, code);
  const idle = new Set(code.handlers.filter((handler) => isFallbackForLinkage(body, handler, false)));
  const interpret = (): Interpreter => {
    const interpreter = new Interpreter(body, code, around, idle);
    interpreter.run([...parameters]);
    return interpreter;
  };
  let { flow, passed, failed } = interpret();
  // The handler of a test is entered if the test fails, and only then.
  const changing = [...passed, ...failed].filter((handler) => idle.has(handler) === failed.has(handler));
  for (const handler of changing) failed.has(handler) ? idle.delete(handler) : idle.add(handler);
  if (changing.length > 0) ({ flow } = interpret());
  if (!flow.testsVersion) return flow;
  if (flow.result === undefined || flow.result === OBJECT) flow.result = VERSION;
  for (const [field, value] of flow.writes) if (value === undefined) flow.writes.set(field, VERSION);
  return flow;
}
