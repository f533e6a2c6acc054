import { isAudited, type Scope } from '../classpath/scope.js';
import { compareVersions } from '../formats/version.js';
import { identityOf } from '../libraries/identity.js';
import type { Draft, DraftOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate } from '../support/collections.js';
import { clashesOf } from './causes.js';

/** A jar is offered for removal as a duplicate only if others have this share of its classes. */
const COVERED_SHARE = 0.8;
/** A stand-in, such as a logging bridge, has the same packages but only the classes that callers use. */
const STAND_IN_SHARE = 0.25;
/** Each candidate costs a simulation. */
const MOST_CANDIDATES = 4;

function isRemovable(jar: Jar): boolean {
  return isAudited(jar) && !jar.location.isFolder;
}

function newestFirst<T>(items: readonly T[], versionOf: (item: T) => string | null | undefined): T[] {
  return items.toSorted((a, b) => compareVersions(versionOf(b) ?? '', versionOf(a) ?? ''));
}

/** Tells of each removed jar whether those that stay hold nearly all its classes, or stand in for it. */
function coverageAfter(scope: Scope, removed: readonly Jar[]): (jar: Jar) => boolean {
  const gone = new Set(removed);
  const keptByPackage = new Map<string, Set<string>>();
  const keptIn = (packageName: string): Set<string> =>
    getOrCreate(keptByPackage, packageName, () => {
      const staying = scope.packages.get(packageName)?.filter((jar) => !gone.has(jar)) ?? [];
      return new Set(staying.flatMap((jar) => jar.packages.get(packageName) ?? []).map(({ name }) => name));
    });
  return (jar) => {
    let [covered, inCoveredPackages, theirs] = [0, 0, 0];
    for (const [packageName, files] of jar.packages) {
      const kept = keptIn(packageName);
      if (kept.size === 0) continue;
      for (const { name } of files) if (kept.has(name)) covered++;
      inCoveredPackages += files.length;
      theirs += kept.size;
    }
    const enough = jar.classCount * COVERED_SHARE;
    const standsIn = inCoveredPackages >= enough && covered >= Math.min(theirs, jar.classCount) * STAND_IN_SHARE;
    return covered > 0 && (covered >= enough || standsIn);
  };
}

function keepingOne(jars: readonly Jar[]): Jar[][] {
  return jars.map((kept) => jars.filter((jar) => jar !== kept));
}

/** One version stays. A copy in a fat jar can only be the one that stays. */
function ofVersions({ facts, jars }: DraftOf<'version-conflict'>): Jar[][] {
  return newestFirst(facts.copies, ({ version }) => version)
    .filter((kept) => facts.copies.every((copy) => copy === kept || !copy.embedded || copy.version === kept.version))
    .map((kept) =>
      jars.filter(({ path }) => facts.copies.some((copy) => copy.jar === path && copy !== kept && !copy.embedded)),
    );
}

function ofLogging(scope: Scope, { facts, jars }: DraftOf<'logging-conflict'>): Jar[][] {
  const bindings = jars.filter(({ path }) => facts.bindings.includes(path));
  if (facts.conflict === 'several-bindings') return keepingOne(bindings);
  if (facts.conflict === 'wrong-generation') return facts.winner ? [bindings] : [];
  // Log4j 2 links without its core, but then a binding to it logs nothing.
  const needsBridge =
    facts.bridge?.framework === 'Log4j 2' && scope.copiesOf('org/apache/logging/log4j/core/Logger').length === 0;
  return needsBridge ? [bindings, [jars[0]]] : [[jars[0]], bindings];
}

/** One jar stays, and covers the rest. Yields on demand, since each test reads all their classes. */
function* ofOverlap(scope: Scope, jars: readonly Jar[]): Iterable<Jar[]> {
  for (const removed of keepingOne(newestFirst(jars, (jar) => identityOf(jar).version))) {
    if (removed.every(coverageAfter(scope, removed))) yield removed;
  }
}

function candidatesOf(scope: Scope, draft: Draft): Iterable<Jar[]> {
  switch (draft.rule) {
    case 'version-conflict':
      return ofVersions(draft);
    case 'logging-conflict':
      return ofLogging(scope, draft);
    case 'fat-jar': {
      const originals = clashesOf(draft);
      if (originals.length === 0) return [];
      const host = draft.jars.filter(coverageAfter(scope, draft.jars));
      return [host, scope.jars.filter(({ path }) => originals.includes(path))];
    }
    case 'platform-overlap': {
      const [jar] = draft.jars;
      return draft.facts.classes.length >= jar.classCount * COVERED_SHARE ? [[jar]] : [];
    }
    case 'duplicate-class':
    case 'module-conflict':
    case 'sealed-package':
    case 'signer-mismatch':
      return ofOverlap(scope, draft.jars);
    default:
      return [];
  }
}

/** The removals that would end a finding, the most promising first. */
export function removalCandidates(scope: Scope, draft: Draft): Jar[][] {
  const candidates: Jar[][] = [];
  for (const removed of candidatesOf(scope, draft)) {
    if (removed.length > 0 && removed.every(isRemovable)) candidates.push(removed);
    if (candidates.length === MOST_CANDIDATES) break;
  }
  return candidates;
}
