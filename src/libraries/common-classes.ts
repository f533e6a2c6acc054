/** What the classes that two jars have in common say about the two: one library, one inside the other, or neither. */
import type { DuplicateSet, Overlap } from '../classpath/overlaps.js';
import { WRITTEN_BY_EACH } from '../conventions/logging.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';
import { identityOf, mayBeSameArtifact } from './identity.js';
import { projectOf, shareWord } from './library-packages.js';
import { areStandIns } from './stand-ins.js';

/** So few classes in common are strays, and no sign of a library. */
const FEWEST_MERGED = 3;
const FEWEST_RENAMED = 10;

/** Nested classes come and go between releases, and belong to their outer class. */
function isOuter(name: string): boolean {
  return !/[^/]\$/.test(name);
}

function outerClassesIn(jar: Jar, packages: Iterable<string>): number {
  let count = 0;
  for (const each of packages) for (const { name } of jar.packages.get(each) ?? []) if (isOuter(name)) count++;
  return count;
}

const sizeOf = memoized((jar: Jar): number => outerClassesIn(jar, jar.packages.keys()));
const projectsOf = memoized((jar: Jar): Set<string> => new Set([...jar.packages.keys()].map(projectOf)));
/** A set is part of the overlap of each two of its jars. */
const countIn = memoized(
  ({ classes }: DuplicateSet): number =>
    classes.filter(({ name }) => isOuter(name) && !WRITTEN_BY_EACH.test(name)).length,
);
const commonCount = memoized(({ sets }: Overlap): number => sets.reduce((sum, set) => sum + countIn(set), 0));

function isMostOf(jar: Jar, overlap: Overlap): boolean {
  return commonCount(overlap) * 2 > sizeOf(jar);
}

/** Whether the jar has the code of a project of which the other has nothing. */
function hasOtherProject(jar: Jar, other: Jar): boolean {
  return [...projectsOf(jar)].some((project) => !projectsOf(other).has(project));
}

/** Whether what they have in common may be a third library, whose pom is in both. */
function haveMergedSame(a: Jar, b: Jar): boolean {
  return identityOf(a).otherPoms.some((pom) => identityOf(b).otherPoms.some((other) => mayBeSameArtifact(pom, other)));
}

/** Each has most of the other's classes. Unless their names are related, neither has another project's code besides. */
export function areOneLibrary(overlap: Overlap): boolean {
  const { a, b, shared } = overlap;
  if (!isMostOf(a, overlap) || !isMostOf(b, overlap)) return false;
  const isSmallTwin = shared === Math.max(a.classCount, b.classCount) && identityOf(a).version && identityOf(b).version;
  if (shared < FEWEST_RENAMED && !isSmallTwin) return false;
  if (!hasOtherProject(a, b) && !hasOtherProject(b, a)) return true;
  return shareWord(identityOf(a).artifact, identityOf(b).artifact) && !haveMergedSame(a, b);
}

/** The jar is a stray class or two, which the other has unchanged: a placeholder that a build needed. */
export function isPlaceholder(jar: Jar, { shared, differing }: Overlap): boolean {
  return differing === 0 && shared === jar.classCount && shared < FEWEST_MERGED;
}

/** The host has most of the guest's classes, and code of its own besides. */
function contains(guest: Jar, host: Jar, overlap: Overlap): boolean {
  if (guest.location.isFolder || host.location.isFolder) return false;
  if (mayBeSameArtifact(identityOf(guest), identityOf(host))) return false;
  if (commonCount(overlap) < FEWEST_MERGED || !isMostOf(guest, overlap) || areOneLibrary(overlap)) return false;
  // With code that the host lacks, the guest is a host too: both have merged a third library.
  if (hasOtherProject(guest, host)) return false;
  if (hasOtherProject(host, guest)) return true;
  // Within one project, the host is its all-in-one jar, or else the guest is a bridge that imitates a part of it.
  const isImitation = overlap.differingApi > 0 && overlap.sets.every(areStandIns);
  return !isImitation && outerClassesIn(host, guest.packages.keys()) * 2 <= sizeOf(host);
}

/** An all-in-one jar is named after its project, or keeps its modules' poms. This one has neither, and other code. */
function isUnrelatedRewrite(guest: Jar, host: Jar, overlap: Overlap): boolean {
  const [earlier, later] = [identityOf(guest), identityOf(host)];
  const isOtherGroup = earlier.group !== undefined && later.group !== undefined && earlier.group !== later.group;
  const isRelated = shareWord(earlier.artifact, later.artifact) || later.otherPoms.length > 0;
  return isOtherGroup && !isRelated && overlap.differingApi > 0 && !hasOtherProject(host, guest);
}

export function isMergedInto(guest: Jar, host: Jar, overlap: Overlap): boolean {
  return contains(guest, host, overlap) && !isUnrelatedRewrite(guest, host, overlap);
}

/** One is the other under a later name, and has grown far past it, as Guava has past google-collections. */
export function isOutgrown(overlap: Overlap): boolean {
  const grewInto = (earlier: Jar, later: Jar): boolean =>
    contains(earlier, later, overlap) && isUnrelatedRewrite(earlier, later, overlap);
  return grewInto(overlap.a, overlap.b) || grewInto(overlap.b, overlap.a);
}
