import type { ClassBody } from '../../formats/class-body/class-body.js';
import { isClassName, slashed } from '../../formats/java-names.js';
import { Note, Use } from '../../kernel/layout.js';
import { NEWEST_RELEASE, Platform } from '../../platform/platform.js';
import type { Classes } from '../classes.js';
import { type Declaration, helperTest } from './callees.js';
import type { Context, Flow, Test } from './flow.js';
import { isClass, join, NULL, OBJECT, type Typed, type Value } from './values.js';

export const FINDS_CLASS = /^(forName|loadClass)$/;
const FINDS_MEMBER = /^get(Declared)?(Method|Field)$/;
const GIVES_CLASS = ')Ljava/lang/Class;';
const GIVES_MEMBER = /\)Ljava\/lang\/(reflect\/(Method|Field)|invoke\/MethodHandle);$/;
const TAKES_STRING = /\(.*Ljava\/lang\/String;.*\)/;

/** Of the JDK's finders, which throw, or of a jar's whose code says no more: that may as well give null. */
function lookUp(passes: boolean, found: Value, isInJar: boolean): Test {
  return { passes, throws: !passes, returns: passes || isInJar, value: passes ? found : NULL };
}

/** Recognizes the calls by which code asks whether a class or a member is there, and answers them. */
export class Probes {
  private readonly findsClass: (owner: number, member: number) => boolean;
  private readonly findsMember: (owner: number, member: number) => boolean;

  constructor(
    private readonly classes: Classes,
    private readonly follow: (
      helper: Declaration,
      context: Context,
    ) => Pick<Flow, 'answer' | 'returns' | 'value'> | undefined,
  ) {
    [this.findsClass, this.findsMember] = [FINDS_CLASS, FINDS_MEMBER].map((finder) => {
      const isFinder = (owner: number, member: number, use: number): boolean =>
        use >= Use.InvokeVirtual &&
        classes.files(owner).length === 0 &&
        finder.test(classes.scope.symbols.member(member).name);
      return helperTest(classes, TAKES_STRING, (info, position) => info.someReference(position, isFinder));
    });
  }

  test(body: ClassBody, reference: number, operands: readonly Value[], subject?: string): Test | undefined {
    const texts = operands.filter((operand) => typeof operand === 'string');
    if (texts.length === 0 && subject === undefined) return undefined;
    const className = texts.find(isClassName);
    const type = texts.length > 0 ? operands.find(isClass) : undefined;
    if (className === undefined && !type && subject === undefined) return undefined;

    const { pool } = body;
    const [name, descriptor] = [body.nameOf(reference), body.descriptorOf(reference)].map((text) => pool.text(text));
    const [owner, member] = [body.classOf(reference), body.memberOf(reference)];
    const isInJar = this.classes.files(owner).length > 0;
    const givesClass = descriptor.endsWith(GIVES_CLASS);
    if (!isInJar && givesClass && FINDS_CLASS.test(name)) {
      const wanted = texts.length > 0 ? className : subject;
      const test = wanted === undefined ? undefined : this.forClass(wanted, false);
      return test?.passes === false && this.addsClasses(body) ? undefined : test;
    }
    if (type && texts.length === 1 && GIVES_MEMBER.test(descriptor)) {
      const has = this.hasMemberNamed(type, texts[0]);
      const mayBePrivate =
        has === false && name !== 'getMethod' && name !== 'getField' && this.isUnlisted(type, texts[0]);
      return has === undefined || mayBePrivate ? undefined : lookUp(has, OBJECT, isInJar);
    }
    if (!isInJar) return undefined;
    const asks =
      (className !== undefined && this.findsClass(owner, member)) || (type && this.findsMember(owner, member));
    const asked = givesClass || descriptor.endsWith(')Z') ? className : undefined;
    const answer = asks ? this.answerOf(owner, member, operands, asked) : undefined;
    if (!givesClass || className === undefined || answer?.value !== undefined) return answer;
    const test = this.forClass(className, true);
    // One that is given two names may want either.
    return answer?.returns === false || (test.passes && texts.length > 1) ? answer : test;
  }

  /** An agent puts a jar of its own making on the class path, and then looks for what is in it. */
  private addsClasses({ info }: ClassBody): boolean {
    const { symbols } = this.classes.scope;
    const agent = symbols.of('java/lang/instrument/Instrumentation');
    return info.someSite(
      (owner, member) => owner === agent && member >= 0 && symbols.text(member).startsWith('appendTo'),
    );
  }

  private forClass(name: string, isInJar: boolean): Test {
    const symbol = this.classes.scope.symbols.of(slashed(name));
    return lookUp(!this.classes.failsToLoad(name), { kind: 'class', symbol }, isInJar);
  }

  /** What a helper does with these operands, if it comes to a test. */
  private answerOf(owner: number, member: number, parameters: readonly Value[], subject?: string): Test | undefined {
    const { classes } = this;
    const [file] = classes.declarers(classes.files(owner)[0], member);
    const position = file?.info.positionOf(member);
    if (!file || !(file.info.noteOn(position) & Note.HasCode)) return undefined;
    const untested = this.follow({ file, position }, { parameters, isHelper: true, subject });
    if (!untested?.answer) return undefined;
    const { passes, returns, throws, value } = untested.answer;
    if (!returns) return { passes: false, throws: true, returns: untested.returns, isGuess: untested.returns };
    // What a question gives without a test is an earlier answer from a cache, unless it is a constant.
    const counts = untested.returns && (subject === undefined || typeof untested.value === 'number');
    return { passes, returns, throws, isGuess: throws, value: counts ? join(value, untested.value) : value };
  }

  /** The data lacks the private members of the JDK. One that a later release has made public is not of those. */
  private isUnlisted({ symbol }: Typed, name: string): boolean {
    const { symbols } = this.classes.scope;
    if (this.classes.files(symbol).length > 0) return false;
    const members = new Platform(NEWEST_RELEASE, symbols).classNamed(symbols.text(symbol))?.members().keys() ?? [];
    return ![...members].some((member) => symbols.member(member).name === name);
  }

  /** Undefined where a supertype is unknown. */
  private hasMemberNamed({ symbol }: Typed, name: string): boolean | undefined {
    const { classes } = this;
    const [file] = classes.files(symbol);
    const { files = [], platform = classes.platformTypes(symbol), isOpen = false } = file ? classes.ancestry(file) : {};
    const shapes = [...files.map(({ info }) => info), ...platform];
    const isNamed = (member: number): boolean => classes.scope.symbols.member(member).name === name;
    if (shapes.some((shape) => [...shape.members().keys()].some(isNamed))) return true;
    return isOpen || shapes.length === 0 ? undefined : false;
  }
}
