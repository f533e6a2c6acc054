import { isAudited, type Scope } from '../classpath/scope.js';
import type { BrokenReference, LinkageFacts } from '../contract/linkage.js';
import { MULTIPLATFORM } from '../conventions/resources.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { compareVersions } from '../formats/version.js';
import { projectName } from '../libraries/found-families.js';
import { identityOf, libraryName } from '../libraries/identity.js';
import { declarationOf } from '../libraries/needs.js';
import { declarersIn, familyOf } from '../libraries/relations.js';
import type { Draft } from '../rules/rule.js';
import { pathsOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { unique } from '../support/collections.js';
import { isLinkage } from './causes.js';
import { generatorMisfit, highestWanted, type Misfit, misfitOf, type Wanted, wantedBy } from './direction.js';
import type { FixContext, FixDraft } from './fix-draft.js';
import { nameIn, signaturesAmong } from './member-names.js';
import { isAtHand, modulesReleasedWith, wasKeptByPlan } from './modules.js';
import { isBuiltHere, isContainer } from './replaceable.js';

/** Enough to recognize a release by. */
const MOST_NAMES = 3;

/** What the message of a replacement says beyond its fields. It is not part of the result. */
export interface Grounds {
  /** No jar shows which way to go, so the fix says only what is needed. */
  isGuess?: boolean;
  /** The name of the modules' project, and their `group:artifact`. */
  family?: string;
  libraries?: string[];
  /** The jar that asks for the version, which may be only the start of a range. */
  declaredBy?: string;
  isBound?: boolean;
  /** For a name in `mustHave` or `mustNotNeed` that the present release has too, the member with its types. */
  signatures?: ReadonlyMap<string, string>;
  /** The version is the one that this Spring Boot manages. `otherwise` is how to keep the build's own. */
  override?: { boot: string; otherwise?: FixDraft };
  /** Set if the fix's `jar` is a caller: all such callers, the library to fit, and the release of it to fall back on. */
  callers?: { jars: string[]; library: string; fallback?: string; namespace?: 'javax' | 'jakarta' };
}

export type Replacement = Extract<FixDraft, { action: 'replace' }> & { grounds?: Grounds };

/** A caller with its credible references to one library. */
interface Breakage extends Misfit {
  caller: Jar;
  references: BrokenReference[];
}

export function highest(versions: readonly (string | null | undefined)[]): string | undefined {
  return versions
    .filter((version) => typeof version === 'string')
    .sort(compareVersions)
    .at(-1);
}

function credibleIn({ references }: LinkageFacts): BrokenReference[] {
  return references.filter(({ severity }) => severity !== 'info');
}

function namesIn(references: readonly BrokenReference[]): string[] {
  return unique(references.map(nameIn)).slice(0, MOST_NAMES);
}

/** What another release can have or do without. The rest are there, but in another shape. */
function lackingIn(breakages: readonly Breakage[]): BrokenReference[] {
  return breakages.flatMap(({ references }) => references.filter(({ kind }) => kind.startsWith('missing-')));
}

/** No release has the class of another jar that inherits a member from it, so such a member goes by its name alone. */
function namesFor(library: Jar, lacking: readonly BrokenReference[]): string[] {
  const direct = lacking.filter(
    ({ kind, owner }) => kind === 'missing-class' || library.packages.has(packageOf(slashed(owner))),
  );
  return direct.length > 0 ? namesIn(direct) : unique(lacking.flatMap(({ name }) => name ?? [])).slice(0, MOST_NAMES);
}

function unlessEmpty(names: string[]): string[] | undefined {
  return names.length > 0 ? names : undefined;
}

function addition(cause: LinkageFacts, all: readonly LinkageFacts[]): Replacement | undefined {
  if (cause.requiredLibrary === undefined) return undefined;
  const same = all.filter(({ requiredLibrary }) => requiredLibrary === cause.requiredLibrary);
  return {
    action: 'replace',
    verified: false,
    jar: null,
    library: cause.requiredLibrary,
    version: highest(same.map(({ declaredVersion }) => declaredVersion)) ?? null,
    isUpgrade: false,
    neededBy: unique(all.map(({ caller }) => caller)),
    mustHave: namesIn(credibleIn(cause)),
  };
}

/** The highest release above the present one that any jar requires, whether or not it breaks today. */
function highestRequired(scope: Scope, library: Jar): Wanted | undefined {
  const present = identityOf(library).version;
  const users = declarersIn(scope)(library).filter((jar) => !declarationOf(jar)(library).isOptional);
  const wanted = highestWanted(users.map((jar) => wantedBy(jar, library)));
  return wanted && present !== undefined && compareVersions(wanted.version, present) > 0 ? wanted : undefined;
}

function ofLibrary(library: Jar, breakages: readonly Breakage[], isRaised: boolean, wanted?: Wanted): Replacement {
  return {
    action: 'replace',
    verified: false,
    jar: library.path,
    library: libraryName(identityOf(library)),
    version: wanted?.version ?? null,
    isUpgrade: isRaised && wanted !== undefined && identityOf(library).version !== undefined,
    neededBy: unique(breakages.map(({ caller }) => caller.path)),
    direction: isRaised ? 'newer' : 'older',
    mustHave: unlessEmpty(namesFor(library, lackingIn(breakages))),
    grounds: {
      isGuess: !wanted && breakages.every(({ isGuess }) => isGuess),
      declaredBy: wanted?.by?.path,
      isBound: wanted?.isBound,
    },
  };
}

function ofCallers(library: Jar, breakages: readonly Breakage[], isRaised: boolean, fallback?: Wanted): Replacement {
  const [{ caller, references }] = breakages;
  const isTwin = references[0].evidence.includes('jakarta-twin');
  // Modules that are released together show which release of the caller goes with the library.
  const isTied = !isTwin && familyOf(caller) !== undefined && familyOf(caller) === familyOf(library);
  const version = (isTied && identityOf(library).version) || null;
  return {
    action: 'replace',
    verified: false,
    jar: caller.path,
    library: libraryName(identityOf(caller)),
    version,
    isUpgrade: isRaised && version !== null,
    neededBy: [library.path],
    direction: isRaised ? 'newer' : 'older',
    mustNotNeed: unlessEmpty(namesIn(lackingIn(breakages.filter((each) => each.caller === caller)))),
    grounds: {
      isGuess: breakages.every(({ isGuess }) => isGuess),
      callers: {
        jars: unique(breakages.map((each) => each.caller.path)),
        library: library.path,
        fallback: fallback?.version,
        namespace: isTwin ? (isRaised ? 'jakarta' : 'javax') : undefined,
      },
    },
  };
}

/** A jar without a version is likely the user's own. So may be one named app.jar, and a guess is no reason to replace it. */
function hasOtherReleases(scope: Scope, { caller, references, isGuess }: Breakage): boolean {
  const { version, claims } = identityOf(caller);
  return (
    !isBuiltHere(scope, caller) &&
    (isGuess ? claims.some(({ source }) => source === 'file-name') : version !== undefined) &&
    !references.some(({ evidence }) => evidence.includes('own-code'))
  );
}

function replacement({ scope, credibleByCaller }: FixContext, library: Jar, all: Breakage[]): Replacement | undefined {
  const isTwin = all[0].references[0].evidence.includes('jakarta-twin');
  const isOwn = credibleByCaller.get(library)?.some(({ evidence }) => evidence.includes('own-code'));
  const staysPut = isOwn || isBuiltHere(scope, library) || (isTwin && isContainer(library));
  const known = all.filter(({ isGuess }) => !isGuess);
  const unlessAtHand = (wanted: Wanted | undefined): Wanted | undefined =>
    wanted && isAtHand(scope, library, wanted.version) ? undefined : wanted;
  const required = unlessAtHand(highestRequired(scope, library));
  // A folder of classes has no date to guess by.
  const likeliest = all.find(({ caller }) => !caller.location.isFolder) ?? all[0];
  const isTooOld =
    known.length > 0
      ? known.some(({ fit }) => fit === 'too-old')
      : required !== undefined || likeliest.fit === 'too-old';
  const movable = all.filter((each) => hasOtherReleases(scope, each));
  const asked = all.flatMap((each) => ((each.fit === 'too-old') === isTooOld && each.wanted) || []);
  const wanted = unlessAtHand(highestWanted(asked));
  // Only a jar that shows a need for a later release is a reason to replace the one that an earlier step kept.
  if (wasKeptByPlan(scope, library) && !(isTooOld && (known.length > 0 || required)))
    return movable.length > 0 ? ofCallers(library, movable, true) : undefined;
  if (isTooOld) {
    if (!staysPut) return ofLibrary(library, all, true, highestWanted([wanted, required]));
    // What runs on a server has to fit it. Where the application brings its container, the callers are its platform.
    return !isAudited(library) && movable.length > 0 ? ofCallers(library, movable, false) : undefined;
  }
  if (staysPut) return movable.length > 0 ? ofCallers(library, movable, true) : undefined;
  // An application that has moved to jakarta does not go back for one library.
  const leadsWithCallers = isTwin ? movable.length > 0 : movable.length === all.length;
  return leadsWithCallers ? ofCallers(library, movable, true, wanted) : ofLibrary(library, all, false, wanted);
}

/** A jar moves together with the other modules of its release. Where the direction is a guess, the fix has none. */
function completed(scope: Scope, fix: Replacement): Replacement {
  const jar = scope.audited.find(({ path }) => path === fix.jar);
  const stay = [...fix.neededBy, fix.grounds?.callers?.library];
  const modules = jar ? modulesReleasedWith(scope, jar).filter(({ path }) => !stay.includes(path)) : [];
  const direction = fix.grounds?.isGuess && fix.version === null ? undefined : fix.direction;
  if (!jar || modules.length === 0) return { ...fix, direction };
  const family = familyOf(jar);
  const grounds = {
    ...fix.grounds,
    family: family?.name ?? projectName([jar, ...modules]),
    libraries: modules.map((module) => libraryName(identityOf(module))),
  };
  return { ...fix, direction, modules: pathsOf(modules), bom: family?.bom, grounds };
}

/** Kotlin Multiplatform publishes the classes for the JVM under a name of their own. */
function jvmVariantOf(jars: readonly Jar[], facts: LinkageFacts): Replacement | undefined {
  const empty = jars.find(({ path }) => path === facts.emptyJar);
  if (!empty?.resources.has(MULTIPLATFORM.marker)) return undefined;
  const identity = identityOf(empty);
  return {
    action: 'replace',
    verified: false,
    jar: null,
    library: libraryName(identity) + MULTIPLATFORM.jvmSuffix,
    version: identity.version ?? null,
    isUpgrade: false,
    neededBy: [facts.caller],
    mustHave: namesIn(credibleIn(facts)),
  };
}

export function replaceFix(context: FixContext, cause: Draft, consequences: readonly Draft[]): FixDraft | undefined {
  if (!isLinkage(cause) || cause.severity === 'info' || cause.facts.library === cause.facts.caller) return undefined;
  const { jars } = context.scope;
  const drafts = [cause, ...consequences.filter(isLinkage).filter(({ severity }) => severity !== 'info')];
  const library = cause.jars.find(({ path }) => path === cause.facts.library);
  if (!library)
    return (
      jvmVariantOf(jars, cause.facts) ??
      addition(
        cause.facts,
        drafts.map(({ facts }) => facts),
      )
    );
  const breakages = drafts.map(({ facts, jars: [caller] }): Breakage => {
    const references = credibleIn(facts);
    return {
      caller,
      references,
      ...(generatorMisfit(caller, library, facts) ?? misfitOf(caller, library, references[0], jars)),
    };
  });
  // Nothing says that the application wants this library for those callers, or that a release exists which would do.
  const isIdle = ({ isGuess, references }: Breakage): boolean =>
    isGuess &&
    references.every(({ severity, evidence }) => severity !== 'error' && evidence.includes('declared-optional'));
  const fix = breakages.every(isIdle) ? undefined : replacement(context, library, breakages);
  if (!fix) return undefined;
  const signatures = signaturesAmong(context.scope, lackingIn(breakages), fix.mustHave ?? fix.mustNotNeed ?? []);
  return completed(context.scope, { ...fix, grounds: { ...fix.grounds, signatures } });
}
