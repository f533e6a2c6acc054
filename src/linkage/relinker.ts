import { isAudited, type Scope } from '../classpath/scope.js';
import { Mention } from '../kernel/layout.js';
import { areIdentical, type Jar } from '../scan/jar.js';
import { append, getOrCreate, groupBy, lazy, memoized } from '../support/collections.js';
import type { ClassTable, LoadedFile } from './class-table.js';
import { findImplicitBreaks, isCaught, type Linkage, linkEach, mergeAcrossCopies } from './link-scope.js';
import { type Break, Linker } from './linker.js';
import { mentionsIn, USED } from './mentions.js';

const NONE: readonly never[] = [];

/** The breaks by the name of their class, and the names of those classes by what the breaks refer to or would link with. */
export const indexOfBreaks = memoized(({ breaks, implicit }: Linkage) => {
  const callersOf = new Map<number, number[]>();
  for (const { caller, fault } of breaks) append(callersOf, fault.owner, caller.info.name);
  const needing = new Map<Jar, number[]>();
  for (const { caller, linksWith } of breaks) for (const jar of linksWith) append(needing, jar, caller.info.name);
  const [inClass, implicitIn] = [breaks, implicit].map((some) => groupBy(some, ({ caller }) => caller.info.name));
  return { inClass, implicitIn, callersOf, needing };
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
  private readonly changed = lazy(() => this.mentions.withSubtypes(new Set(this.moved)));
  /** The classes that are gone, or have a copy or a supertype that could not load before. */
  private readonly stale = lazy(() => this.mentions.withSubtypes(new Set([...this.moved].filter(this.differs, this))));
  private readonly linked = new Map<number, readonly Break[]>();
  /** The classes whose breaks may differ from before, in search order. */
  readonly callers = lazy(() => this.findCallers());

  /** For a whole audit. */
  static of(earlier: Linkage, scope: Scope): Relinker {
    const { table } = earlier.linker;
    const [before, after] = [new Set(table.scope.jars), new Set(scope.jars)];
    const moved = namesIn([
      ...table.scope.jars.filter((jar) => !after.has(jar)),
      ...scope.jars.filter((jar) => !before.has(jar)),
    ]);
    return new Relinker(earlier, table, table.with(scope, moved), moved, true);
  }

  /** For one more removal, after others that have been checked already. It costs only as much as these jars touch. */
  static ofRemoval(earlier: Linkage, removed: readonly Jar[], checked: ReadonlySet<Jar>): Relinker {
    const { table } = earlier.linker;
    const after = table.without({ has: (jar) => checked.has(jar) || removed.includes(jar) });
    return new Relinker(earlier, checked.size > 0 ? table.without(checked) : table, after, namesIn(removed), false);
  }

  private constructor(
    private readonly earlier: Linkage,
    private readonly before: ClassTable,
    private readonly table: ClassTable,
    /** The classes in the jars that went or came. */
    private readonly moved: ReadonlySet<number>,
    seeksCures: boolean,
  ) {
    this.linker = new Linker(table, { linker: earlier.linker, isStale: (name) => this.stale().has(name), seeksCures });
  }

  get scope(): Scope {
    return this.linker.table.scope;
  }

  private get mentions(): ReturnType<typeof mentionsIn> {
    return mentionsIn(this.earlier.linker.table.scope);
  }

  /** Links the copies of one class. */
  link(name: number): readonly Break[] {
    return getOrCreate(this.linked, name, () => {
      const { linker } = this;
      const isLinked = ({ jar }: LoadedFile): boolean => isAudited(jar) && jar.loader !== this.scope.loader.shared;
      const breaks = linker.table.files(name).flatMap((file) => (isLinked(file) ? linker.link(file) : []));
      if (breaks.length === 0) return NONE;
      mergeAcrossCopies(breaks, linker);
      return breaks;
    });
  }

  linkAll(): Linkage {
    const { linker } = this;
    const { inClass, implicitIn } = indexOfBreaks(this.earlier);
    const callers = this.callers();
    const verified = new Set([...callers, ...this.changed()]);
    for (const { caller } of this.earlier.implicit.filter(isCaught)) verified.add(caller.info.name);
    for (const name of this.changed())
      this.mentions.forEach(name, Mention.Assignment | Mention.Signature | Mention.AnnotationValue, (user) =>
        verified.add(user.name),
      );
    const of = (file: LoadedFile, breaks: readonly Break[] = NONE): readonly Break[] =>
      breaks.length === 0 ? NONE : breaks.filter(({ caller }) => caller === file);
    return linkEach(
      linker,
      (file) => of(file, callers.has(file.info.name) ? this.link(file.info.name) : inClass.get(file.info.name)),
      (file, known) =>
        verified.has(file.info.name)
          ? findImplicitBreaks(linker, file, known)
          : of(file, implicitIn.get(file.info.name)),
    );
  }

  private differs(name: number): boolean {
    const [was, is] = [this.before.files(name), this.table.files(name)];
    const isNew = ({ entry }: LoadedFile): boolean => !was.some((other) => areIdentical(entry, other.entry));
    return is.length > 0 ? is.some(isNew) : was.length > 0;
  }

  private findCallers(): ReadonlySet<number> {
    const { before, table, mentions } = this;
    const { inClass, callersOf } = indexOfBreaks(this.earlier);
    const callers = new Set<number>();
    const hasOtherCopy = (name: number): boolean =>
      table.files(name).some((file) => !before.files(name).includes(file));
    for (const name of this.changed()) {
      const isStale = this.stale().has(name);
      if (isStale || inClass.has(name) || (this.moved.has(name) && hasOtherCopy(name))) callers.add(name);
      if (isStale) mentions.forEach(name, USED, (user) => callers.add(user.name));
      for (const caller of callersOf.get(name) ?? NONE) callers.add(caller);
    }
    const ranked = Array.from(callers, (name) => ({ name, position: mentions.positionOf(table.files(name)[0]?.info) }));
    return new Set(ranked.sort((a, b) => a.position - b.position).map(({ name }) => name));
  }
}
