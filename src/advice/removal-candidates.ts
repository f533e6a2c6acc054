import { partnersOf } from '../classpath/overlaps.js';
import { isAudited, type Scope } from '../classpath/scope.js';
import { packageOf } from '../formats/java-names.js';
import { embeddedOf } from '../libraries/embedded.js';
import { identityOf } from '../libraries/identity.js';
import { projectOf } from '../libraries/library-packages.js';
import { familyOf } from '../libraries/relations.js';
import { typesUsedBy } from '../linkage/mentions.js';
import type { Draft, DraftOf } from '../rules/rule.js';
import { areIdentical, type Jar } from '../scan/jar.js';
import { areEqualLists, memoized, unique } from '../support/collections.js';
import type { Candidate, Heir } from './candidate.js';
import { clashesOf, OF_COPIES } from './causes.js';
import type { FixContext } from './fix-draft.js';
import { loggingCandidates } from './logging-candidates.js';
import { commonClasses, compareReleases, type Release, shareClass } from './succession.js';

/** A jar is taken for a copy of the platform's library only if the platform has this share of its classes. */
const COVERED_SHARE = 0.8;
/** A stand-in, such as a logging bridge, has the same packages but only the classes that callers use. */
const STAND_IN_SHARE = 0.25;
/** Each candidate costs a simulation. */
const MOST_CANDIDATES = 4;

function isRemovable(jar: Jar): boolean {
  return isAudited(jar) && !jar.location.isFolder;
}

function releaseOf(jar: Jar): Release {
  const { group, artifact, version } = identityOf(jar);
  return { jar, group, artifact, version };
}

function newestFirst<T extends Release>(releases: readonly T[]): T[] {
  return releases.toSorted((a, b) => compareReleases(b, a));
}

const standsInFor = memoized((kept: Jar) => memoized((jar: Jar) => standsIn(kept, jar)));

/** A bridge hands its work to another library. A mere rewrite, such as Android's of org.json, needs only the JDK. */
function isBridge({ platform, symbols }: Scope, jar: Jar): boolean {
  const packages = Array.from(typesUsedBy(jar), (type) => packageOf(symbols.text(type)));
  return packages.some((name) => !jar.packages.has(name) && !platform.packageNamed(name));
}

/** Whether `kept` is another project's take on the jar's packages: it has classes of its own, and copies none. */
function standsIn(kept: Jar, jar: Jar): boolean {
  if (jar.classCount <= kept.classCount || [...kept.packages.keys()].some((name) => !jar.packages.has(name)))
    return false;
  const common = commonClasses(kept, jar);
  const isRewritten = common.every(([ours, theirs]) => !areIdentical(ours.entry, theirs.entry));
  const isEnough = common.length >= kept.classCount * STAND_IN_SHARE;
  return isRewritten && isEnough && common.length < kept.classCount;
}

/** One version stays. A copy in a fat jar can only be the one that stays, and jars with no class in common are no choice. */
function* ofVersions({ facts, jars }: DraftOf<'version-conflict'>): Iterable<Candidate> {
  const copies = facts.copies.map(({ jar, library, version, embedded }) => ({
    jar: jars.find(({ path }) => path === jar) as Jar,
    group: library.includes(':') ? library.replace(/:[^:]*$/, '') : undefined,
    artifact: library.replace(/^.*:/, ''),
    version: version ?? undefined,
    embedded,
  }));
  for (const kept of newestFirst(copies)) {
    if (copies.some((copy) => copy !== kept && copy.embedded && copy.version !== kept.version)) continue;
    const going = copies.filter((copy) => copy.jar !== kept.jar && !copy.embedded && shareClass(copy.jar, kept.jar));
    const heirOf = (jar: Jar): Heir => {
      const copy = going.find((each) => each.jar === jar);
      if (!copy || compareReleases(kept, copy) <= 0) return 'none';
      return copy.artifact === kept.artifact ? 'newer' : 'successor';
    };
    yield { removed: unique(going.map(({ jar }) => jar)), heirOf };
  }
}

/** One jar stays. Yields on demand, since each test reads all their classes. */
function* ofOverlap(scope: Scope, jars: readonly Jar[]): Iterable<Candidate> {
  const replaces = (kept: Jar, jar: Jar): boolean => standsInFor(kept)(jar) && isBridge(scope, kept);
  const isStandIn = (kept: Jar): number => Number(jars.some((jar) => replaces(kept, jar)));
  const ranked = newestFirst(jars.map(releaseOf)).map(({ jar }) => jar);
  // A stand-in is only ever there because someone chose it.
  for (const kept of ranked.length === 2 ? ranked.toSorted((a, b) => isStandIn(b) - isStandIn(a)) : ranked) {
    const removed = jars.filter((jar) => jar !== kept);
    if (!removed.every((jar) => shareClass(jar, kept))) continue;
    yield {
      removed,
      heirOf: (jar) => (replaces(kept, jar) ? 'successor' : 'none'),
    };
  }
}

function ofFatJar(scope: Scope, draft: DraftOf<'fat-jar'>): Candidate[] {
  const paths = clashesOf(draft);
  if (paths.length === 0) return [];
  const [host] = draft.jars;
  const originals = scope.jars.filter(({ path }) => paths.includes(path));
  const heirOf = (jar: Jar): Heir => {
    const { group, artifact, version } =
      draft.facts.libraries.find((each) => each.clashesWith.includes(jar.path)) ?? {};
    if (!version || artifact !== identityOf(jar).artifact) return 'none';
    return compareReleases({ jar: host, group: group ?? undefined, artifact, version }, releaseOf(jar)) > 0
      ? 'newer'
      : 'none';
  };
  // A host with packages of its own is more than a bundle of the others.
  const isBundle = [...host.packages.keys()].every((name) => (scope.packages.get(name)?.length ?? 0) > 1);
  return [
    { removed: isBundle ? [host] : [], heirOf: () => 'none' },
    { removed: originals, heirOf },
  ];
}

/** If the jar is the all-in-one jar of a project whose modules are there in a later release: those modules. */
const laterModulesOf = memoized((scope: Scope) =>
  memoized((host: Jar): Jar[] => {
    const isSibling = (jar: Jar): boolean =>
      familyOf(host) !== undefined &&
      familyOf(jar) === familyOf(host) &&
      identityOf(jar).artifact !== identityOf(host).artifact;
    const partners = [...partnersOf(scope)(host).keys()];
    const siblings = partners.filter(isSibling);
    const modules = unique([
      ...embeddedOf(scope)(host).flatMap(({ originals }) => originals),
      ...(siblings.length > 1 ? siblings : []),
    ]);
    const projects = new Set(modules.flatMap(({ packages }) => [...packages.keys()].map(projectOf)));
    const ofProjects = [...host.packages].flatMap(([name, files]) => (projects.has(projectOf(name)) ? files : []));
    const isLater = (module: Jar): boolean => compareReleases(releaseOf(module), releaseOf(host)) > 0;
    const isOutdated = 2 * ofProjects.length > host.classCount && 2 * modules.filter(isLater).length > modules.length;
    return isOutdated ? partners.filter(isLater) : [];
  }),
);

/** With jars alone, nothing shows that the application does without the modules that only the bundle has. */
export function outdatedBundles({ scope, checks: [check] }: FixContext, { rule, jars }: Draft): Candidate[] {
  if (!(OF_COPIES.includes(rule) || rule === 'version-skew') || check.entryPoints().jarsAlone) return [];
  return jars.flatMap((jar): Candidate[] => {
    const modules = laterModulesOf(scope)(jar);
    return modules.length > 0 ? [{ removed: [jar], heirOf: () => 'successor', modules }] : [];
  });
}

function* candidatesOf(context: FixContext, draft: Draft): Iterable<Candidate> {
  const bundles = outdatedBundles(context, draft);
  if (bundles.length === 0) return yield* candidatesByRule(context, draft);
  yield* bundles;
  // An old release of a module may be all that keeps the bundle from going.
  if (draft.rule === 'version-conflict') {
    const copies = draft.facts.copies.filter(({ embedded }) => !embedded);
    const [newest] = ofVersions({ ...draft, facts: { ...draft.facts, copies } });
    if (newest && !bundles.some(({ removed }) => areEqualLists(removed, newest.removed)))
      yield { ...newest, onlyClearsWay: true };
  }
  // To drop only some of the modules for the bundle's sake would leave a mix of releases.
  for (const { modules = [] } of bundles) yield { removed: modules, heirOf: () => 'none' };
}

function candidatesByRule(context: FixContext, draft: Draft): Iterable<Candidate> {
  switch (draft.rule) {
    case 'version-conflict':
      return ofVersions(draft);
    case 'logging-conflict':
      return loggingCandidates(context, draft);
    case 'fat-jar':
      return ofFatJar(context.scope, draft);
    case 'platform-overlap': {
      const [jar] = draft.jars;
      return draft.facts.classes.length >= jar.classCount * COVERED_SHARE
        ? [{ removed: [jar], heirOf: () => 'newer' }]
        : [];
    }
    case 'duplicate-class':
    case 'module-conflict':
    case 'sealed-package':
    case 'signer-mismatch':
    case 'version-skew':
      return ofOverlap(context.scope, draft.jars);
    default:
      return [];
  }
}

/** The removals that would end a finding, the most promising first. */
export function removalCandidates(context: FixContext, draft: Draft): Candidate[] {
  const candidates: Candidate[] = [];
  for (const candidate of candidatesOf(context, draft)) {
    if (candidate.removed.length > 0 && candidate.removed.every(isRemovable))
      candidates.push({ ...candidate, heirOf: memoized(candidate.heirOf) });
    if (candidates.length === MOST_CANDIDATES) break;
  }
  return candidates;
}
