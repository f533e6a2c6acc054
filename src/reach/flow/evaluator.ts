import type { ClassBody, Member } from '../../formats/class-body/class-body.js';
import { Tag } from '../../formats/class-file/constant-pool.js';
import { Access } from '../../formats/class-file/layout.js';
import { Op } from '../../formats/class-file/opcodes.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { type Classes, unlessMalformed } from '../classes.js';
import { type Flow, flowOf, type Surroundings, type Test } from './interpreter.js';
import { Probes } from './probes.js';
import { join, NULL, type Value, VERSION } from './values.js';

const VERSION_PROPERTY = /^java\.((vm\.)?specification\.|class\.|runtime\.)?version$/;
/** Keeps a crafted chain of calls from overflowing the stack. */
const DEEPEST_CALL = 50;

type Effect = Pick<Flow, 'result' | 'writes'>;

function isVersion(operand: Value): boolean {
  return operand === VERSION || (typeof operand === 'string' && VERSION_PROPERTY.test(operand));
}

/** Works out the flags and the answers of helper methods by which code adapts to its class path. */
export class Evaluator implements Surroundings {
  readonly release: number;
  private readonly probes: Probes;
  private readonly runtimeVersion: number;
  private readonly effects = new Map<Member, Effect | undefined>();
  private readonly fields = new Map<Member, Value>();
  private depth = 0;

  constructor(private readonly classes: Classes) {
    this.release = classes.scope.platform.release;
    this.probes = new Probes(classes);
    this.runtimeVersion = classes.scope.symbols.of('version.()Ljava/lang/Runtime$Version;');
  }

  test(body: ClassBody, reference: number, operands: readonly Value[]): Test | undefined {
    return this.probes.test(body, reference, operands);
  }

  isAbsent(body: ClassBody, constant: number): boolean {
    const { classes } = this;
    const tag = body.pool.tag(constant);
    if (tag === Tag.class) return classes.isMissing(body.classSymbol(constant));
    if (tag < Tag.field || tag > Tag.interfaceMethod) return false;
    const owner = body.ownerOf(constant);
    if (classes.isMissing(owner)) return true;
    // Arrays and method handles have members that no class declares.
    const isDeclared = !/^(\[|java\/lang\/invoke\/)/.test(body.className(body.pool.link(constant, tag, 0)));
    return classes.lacks(owner, body.memberOf(constant)) && isDeclared;
  }

  field(user: ClassBody, reference: number): Value {
    const { result } = user.shapeOf(user.descriptorOf(reference));
    const file = 'ZIL'.includes(result) ? this.declarerOf(user, reference) : undefined;
    const symbol = user.memberOf(reference);
    const access = file?.info.declared(symbol) ?? 0;
    // Of an object's fields, only a flag is worth the work.
    if (!file || !(access & Access.static || (access & Access.final && result === 'Z'))) return undefined;
    const body = this.classes.body(file);
    const field = body?.fields.find((each) => each.symbol === symbol);
    if (!body || !field || !(access & (Access.final | Access.private))) return undefined;
    if (this.fields.has(field)) return this.fields.get(field);
    return this.valueOfField(body, field, result === 'L' ? NULL : 0);
  }

  result(user: ClassBody, reference: number, opcode: number, operands: readonly Value[]): Value {
    if (operands.some(isVersion)) return VERSION;
    const { result, argumentWords } = user.shapeOf(user.descriptorOf(reference));
    const isStatic = opcode === Op.invokeStatic;
    if (result !== 'Z' && !(isStatic && argumentWords === 0 && result !== 'V')) return undefined;
    const symbol = user.memberOf(reference);
    if (symbol === this.runtimeVersion) return VERSION;
    const file = this.declarerOf(user, reference);
    const isFixed =
      file && (isStatic || (file.info.declared(symbol) | file.info.access) & (Access.final | Access.private));
    const body = isFixed ? this.classes.body(file) : undefined;
    const method = body?.method(symbol);
    if (!body || !method?.code) return undefined;
    const value = this.effectOf(body, method)?.result;
    // As in isAtLeast(11).
    const isQuestion = value === VERSION && operands.some((operand) => typeof operand === 'number');
    return isQuestion ? this.nested(() => flowOf(body, method, this, operands))?.result : value;
  }

  /** Undefined for the JDK, and where order decides. */
  private declarerOf(user: ClassBody, reference: number): LoadedFile | undefined {
    const files = this.classes.files(user.ownerOf(reference));
    const declarers = files.length === 1 ? this.classes.declarers(files[0], user.memberOf(reference)) : [];
    return declarers.length === 1 ? declarers[0] : undefined;
  }

  /** All that its class may store in the field. */
  private valueOfField(body: ClassBody, field: Member, initial: Value): Value {
    const isFinal = (field.access & Access.final) !== 0;
    const isInitializer = ({ access }: Member): boolean =>
      (access & Access.initializer) !== 0 && (access & Access.static) === (field.access & Access.static);
    const mentions = (method: Member): boolean =>
      body.membersUsedBy(method, Op.putStatic).some((reference) => body.memberOf(reference) === field.symbol);
    const writers = body.methods.filter(
      (method) => method.code && (isFinal ? isInitializer(method) : mentions(method)),
    );
    // A field that is set later on may be set from anywhere, by a nested class or by reflection.
    if (writers.length === 0 || !writers.every(isInitializer)) return this.keep(field, undefined);
    const effects = writers.map((method) => this.effectOf(body, method));
    // A writer is still being followed, and the answer has to wait.
    if (effects.includes(undefined)) return undefined;
    const values = effects.flatMap((effect): Value[] =>
      effect?.writes.has(field.symbol) ? [effect.writes.get(field.symbol)] : [],
    );
    if (values.length > 0) return this.keep(field, values.reduce(join));
    return this.keep(field, isFinal ? undefined : initial);
  }

  private keep(field: Member, value: Value): Value {
    this.fields.set(field, value);
    return value;
  }

  private effectOf(body: ClassBody, method: Member): Effect | undefined {
    if (this.effects.has(method)) return this.effects.get(method);
    this.effects.set(method, undefined);
    const flow = this.nested(() => flowOf(body, method, this));
    const effect: Effect | undefined = flow && { result: flow.result, writes: flow.writes };
    this.effects.set(method, effect);
    return effect;
  }

  private nested(follow: () => Flow): Flow | undefined {
    if (this.depth >= DEEPEST_CALL) return undefined;
    this.depth++;
    const flow = unlessMalformed(follow);
    this.depth--;
    return flow;
  }
}
