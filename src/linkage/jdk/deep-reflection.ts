import { grantedPackages } from '../../classpath/java-options.js';
import type { Scope } from '../../classpath/scope.js';
import { HIDES_FIELDS, OPEN_MODULE } from '../../conventions/jdk-changes.js';
import type { ClassBody } from '../../formats/class-body/class-body.js';
import { NOT_DECLARED } from '../../formats/class-file/class-info.js';
import { isClassName, packageOf, slashed } from '../../formats/java-names.js';
import { Access, Mention, NO_SYMBOL, Step } from '../../kernel/layout.js';
import { mayDeclare } from '../../platform/platform-data.js';
import { append } from '../../support/collections.js';
import type { ClassTable, LoadedFile } from '../class-table.js';
import type { Fault } from '../fault.js';
import type { Break, Site } from '../linker.js';
import { mentionsIn } from '../mentions.js';
import { breakAt, makesInInitializer, positionsWith } from '../sites.js';
import { type Call, trace } from './trace.js';

export const SET_ACCESSIBLE = 'setAccessible.(Z)V';
const FINDS_MEMBER = /^get(Declared)?(Field|Method|Constructor)s?$/;
const TAKES_REFLECTION = /\(.*Ljava\/lang\/(Class|reflect\/\w+);.*\)/;
/** A field or a method that gives a member. */
const GIVES_MEMBER = /[.)]Ljava\/lang\/reflect\/(Field|Method|Constructor);$/;
const RUN = 'run.()Ljava/lang/Object;';
/** A privileged action, its bridge, a helper and one that this calls. */
const HELPER_DEPTH = 4;

/** A string, a new object of a jar's class, a class of the JDK, or a member of one by its name, which is empty for any. */
interface Word {
  text?: string;
  made?: LoadedFile;
  type?: string;
  member?: string;
}

type Refuse = (fault: Fault, calls: Site[]) => void;

/** Gives the module that has a class, and does not open it. */
export function closingModules(scope: Scope): (name: string) => string | undefined {
  const opened = grantedPackages(scope, 'Opens');
  return (name) => {
    const owned = opened.has(packageOf(name)) ? undefined : scope.platform.packageNamed(packageOf(name));
    return owned?.resolved && owned.module !== OPEN_MODULE ? owned.module : undefined;
  };
}

/** Finds `setAccessible` on members of the JDK that constants name, in the same method or through a helper. */
class DeepReflection {
  private readonly closingModule: (name: string) => string | undefined;
  /** By class, the members of the JDK that its static fields hold. */
  private readonly statics = new Map<number, Map<number, Word>>();

  constructor(
    private readonly table: ClassTable,
    private readonly bodyOf: (file: LoadedFile) => ClassBody | undefined,
  ) {
    this.closingModule = closingModules(table.scope);
  }

  /** Tells of each refusal, with the call in this method and those in helpers that lead to it. */
  follow(
    file: LoadedFile,
    position: number,
    parameters: Word[],
    refuse: Refuse,
    depth = 0,
    fields = new Map<number, Word>(),
  ): Word | undefined {
    const { table } = this;
    const { symbols } = table.scope;
    const body = position !== NOT_DECLARED && depth <= HELPER_DEPTH ? this.bodyOf(file) : undefined;
    return (
      body &&
      trace<Word>(body, position, parameters, {
        text: (text) => ({ text }),
        literal: (type) => (type < 0 ? undefined : this.typed(symbols.text(type))),
        made: (type) => (type < 0 ? undefined : { made: table.files(type)[0] }),
        statics: {
          get: (owner, field) =>
            GIVES_MEMBER.test(symbols.text(field)) ? this.staticsOf(owner).get(field) : undefined,
          set: (owner, field, word) => word.member !== undefined && this.staticsOf(owner).set(field, word),
        },
        fields,
        call: (call) => {
          const { owner, member } = call;
          const within: Refuse = (fault, inner) => refuse(fault, [{ file, position, owner, member }, ...inner]);
          // A private method sees the class that its caller has put in a field.
          const own = owner === file.info.name && member >= 0 ? file.info.positionOf(member) : NOT_DECLARED;
          const isPrivate = own !== NOT_DECLARED && file.info.accessAt(own) & (Access.Private | Access.Initializer);
          return isPrivate && !call.operands.some(Boolean) && [...fields.values()].some(({ type }) => type)
            ? this.follow(file, own, [], within, depth + 1, fields)
            : this.call(call, within, depth);
        },
      })
    );
  }

  private call({ owner, member, operands }: Call<Word>, refuse: Refuse, depth: number): Word | undefined {
    const { table } = this;
    const { symbols } = table.scope;
    if (member < 0 || owner < 0 || (symbols.isUnderJava(owner) && !operands.some(Boolean))) return undefined;
    const { name, descriptor } = symbols.member(member);
    const text = operands.find((operand) => operand?.text !== undefined)?.text;
    const subject = operands.find((operand) => operand?.type);
    if (!subject && text && isClassName(text) && descriptor.endsWith(')Ljava/lang/Class;'))
      return this.typed(slashed(text));
    const action = name === 'doPrivileged' ? operands[0]?.made : undefined;
    // What an action refuses is found when it is followed for its own sake.
    if (action)
      return this.follow(
        action,
        action.info.positionOf(symbols.of(RUN)),
        [{ made: action }],
        () => undefined,
        depth + 1,
      );
    if (!symbols.isUnderJava(owner)) {
      const [helper] = table.files(owner);
      const position = helper?.info.positionOf(member) ?? NOT_DECLARED;
      // The compiler's accessors and bridges only hand a value on.
      const handsOn =
        position !== NOT_DECLARED && helper.info.accessAt(position) & Access.Synthetic && GIVES_MEMBER.test(descriptor);
      const isOwnRun = name === 'run' && operands[0]?.made === helper && GIVES_MEMBER.test(descriptor);
      return helper && (handsOn || isOwnRun || (subject && TAKES_REFLECTION.test(descriptor)))
        ? this.follow(helper, position, operands as Word[], refuse, depth + 1)
        : undefined;
    }
    if (!subject?.type || subject !== operands[0]) return undefined;
    const fault =
      name === 'setAccessible' && subject.member !== undefined && this.faultOf(subject.type, subject.member);
    if (fault) refuse(fault, []);
    if (name === 'getDeclaredField' && text && HIDES_FIELDS.includes(subject.type))
      refuse({ kind: 'hidden-field', owner: symbols.of(subject.type), member: symbols.of(`${text}.`) }, []);
    const isFound = FINDS_MEMBER.test(name) && (name.includes('Declared') || !this.isExported(subject.type));
    return isFound ? { type: subject.type, member: name.endsWith('Constructor') ? '<init>' : (text ?? '') } : undefined;
  }

  typed(type: string): Word | undefined {
    return this.closingModule(type) || HIDES_FIELDS.includes(type) ? { type } : undefined;
  }

  private staticsOf(owner: number): Map<number, Word> {
    const known = this.statics.get(owner);
    if (known) return known;
    const fields = new Map<number, Word>();
    this.statics.set(owner, fields);
    const [file] = this.table.files(owner);
    if (file) this.follow(file, file.info.positionOf(this.table.scope.symbols.of('<clinit>.()V')), [], () => undefined);
    return fields;
  }

  private isExported(type: string): boolean {
    return this.table.scope.platform.packageNamed(packageOf(type))?.exported ?? false;
  }

  /** A public member of a public class needs no opening. One that is not there is meant for another vendor's Java. */
  private faultOf(type: string, name: string): Fault | undefined {
    const { platform, symbols } = this.table.scope;
    if (!this.closingModule(type) || (name !== '' && name !== '<init>' && !mayDeclare(type, name))) return undefined;
    const info = this.isExported(type) ? platform.classNamed(type) : undefined;
    const isPublic = ([member, access]: [number, number]): boolean =>
      (access & Access.Public) !== 0 && symbols.member(member).name === name;
    if (info && info.access & Access.Public && [...info.members()].some(isPublic)) return undefined;
    const member = name ? symbols.of(`${name}.`) : NO_SYMBOL;
    return { kind: 'closed-member', owner: symbols.of(type), member, closedModule: this.closingModule(type) };
  }
}

/** Whether it is a privileged action that a static initializer runs. */
function isMadeInInitializer(table: ClassTable, { info }: LoadedFile): boolean {
  const { symbols } = table.scope;
  const users: LoadedFile[] = [];
  if (info.declared(symbols.of(RUN)) !== NOT_DECLARED)
    mentionsIn(table.scope).forEach(info.name, Mention.Code | Mention.Probe, ({ name }) =>
      users.push(...table.files(name)),
    );
  return users.some((user) => makesInInitializer(user, info.name));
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
  const givesKeptMember = (owner: number, member: number): boolean => {
    const access = GIVES_MEMBER.test(symbols.text(member))
      ? (table.files(owner)[0]?.info.declared(member) ?? NOT_DECLARED)
      : NOT_DECLARED;
    const wanted = Access.Static | (access & Access.Method ? Access.Synthetic : 0);
    return access !== NOT_DECLARED && (access & wanted) === wanted;
  };
  const opens = (_kind: Step, owner: number, member: number): boolean =>
    member === setAccessible || (helpers.get(owner)?.includes(member) ?? false);
  // A subclass may give a class literal to the constructor of a class that calls a helper.
  for (const user of [...files]) {
    const { info } = user;
    const subclasses: LoadedFile[] = [];
    mentionsIn(table.scope).forEach(info.name, Mention.Supertype, ({ name }) => subclasses.push(...table.files(name)));
    if (subclasses.length === 0 || positionsWith(user, opens).length === 0) continue;
    for (const [member, access] of info.members())
      if (access & Access.Initializer && TAKES_REFLECTION.test(symbols.text(member))) {
        append(helpers, info.name, member);
        for (const file of subclasses) files.add(file);
      }
  }
  const namesJdk = (kind: Step, symbol: number, member: number): boolean =>
    kind === Step.Member
      ? !symbols.isUnderJava(symbol) && givesKeptMember(symbol, member)
      : (kind === Step.Literal || kind === Step.Text) && reflection.typed(slashed(symbols.text(symbol))) !== undefined;
  return [...files].flatMap((file) => {
    const breaks = new Map<string, Break>();
    for (const position of positionsWith(file, opens).filter((each) => file.info.someStep(each, namesJdk)))
      reflection.follow(file, position, [], (fault, [{ owner, member }, ...inHelpers]) =>
        breaks.set(
          `${position} ${fault.owner} ${fault.member}`,
          breakAt(file, fault, { position, owner, member, inHelpers }, staticInitializer),
        ),
      );
    const isAction = breaks.size > 0 && isMadeInInitializer(table, file);
    return Array.from(breaks.values(), (each): Break => (isAction ? { ...each, place: 'static-initializer' } : each));
  });
}
