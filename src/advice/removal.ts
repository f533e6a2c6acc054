import { keyOfJars } from '../classpath/overlaps.js';
import type { Scope } from '../classpath/scope.js';
import { MISSING } from '../linkage/class-table.js';
import { keyOfBreak, type Linkage, mergeAcrossCopies } from '../linkage/link-scope.js';
import { type Break, Linker } from '../linkage/linker.js';
import { mentionsIn, USED } from '../linkage/mentions.js';
import { isNeverCalled } from '../linkage/selection.js';
import { areAllIdentical, type Jar } from '../scan/jar.js';
import { append, getOrCreate, groupBy, lazy, memoized, unique } from '../support/collections.js';

/** One new break is enough to reject a removal, so a simulation stops once it has a few. */
const ENOUGH_BREAKS = 10;
const NO_JARS: ReadonlySet<Jar> = new Set();

export interface RemovalEffect {
  /** Some of the references that linked before, in some order at least, and no longer do. Empty only if there are none. */
  broken: Break[];
  /** Known only if nothing is broken. */
  isCured(before: Break): boolean;
}

/** Works out what removing jars would do, by linking again only what the removal touches. */
export class RemovalSimulator {
  private readonly scope: Scope;
  private readonly own = lazy(() => new Set(this.scope.own));
  private readonly effectsAfter = memoized((_earlier: ReadonlySet<Jar>) => new Map<string, RemovalEffect>());
  private readonly byCaller = lazy(() => groupBy(this.linkage.breaks, ({ caller }) => caller.info.name));
  private readonly byCure = lazy(() => {
    const byJar = new Map<Jar, Break[]>();
    for (const each of this.linkage.breaks) for (const jar of each.linksWith) append(byJar, jar, each);
    return byJar;
  });

  constructor(private readonly linkage: Linkage) {
    this.scope = linkage.linker.table.scope;
  }

  /** `earlier` are jars whose removal has been checked already, so that only what these touch is linked again. */
  simulate(removed: readonly Jar[], earlier: ReadonlySet<Jar>): RemovalEffect {
    // Many findings lead to one removal. A plan only adds to its set of earlier jars, so the size tells its state.
    const effects = this.effectsAfter(earlier.size === 0 ? NO_JARS : earlier);
    return getOrCreate(effects, `${earlier.size} ${keyOfJars(removed)}`, () =>
      this.effectOf(removed, new Set(earlier)),
    );
  }

  private effectOf(removed: readonly Jar[], earlier: ReadonlySet<Jar>): RemovalEffect {
    const linker = new Linker(this.scope.without([...earlier, ...removed]), this.linkage.linker);
    // What is known to need a removed jar is tried first, which rejects most bad removals at once.
    const needy = removed
      .flatMap((jar) => this.byCure().get(jar) ?? [])
      .filter(({ caller }) => !removed.includes(caller.jar));
    const early = this.relink(linker, new Set(needy.map(({ caller }) => caller.info.name)));
    if (early.broken.length > 0) return { broken: early.broken, isCured: () => false };

    const changed = this.changedBy(removed, this.scope.without(earlier), linker.table.scope);
    const own = [...changed];
    const mentions = mentionsIn(this.scope);
    const users = mentions.usersOf(mentions.withSubtypes(changed), USED).map(({ name }) => name);
    const { broken, keys } = this.relink(linker, new Set([...users, ...own]), changed);
    return {
      broken,
      isCured: (before) =>
        removed.includes(before.caller.jar) ||
        earlier.has(before.caller.jar) ||
        ((changed.has(before.fault.owner) || changed.has(before.caller.info.name)) && !keys.has(keyOfBreak(before))),
    };
  }

  /** The classes that would load differently, or not at all. */
  private changedBy(removed: readonly Jar[], before: Scope, after: Scope): Set<number> {
    const changed = new Set<number>();
    for (const packageName of unique(removed.flatMap((jar) => [...jar.packages.keys()]))) {
      for (const [name, copies] of before.copiesIn(packageName)) {
        const info = copies.find((copy) => copy.info && removed.includes(copy.jar))?.info;
        if (!info) continue;
        const [was, is] = [before.contenders(name), after.contenders(name)];
        const isSame = is.length > 0 && areAllIdentical([...was, ...is]);
        if (was.length > 0 && !isSame) changed.add(info.name);
      }
    }
    return changed;
  }

  /** `keys` names every break that is left among these callers, new or not. */
  private relink(
    linker: Linker,
    callers: Iterable<number>,
    changed?: ReadonlySet<number>,
  ): { broken: Break[]; keys: Set<string> } {
    const own = this.own();
    const isCalled = (each: Break): boolean =>
      !isNeverCalled(each, this.linkage.linker) || !isNeverCalled(each, linker);
    const [broken, uncalled, keys] = [[] as Break[], [] as Break[], new Set<string>()];
    for (const symbol of callers) {
      const after = linker.table.files(symbol).flatMap((file) => (own.has(file.jar) ? linker.link(file, changed) : []));
      if (after.length > 0) mergeAcrossCopies(after, linker);
      for (const each of after) {
        keys.add(keyOfBreak(each));
        if (this.isNew(each)) (isCalled(each) ? broken : uncalled).push(each);
      }
      if (broken.length >= ENOUGH_BREAKS) break;
    }
    // A class that was linked later may call what seemed never called.
    return { broken: [...broken, ...uncalled.filter(isCalled)], keys };
  }

  private isNew({ caller, fault, place, ifFirst }: Break): boolean {
    const { table } = this.linkage.linker;
    // What a jar lacks in itself is not the removal's doing. Nor is an absent library, unless it stops a class that was hidden.
    if (fault.culprit?.jar === caller.jar) return false;
    const wasAbsent = !fault.culprit && table.get(fault.owner) === MISSING;
    if (wasAbsent && (place === 'code' || table.files(caller.info.name).some(({ info }) => info === caller.info)))
      return false;
    const wasAsBroken = (before: Break): boolean =>
      before.fault.owner === fault.owner &&
      before.fault.member === fault.member &&
      (before.ifFirst.length === 0 ||
        (before.caller === caller && before.isCopysFault) ||
        (ifFirst.length > 0 && ifFirst.every((jar) => before.ifFirst.includes(jar))));
    return !this.byCaller().get(caller.info.name)?.some(wasAsBroken);
  }
}
