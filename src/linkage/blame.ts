import { absentDependency } from '../classpath/relations.js';
import type { Scope } from '../classpath/scope.js';
import { packageOf } from '../formats/java-names.js';
import type { PomDependency } from '../formats/pom.js';
import type { Jar } from '../scan/jar.js';
import { maxBy } from '../support/collections.js';
import type { Break } from './linker.js';

/** Where the thing that a reference misses should have been. */
export type Blame =
  /** `isCertain`: the library is the wrong version, and not just one part of a package that several share. */
  | { on: 'jar'; jar: Jar; isCertain: boolean }
  | { on: 'jdk'; why: 'member' | 'removed' | 'later' | 'hidden-package'; hasTwin?: boolean }
  | { on: 'absent'; required?: PomDependency; hasTwin: boolean };

function blameMissingClass(scope: Scope, caller: Jar, name: string): Blame {
  const { platform } = scope;
  const packageName = packageOf(name);
  const twin = name.startsWith('javax/')
    ? `jakarta${name.slice(5)}`
    : name.startsWith('jakarta/')
      ? `javax${name.slice(7)}`
      : '';
  const hasTwin = twin !== '' && scope.contenders(twin).length > 0;
  if (scope.copiesOf(name).some((copy) => scope.isHiddenByJdk(copy))) return { on: 'jdk', why: 'hidden-package' };
  if (platform.lastReleaseWith(name)) return { on: 'jdk', why: 'removed', hasTwin };
  if (platform.firstReleaseWith(name)) return { on: 'jdk', why: 'later' };

  const nested = name.indexOf('$', packageName.length + 2);
  const [outer] = nested > 0 ? scope.contenders(name.slice(0, nested)) : [];
  if (outer) return { on: 'jar', jar: outer.jar, isCertain: true };
  const owners = packageName === '' ? [] : (scope.packages.get(packageName) ?? []);
  const required = absentDependency(scope, caller, packageName);
  if (owners.length === 0 || required || hasTwin) return { on: 'absent', required, hasTwin };
  const jar = maxBy(owners, (owner) => owner.packages.get(packageName)?.length ?? 0);
  return { on: 'jar', jar: owners.includes(caller) ? caller : jar, isCertain: false };
}

export function blame(scope: Scope, { caller, fault }: Break): Blame {
  const { culprit } = fault;
  if (!culprit) return blameMissingClass(scope, caller.jar, scope.symbols.text(fault.owner));
  return culprit.jar ? { on: 'jar', jar: culprit.jar, isCertain: true } : { on: 'jdk', why: 'member' };
}
