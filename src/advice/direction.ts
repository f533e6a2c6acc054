import type { BreakKind, BrokenReference, LinkageFacts } from '../contract/linkage.js';
import { FIRST_UNDER_JAKARTA } from '../conventions/jakarta.js';
import { compareVersions } from '../formats/version.js';
import { areOfOneProject } from '../libraries/found-families.js';
import { identityOf } from '../libraries/identity.js';
import { declarationOf, resolvedVersion } from '../libraries/needs.js';
import { relationBetween } from '../libraries/relations.js';
import type { Jar } from '../scan/jar.js';
import { releaseBuiltFor } from '../scan/release.js';

/** A release of a library that some jar asks for. */
export interface Wanted {
  version: string;
  /** It is the start of a range, so no release need have this name. */
  isBound?: boolean;
  /** Absent where it is the API's first release under `jakarta`. */
  by?: Jar;
}

/** How a library stands to a caller that it breaks. */
export interface Misfit {
  fit: 'too-old' | 'too-new';
  /** No jar says so: it is read from the kind of break, or from when and for which Java the two were built. */
  isGuess: boolean;
  wanted?: Wanted;
}

/** What a subclass meets when its supertype has moved on. */
const OUTGROWN: readonly BreakKind[] = ['unimplemented-method', 'extends-final', 'extends-sealed', 'overrides-final'];

export function highestWanted(all: readonly (Wanted | undefined)[]): Wanted | undefined {
  return all
    .filter((wanted) => wanted !== undefined)
    .sort((a, b) => compareVersions(a.version, b.version) || Number(!a.isBound) - Number(!b.isBound))
    .at(-1);
}

/** What the caller declares, or its own version if the two are released together. */
export function wantedBy(caller: Jar, library: Jar): Wanted | undefined {
  const { version, isBound } = declarationOf(caller)(library);
  if (version !== undefined) return { version, isBound, by: caller };
  const own = identityOf(caller).version;
  const isFamily = relationBetween(caller)(library).mismatch === 'family-out-of-step';
  return own !== undefined && isFamily ? { version: own, by: caller } : undefined;
}

/** The release that the caller wants or was built with, or else the highest that the other modules of its release want. */
function wantedByRelease(caller: Jar, library: Jar, jars: readonly Jar[]): Wanted | undefined {
  const isSibling = (jar: Jar): boolean =>
    jar !== library && identityOf(jar).version === identityOf(caller).version && areOfOneProject(jar, caller);
  const version = resolvedVersion(caller, library);
  const builtWith = version === undefined ? undefined : { version, by: caller };
  return (
    wantedBy(caller, library) ?? builtWith ?? highestWanted(jars.filter(isSibling).map((jar) => wantedBy(jar, library)))
  );
}

/** An earlier date says less, since projects keep old lines of releases going beside new ones. */
function isBuiltLater(library: Jar, caller: Jar): boolean {
  const [day, callersDay] = [library.archive?.packedOn, caller.archive?.packedOn];
  const isPackedLater = day !== undefined && callersDay !== undefined && day > callersDay;
  return isPackedLater || releaseBuiltFor(library) > releaseBuiltFor(caller);
}

/** Generated code names the release that wrote it, whatever its jar declares. */
export function generatorMisfit(
  caller: Jar,
  library: Jar,
  { references, declaredVersion: version }: LinkageFacts,
): Misfit | undefined {
  const present = identityOf(library).version;
  if (!version || !present || !references.some(({ kind }) => kind === 'other-generator')) return undefined;
  const order = compareVersions(present, version);
  return order === 0
    ? undefined
    : { fit: order < 0 ? 'too-old' : 'too-new', isGuess: false, wanted: { version, by: caller } };
}

export function misfitOf(
  caller: Jar,
  library: Jar,
  { kind, owner, evidence }: BrokenReference,
  jars: readonly Jar[],
): Misfit {
  const present = identityOf(library).version;
  const asked = wantedByRelease(caller, library, jars);
  const { fit } = declarationOf(caller)(library);
  const comparison = asked && present !== undefined ? compareVersions(present, asked.version) : undefined;
  // The start of a range is not what the caller was built with, so a release within the range may well be too old.
  const order = asked?.isBound && (comparison ?? 0) > 0 && fit !== 'too-new' ? 0 : comparison;
  const wanted = order === 0 ? undefined : asked;
  if (evidence.includes('jakarta-twin')) {
    const isTooOld = owner.startsWith('jakarta.');
    const agrees = order !== undefined && order < 0 === isTooOld;
    const [, version] = Object.entries(FIRST_UNDER_JAKARTA).find(([api]) => api === identityOf(library).artifact) ?? [];
    const renamed = isTooOld && version ? { version, isBound: true } : undefined;
    return { fit: isTooOld ? 'too-old' : 'too-new', isGuess: false, wanted: agrees ? wanted : renamed };
  }
  if (order) return { fit: order < 0 ? 'too-old' : 'too-new', isGuess: false, wanted };
  if (fit === 'too-old' || fit === 'too-new') return { fit, isGuess: false, wanted };
  // Libraries add more than they take away, so what is missing is most often yet to come.
  const isLater = OUTGROWN.includes(kind) || isBuiltLater(library, caller);
  return { fit: isLater ? 'too-new' : 'too-old', isGuess: true, wanted };
}
