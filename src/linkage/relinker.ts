import type { JarSet } from '../classpath/remaining-packages.js';
import { isAudited, type Scope } from '../classpath/scope.js';
import { Mention } from '../kernel/layout.js';
import { areIdentical, type Jar } from '../scan/jar.js';
import { append, getOrCreate, groupBy, lazy, memoized } from '../support/collections.js';
import { ClassTable, type LoadedFile } from './class-table.js';
import { MOST_SUPERTYPES } from './hierarchy.js';
import { findImplicitBreaks, isCaught, type Linkage, linkEach, mergeAcrossCopies } from './link-scope.js';
import { type Break, Linker } from './linker.js';
import { mentionsIn, USED } from './mentions.js';

const NONE: readonly never[] = [];
const NO_NAMES: ReadonlySet<number> = new Set();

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
  private readonly changed = lazy(() => this.mentions.withSubtypes(namesIn(this.moved)));
  private readonly staleness = new Map<number, boolean>();
  private readonly linked = new Map<number, readonly Break[]>();
  /** The classes whose breaks may differ from before, in search order. */
  readonly callers = lazy(() => this.findCallers());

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
  static ofRemoval(earlier: Linkage, removed: readonly Jar[], checked: ReadonlySet<Jar>): Relinker {
    const { table } = earlier.linker;
    const without = (gone: JarSet): ClassTable =>
      new ClassTable(table.scope.without(gone), { table, gone, added: NO_NAMES });
    const after = without({ has: (jar) => checked.has(jar) || removed.includes(jar) });
    return new Relinker(earlier, checked.size > 0 ? without(checked) : table, after, removed, false);
  }

  private constructor(
    private readonly earlier: Linkage,
    private readonly before: ClassTable,
    private readonly table: ClassTable,
    private readonly moved: readonly Jar[],
    seeksCures: boolean,
  ) {
    this.linker = new Linker(table, { linker: earlier.linker, isStale: (name) => this.isStale(name), seeksCures });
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

  /** For a removal that has been tried. */
  free(): void {
    for (const table of [this.before, this.table]) if (table !== this.earlier.linker.table) table.free();
  }

  /** Whether the class is gone, or has a copy or a supertype that could not load before. */
  private isStale(name: number): boolean {
    const { before, table, staleness } = this;
    const known = staleness.get(name);
    if (known !== undefined) return known;
    // The loop also visits what it adds.
    const types = new Set([name]);
    for (const type of types) {
      const [was, is] = [before.files(type), table.files(type)];
      const isNew = ({ entry }: LoadedFile): boolean => !was.some((other) => areIdentical(entry, other.entry));
      const differs = is.length > 0 ? is.some(isNew) : was.length > 0;
      if (differs || staleness.get(type) || types.size > MOST_SUPERTYPES) return staleness.set(name, true).has(name);
      for (const { info } of staleness.has(type) ? NONE : is)
        for (const each of [info.superName, ...info.interfaces]) if (each >= 0) types.add(each);
    }
    for (const type of types) staleness.set(type, false);
    return false;
  }

  private findCallers(): ReadonlySet<number> {
    const { before, table, mentions } = this;
    const { inClass, callersOf } = indexOfBreaks(this.earlier);
    const callers = new Set<number>();
    for (const name of this.changed()) {
      const was = before.files(name);
      const isStale = this.isStale(name);
      if (isStale || inClass.has(name) || table.files(name).some((file) => !was.includes(file))) callers.add(name);
      if (isStale) mentions.forEach(name, USED, (user) => callers.add(user.name));
      for (const caller of callersOf.get(name) ?? NONE) callers.add(caller);
    }
    const ranked = Array.from(callers, (name) => ({ name, position: mentions.positionOf(table.files(name)[0]?.info) }));
    return new Set(ranked.sort((a, b) => a.position - b.position).map(({ name }) => name));
  }
}
