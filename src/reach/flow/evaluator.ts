import type { ClassBody } from '../../formats/class-body/class-body.js';
import { NOT_DECLARED } from '../../formats/class-file/class-info.js';
import { Op, Tag } from '../../kernel/class-format.js';
import { Access, Note, REFERENCE_WORDS, Use } from '../../kernel/layout.js';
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

const NO_WRITES: Effect['writes'] = new Map();

/** Where a member's words lie, which no other member shares. */
function keyOf({ info }: LoadedFile, position: number): number {
  return info.membersStart + position;
}

function isVersion(operand: Value): boolean {
  return operand === VERSION || (typeof operand === 'string' && VERSION_PROPERTY.test(operand));
}

/** Works out the flags and the answers of helper methods by which code adapts to its class path. */
export class Evaluator implements Surroundings {
  readonly release: number;
  private readonly probes: Probes;
  private readonly runtimeVersion: number;
  private readonly effects = new Map<number, Effect | undefined>();
  private readonly fields = new Map<number, Value>();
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
    if (tag === Tag.Class) return classes.isMissing(body.classOf(constant));
    if (tag < Tag.Field || tag > Tag.InterfaceMethod) return false;
    const owner = body.classOf(constant);
    if (classes.isMissing(owner)) return true;
    if (!classes.lacks(owner, body.memberOf(constant))) return false;
    // Arrays and method handles have members that no class declares.
    return !/^(\[|java\/lang\/invoke\/)/.test(body.className(body.pool.link(constant, tag, 0)));
  }

  field(user: ClassBody, reference: number): Value {
    const { result } = user.shapeOf(user.descriptorOf(reference));
    return 'ZIL'.includes(result) ? this.read(user.classOf(reference), user.memberOf(reference)) : undefined;
  }

  result(user: ClassBody, reference: number, opcode: number, operands: readonly Value[]): Value {
    if (operands.some(isVersion)) return VERSION;
    const { result, argumentWords } = user.shapeOf(user.descriptorOf(reference));
    const isStatic = opcode === Op.InvokeStatic;
    if (result !== 'Z' && !(isStatic && argumentWords === 0 && result !== 'V')) return undefined;
    return this.call(user.classOf(reference), user.memberOf(reference), isStatic, operands);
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
    const key = keyOf(file, file.info.positionOf(symbol));
    return this.fields.has(key) ? this.fields.get(key) : this.valueOfField(file, symbol, key);
  }

  private call(owner: number, symbol: number, isStatic: boolean, operands: readonly Value[]): Value {
    if (symbol === this.runtimeVersion) return VERSION;
    const file = this.declarerOf(owner, symbol);
    const isFixed =
      file && (isStatic || (file.info.declared(symbol) | file.info.access) & (Access.Final | Access.Private));
    const position = isFixed ? file.info.positionOf(symbol) : NOT_DECLARED;
    if (!file || position === NOT_DECLARED || !(file.info.noteOn(position) & Note.HasCode)) return undefined;
    const value = this.effectOf(file, position)?.result;
    // As in isAtLeast(11).
    const isQuestion = value === VERSION && operands.some((operand) => typeof operand === 'number');
    return isQuestion ? this.interpret(file, position, operands)?.result : value;
  }

  /** Undefined for the JDK, and where order decides. */
  private declarerOf(owner: number, member: number): LoadedFile | undefined {
    const files = this.classes.files(owner);
    const declarers = files.length === 1 ? this.classes.declarers(files[0], member) : [];
    return declarers.length === 1 ? declarers[0] : undefined;
  }

  /** All that its class may store in the field. */
  private valueOfField(file: LoadedFile, field: number, key: number): Value {
    const { info } = file;
    const access = info.declared(field);
    const isFinal = (access & Access.Final) !== 0;
    const isInitializer = (position: number): boolean =>
      (info.accessAt(position) & (Access.Initializer | Access.Static)) ===
      (Access.Initializer | (access & Access.Static));
    const isWrite = (_owner: number, member: number, use: number): boolean => member === field && use === Use.PutStatic;
    const writers: number[] = [];
    for (let position = 0; position < info.memberCount; position++) {
      const writes = isFinal ? isInitializer(position) : info.someReference(position, isWrite);
      if (writes && info.noteOn(position) & Note.HasCode) writers.push(position);
    }
    // A field that is set later on may be set from anywhere, by a nested class or by reflection.
    if (writers.length === 0 || !writers.every(isInitializer)) return this.keep(key, undefined);
    const effects = writers.map((position) => this.effectOf(file, position));
    // A writer is still being followed, and the answer has to wait.
    if (effects.includes(undefined)) return undefined;
    const values = effects.flatMap((effect): Value[] => (effect?.writes.has(field) ? [effect.writes.get(field)] : []));
    if (values.length > 0) return this.keep(key, values.reduce(join));
    const initial = this.classes.scope.symbols.endsWith(field, ';') ? NULL : 0;
    return this.keep(key, isFinal ? undefined : initial);
  }

  private keep(key: number, value: Value): Value {
    this.fields.set(key, value);
    return value;
  }

  private effectOf(file: LoadedFile, position: number): Effect | undefined {
    const key = keyOf(file, position);
    if (this.effects.has(key)) return this.effects.get(key);
    this.effects.set(key, undefined);
    const flow = this.interpret(file, position, []);
    const isInitializer = file.info.accessAt(position) & Access.Initializer;
    const effect: Effect | undefined = flow && { result: flow.result, writes: isInitializer ? flow.writes : NO_WRITES };
    this.effects.set(key, effect);
    return effect;
  }

  private interpret(file: LoadedFile, position: number, parameters: readonly Value[]): Flow | undefined {
    const body = this.depth < DEEPEST_CALL ? this.classes.body(file) : undefined;
    if (!body) return undefined;
    this.depth++;
    const flow = unlessMalformed(() => flowOf(body, body.memberAt(position), this, parameters));
    this.depth--;
    return flow;
  }
}
