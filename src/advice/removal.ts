import { MISSING } from '../linkage/class-table.js';
import { keyOfBreak, type Linkage } from '../linkage/link-scope.js';
import type { Break } from '../linkage/linker.js';
import { indexOfBreaks, Relinker } from '../linkage/relinker.js';
import { isNeverCalled } from '../linkage/selection.js';
import type { Jar } from '../scan/jar.js';

/** One new break is enough to reject a removal, so linking stops once there are a few. */
const ENOUGH_BREAKS = 10;

export interface RemovalEffect {
  /** Some of the references that linked before, in some order at least, and no longer do. Empty only if there are none. */
  broken: Break[];
  /** Those that are not counted as broken, since they failed in some order before and never run. */
  idle: Break[];
  /** For the keys of the earlier breaks that it touches, what is left of each. Known only if nothing is broken. */
  left: ReadonlyMap<string, Break | undefined>;
}

function isNew(linkage: Linkage, { caller, fault, place, ifFirst }: Break): boolean {
  const { table } = linkage.linker;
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
  return !indexOfBreaks(linkage).inClass.get(caller.info.name)?.some(wasAsBroken);
}

/** What removing jars does to the references, once the `earlier` ones are gone. */
export function effectOfRemoval(
  linkage: Linkage,
  removed: readonly Jar[],
  earlier: ReadonlySet<Jar>,
  neverRun?: (breaks: readonly Break[]) => boolean,
): RemovalEffect {
  const relinker = Relinker.ofRemoval(linkage, removed, earlier);
  const { inClass, needing } = indexOfBreaks(linkage);
  const idle = new Set<Break>();
  const areIdle = (breaks: readonly Break[], name: number): boolean => {
    const before = breaks.map((each) => inClass.get(name)?.find((old) => keyOfBreak(old) === keyOfBreak(each)));
    return before.every((each) => each !== undefined) && (neverRun?.(before) ?? false);
  };
  const newBreaksIn = (names: Iterable<number>): Break[] => {
    const found: Break[] = [];
    for (const name of names) {
      const own = relinker
        .link(name)
        .filter((each) => isNew(linkage, each) && !isNeverCalled(each, relinker.linker.table));
      if (own.length > 0 && found.length === 0 && areIdle(own, name)) for (const each of own) idle.add(each);
      else found.push(...own);
      if (found.length >= ENOUGH_BREAKS) break;
    }
    return found;
  };
  // What is known to need a removed jar is tried first, which rejects most bad removals at once.
  const early = newBreaksIn(new Set(removed.flatMap((jar) => needing.get(jar) ?? [])));
  const broken = early.length > 0 ? early : newBreaksIn(relinker.callers());
  const left = new Map<string, Break | undefined>();
  for (const name of broken.length > 0 ? [] : relinker.callers()) {
    for (const each of inClass.get(name) ?? []) left.set(keyOfBreak(each), undefined);
    for (const each of relinker.link(name)) left.set(keyOfBreak(each), each);
  }
  return { broken, idle: [...idle], left };
}
