import { grantedPackages } from '../../classpath/java-options.js';
import { OPEN_MODULE } from '../../conventions/jdk-changes.js';
import type { ClassBody } from '../../formats/class-body/class-body.js';
import { NOT_DECLARED } from '../../formats/class-file/class-info.js';
import { isClassName, packageOf, slashed } from '../../formats/java-names.js';
import { Access, Mention, NO_SYMBOL, Step } from '../../kernel/layout.js';
import type { ClassTable, LoadedFile } from '../class-table.js';
import type { Fault } from '../fault.js';
import type { Break } from '../linker.js';
import { mentionsIn } from '../mentions.js';
import { breakAt, positionsWith } from './site.js';
import { type Call, trace } from './trace.js';

export const SET_ACCESSIBLE = 'setAccessible.(Z)V';
const FINDS_MEMBER = /^get(Declared)?(Field|Method|Constructor)s?$/;
const TAKES_REFLECTION = /\(.*Ljava\/lang\/(Class|reflect\/\w+);.*\)/;
/** A helper such as makeAccessible may call one more. */
const HELPER_DEPTH = 2;

/** A string, a class of the JDK, or a member of one by its name, which is empty for any. */
type Word = { text: string } | { type: string; member?: string };

/** Finds `setAccessible` on members of the JDK that constants name, in the same method or through a helper. */
class DeepReflection {
  private readonly opened: ReadonlySet<string>;

  constructor(
    private readonly table: ClassTable,
    private readonly bodyOf: (file: LoadedFile) => ClassBody | undefined,
  ) {
    this.opened = grantedPackages(table.scope, 'Opens');
  }

  /** The module that has the class, and does not open it. */
  closingModule(name: string): string | undefined {
    const packageName = packageOf(name);
    const owned = this.opened.has(packageName) ? undefined : this.table.scope.platform.packageNamed(packageName);
    return owned?.resolved && owned.module !== OPEN_MODULE ? owned.module : undefined;
  }

  /** Tells of each refusal, with the call in this method that leads to it. */
  follow(
    file: LoadedFile,
    position: number,
    parameters: Word[],
    refuse: (fault: Fault, call: Call<Word>) => void,
    depth = 0,
  ): Word | undefined {
    const { table } = this;
    const { symbols } = table.scope;
    const typed = (type: string): Word | undefined => (this.closingModule(type) ? { type } : undefined);
    const call = (made: Call<Word>): Word | undefined => {
      const { owner, member, operands } = made;
      if (member < 0 || operands.every((operand) => !operand)) return undefined;
      const { name, descriptor } = symbols.member(member);
      const text = operands.flatMap((operand) => (operand && 'text' in operand ? operand.text : []))[0];
      const subject = operands.find((operand) => operand && 'type' in operand) as
        | Extract<Word, { type: string }>
        | undefined;
      if (!subject)
        return descriptor.endsWith(')Ljava/lang/Class;') && text && isClassName(text)
          ? typed(slashed(text))
          : undefined;
      if (symbols.isUnderJava(owner)) {
        const fault =
          name === 'setAccessible' && subject.member !== undefined && this.faultOf(subject.type, subject.member);
        if (fault) refuse(fault, made);
        const found = name.endsWith('Constructor') ? '<init>' : (text ?? '');
        return subject === operands[0] &&
          FINDS_MEMBER.test(name) &&
          (name.includes('Declared') || !this.isExported(subject.type))
          ? { type: subject.type, member: found }
          : undefined;
      }
      const [helper] = depth < HELPER_DEPTH && TAKES_REFLECTION.test(descriptor) ? table.files(owner) : [];
      const at = helper?.info.positionOf(member) ?? NOT_DECLARED;
      return at === NOT_DECLARED
        ? undefined
        : this.follow(helper, at, operands as Word[], (fault) => refuse(fault, made), depth + 1);
    };
    const body = this.bodyOf(file);
    const literal = (type: number): Word | undefined => (type < 0 ? undefined : typed(symbols.text(type)));
    return body && trace<Word>(body, position, parameters, { text: (text) => ({ text }), literal, call });
  }

  private isExported(type: string): boolean {
    return this.table.scope.platform.packageNamed(packageOf(type))?.exported ?? false;
  }

  /** A public member of a public class needs no opening. */
  private faultOf(type: string, name: string): Fault | undefined {
    const { platform, symbols } = this.table.scope;
    const info = this.isExported(type) ? platform.classNamed(type) : undefined;
    const isPublic = ([member, access]: [number, number]): boolean =>
      (access & Access.Public) !== 0 && symbols.member(member).name === name;
    if (info && info.access & Access.Public && [...info.members()].some(isPublic)) return undefined;
    const member = name ? symbols.of(`${name}.`) : NO_SYMBOL;
    return { kind: 'closed-member', owner: symbols.of(type), member, closedModule: this.closingModule(type) };
  }
}

/** `openers` are the classes that call `setAccessible`. */
export function reflectionBreaks(
  table: ClassTable,
  openers: readonly LoadedFile[],
  bodyOf: (file: LoadedFile) => ClassBody | undefined,
): Break[] {
  const { symbols } = table.scope;
  const [setAccessible, staticInitializer] = [SET_ACCESSIBLE, '<clinit>.()V'].map((member) => symbols.of(member));
  const reflection = new DeepReflection(table, bodyOf);
  const files = new Set(openers);
  const helpers = new Map<number, number[]>();
  for (const opener of openers) {
    const members = positionsWith(opener, (_kind, _owner, member) => member === setAccessible)
      .map((position) => opener.info.memberAt(position))
      .filter((member) => TAKES_REFLECTION.test(symbols.text(member)));
    if (members.length === 0) continue;
    helpers.set(opener.info.name, members);
    mentionsIn(table.scope).forEach(opener.info.name, Mention.Code | Mention.Probe, (user) => {
      for (const file of table.files(user.name)) files.add(file);
    });
  }
  const opens = (_kind: Step, owner: number, member: number): boolean =>
    member === setAccessible || (helpers.get(owner)?.includes(member) ?? false);
  const namesJdk = (kind: Step, symbol: number): boolean =>
    (kind === Step.Literal || kind === Step.Text) &&
    reflection.closingModule(slashed(symbols.text(symbol))) !== undefined;
  return [...files].flatMap((file) => {
    const opening = positionsWith(file, opens);
    const naming = opening.length > 0 ? positionsWith(file, namesJdk) : [];
    const breaks = new Map<string, Break>();
    for (const position of opening.filter((each) => naming.includes(each)))
      reflection.follow(file, position, [], (fault, { owner, member }) =>
        breaks.set(
          `${position} ${fault.owner} ${fault.member}`,
          breakAt(file, fault, { position, owner, member }, staticInitializer),
        ),
      );
    return [...breaks.values()];
  });
}
