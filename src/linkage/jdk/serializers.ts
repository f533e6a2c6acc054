// Gson, Kryo and their like open every field of what they are given, and of what those fields hold. No constant names
// the JDK class that they then meet, but the fields of the own classes do.

import { classesIn } from '../../formats/class-body/class-body.js';
import { packageOf } from '../../formats/java-names.js';
import { Access, Mention, NO_SYMBOL, Step } from '../../kernel/layout.js';
import type { ClassFile, Jar } from '../../scan/jar.js';
import { groupBy, lazy, memoized } from '../../support/collections.js';
import { type ClassTable, Contest, type LoadedFile } from '../class-table.js';
import type { Fault } from '../fault.js';
import type { Break } from '../linker.js';
import { breakAt, positionsWith } from '../sites.js';
import { closingModules, SET_ACCESSIBLE } from './deep-reflection.js';

export const LISTS_FIELDS = 'getDeclaredFields.()[Ljava/lang/reflect/Field;';
const OPENS_FIELD = /^[^<]+\.\(Ljava\/lang\/reflect\/(Field|AccessibleObject);\)V$/;
const TAKES_ANY_OBJECT = /\(.*Ljava\/lang\/(Object|Class|reflect\/Type);.*\)/;
/** Nearly every class has these above it, so to name one is to know nothing of it. */
const COMMON_SUPERTYPES = /^java\/(lang|io)\/(Object|Comparable|Cloneable|Serializable|Closeable|AutoCloseable)$/;
const [TRANSIENT, ENUM] = [0x80, 0x4000];

function literalsIn(files: Iterable<ClassFile>): Set<number> {
  const types = new Set<number>();
  for (const { info } of files)
    for (let position = 0; info && position < info.memberCount; position++)
      info.someStep(position, (kind, type) => kind === Step.Literal && !types.add(type));
  return types;
}

const literalsOf = memoized((jar: Jar) => literalsIn(jar.classes()));

/** The own classes that a method makes or names, where it also calls the library with any object. */
function givenTo(library: Jar, table: ClassTable, own: ReadonlySet<ClassFile>): Set<LoadedFile> {
  const { symbols } = table.scope;
  const given = new Set<LoadedFile>();
  const give = (type: number): void => {
    for (const file of table.files(type)) if (own.has(file)) given.add(file);
  };
  const takesObject = (_kind: Step, owner: number, member: number): boolean =>
    member !== NO_SYMBOL && table.files(owner)[0]?.jar === library && TAKES_ANY_OBJECT.test(symbols.text(member));
  for (const file of own as ReadonlySet<LoadedFile>) {
    for (const position of positionsWith(file, takesObject)) {
      for (const name of classesIn(symbols.member(file.info.memberAt(position)).descriptor)) give(symbols.of(name));
      file.info.someStep(position, (kind, type) => {
        if (kind === Step.Created || kind === Step.Literal) give(type);
        return false;
      });
    }
  }
  for (const { info } of given) info.mentions(Mention.Supertype | Mention.Signature, give);
  return given;
}

/** The classes of the JDK in their fields, less those that the library or own code names, as it would to adapt one. */
function unknownTypesIn(
  files: Iterable<LoadedFile>,
  table: ClassTable,
  isNamed: (type: number) => boolean,
): Set<number> {
  const { symbols, platform } = table.scope;
  const types = new Set<number>();
  for (const { info } of files) {
    for (const [member, access] of info.members()) {
      if (access & (Access.Method | Access.Static | Access.Synthetic | TRANSIENT)) continue;
      for (const name of classesIn(symbols.member(member).descriptor)) types.add(symbols.of(name));
    }
  }
  const isKnown = (type: number): boolean => {
    if (type === NO_SYMBOL || COMMON_SUPERTYPES.test(symbols.text(type))) return false;
    const info = platform.classNamed(symbols.text(type));
    return isNamed(type) || (info !== undefined && [info.superName, ...info.interfaces].some(isKnown));
  };
  const isUnknown = (type: number): boolean => {
    const found = table.get(type);
    if (typeof found === 'string' || found instanceof Contest || found.jar) return false;
    const { access, superName } = found.info;
    // Of an enum only the name is written, and a field of type Object or of an interface does not show its class.
    return !(access & (Access.Interface | ENUM)) && superName !== NO_SYMBOL && !isKnown(type);
  };
  return new Set([...types].filter(isUnknown));
}

/** `listers` are the classes that call `getDeclaredFields`. */
export function serializerBreaks(
  table: ClassTable,
  listers: readonly LoadedFile[],
  own: ReadonlySet<ClassFile>,
): Break[] {
  const { symbols } = table.scope;
  const [setAccessible, staticInitializer] = [SET_ACCESSIBLE, '<clinit>.()V'].map((member) => symbols.of(member));
  const closingModule = closingModules(table.scope);
  const opens = (member: number): boolean => member === setAccessible || OPENS_FIELD.test(symbols.text(member));
  const ownLiterals = lazy(() => literalsIn(own));
  const byLibrary = groupBy(own.size > 0 ? listers.filter((file) => !own.has(file)) : [], ({ jar }) => jar);
  return [...byLibrary].flatMap(([library, files]) => {
    const isNamed = (type: number): boolean => ownLiterals().has(type) || literalsOf(library).has(type);
    const types = unknownTypesIn(givenTo(library, table, own), table, isNamed);
    const names = Array.from(types, (type) => symbols.text(type))
      .filter(closingModule)
      .sort();
    const faults = Array.from(
      groupBy(names, packageOf).values(),
      ([name]): Fault => ({
        kind: 'closed-member',
        owner: symbols.of(name),
        member: NO_SYMBOL,
        closedModule: closingModule(name),
      }),
    );
    const breaks: Break[] = [];
    for (const file of faults.length > 0 ? files : [])
      for (let position = 0; position < file.info.memberCount; position++)
        file.info.someReference(position, (owner, member) => {
          if (opens(member))
            breaks.push(...faults.map((fault) => breakAt(file, fault, { position, owner, member }, staticInitializer)));
          return opens(member);
        });
    return breaks;
  });
}
