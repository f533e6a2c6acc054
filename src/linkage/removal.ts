import type { Scope } from '../classpath/scope.js';
import { REFERENCE_WORDS } from '../formats/class-file/layout.js';
import { areIdentical, type Jar } from '../scan/jar.js';
import { append, getOrCreate, groupBy, lazy } from '../support/collections.js';
import { isNeverCalled } from './calls.js';
import { MISSING } from './class-table.js';
import { keyOfBreak, type Linkage, mergeAcrossCopies } from './link-scope.js';
import { type Break, Linker } from './linker.js';
import { usesAny } from './uses.js';

/** One new break is enough to reject a removal, so a simulation stops once it has this many. */
export const ENOUGH_BREAKS = 100;

export interface RemovalEffect {
  /** References that linked before, in some order at least, and no longer do. */
  broken: Break[];
  /** Meaningless if the simulation stopped early. */
  isCured(before: Break): boolean;
}

/** Who can be affected by a change to a class: its subtypes, and the jars of each batch that refers to it. */
function indexDependents(scope: Scope): { subtypes: Map<number, number[]>; users: Map<number, Set<Jar>[]> } {
  const subtypes = new Map<number, number[]>();
  const batches = new Map<Int32Array, Set<Jar>>();
  for (const jar of scope.jars) {
    for (const { info } of jar.classes()) {
      if (!info) continue;
      append(subtypes, info.superName, info.name);
      for (const symbol of info.interfaces) append(subtypes, symbol, info.name);
      getOrCreate(batches, info.references, () => new Set<Jar>()).add(jar);
    }
  }
  const users = new Map<number, Set<Jar>[]>();
  const lastBatch = new Int32Array(scope.symbols.count);
  for (const [number, [references, jars]] of [...batches].entries()) {
    for (let at = 0; at < references.length; at += REFERENCE_WORDS) {
      if (lastBatch[references[at]] !== number + 1) append(users, references[at], jars);
      lastBatch[references[at]] = number + 1;
    }
  }
  return { subtypes, users };
}

/** Works out what removing jars would do, by linking again only what the removal touches. */
export class RemovalSimulator {
  private readonly scope: Scope;
  private readonly dependents = lazy(() => indexDependents(this.scope));
  private readonly before = lazy(() => groupBy(this.linkage.breaks, ({ caller }) => caller.info.name));

  constructor(private readonly linkage: Linkage) {
    this.scope = linkage.linker.table.scope;
  }

  simulate(removed: readonly Jar[]): RemovalEffect {
    const scope = this.scope.without(removed);
    const changed = this.changedBy(removed, scope);
    const linker = new Linker(scope);
    const own = new Set(scope.own);
    const keys = new Set<string>();
    const broken: Break[] = [];
    const isCalled = (each: Break): boolean =>
      !isNeverCalled(each, this.linkage.linker) || !isNeverCalled(each, linker);
    const doubtful: Break[] = [];
    for (const symbol of this.affected(linker, changed)) {
      const after = linker.table.files(symbol).flatMap((file) => (own.has(file.jar) ? linker.link(file, changed) : []));
      if (after.length === 0) continue;
      mergeAcrossCopies(after, linker);
      for (const each of after) {
        keys.add(keyOfBreak(each));
        if (this.isNew(each)) (isCalled(each) ? broken : doubtful).push(each);
      }
      if (broken.length >= ENOUGH_BREAKS) break;
    }
    return {
      // A class that was linked later may call what seemed never called.
      broken: [...broken, ...doubtful.filter(isCalled)],
      isCured: (before) =>
        removed.includes(before.caller.jar) ||
        ((changed.has(before.fault.owner) || changed.has(before.caller.info.name)) && !keys.has(keyOfBreak(before))),
    };
  }

  /** The classes that would load differently or not at all, with their subtypes. */
  private changedBy(removed: readonly Jar[], scope: Scope): Set<number> {
    const changed = new Set<number>();
    for (const { name, info } of removed.flatMap((jar) => jar.classes())) {
      if (!info || changed.has(info.name)) continue;
      const [was, is] = [this.scope.contenders(name), scope.contenders(name)];
      const isSame =
        was.length === 0 || (is.length > 0 && [...was, ...is].every(({ entry }) => areIdentical(entry, was[0].entry)));
      if (!isSame) changed.add(info.name);
    }
    for (const symbol of changed) {
      for (const subtype of this.dependents().subtypes.get(symbol) ?? []) changed.add(subtype);
    }
    return changed;
  }

  /** The classes that are changed or use one that is, each once, in search order. */
  private *affected({ table }: Linker, changed: ReadonlySet<number>): Generator<number> {
    if (changed.size === 0) return;
    const batches = new Set([...changed].flatMap((symbol) => this.dependents().users.get(symbol) ?? []));
    const jars = new Set([...batches].flatMap((each) => [...each]));
    const seen = new Set<number>();
    for (const jar of table.scope.own) {
      const mayUse = jars.has(jar);
      for (const files of jar.packages.values()) {
        for (const { info } of files) {
          if (!info || !(changed.has(info.name) || (mayUse && usesAny(info, changed))) || seen.has(info.name)) continue;
          seen.add(info.name);
          yield info.name;
        }
      }
    }
  }

  private isNew(after: Break): boolean {
    const { caller, fault, place, ifFirst } = after;
    const { table } = this.linkage.linker;
    // What a jar lacks in itself is not the removal's doing. Nor is an absent library, unless it stops a class that was hidden.
    if (fault.culprit?.jar === caller.jar) return false;
    const wasAbsent = !fault.culprit && table.get(fault.owner) === MISSING;
    if (wasAbsent && (place === 'code' || table.files(caller.info.name).some(({ info }) => info === caller.info)))
      return false;
    return !this.before()
      .get(caller.info.name)
      ?.some((before) => {
        if (before.fault.owner !== fault.owner || before.fault.member !== fault.member) return false;
        const isOwnFault = before.caller === caller && before.isCopysFault;
        return (
          before.ifFirst.length === 0 ||
          isOwnFault ||
          (ifFirst.length > 0 && ifFirst.every((jar) => before.ifFirst.includes(jar)))
        );
      });
  }
}
