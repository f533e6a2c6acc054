import type { Scope } from '../classpath/scope.js';
import { REFERENCE_WORDS } from '../formats/class-file/layout.js';
import { areIdentical, type ClassFile, type Jar } from '../scan/jar.js';
import { append, groupBy, lazy } from '../support/collections.js';
import { isNeverCalled } from './calls.js';
import { MISSING } from './class-table.js';
import { keyOfBreak, type Linkage, mergeAcrossCopies } from './link-scope.js';
import { type Break, Linker } from './linker.js';
import { usesAny } from './uses.js';

export interface RemovalEffect {
  /** References that linked before, in some order at least, and no longer do. */
  broken: Break[];
  isCured(before: Break): boolean;
}

/** Who can be affected by a change to a class: its subtypes, and the batches of classes that refer to it. */
function indexDependents(scope: Scope) {
  const subtypes = new Map<number, ClassFile[]>();
  const batches = new Map<Int32Array, ClassFile[]>();
  for (const file of scope.jars.flatMap((jar) => jar.classes())) {
    const { info } = file;
    if (!info) continue;
    append(subtypes, info.superName, file);
    for (const symbol of info.interfaces) append(subtypes, symbol, file);
    append(batches, info.references, file);
  }
  const users = new Map<number, ClassFile[][]>();
  const lastBatch = new Int32Array(scope.symbols.count);
  let number = 0;
  for (const [references, files] of batches) {
    number++;
    for (let at = 0; at < references.length; at += REFERENCE_WORDS) {
      if (lastBatch[references[at]] !== number) append(users, references[at], files);
      lastBatch[references[at]] = number;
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
    const after = changed.size > 0 ? this.relink(linker, changed) : [];
    const isCalled = (each: Break): boolean =>
      !isNeverCalled(each, linker) || !isNeverCalled(each, this.linkage.linker);
    const keys = new Set(after.map(keyOfBreak));
    return {
      broken: after.filter((each) => this.isNew(each) && isCalled(each)),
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
      for (const { info } of this.dependents().subtypes.get(symbol) ?? []) if (info) changed.add(info.name);
    }
    return changed;
  }

  private relink(linker: Linker, changed: ReadonlySet<number>): Break[] {
    const own = new Set(linker.table.scope.own);
    const batches = new Set([...changed].flatMap((symbol) => this.dependents().users.get(symbol) ?? []));
    const callers = new Set<ClassFile>([...changed].flatMap((symbol) => linker.table.files(symbol)));
    for (const files of batches)
      for (const file of files) if (own.has(file.jar) && file.info && usesAny(file.info, changed)) callers.add(file);
    const breaks = [...callers].flatMap((file) => (own.has(file.jar) ? linker.link(file, changed) : []));
    mergeAcrossCopies(breaks, linker);
    return breaks;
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
