import type { Scope } from '../../classpath/scope.js';
import {
  CLASS_READER,
  FIRST_ENCAPSULATED_RELEASE,
  FIRST_MODULAR_RELEASE,
  UNSUPPORTED_CALLS,
} from '../../conventions/jdk-changes.js';
import type { ClassInfo } from '../../formats/class-file/class-info.js';
import type { Symbols } from '../../formats/class-file/symbols.js';
import { releaseOfClassVersion } from '../../formats/java-names.js';
import { FLAG_BITS, Use } from '../../kernel/layout.js';
import { unlessMalformed } from '../../kernel/rejections.js';
import type { ClassFile, Jar } from '../../scan/jar.js';
import { compareText, getOrCreate, memoized } from '../../support/collections.js';
import { Bodies } from '../bodies.js';
import type { ClassTable, LoadedFile } from '../class-table.js';
import type { Break } from '../linker.js';
import {
  ENGINE_FINDERS,
  ignoredAnnotations,
  SYSTEM_LOADER,
  unsupportedCallsIn,
  unsupportedIn,
  vainExpectationsIn,
} from './changed-calls.js';
import { readerBreaks } from './class-readers.js';
import { reflectionBreaks, SET_ACCESSIBLE } from './deep-reflection.js';
import { internalBreaks } from './internals.js';
import { LISTS_FIELDS, serializerBreaks } from './serializers.js';

const Sign = { opens: 1, unsupported: 2, expects: 4, reads: 8, listsFields: 16 } as const;

const SIGNS: readonly (readonly [sign: number, owner: string, member: string])[] = [
  ...['Field', 'Method', 'Constructor', 'AccessibleObject'].map(
    (type) => [Sign.opens, `java/lang/reflect/${type}`, SET_ACCESSIBLE] as const,
  ),
  ...UNSUPPORTED_CALLS.map(({ owner, member }) => [Sign.unsupported, owner, member] as const),
  [Sign.listsFields, 'java/lang/Class', LISTS_FIELDS],
  [Sign.expects, 'java/lang/ClassLoader', SYSTEM_LOADER],
  ...ENGINE_FINDERS.map((member) => [Sign.expects, 'javax/script/ScriptEngineManager', member] as const),
];

/** What holds for a jar in every audit of a run. */
const keptInRun = memoized((_symbols: Symbols) => ({
  byReference: new Uint8Array(0),
  suspects: new Map<Jar, [ClassFile, number][]>(),
}));

function signsIn({ words, membersEnd, sitesEnd }: ClassInfo, byReference: Uint8Array): number {
  let signs = 0;
  for (let at = membersEnd; at < sitesEnd; at++) signs |= byReference[words[at] >>> FLAG_BITS];
  return signs;
}

/** The few classes that make one of those calls, or are ASM's reader. */
function suspectsIn({ symbols, own }: Scope): [ClassFile, number][] {
  const kept = keptInRun(symbols);
  const { store } = symbols;
  if (kept.byReference.length < store.referenceCount) {
    kept.byReference = new Uint8Array(store.referenceCount);
    for (const [sign, owner, member] of SIGNS)
      for (const use of [Use.InvokeVirtual, Use.InvokeStatic]) {
        const reference = store.findReference(symbols.of(owner), symbols.of(member), use);
        if (reference >= 0) kept.byReference[reference] = sign;
      }
  }
  return own.flatMap((jar) =>
    getOrCreate(kept.suspects, jar, () => {
      const suspects: [ClassFile, number][] = [];
      for (const file of jar.classes()) {
        const signs = file.info
          ? signsIn(file.info, kept.byReference) | (file.name.endsWith(CLASS_READER.name) ? Sign.reads : 0)
          : 0;
        if (signs !== 0) suspects.push([file, signs]);
      }
      return suspects;
    }),
  );
}

/** What links as far as the platform data shows, and fails on this release of Java all the same. In search order. */
export function jdkBreaks(table: ClassTable, ownFiles: readonly ClassFile[]): Break[] {
  const { scope } = table;
  const { release } = scope.platform;
  if (release < FIRST_MODULAR_RELEASE) return [];
  const own = new Set(ownFiles.filter((file) => table.canLoad(file)));
  const suspects = suspectsIn(scope);
  const showing = (sign: number): LoadedFile[] =>
    suspects.flatMap(([file, signs]) => (signs & sign && table.canLoad(file) ? file : []));
  const { reader, of: bodyOf } = new Bodies(scope.symbols);
  const newestOwn = [...own].reduce((most, { info }) => Math.max(most, releaseOfClassVersion(info.majorVersion)), 0);
  const unsupported = unsupportedIn(scope);
  const fromCode = [
    () => (release >= FIRST_ENCAPSULATED_RELEASE ? reflectionBreaks(table, showing(Sign.opens), bodyOf) : []),
    () => (release >= FIRST_ENCAPSULATED_RELEASE ? serializerBreaks(table, showing(Sign.listsFields), own) : []),
    () => showing(Sign.expects).flatMap((file) => vainExpectationsIn(file, scope, bodyOf)),
    () => readerBreaks(table, showing(Sign.reads), Math.min(newestOwn, release), bodyOf),
  ].flatMap((find) => unlessMalformed(find) ?? []);
  reader.close();
  const linked = new Set(scope.own);
  return [
    ...internalBreaks(table, (file) => own.has(file)),
    ...showing(Sign.unsupported).flatMap((file) => unsupportedCallsIn(file, unsupported, scope)),
    ...ignoredAnnotations(table, [...own]),
    ...fromCode,
  ]
    .filter(({ caller }) => linked.has(caller.jar))
    .sort(
      ({ caller: a }, { caller: b }) =>
        scope.positionOf(a.jar) - scope.positionOf(b.jar) || compareText(a.name, b.name),
    );
}
