import type { Scope } from '../classpath/scope.js';
import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { packageOf } from '../formats/java-names.js';
import type { PomDependency } from '../formats/pom.js';
import { absentDependency } from '../libraries/relations.js';
import type { ClassTable } from '../linkage/class-table.js';
import type { Break } from '../linkage/linker.js';
import { NEWEST_RELEASE, OLDEST_RELEASE, Platform } from '../platform/platform.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate, lazy, maxBy, memoized } from '../support/collections.js';
import { withSupertypes } from './calls.js';
import { twinOf } from './namespaces.js';

/** Where the thing that a reference misses should have been. */
export type Blame =
  /** `isCertain`: the library is the wrong version, and not just one part of a package that several share. */
  | { on: 'jar'; jar: Jar; isCertain: boolean }
  | {
      on: 'jdk';
      why: 'member' | 'removed' | 'removed-tool' | 'later' | 'hidden-package' | 'internal';
      hasTwin?: boolean;
    }
  | { on: 'absent'; required?: PomDependency; hasTwin: boolean };

/** What the JDK had outside these was for tools, such as doclets, and no application ran it. */
const JAVA_SE = /^(javax?|org)\//;

export class Blamer {
  private readonly scope: Scope;
  private readonly missingClasses = memoized((_caller: Jar) => new Map<number, Blame>());
  private readonly requiredByPackage = memoized((_caller: Jar) => new Map<string, { required?: PomDependency }>());
  private readonly otherReleases = lazy(() =>
    [OLDEST_RELEASE, NEWEST_RELEASE].map((release) => new Platform(release, this.scope.symbols)),
  );

  constructor(private readonly table: ClassTable) {
    this.scope = table.scope;
  }

  blame({ caller, fault }: Break): Blame {
    const { culprit, owner, member, kind } = fault;
    if (!culprit)
      return getOrCreate(this.missingClasses(caller.jar), owner, () => this.missingClass(caller.jar, owner));
    const isInherited = kind.startsWith('missing-') && culprit.info.name !== owner;
    // The owner is the caller's own, and is at fault after all if no supertype can have had the member.
    if (
      isInherited &&
      (this.scope.symbols.member(member).name === '<init>' || (!culprit.jar && !this.someJdkHas(owner, member)))
    ) {
      return { on: 'jar', jar: caller.jar, isCertain: true };
    }
    return culprit.jar ? { on: 'jar', jar: culprit.jar, isCertain: true } : { on: 'jdk', why: 'member' };
  }

  private someJdkHas(owner: number, member: number): boolean {
    return this.otherReleases().some((platform) => {
      const types = withSupertypes(this.table, owner);
      for (const type of types) {
        const info = platform.classNamed(this.scope.symbols.text(type));
        if (!info) continue;
        if (info.declared(member) !== NOT_DECLARED) return true;
        for (const each of [info.superName, ...info.interfaces]) if (each >= 0) types.add(each);
      }
      return false;
    });
  }

  private missingClass(caller: Jar, symbol: number): Blame {
    const { scope } = this;
    const name = scope.symbols.text(symbol);
    const packageName = packageOf(name);
    const twin = twinOf(name);
    const hasTwin = twin !== undefined && scope.contenders(twin).length > 0;
    if (scope.copiesOf(name).some((copy) => scope.isHiddenByJdk(copy))) return { on: 'jdk', why: 'hidden-package' };
    if (scope.platform.lastReleaseWith(name))
      return { on: 'jdk', why: JAVA_SE.test(name) ? 'removed' : 'removed-tool', hasTwin };
    if (scope.platform.firstReleaseWith(name)) return { on: 'jdk', why: 'later' };
    if (scope.platform.stateOfInternal(name)) return { on: 'jdk', why: 'internal' };

    const nested = name.indexOf('$', packageName.length + 2);
    const [outer] = nested > 0 ? scope.contenders(name.slice(0, nested)) : [];
    if (outer) return { on: 'jar', jar: outer.jar, isCertain: true };
    const owners = packageName === '' ? [] : (scope.packages.get(packageName) ?? []);
    const { required } = getOrCreate(this.requiredByPackage(caller), packageName, () => ({
      required: absentDependency(scope, caller, packageName),
    }));
    if (owners.length === 0 || required || hasTwin) return { on: 'absent', required, hasTwin };
    const jar = maxBy(owners, (owner) => owner.packages.get(packageName)?.length ?? 0);
    return { on: 'jar', jar: owners.includes(caller) ? caller : jar, isCertain: false };
  }
}
