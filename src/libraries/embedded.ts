import { type Overlap, partnersOf, sharedPackages } from '../classpath/overlaps.js';
import type { Scope } from '../classpath/scope.js';
import type { EmbeddedLibrary } from '../contract/jars.js';
import { dotted, packageRoot, slashed } from '../formats/java-names.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';
import { isMergedInto, isPlaceholder } from './common-classes.js';
import { identityOf, mayBeSameArtifact } from './identity.js';
import {
  type Coordinates,
  distinctiveWords,
  isMarkedRelocated,
  likelyPackages,
  looksRelocated,
  namedPackages,
} from './library-packages.js';
import type { Pom } from './poms.js';

/** A library that was merged into another jar. */
export interface Embedded extends Coordinates {
  /** Unknown if it left no pom.properties. */
  version?: string;
  /** Undefined where the package names do not tell. */
  relocated: boolean | undefined;
  /** A module of the host's own project and release. */
  isOwnModule: boolean;
  /** Its packages in the host, as far as they can be told. */
  packages: string[];
  /** The library's own jars, where they are on the path too and clash with this copy. */
  originals: Jar[];
}

/** The host's packages that are named neither after it nor after a library whose pom it has. */
const unnamedPackages = memoized((host: Jar): string[] => {
  const identity = identityOf(host);
  const all = [...host.packages.keys()].sort();
  const inPlace = all.filter((name) => !isMarkedRelocated(name));
  const named = new Set([
    ...namedPackages({ group: identity.group, artifact: identity.group ? '' : identity.artifact }, inPlace),
    ...namedPackages(identity, inPlace),
    ...identity.otherPoms.flatMap((pom) => namedPackages(pom, all)),
  ]);
  const words = new Set(identity.otherPoms.flatMap(({ artifact }) => distinctiveWords(artifact).slice(0, 1)));
  return all.filter((name) => !named.has(name) && !name.split('/').some((segment) => words.has(segment)));
});

/** The host and the library share one root package, which is not named after the library: org/apache/ibatis/ognl. */
function isTakenIn(library: Pom, named: readonly string[], all: readonly string[]): boolean {
  const root = packageRoot(all[0]);
  const isOfGroup =
    `${root}/`.startsWith(`${slashed(library.group ?? '')}/`) || library.group?.startsWith(dotted(root));
  const isApart = !isOfGroup && named.length > 0 && namedPackages(library, [root]).length === 0;
  return isApart && all.every((name) => packageRoot(name) === root);
}

/** Where in the host a library's classes seem to be, by the names of packages. */
const placeOf = memoized((host: Jar) => {
  const identity = identityOf(host);
  const all = [...host.packages.keys()].sort();
  return memoized((pom: Pom) => {
    const byName = namedPackages(pom, all);
    if (byName.length === 0 && unnamedPackages(host).length === 0) return undefined;
    const likely = byName.length > 0 ? byName : likelyPackages(pom, unnamedPackages(host));
    const inPlace = isTakenIn(pom, byName, all) ? [] : likely.filter((name) => !looksRelocated(name, pom, identity));
    return {
      likely,
      inPlace,
      isRelocated: likely.length > 0 || all.every((name) => looksRelocated(name, pom, identity)),
    };
  });
});

/** Undefined for a pom that brought no library: every package of the host is another's, or it came with a stub. */
function fromPom(pom: Pom, host: Jar, scope: Scope): Embedded | undefined {
  const identity = identityOf(host);
  const { group, artifact, version } = pom;
  const named = { group, artifact, version, isOwnModule: group === identity.group && version === identity.version };
  const clashes = [...partnersOf(scope)(host)].filter(([other]) => mayBeSameArtifact(pom, identityOf(other)));
  if (clashes.length > 0) {
    const isSameStub = ([other, overlap]: [Jar, Overlap]): boolean =>
      identityOf(other).version === version && isPlaceholder(other, overlap);
    if (clashes.every(isSameStub)) return undefined;
    const packages = [...new Set(clashes.flatMap(([, overlap]) => sharedPackages(overlap)))];
    return { ...named, relocated: false, packages, originals: clashes.map(([other]) => other) };
  }
  const place = placeOf(host)(pom);
  if (!place) return undefined;
  const { likely, inPlace, isRelocated } = place;
  const originalIsApart = scope.audited.some(
    (other) => other !== host && other.packages.size > 0 && mayBeSameArtifact(pom, identityOf(other)),
  );
  if (inPlace.length > 0 && !originalIsApart) return { ...named, relocated: false, packages: inPlace, originals: [] };
  return { ...named, relocated: isRelocated || undefined, packages: likely, originals: [] };
}

function embeddedIn(host: Jar, scope: Scope): Embedded[] {
  const identity = identityOf(host);
  // A jar of poms alone, or a folder, has merged nothing.
  if (host.packages.size === 0 || host.location.isFolder) return [];
  const embedded = identity.otherPoms
    .filter((pom) => pom.artifact !== identity.artifact)
    .flatMap((pom) => fromPom(pom, host, scope) ?? []);
  for (const [guest, overlap] of partnersOf(scope)(host)) {
    if (!isMergedInto(guest, host, overlap)) continue;
    const { group, artifact, version } = identityOf(guest);
    const known = embedded.find(
      (each) => each.originals.includes(guest) || mayBeSameArtifact(each, { group, artifact }),
    );
    if (known && !known.originals.includes(guest)) known.originals.push(guest);
    if (known) continue;
    const isSameBuild = overlap.differing === 0 && overlap.shared === guest.classCount;
    embedded.push({
      group,
      artifact,
      version: isSameBuild ? version : undefined,
      relocated: false,
      isOwnModule: overlap.differing === 0 && version === identity.version,
      packages: sharedPackages(overlap),
      originals: [guest],
    });
  }
  return embedded;
}

/** What each jar has merged into it: known from poms, or from another jar whose classes it holds. */
export const embeddedOf = memoized((scope: Scope) => memoized((host: Jar) => embeddedIn(host, scope)));

export function toEmbeddedLibrary({ group, artifact, version, relocated }: Embedded): EmbeddedLibrary {
  return { group: group ?? null, artifact, version: version ?? null, relocated: relocated ?? null };
}
