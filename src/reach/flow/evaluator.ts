import type { ClassBody, Handler, Member } from '../../formats/class-body/class-body.js';
import { Op, Tag } from '../../kernel/class-format.js';
import { Note, Use } from '../../kernel/layout.js';
import { unlessMalformed } from '../../kernel/rejections.js';
import { memberOf, ownerOf, useOf } from '../../kernel/store.js';
import { isStaticUse } from '../../linkage/references.js';
import type { Classes } from '../classes.js';
import { DEEPEST_CALL, type Declaration, fixedCallee, helperTest, isOverridden, keyOf } from './callees.js';
import { errorsOfClass } from './caught-errors.js';
import { DeadEnds, Returning } from './dead-ends.js';
import { Fields } from './fields.js';
import type { Context, Flow, Outcome, Surroundings, Test } from './flow.js';
import { Handlers } from './handlers.js';
import { flowOf } from './interpreter.js';
import { Probes } from './probes.js';
import { StoredErrors, typesOf } from './stored-errors.js';
import { isError, keyOfValue, NULL, type Value, VERSION } from './values.js';

const VERSION_PROPERTY = /^java\.((vm\.)?specification\.|class\.|runtime\.)?version$/;
const TAKES_ERROR = /\(.*Ljava\/lang\/(Throwable|\w*Error);.*\)/;
/** A method can be run with ever new operands. This many bytes of code are far more than real software asks for. */
const MOST_REPEATED_CODE = 1 << 24;
const UNKNOWN: Outcome = { returns: true };

/** The methods of the JDK that matter here, by class and member. */
const KNOWN_CALLS: Readonly<Record<string, (operands: readonly Value[]) => Outcome>> = {
  'java/lang/Runtime version.()Ljava/lang/Runtime$Version;': () => ({ returns: true, value: VERSION }),
  'java/lang/Boolean valueOf.(Z)Ljava/lang/Boolean;': ([value]) => ({ returns: true, value }),
  'java/lang/Boolean booleanValue.()Z': ([value]) => ({
    returns: true,
    value: typeof value === 'number' ? value : undefined,
  }),
  'java/lang/System exit.(I)V': () => ({ returns: false }),
  'sun/misc/Unsafe throwException.(Ljava/lang/Throwable;)V': ([, thrown]) => ({ returns: false, thrown }),
};

const WITHOUT_SECURITY_MANAGER: typeof KNOWN_CALLS = {
  'java/lang/System getSecurityManager.()Ljava/lang/SecurityManager;': () => ({ returns: true, value: NULL }),
};

const Decides = { nothing: 1, nullTest: 2, anyTest: 3 } as const;

type Effect = Pick<Flow, 'returns' | 'value' | 'thrown' | 'answer' | 'endsOnGuess'>;

function isVersion(operand: Value): boolean {
  return operand === VERSION || (typeof operand === 'string' && VERSION_PROPERTY.test(operand));
}

/** Works out the flags and the answers of helper methods by which code adapts to its class path. */
export class Evaluator implements Surroundings {
  readonly release: number;
  readonly handlers: Handlers;
  readonly deadEnds: DeadEnds;
  readonly storedErrors: StoredErrors;
  private readonly fields: Fields;
  private readonly probes: Probes;
  private readonly knownCalls = new Map<
    number,
    { owner: number; outcomeOf: (operands: readonly Value[]) => Outcome }
  >();
  private readonly mayThrowError: (owner: number, member: number) => boolean;
  private readonly effects = new Map<number | string, Effect | undefined>();
  /** By reference: what its value decides, once that is known. */
  private readonly decisions: Uint8Array;
  private depth = 0;
  private repeatedCode = 0;

  constructor(private readonly classes: Classes) {
    const { platform, symbols } = classes.scope;
    this.release = platform.release;
    this.decisions = new Uint8Array(symbols.store.referenceCount);
    this.probes = new Probes(classes, (helper, context) => this.effectOf(helper, context));
    this.storedErrors = new StoredErrors(classes, {
      interpret: (method, context) => this.interpret(method, context),
      isKnown: (owner, field) => this.fields.read(owner, field) !== undefined,
    });
    this.handlers = new Handlers(this.storedErrors, (body, method, context) => this.run(body, method, context));
    this.fields = new Fields(classes, (method, context) => this.interpret(method, context));
    this.deadEnds = new DeadEnds(classes, {
      mayDecide: (reference, isNullTested) => this.mayDecide(reference, isNullTested),
      returns: (method) => {
        const effect = this.effectOf(method);
        return !effect || effect.returns || effect.endsOnGuess;
      },
    });
    this.mayThrowError = helperTest(
      classes,
      TAKES_ERROR,
      (info, position) => (info.noteOn(position) & Note.Throws) !== 0,
    );
    const hasManager = classes.scope.context.javaOptions.some((option) => option.startsWith('-Djava.security.manager'));
    for (const [call, outcomeOf] of Object.entries({ ...KNOWN_CALLS, ...(!hasManager && WITHOUT_SECURITY_MANAGER) })) {
      const [owner, member] = call.split(' ').map((name) => symbols.of(name));
      this.knownCalls.set(member, { owner, outcomeOf });
    }
  }

  test(body: ClassBody, reference: number, operands: readonly Value[], subject?: string): Test | undefined {
    return this.probes.test(body, reference, operands, subject);
  }

  isFallback(body: ClassBody, method: Member, handler: Handler): boolean {
    return this.handlers.isFallback(body, method, handler);
  }

  isInstance(value: Value, className: string): boolean | undefined {
    if (typeof value !== 'object' || value.kind === 'class') return undefined;
    if (value.kind !== 'error')
      return typesOf(this.classes, value.symbol).includes(this.classes.scope.symbols.of(className));
    const matching = value.errors & errorsOfClass(className);
    return matching === 0 || matching === value.errors ? matching !== 0 : undefined;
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
    return 'ZIFL'.includes(result) ? this.fields.read(user.classOf(reference), user.memberOf(reference)) : undefined;
  }

  call(user: ClassBody, reference: number, opcode: number, operands: readonly Value[]): Outcome {
    if (operands.some(isVersion)) return { returns: true, value: VERSION };
    const { classes } = this;
    const [owner, member] = [user.classOf(reference), user.memberOf(reference)];
    const known = this.knownCalls.get(member);
    if (known?.owner === owner) return known.outcomeOf(operands);
    const { result, argumentWords } = user.shapeOf(user.descriptorOf(reference));
    const isVirtual = opcode === Op.InvokeVirtual || opcode === Op.InvokeInterface;
    const callee = fixedCallee(classes, owner, member, isVirtual);
    if (operands.some(isError) && (result === 'Z' || this.mayThrowError(owner, member))) {
      const helper =
        callee ?? (isOverridden(classes, owner, member) ? undefined : fixedCallee(classes, owner, member, false));
      return (helper && this.effectOf(helper, { parameters: operands, followsError: true })) ?? UNKNOWN;
    }
    if (!callee) return UNKNOWN;
    if (this.deadEnds.of(callee) !== Returning.May) return { returns: false };
    const mayBeKnown = result === 'Z' || (opcode === Op.InvokeStatic && argumentWords === 0 && result !== 'V');
    return mayBeKnown ? { returns: true, value: this.resultOf(callee, operands) } : UNKNOWN;
  }

  /** Whether what a reference of a `MayBeKnown` step gives can decide a branch. */
  mayDecide(reference: number, isNullTested: boolean): boolean {
    this.decisions[reference] ||= this.decisionBy(reference);
    return this.decisions[reference] >= (isNullTested ? Decides.nullTest : Decides.anyTest);
  }

  /** Counts one more run of a method that may have been run before. */
  mayRepeat(body: ClassBody, method: Member): boolean {
    if (this.repeatedCode > MOST_REPEATED_CODE) return false;
    const { start, end, handlers, localWords } = body.codeOf(method);
    this.repeatedCode += end - start + handlers.length + localWords;
    return true;
  }

  private decisionBy(reference: number): number {
    const { references } = this.classes.scope.symbols.store;
    const owner = ownerOf(references, reference);
    const member = memberOf(references, reference);
    const use = useOf(references, reference);
    const known = this.knownCalls.get(member);
    const callee = use >= Use.InvokeVirtual ? fixedCallee(this.classes, owner, member, !isStaticUse(use)) : undefined;
    let value = callee && this.resultOf(callee, []);
    if (use < Use.InvokeVirtual) value = this.fields.read(owner, member);
    else if (known?.owner === owner) value = known.outcomeOf([]).value;
    if (value === undefined) return Decides.nothing;
    return typeof value === 'number' || value === NULL || value === VERSION ? Decides.anyTest : Decides.nullTest;
  }

  private resultOf(callee: Declaration, parameters: readonly Value[]): Value {
    const value = this.effectOf(callee)?.value;
    // As in isAtLeast(11).
    const isQuestion = value === VERSION && parameters.some((operand) => typeof operand === 'number');
    return isQuestion ? this.effectOf(callee, { parameters })?.value : value;
  }

  /** Undefined while the method is still being followed. */
  private effectOf(method: Declaration, context?: Context): Effect | undefined {
    const key = context
      ? [keyOf(method), context.isHelper, ...(context.parameters ?? []).map(keyOfValue)].join()
      : keyOf(method);
    if (this.effects.has(key)) return this.effects.get(key);
    this.effects.set(key, undefined);
    const flow = this.interpret(method, context);
    const effect: Effect | undefined = flow && {
      returns: flow.returns,
      value: flow.value,
      thrown: flow.thrown,
      answer: flow.answer,
      endsOnGuess: flow.endsOnGuess,
    };
    this.effects.set(key, effect);
    return effect;
  }

  private interpret({ file, position }: Declaration, context?: Context): Flow | undefined {
    const body = this.depth < DEEPEST_CALL ? this.classes.body(file) : undefined;
    return body && unlessMalformed(() => this.run(body, body.memberAt(position), context));
  }

  private run(body: ClassBody, method: Member, context?: Context): Flow | undefined {
    if ((context?.parameters || context?.followsError) && !this.mayRepeat(body, method)) return undefined;
    this.depth++;
    const flow = unlessMalformed(() => flowOf(body, method, this, context));
    this.depth--;
    return flow;
  }
}
