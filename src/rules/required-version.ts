import { packageMetadata, runtimeMetadata, sourcesOf } from '../classpath/packages.js';
import type { Scope } from '../classpath/scope.js';
import type { RequiredVersionFacts } from '../contract/facts.js';
import { slashed } from '../formats/java-names.js';
import { isCompatibleWith } from '../formats/package-version.js';
import { causeOf } from '../support/errors.js';
import type { Requirement, Rule } from './rule.js';

/** Asks Package.isCompatibleWith of each jar that can define the package. */
export function testRequirement(
  scope: Scope,
  { packageName, version }: Requirement,
): RequiredVersionFacts & { met: boolean } {
  const name = slashed(packageName);
  const jars = sourcesOf(scope, name);
  const definers = jars.length === 0 && scope.platform.packageNamed(name) ? [undefined] : jars;
  const candidates = definers.map((jar) => {
    const { specificationVersion } = jar ? packageMetadata(jar, name) : runtimeMetadata(scope.platform.release);
    const candidate = { jar: jar?.path ?? 'jdk', specificationVersion };
    try {
      return { ...candidate, compatible: isCompatibleWith(specificationVersion, version) };
    } catch (error) {
      return { ...candidate, compatible: false, error: causeOf(error) };
    }
  });
  const met = candidates.length > 0 && candidates.every(({ compatible }) => compatible);
  return { package: packageName, required: version, candidates, met };
}

/** A requirement binds the applications that have the package, and all of them if none has it. */
export function requirementsFor(
  scope: Scope,
  scopes: readonly Scope[],
  requirements: readonly Requirement[],
): Requirement[] {
  return requirements.filter(({ packageName }) => {
    const holders = scopes.filter(({ packages }) => packages.has(slashed(packageName)));
    return holders.length === 0 || holders.includes(scope);
  });
}

export const requiredVersion: Rule<'required-version'> = {
  name: 'required-version',
  check: ({ scope, requirements }) =>
    requirements.flatMap((requirement) => {
      const { met, ...facts } = testRequirement(scope, requirement);
      const jars = sourcesOf(scope, slashed(requirement.packageName));
      const orderDependent = facts.candidates.some(({ compatible }) => compatible);
      return met ? [] : { severity: 'error' as const, jars, subject: requirement.packageName, orderDependent, facts };
    }),
};
