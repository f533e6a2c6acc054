import type { Scope } from '../classpath/scope.js';
import { canonicalVersion } from '../formats/version.js';
import { identityOf, mayBeSameArtifact, versionOf } from '../libraries/identity.js';
import { declaredDependency } from '../libraries/needs.js';
import { familyOf } from '../libraries/relations.js';
import type { Jar } from '../scan/jar.js';
import { groupBy, memoized } from '../support/collections.js';
import { shareClass } from './succession.js';

/** A module that may be ahead of the rest does not say where the rest should go, nor take them along. */
export function mayLead(jar: Jar): boolean {
  return familyOf(jar)?.mayLead?.test(identityOf(jar).artifact) ?? false;
}

/** Whether the jar is of the module's family and release and has no classes, as one with a native library. */
export function isResourceModule(jar: Jar, module: Jar): boolean {
  const family = familyOf(module);
  if (!family || jar.packages.size > 0 || versionOf(jar) !== versionOf(module)) return false;
  const { artifact } = identityOf(jar);
  return family.artifacts.test(artifact) && !family.except?.test(artifact);
}

/** The other jars that are released together with the module, and are of its release. */
export function modulesReleasedWith(scope: Scope, module: Jar): Jar[] {
  const family = familyOf(module);
  const isTied = (jar: Jar): boolean | undefined =>
    family
      ? familyOf(jar) === family
      : (declaredDependency(jar, module) ?? declaredDependency(module, jar))?.inLockstep;
  if (mayLead(module) || versionOf(module) === '') return [];
  const inStep = scope.audited.filter((jar) => jar !== module && versionOf(jar) === versionOf(module) && isTied(jar));
  return [...inStep, ...scope.audited.filter((jar) => isResourceModule(jar, module))];
}

const byVersion = memoized((jars: readonly Jar[]) => groupBy(jars, (jar) => canonicalVersion(versionOf(jar))));

/** Whether the inputs have that release of the jar's library too. To move there is a removal, which has been tried. */
export function isAtHand(scope: Scope, jar: Jar, version: string): boolean {
  const isRelease = (other: Jar): boolean =>
    other !== jar &&
    (mayBeSameArtifact(identityOf(jar), identityOf(other))
      ? identityOf(jar).classifier === identityOf(other).classifier
      : isSuccessor(other, jar));
  return byVersion(scope.atHand).get(canonicalVersion(version))?.some(isRelease) ?? false;
}

/** Under another name, it has most of the jar's packages. */
function isSuccessor(other: Jar, jar: Jar): boolean {
  const shared = [...jar.packages.keys()].filter((name) => other.packages.has(name));
  return 2 * shared.length > jar.packages.size && shareClass(jar, other);
}

/** Whether the plan has removed another release of the library in this jar's favour. */
export function wasKeptByPlan(scope: Scope, jar: Jar): boolean {
  return scope.atHand.some(
    (other) => scope.positionOf(other) < 0 && mayBeSameArtifact(identityOf(jar), identityOf(other)),
  );
}
