import type { Scope } from '../classpath/scope.js';
import type { Evidence } from '../contract/linkage.js';
import type { Severity } from '../contract/severity.js';
import { packageRoot, slashed } from '../formats/java-names.js';
import type { PomDependency } from '../formats/pom.js';
import { identityOf } from '../libraries/identity.js';
import { shareWord } from '../libraries/library-packages.js';
import { declaredDependency, dependenciesOf, isAbsent } from '../libraries/needs.js';
import { adaptsOtherVersion, relationBetween } from '../libraries/relations.js';
import type { Break } from '../linkage/linker.js';
import { throwsWhenCalled } from '../linkage/selection.js';
import type { Reach } from '../reach/reachability.js';
import type { Jar } from '../scan/jar.js';
import { releaseToStart } from '../scan/release.js';
import type { Blame } from './blame.js';
import { usesBothNamespaces } from './namespaces.js';

export interface Verdict {
  severity: Severity;
  evidence: Evidence[];
}

/** All that is known about one broken reference. */
export interface Case {
  scope: Scope;
  broken: Break;
  blame: Blame;
  reach: Reach;
  isOwn: boolean;
  /** The entry points are the application's, and not assumed ones. */
  hasApplication: boolean;
}

type Hint = Evidence | false | undefined;

function verdict(severity: Severity, ...hints: Hint[]): Verdict {
  return { severity, evidence: hints.filter((hint) => typeof hint === 'string') };
}

function isReached({ reach }: Case): boolean {
  return reach.way === 'reached';
}

/** Own code runs, or leads to it with no choice on the way. */
function isSure(one: Case): boolean {
  return (one.hasApplication && one.reach.isCertain()) || (one.isOwn && isReached(one));
}

/** A merge may have brought together in one jar what was never built together. */
function isMerged({ caller, fault: { culprit } }: Break): boolean {
  return culprit?.jar === caller.jar && packageRoot(culprit.packageName) !== packageRoot(caller.packageName);
}

/** Its pom does not name the library, and needs an absent one of that group, such as a FIPS build of the same classes. */
function isBuiltForAnother(caller: Jar, library: Jar, jars: readonly Jar[]): boolean {
  const { group } = identityOf(library);
  // A library that does not say its group shows it in its packages.
  const isOfGroup = (other: string): boolean =>
    group ? other === group : [...library.packages.keys()].some((name) => name.startsWith(`${slashed(other)}/`));
  const isAbsentRelative = (dependency: PomDependency): boolean =>
    !dependency.optional && isOfGroup(dependency.group) && isAbsent(dependency, jars);
  return !declaredDependency(caller, library) && dependenciesOf(caller).some(isAbsentRelative);
}

function againstLibrary(one: Case, library: Jar, isCertain: boolean): Verdict {
  const { broken, reach, hasApplication } = one;
  const hasOtherCopy = broken.linksWith.length > 0 && 'other-copy-links';
  const isItself = library === broken.caller.jar;
  const { mismatch, isInStep, ...relation } = relationBetween(broken.caller.jar)(library);
  const isOptional =
    relation.isOptional || (!hasApplication && isBuiltForAnother(broken.caller.jar, library, one.scope.jars));
  if (!hasOtherCopy && (isItself || isInStep)) {
    const fails = isSure(one) || (isReached(one) && hasApplication && isMerged(broken));
    return verdict(fails ? 'error' : 'info', isItself ? 'same-jar' : 'family-in-step');
  }
  const isAdapter = !hasOtherCopy && adaptsOtherVersion(broken.caller.packageName, library);
  if (isAdapter && !(hasApplication && isReached(one))) return verdict('info', 'other-version-adapter');
  const hints: Hint[] = [hasOtherCopy, mismatch, isOptional && 'declared-optional'];
  const doesNotFit = isCertain || hasOtherCopy || mismatch !== undefined;
  // Nothing says that an application uses a library's adapter to another, or a module that only shares a package.
  const isUnlikely = isOptional && !(hasApplication && doesNotFit);
  // Nor that it hands an older implementation to the code that calls a newer method, unless both are of one project.
  const isTwoGuesses =
    !hasApplication &&
    throwsWhenCalled(broken) &&
    !hasOtherCopy &&
    !shareWord(identityOf(broken.caller.jar).artifact, identityOf(library).artifact);
  const isAssumed = isUnlikely || isTwoGuesses;
  if (isSure(one) || (isReached(one) && !isAssumed)) return verdict('error', ...hints);
  const isGuarded = reach.way === 'guarded';
  const isRequired = mismatch !== undefined && !isOptional && (!isGuarded || reach.isSwallowed) && reach.isJarInUse();
  return verdict(isRequired ? 'error' : doesNotFit && !isGuarded ? 'warning' : 'info', ...hints);
}

function againstJdk(one: Case, why: string): Verdict {
  // The JDK adds methods to its interfaces, and its callers expect older implementations to lack them.
  if (one.broken.fault.kind === 'unimplemented-method') return verdict(one.isOwn ? 'warning' : 'info');
  const hint = why === 'internal' && 'jdk-internal';
  if (isReached(one) && one.reach.isBehindVersionTest()) return verdict('info', 'guarded');
  return verdict(isSure(one) || (isReached(one) && why === 'member') ? 'error' : 'info', hint);
}

/** The jar needs a Java that had dropped the class already, so it has always run without it. */
function isBuiltWithout({ scope, broken: { caller, fault } }: Case): boolean {
  const last = scope.platform.lastReleaseWith(scope.symbols.text(fault.owner));
  return last !== undefined && releaseToStart(caller.jar) > last;
}

/** Libraries have code for many others that they never run, so a choice on the way needs a reason to be believed. */
function againstAbsence(one: Case, { need, inJdk, twin }: Extract<Blame, { on: 'absent' }>): Verdict {
  const { scope, broken, reach, hasApplication } = one;
  const hints: Hint[] = [
    twin && 'jakarta-twin',
    inJdk && (inJdk === 'later' ? 'later-jdk' : 'removed-from-jdk'),
    need !== 'unsaid' && `declared-${need}`,
    broken.linksWith.length > 0 && 'other-copy-links',
  ];
  if ((scope.loader.shared ?? scope.loader).mayBeJoined || !isReached(one)) return verdict('info', ...hints);
  if (inJdk && reach.isBehindVersionTest()) return verdict('info', 'guarded');
  if (isSure(one)) return verdict('error', ...hints);
  if (need === 'optional' || (twin && usesBothNamespaces(scope)(broken.caller.jar))) return verdict('info', ...hints);
  if (twin || broken.linksWith.length > 0) return verdict('error', ...hints);
  if (hasApplication && inJdk === 'removed' && !isBuiltWithout(one)) return verdict('error', ...hints);
  // A build leaves out what a pom requires only if someone has told it to, who usually knows that it is not used.
  const isMissed = (need === 'required' || inJdk === 'removed') && (hasApplication || reach.isCertain());
  return verdict(isMissed ? 'warning' : 'info', ...hints);
}

/** Says how much a broken reference matters, and why. docs/linkage.md states these rules. */
export function verdictOn(one: Case): Verdict {
  const { blame, broken, scope } = one;
  if (blame.on === 'absent') return againstAbsence(one, blame);
  if (blame.on === 'jdk') return againstJdk(one, blame.why);
  const mayBeElsewhere =
    !blame.isCertain && broken.linksWith.length === 0 && (scope.loader.shared ?? scope.loader).mayBeJoined;
  return mayBeElsewhere ? verdict('info') : againstLibrary(one, blame.jar, blame.isCertain);
}
