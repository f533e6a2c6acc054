import type { JarSet } from '../classpath/remaining-packages.js';
import type { Scope } from '../classpath/scope.js';
import { mayExist } from '../classpath/services.js';
import { ABOUT_THE_JAR } from '../conventions/resources.js';
import { isSignatureFile } from '../formats/signature/signature.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { append, groupBy, memoized, memoizedByValue, sortedBy, unique } from '../support/collections.js';
import type { Candidate } from './candidate.js';

/** What only the removed jars have, in the order of names. */
export interface Losses {
  classes: ClassFile[];
  resources: { name: string; jar: Jar }[];
}

const resourceHoldersIn = memoized((scope: Scope): ReadonlyMap<string, readonly Jar[]> => {
  const holders = new Map<string, Jar[]>();
  for (const jar of scope.jars) for (const name of jar.resources.keys()) append(holders, name, jar);
  return holders;
});

/** `whole` is the scope before any removal, and `gone` holds every jar that `after` lacks. */
export function lossesOf(whole: Scope, after: Scope, removed: readonly Jar[], gone: JarSet): Losses {
  const isGone = ({ jar }: ClassFile): boolean => gone.has(jar);
  // Releases of one library go together, and have the same classes.
  const absentIn = memoizedByValue((packageName: string): Set<string> => {
    const names = new Set<string>();
    for (const [name, copies] of whole.copiesIn(packageName)) if (copies.every(isGone)) names.add(name);
    return names;
  });
  const lostIn = ([packageName, files]: [string, ClassFile[]]): ClassFile[] => {
    const names = absentIn(packageName);
    const absent = names.size > 0 ? files.filter(({ name }) => names.has(name)) : [];
    if (absent.length === 0 || whole.isOverriddenByServer(packageName)) return [];
    // Outside the JDK's packages, the answer for one class holds for all.
    const asked = after.platform.packageNamed(packageName) ? absent : absent.slice(0, 1);
    const lost = asked.filter((file) => !mayExist(after, file.name) && !whole.isHiddenByJdk(file));
    return lost.length === asked.length ? absent : lost;
  };
  const holders = resourceHoldersIn(whole);
  const resources = removed.flatMap((jar) =>
    [...jar.resources.keys()]
      .filter((name) => holders.get(name)?.every((holder) => gone.has(holder)))
      .filter((name) => !ABOUT_THE_JAR.test(name) && !isSignatureFile(name))
      .map((name) => ({ name, jar })),
  );
  const classes = removed.flatMap((jar) => [...jar.packages].flatMap(lostIn));
  // Each release has the same names, so this compares far fewer than sorting the classes would.
  const byName = groupBy(classes, ({ name }) => name);
  return {
    classes: [...byName.keys()].sort().flatMap((name) => byName.get(name) ?? []),
    resources: sortedBy(resources, ({ name }) => name),
  };
}

export function countsOf({ classes, resources }: Losses): { classes: number; resources: number } {
  const count = (items: readonly { name: string }[]): number => unique(items.map(({ name }) => name)).length;
  return { classes: count(classes), resources: count(resources) };
}

/** Whether the removal plainly takes away a package for which no heir, JDK or server stands in. */
export function losesPackage(scope: Scope, { removed, heirOf, isMeant }: Candidate): boolean {
  const isLost = ([name, [file]]: [string, ClassFile[]]): boolean =>
    (scope.packages.get(name) ?? []).every((jar) => removed.includes(jar)) &&
    !scope.isOverriddenByServer(name) &&
    !scope.isHiddenByJdk(file) &&
    !isMeant?.(file) &&
    !mayExist(scope.without(new Set(removed)), file.name);
  return removed.some((jar) => heirOf(jar) === 'none' && [...jar.packages].some(isLost));
}
