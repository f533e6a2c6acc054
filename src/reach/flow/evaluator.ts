import type { ClassBody, Member } from '../../formats/class-body/class-body.js';
import { Op, Tag } from '../../kernel/class-format.js';
import { Access, REFERENCE_WORDS, Use } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { isStaticUse } from '../../linkage/references.js';
import { type Classes, unlessMalformed } from '../classes.js';
import { type Flow, flowOf, type Surroundings, type Test } from './interpreter.js';
import { Probes } from './probes.js';
import { join, NULL, type Value, VERSION } from './values.js';

const VERSION_PROPERTY = /^java\.((vm\.)?specification\.|class\.|runtime\.)?version$/;
/** Keeps a crafted chain of calls from overflowing the stack. */
const DEEPEST_CALL = 50;

const Decides = { nothing: 1, nullTest: 2, anyTest: 3 } as const;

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
  /** By reference: what its value decides, once that is known. */
  private readonly decisions: Uint8Array;
  private depth = 0;

  constructor(private readonly classes: Classes) {
    this.release = classes.scope.platform.release;
    this.decisions = new Uint8Array(classes.scope.symbols.store.referenceCount);
    this.probes = new Probes(classes);
    this.runtimeVersion = classes.scope.symbols.of('version.()Ljava/lang/Runtime$Version;');
  }

  test(body: ClassBody, reference: number, operands: readonly Value[]): Test | undefined {
    return this.probes.test(body, reference, operands);
  }

  isAbsent(body: ClassBody, constant: number): boolean {
    const { classes } = this;
    const tag = body.pool.tag(constant);
    if (tag === Tag.Class) return classes.isMissing(body.classSymbol(constant));
    if (tag < Tag.Field || tag > Tag.InterfaceMethod) return false;
    const owner = body.ownerOf(constant);
    if (classes.isMissing(owner)) return true;
    // Arrays and method handles have members that no class declares.
    const isDeclared = !/^(\[|java\/lang\/invoke\/)/.test(body.className(body.pool.link(constant, tag, 0)));
    return classes.lacks(owner, body.memberOf(constant)) && isDeclared;
  }

  field(user: ClassBody, reference: number): Value {
    const { result } = user.shapeOf(user.descriptorOf(reference));
    return 'ZIL'.includes(result) ? this.read(user.ownerOf(reference), user.memberOf(reference)) : undefined;
  }

  result(user: ClassBody, reference: number, opcode: number, operands: readonly Value[]): Value {
    if (operands.some(isVersion)) return VERSION;
    const { result, argumentWords } = user.shapeOf(user.descriptorOf(reference));
    const isStatic = opcode === Op.InvokeStatic;
    if (result !== 'Z' && !(isStatic && argumentWords === 0 && result !== 'V')) return undefined;
    return this.call(user.ownerOf(reference), user.memberOf(reference), isStatic, operands);
  }

  /** Whether what a reference of a `MayBeKnown` step gives can decide a branch. */
  mayDecide(reference: number, isNullTested: boolean): boolean {
    this.decisions[reference] ||= this.decisionBy(reference);
    return this.decisions[reference] >= (isNullTested ? Decides.nullTest : Decides.anyTest);
  }

  private decisionBy(reference: number): number {
    const { references } = this.classes.scope.symbols.store;
    const owner = references[reference * REFERENCE_WORDS];
    const member = references[reference * REFERENCE_WORDS + 1];
    const use = references[reference * REFERENCE_WORDS + 2];
    const value = use < Use.InvokeVirtual ? this.read(owner, member) : this.call(owner, member, isStaticUse(use), []);
    if (value === undefined) return Decides.nothing;
    return typeof value === 'number' || value === NULL || value === VERSION ? Decides.anyTest : Decides.nullTest;
  }

  private read(owner: number, symbol: number): Value {
    const { symbols } = this.classes.scope;
    const file = this.declarerOf(owner, symbol);
    const access = file?.info.declared(symbol) ?? 0;
    if (!file || !(access & (Access.Final | Access.Private))) return undefined;
    // Of an object's fields, only a flag is worth the work.
    if (!(access & Access.Static || (access & Access.Final && symbols.endsWith(symbol, 'Z')))) return undefined;
    const body = this.classes.body(file);
    const field = body?.fields[file.info.positionOf(symbol)];
    if (!body || !field) return undefined;
    if (this.fields.has(field)) return this.fields.get(field);
    return this.valueOfField(body, field, symbols.endsWith(symbol, ';') ? NULL : 0);
  }

  private call(owner: number, symbol: number, isStatic: boolean, operands: readonly Value[]): Value {
    if (symbol === this.runtimeVersion) return VERSION;
    const file = this.declarerOf(owner, symbol);
    const isFixed =
      file && (isStatic || (file.info.declared(symbol) | file.info.access) & (Access.Final | Access.Private));
    const body = isFixed ? this.classes.body(file) : undefined;
    const method = body?.method(symbol);
    if (!body || !method?.code) return undefined;
    const value = this.effectOf(body, method)?.result;
    // As in isAtLeast(11).
    const isQuestion = value === VERSION && operands.some((operand) => typeof operand === 'number');
    return isQuestion ? this.nested(() => flowOf(body, method, this, operands))?.result : value;
  }

  /** Undefined for the JDK, and where order decides. */
  private declarerOf(owner: number, member: number): LoadedFile | undefined {
    const files = this.classes.files(owner);
    const declarers = files.length === 1 ? this.classes.declarers(files[0], member) : [];
    return declarers.length === 1 ? declarers[0] : undefined;
  }

  /** All that its class may store in the field. */
  private valueOfField(body: ClassBody, field: Member, initial: Value): Value {
    const isFinal = (field.access & Access.Final) !== 0;
    const isInitializer = ({ access }: Member): boolean =>
      (access & Access.Initializer) !== 0 && (access & Access.Static) === (field.access & Access.Static);
    const mentions = (method: Member): boolean =>
      body.membersUsedBy(method, Op.PutStatic).some((reference) => body.memberOf(reference) === field.symbol);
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
