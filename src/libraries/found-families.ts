import { compareVersions, leadingNumbers, releaseLine } from '../formats/version.js';
import type { Jar } from '../scan/jar.js';
import { connectedSets, groupBy, memoized, unique } from '../support/collections.js';
import { identityOf, versionOf } from './identity.js';
import { declarationOf } from './needs.js';

function wordsOf(jar: Jar): string[] {
  return identityOf(jar).artifact.split('-');
}

const vendorsOf = memoized((jar: Jar) => unique([...jar.packages.keys()].map((name) => name.split('/', 2).join('/'))));

/** By their group; where a jar does not say it, by how their names and their packages start. */
export function areOfOneProject(a: Jar, b: Jar): boolean {
  const [x, y] = [identityOf(a), identityOf(b)];
  if (x.artifact === y.artifact) return false;
  if (x.group && y.group) return x.group === y.group;
  return wordsOf(a)[0] === wordsOf(b)[0] && vendorsOf(a).some((vendor) => vendorsOf(b).includes(vendor));
}

/** Their group, or else what their names start with. */
export function projectName(jars: readonly Jar[]): string {
  const [first] = jars;
  const { group } = identityOf(first);
  if (group && jars.every((jar) => identityOf(jar).group === group)) return group;
  const words = wordsOf(first);
  const end = words.findIndex((word, at) => jars.some((jar) => wordsOf(jar)[at] !== word));
  return (end < 0 ? words : words.slice(0, end)).join('-') || (group ?? words[0]);
}

/** The caller asks for the library in the version that it has itself. */
function asksForOwnVersion(caller: Jar, library: Jar): boolean {
  const { version, isBound } = declarationOf(caller)(library);
  if (version === undefined) return false;
  // A range usually starts at the first release of a line.
  return isBound
    ? releaseLine(version, 2) === releaseLine(versionOf(caller), 2)
    : compareVersions(version, versionOf(caller)) === 0;
}

function shareRelease(a: Jar, b: Jar): boolean {
  return leadingNumbers(versionOf(a)).length > 2 && compareVersions(versionOf(a), versionOf(b)) === 0;
}

/**
 * The sets of modules that seem to be released together, and in which something shows that they are not in step:
 * one asks for another release than is there, or `fails` against another.
 */
export function foundFamilies(jars: readonly Jar[], fails: (caller: Jar, library: Jar) => boolean): Jar[][] {
  const byGroup = groupBy(jars, (jar) => identityOf(jar).group);
  byGroup.delete(undefined);
  const links: Jar[][] = [];
  const skewed = new Set<Jar>();
  for (const near of [...byGroup.values(), ...groupBy(jars, (jar) => wordsOf(jar)[0]).values()]) {
    // Reading poms takes time, and a project in one version has nothing to show.
    if (unique(near.map(versionOf)).length < 2) continue;
    for (const caller of near) {
      const kin = near.filter((other) => areOfOneProject(caller, other));
      for (const library of kin) {
        const { version, fit } = declarationOf(caller)(library);
        const isTied = asksForOwnVersion(caller, library);
        if (isTied || shareRelease(caller, library)) links.push([caller, library]);
        if (compareVersions(versionOf(caller), versionOf(library)) === 0) continue;
        // Where the caller declares nothing, a third module shows that the project numbers its modules as one.
        const showsOneNumbering = (third: Jar): boolean =>
          areOfOneProject(third, library) &&
          (shareRelease(third, caller) || (shareRelease(third, library) && wordsOf(caller)[0] === wordsOf(library)[0]));
        const seemsTied = (): boolean =>
          version === undefined &&
          releaseLine(versionOf(caller), 1) === releaseLine(versionOf(library), 1) &&
          kin.some(showsOneNumbering);
        const isRefused = fit === 'too-old' || fit === 'too-new';
        if (isTied ? isRefused || fails(caller, library) : fails(caller, library) && seemsTied()) {
          links.push([caller, library]);
          skewed.add(caller);
        }
      }
    }
  }
  return connectedSets(links).filter((set) => set.some((jar) => skewed.has(jar)));
}
