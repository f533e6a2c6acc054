import { type Overlap, overlapsOf, partnersOf } from '../classpath/overlaps.js';
import type { Scope } from '../classpath/scope.js';
import { compareVersions } from '../formats/version.js';
import type { Jar } from '../scan/jar.js';
import { connectedSets, groupBy, memoized } from '../support/collections.js';
import { areOneLibrary, isOutgrown } from './common-classes.js';
import { type Embedded, embeddedOf } from './embedded.js';
import { identityOf, libraryName } from './identity.js';

export interface LibraryCopy {
  jar: Jar;
  library: string;
  version?: string;
  embedded?: Embedded;
}

function differInVersion(a: string | undefined, b: string | undefined): boolean {
  return a !== undefined && b !== undefined && compareVersions(a, b) !== 0;
}

export function sharePackage(a: Jar, b: Jar): boolean {
  return [...a.packages.keys()].some((name) => b.packages.has(name));
}

/** Two jars with one artifact name. */
function areRivals(a: Jar, b: Jar, overlap: Overlap | undefined): boolean {
  const [x, y] = [identityOf(a), identityOf(b)];
  if (!x.version || !y.version) return (overlap?.differing ?? 0) > 0;
  if (!differInVersion(x.version, y.version)) return false;
  if (overlap) return true;
  if (x.classifier !== y.classifier) return false;
  return x.group && y.group ? x.group === y.group : sharePackage(a, b);
}

/** Two jars with different names that hold one library. */
function isRenamed(overlap: Overlap): boolean {
  const [x, y] = [identityOf(overlap.a).version, identityOf(overlap.b).version];
  return (
    overlap.differing > 0 && (!x || !y || differInVersion(x, y)) && (areOneLibrary(overlap) || isOutgrown(overlap))
  );
}

function rivalPairs(scope: Scope, jars: readonly Jar[]): Jar[][] {
  const partners = partnersOf(scope);
  const byName = [...groupBy(jars, (jar) => identityOf(jar).artifact).values()].flatMap((named) =>
    named.flatMap((a, index) =>
      named.slice(index + 1).flatMap((b) => (areRivals(a, b, partners(a).get(b)) ? [[a, b]] : [])),
    ),
  );
  const hosts = (a: Jar, b: Jar): boolean => embeddedOf(scope)(a).some(({ originals }) => originals.includes(b));
  const renamed = overlapsOf(scope).filter(
    (overlap) =>
      ![overlap.a, overlap.b].some((jar) => jar.location.isFolder) &&
      isRenamed(overlap) &&
      !hosts(overlap.a, overlap.b) &&
      !hosts(overlap.b, overlap.a),
  );
  return [...byName, ...renamed.map(({ a, b }) => [a, b])];
}

/** An embedded copy is a rival if its version is another, or if it is unknown and the API differs. */
function embeddedPairs(scope: Scope, copyOf: (jar: Jar) => LibraryCopy): LibraryCopy[][] {
  const partners = partnersOf(scope);
  const copies = scope.audited.flatMap((jar) =>
    embeddedOf(scope)(jar)
      .filter(({ relocated }) => !relocated)
      .map((embedded) => ({ jar, library: libraryName(embedded), version: embedded.version, embedded })),
  );
  const withOriginals = copies.flatMap((copy) =>
    copy.embedded.originals
      .filter((original) =>
        copy.version
          ? differInVersion(copy.version, identityOf(original).version)
          : (partners(copy.jar).get(original)?.differingApi ?? 0) > 0,
      )
      .map((original) => [copyOf(original), copy]),
  );
  const clash = (a: (typeof copies)[number], b: LibraryCopy): boolean =>
    differInVersion(a.version, b.version) &&
    partners(a.jar).has(b.jar) &&
    a.embedded.packages.some((name) => b.jar.packages.has(name));
  const amongHosts = [...groupBy(copies, ({ library }) => library).values()].flatMap((same) =>
    same.flatMap((a, index) => same.slice(index + 1).flatMap((b) => (clash(a, b) ? [[a, b]] : []))),
  );
  return [...withOriginals, ...amongHosts];
}

/** Each library that is there in more than one version, as its copies in search order. */
export const rivalVersionsOf = memoized((scope: Scope): LibraryCopy[][] => {
  const jars = scope.audited.filter((jar) => !jar.location.isFolder);
  const copyOf = memoized(
    (jar: Jar): LibraryCopy => ({ jar, library: libraryName(identityOf(jar)), version: identityOf(jar).version }),
  );
  const links = [...rivalPairs(scope, jars).map((pair) => pair.map(copyOf)), ...embeddedPairs(scope, copyOf)];
  return connectedSets(links).map((copies) => copies.sort((a, b) => scope.positionOf(a.jar) - scope.positionOf(b.jar)));
});
