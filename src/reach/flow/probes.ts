import type { ClassBody } from '../../formats/class-body/class-body.js';
import { isClassName, slashed } from '../../formats/java-names.js';
import { Use } from '../../kernel/layout.js';
import type { Classes } from '../classes.js';
import type { Test } from './interpreter.js';
import { type ClassValue, NULL, OBJECT, type Value } from './values.js';

const FINDS_CLASS = /^(forName|loadClass)$/;
const FINDS_MEMBER = /^get(Declared)?(Method|Field)$/;
const GIVES_MEMBER = /\)Ljava\/lang\/(reflect\/(Method|Field)|invoke\/MethodHandle);$/;
const TAKES_STRING = /\(.*Ljava\/lang\/String;.*\)/;
const ASKS_IF_ABSENT = /Not|Missing|Absent|Unavailable/;
/** A helper such as isPresent calls another one or two before the JDK is asked. */
const HELPER_DEPTH = 3;

/** Recognizes the calls by which code asks whether a class or a member is there, and answers them. */
export class Probes {
  private readonly helpers = new Map<string, boolean>();

  constructor(private readonly classes: Classes) {}

  test(body: ClassBody, reference: number, operands: readonly Value[]): Test | undefined {
    const texts = operands.filter((operand) => typeof operand === 'string');
    if (texts.length === 0) return undefined;
    const className = texts.find(isClassName);
    const type = operands.find((operand) => typeof operand === 'object');
    if (className === undefined && !type) return undefined;

    const { pool } = body;
    const [name, descriptor] = [body.nameOf(reference), body.descriptorOf(reference)].map((text) => pool.text(text));
    const [owner, member] = [body.classOf(reference), body.memberOf(reference)];
    const isHelper = this.classes.files(owner).length > 0;
    const asks = (finder: RegExp): boolean =>
      isHelper ? this.leadsTo(finder, owner, member, HELPER_DEPTH) : finder.test(name);
    const isQuestion = descriptor.endsWith(')Z');
    const answer = (passes: boolean, found: Value): Test => ({
      passes,
      throws: !isHelper,
      value: isQuestion ? Number(passes !== ASKS_IF_ABSENT.test(name)) : passes ? found : NULL,
    });

    if (className !== undefined && (asks(FINDS_CLASS) || (isHelper && descriptor.endsWith(')Ljava/lang/Class;')))) {
      const found = descriptor.endsWith(')Ljava/lang/Class;') && { symbol: this.symbolOf(className) };
      const passes = !this.classes.failsToLoad(className);
      // A helper that is given two names may want either, or a member of the class.
      return passes && texts.length > 1 ? undefined : answer(passes, found || undefined);
    }
    const findsMember = GIVES_MEMBER.test(descriptor) || (isQuestion && asks(FINDS_MEMBER));
    const has = findsMember && type && texts.length === 1 ? this.hasMemberNamed(type, texts[0]) : undefined;
    return has === undefined ? undefined : answer(has, OBJECT);
  }

  private symbolOf(name: string): number {
    return this.classes.scope.symbols.of(slashed(name));
  }

  /** Undefined where a supertype is unknown, and for the JDK, whose private members the data lacks. */
  private hasMemberNamed({ symbol }: ClassValue, name: string): boolean | undefined {
    const { classes } = this;
    const [file] = classes.files(symbol);
    const { files = [], platform = classes.platformTypes(symbol), isOpen = false } = file ? classes.ancestry(file) : {};
    const shapes = [...files.map(({ info }) => info), ...platform];
    const isNamed = (member: number): boolean => classes.scope.symbols.member(member).name === name;
    if (shapes.some((shape) => [...shape.members().keys()].some(isNamed))) return true;
    return isOpen || shapes.length === 0 ? undefined : false;
  }

  /** Whether a method of a jar, or one that it calls with a string, calls the JDK's finder. */
  private leadsTo(finder: RegExp, owner: number, member: number, depth: number): boolean {
    const key = `${finder.source} ${owner} ${member} ${depth}`;
    const known = this.helpers.get(key);
    if (known !== undefined) return known;
    const { classes } = this;
    const [file] = classes.files(owner).flatMap((each) => classes.declarers(each, member));
    const leads = (called: number, method: number, use: number): boolean => {
      if (use < Use.InvokeVirtual) return false;
      const { name, descriptor } = classes.scope.symbols.member(method);
      if (classes.files(called).length === 0) return finder.test(name);
      return depth > 1 && TAKES_STRING.test(descriptor) && this.leadsTo(finder, called, method, depth - 1);
    };
    const result = file?.info.someReference(file.info.positionOf(member), leads) ?? false;
    this.helpers.set(key, result);
    return result;
  }
}
