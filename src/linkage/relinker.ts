import type { JarSet } from '../classpath/remaining-packages.js';
import { isAudited, type Scope } from '../classpath/scope.js';
import { Mention } from '../kernel/layout.js';
import { areIdentical, type Jar } from '../scan/jar.js';
import { append, getOrCreate, groupBy, lazy, memoized } from '../support/collections.js';
import { ClassTable, type LoadedFile } from './class-table.js';
import { type Linkage, linkEach, mergeAcrossCopies } from './link-scope.js';
import { type Break, Linker } from './linker.js';
import { mentionsIn, USED } from './mentions.js';
import { implicitBreaks } from './verification.js';

const NONE: readonly never[] = [];
const NO_NAMES: ReadonlySet<number> = new Set();

/** The breaks by the name of their class, and the names of those classes by what the breaks refer to. */
export const indexOfBreaks = memoized(({ breaks, implicit }: Linkage) => {
  const callersOf = new Map<number, number[]>();
  for (const { caller, fault } of breaks) append(callersOf, fault.owner, caller.info.name);
  const [inClass, implicitIn] = [breaks, implicit].map((some) => groupBy(some, ({ caller }) => caller.info.name));
  return { inClass, implicitIn, callersOf };
});

function namesIn(jars: readonly Jar[]): Set<number> {
  const names = new Set<number>();
  for (const jar of jars) for (const { info } of jar.classes()) if (info) names.add(info.name);
  return names;
}

/**
 * Links an application whose jars have changed, starting from the earlier result. That has tried every order, so where
 * a change only leaves fewer copies of a class to choose from, nothing can break that did not break in some order.
 */
export class Relinker {
  readonly linker: Linker;
  /** The classes in the jars that went or came, with their subtypes. */
  private readonly changed = lazy(() => this.mentions.withSubtypes(namesIn(this.moved)));
  /** Those of them that are gone, or have a copy or a supertype that could not load before. */
  private readonly stale = new Set<number>();
  private readonly linked = new Map<number, Break[]>();
  /** The classes whose breaks may differ from before, in search order. */
  readonly callers: ReadonlySet<number>;

  /** For a whole audit. */
  static of(earlier: Linkage, scope: Scope): Relinker {
    const { table } = earlier.linker;
    const [before, after] = [new Set(table.scope.jars), new Set(scope.jars)];
    const gone = new Set(table.scope.jars.filter((jar) => !after.has(jar)));
    const added = scope.jars.filter((jar) => !before.has(jar));
    return new Relinker(
      earlier,
      table,
      new ClassTable(scope, { table, gone, added: namesIn(added) }),
      [...gone, ...added],
      true,
    );
  }

  /** For one more removal, after others that have been checked already. It costs only as much as these jars touch. */
  static ofRemoval(earlier: Linkage, removed: readonly Jar[], checked: JarSet): Relinker {
    const { table } = earlier.linker;
    const without = (gone: JarSet): ClassTable =>
      new ClassTable(table.scope.without(gone), { table, gone, added: NO_NAMES });
    const after = without({ has: (jar) => checked.has(jar) || removed.includes(jar) });
    return new Relinker(earlier, without(checked), after, removed, false);
  }

  private constructor(
    private readonly earlier: Linkage,
    before: ClassTable,
    table: ClassTable,
    private readonly moved: readonly Jar[],
    seeksCures: boolean,
  ) {
    const { stale, mentions } = this;
    const callers = new Set<number>();
    for (const name of namesIn(moved)) {
      const [was, is] = [before.files(name), table.files(name)];
      const isNew = ({ entry }: LoadedFile): boolean => !was.some((other) => areIdentical(entry, other.entry));
      if (is.length === 0 ? before.get(name) !== table.get(name) : is.some(isNew)) stale.add(name);
      else if (is.some((file) => !was.includes(file))) callers.add(name);
    }
    for (const name of mentions.withSubtypes(stale)) callers.add(name);
    for (const name of stale) mentions.forEach(name, USED, (user) => callers.add(user.name));
    const { inClass, callersOf } = indexOfBreaks(earlier);
    for (const name of this.changed()) {
      if (inClass.has(name)) callers.add(name);
      for (const caller of callersOf.get(name) ?? NONE) callers.add(caller);
    }
    const positionOf = (name: number): number => mentions.positionOf(table.files(name)[0]?.info);
    const ranked = Array.from(callers, (name) => ({ name, position: positionOf(name) }));
    this.callers = new Set(ranked.sort((a, b) => a.position - b.position).map(({ name }) => name));
    this.linker = new Linker(table, { linker: earlier.linker, stale, seeksCures });
  }

  get scope(): Scope {
    return this.linker.table.scope;
  }

  private get mentions(): ReturnType<typeof mentionsIn> {
    return mentionsIn(this.earlier.linker.table.scope);
  }

  /** What breaks now in the copies of a class. */
  breaksIn(name: number): readonly Break[] {
    if (!this.callers.has(name)) return indexOfBreaks(this.earlier).inClass.get(name) ?? NONE;
    return getOrCreate(this.linked, name, () => {
      const { linker } = this;
      const isLinked = ({ jar }: LoadedFile): boolean => isAudited(jar) && jar.loader !== this.scope.loader.shared;
      const breaks = linker.table.files(name).flatMap((file) => (isLinked(file) ? linker.link(file) : []));
      if (breaks.length > 0) mergeAcrossCopies(breaks, linker);
      return breaks;
    });
  }

  linkAll(): Linkage {
    const { linker } = this;
    const { implicitIn } = indexOfBreaks(this.earlier);
    const verified = new Set([...this.callers, ...this.changed()]);
    for (const name of this.changed())
      this.mentions.forEach(name, Mention.Assignment | Mention.Signature, (user) => verified.add(user.name));
    const of = (file: LoadedFile, breaks: readonly Break[] = NONE): readonly Break[] =>
      breaks.length === 0 ? NONE : breaks.filter(({ caller }) => caller === file);
    return linkEach(
      linker,
      (file) => of(file, this.breaksIn(file.info.name)),
      (file, known) =>
        verified.has(file.info.name)
          ? implicitBreaks(linker.table, file, known)
          : of(file, implicitIn.get(file.info.name)),
    );
  }
}
