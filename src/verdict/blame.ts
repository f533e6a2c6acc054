import type { Scope } from '../classpath/scope.js';
import { NESTED_SPECIFICATION, SPECIFICATIONS } from '../conventions/open-apis.js';
import { classesIn } from '../formats/class-body/class-body.js';
import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { packageOf, twinOf } from '../formats/java-names.js';
import { isOfProjectIn, projectOf } from '../libraries/library-packages.js';
import {
  type Absence,
  absenceOf,
  declaredDependency,
  dependenciesOf,
  lacksModuleOf,
  releasesOf,
} from '../libraries/needs.js';
import { relationBetween } from '../libraries/relations.js';
import type { ClassTable, LoadedFile } from '../linkage/class-table.js';
import type { Break } from '../linkage/linker.js';
import { typesUsedBy } from '../linkage/mentions.js';
import { throwsWhenCalled, withSupertypes } from '../linkage/selection.js';
import { NEWEST_RELEASE, OLDEST_RELEASE, Platform } from '../platform/platform.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate, groupBy, lazy, maxBy, memoized } from '../support/collections.js';

/** Where the thing that a reference misses should have been. */
export type Blame =
  /** `isCertain`: the library is the wrong version, and not just one part of a package that several share. */
  | { on: 'jar'; jar: Jar; isCertain: boolean }
  | { on: 'jdk'; why: 'member' | 'hidden-package' | 'internal' | 'behaviour' }
  | ({
      on: 'absent';
      inJdk?: 'removed' | 'removed-tool' | 'later';
      /** The jar that has the class under its other name, javax or jakarta. */
      twin?: Jar;
      /** The jar with the nearest package above it. */
      nearest?: Jar;
    } & Absence);

/** What the JDK had outside these was for tools, such as doclets, and no application ran it. */
const JAVA_SE = /^(javax?|org)\//;

function unnumbered(packageName: string): string {
  return packageName.replace(/(?<![\d_])[\d_]+(?=\/|$)/g, '');
}

export class Blamer {
  private readonly scope: Scope;
  private readonly missingClasses = memoized((_caller: Jar) => new Map<number, Blame>());
  private readonly absences = memoized((_caller: Jar) => new Map<string, Absence>());
  /** Per calling jar, the libraries of which it names a class that is not as it expects. */
  private readonly misfits = memoized((_caller: Jar) => new Set<Jar>());
  /** Per jar, the packages of which it misses classes. */
  private readonly incomplete = memoized((_jar: Jar) => new Set<string>());
  /** Per jar, the packages of which it misses a class that no JDK had. */
  private readonly beyondJdk = memoized((_jar: Jar) => new Set<string>());
  private readonly librariesUsedBy = memoized((_caller: Jar) => new Map<Jar, boolean>());
  private readonly packagesUsedBy = memoized(
    (caller: Jar) => new Set(Array.from(typesUsedBy(caller), (type) => packageOf(this.scope.symbols.text(type)))),
  );
  private readonly outOfStepWith = memoized((caller: Jar): Jar[] => {
    const tied = dependenciesOf(caller).filter(({ inLockstep, required }) => inLockstep && required);
    return tied.flatMap((dependency) => {
      const releases = releasesOf(dependency, this.scope.jars);
      return releases.every((jar) => relationBetween(caller)(jar).mismatch) ? releases : [];
    });
  });
  private readonly byUnnumberedName = lazy(() => groupBy(this.scope.packages.keys(), unnumbered));
  private readonly otherReleases = lazy(() =>
    [OLDEST_RELEASE, NEWEST_RELEASE].map((release) => new Platform(release, this.scope.symbols)),
  );

  constructor(
    private readonly table: ClassTable,
    breaks: readonly Break[],
  ) {
    this.scope = table.scope;
    for (const broken of breaks) {
      const { caller, fault } = broken;
      const library = fault.culprit?.jar;
      if (library && !throwsWhenCalled(broken) && table.files(fault.owner).some(({ jar }) => jar !== caller.jar))
        this.misfits(caller.jar).add(library);
      if (fault.kind !== 'missing-class') continue;
      const name = this.scope.symbols.text(fault.owner);
      if (packageOf(name) === caller.packageName) this.incomplete(caller.jar).add(caller.packageName);
      if (JAVA_SE.test(name) && !this.scope.platform.lastReleaseWith(name))
        this.beyondJdk(caller.jar).add(packageOf(name));
    }
  }

  blame({ caller, fault, at }: Break): Blame {
    const { culprit, owner, member, kind } = fault;
    if (at || kind === 'ignored-annotation')
      return { on: 'jdk', why: kind === 'closed-member' || kind === 'loader-cast' ? 'internal' : 'behaviour' };
    if (!culprit)
      return getOrCreate(this.missingClasses(caller.jar), owner, () => this.missingClass(caller.jar, owner));
    if (kind === 'not-a-subtype') {
      const types = [...withSupertypes(this.table, culprit.info.name), owner].flatMap((type) => this.table.files(type));
      return { on: 'jar', jar: types.find(({ jar }) => jar !== caller.jar)?.jar ?? caller.jar, isCertain: true };
    }
    const isInherited = kind.startsWith('missing-') && culprit.info.name !== owner;
    const home = this.table.files(owner)[0]?.jar ?? caller.jar;
    // The class that is named is at fault after all if no supertype can have had the member.
    if (isInherited && !culprit.jar && !this.someJdkHas(owner, member))
      return { on: 'jar', jar: home, isCertain: true };
    if (isInherited && home === caller.jar && culprit.jar && !this.wasInherited(caller, culprit.jar, owner, member))
      return { on: 'jar', jar: home, isCertain: true };
    return culprit.jar ? { on: 'jar', jar: culprit.jar, isCertain: true } : { on: 'jdk', why: 'member' };
  }

  /**
   * Whether a member that one of the caller's own classes lacks came from the library that it extends. A package is
   * compiled as one. Across packages, a merge may as well have brought together what does not fit.
   */
  private wasInherited(caller: LoadedFile, library: Jar, owner: number, member: number): boolean {
    const { symbols, packages } = this.scope;
    const { name, descriptor } = symbols.member(member);
    const isOwnType = (type: string): boolean =>
      packages.get(packageOf(type))?.every((jar) => jar === caller.jar) ?? false;
    if (name === '<init>' || classesIn(descriptor).some(isOwnType)) return false;
    return (
      packageOf(symbols.text(owner)) === caller.packageName ||
      caller.jar.location.isFolder ||
      this.isOtherRelease(caller.jar, library)
    );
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
    const { platform } = scope;
    const name = scope.symbols.text(symbol);
    const packageName = packageOf(name);
    if (scope.copiesOf(name).some((copy) => scope.isHiddenByJdk(copy))) return { on: 'jdk', why: 'hidden-package' };
    const absence = getOrCreate(this.absences(caller), packageName, () => absenceOf(caller, packageName, scope.jars));
    const twin = scope.contenders(twinOf(name) ?? name)[0]?.jar;
    const absent = { on: 'absent', ...absence, twin: twinOf(name) ? twin : undefined } as const;
    // The JDK had only a corner of such a package, as of javax.transaction, so the jar always needed a library for it.
    if (platform.lastReleaseWith(name) && this.beyondJdk(caller).has(packageName)) return absent;
    if (platform.lastReleaseWith(name)) return { ...absent, inJdk: JAVA_SE.test(name) ? 'removed' : 'removed-tool' };
    const owner = this.likeliestIn(packageName, caller);
    if (platform.firstReleaseWith(name) && !owner) return { ...absent, inJdk: 'later' };
    if (platform.stateOfInternal(name)) return { on: 'jdk', why: 'internal' };

    const nested = name.indexOf('$', packageName.length + 2);
    const [outer] = nested > 0 ? scope.contenders(name.slice(0, nested)) : [];
    if (outer) return { on: 'jar', jar: outer.jar, isCertain: true };
    const renumbered = this.renumbered(name, caller);
    if (renumbered) return { on: 'jar', jar: renumbered, isCertain: true };
    if (absent.twin || absence.dependency) return absent;
    // Several specifications may share a package, as in javax.annotation.
    if (owner && (!SPECIFICATIONS.test(name) || this.uses(caller, owner) || this.isOtherRelease(caller, owner)))
      return { on: 'jar', jar: owner, isCertain: false };
    const nearest = owner ?? this.nearestAbove(packageName, caller);
    const isOfNearest =
      nearest &&
      absence.need !== 'optional' &&
      !lacksModuleOf(caller, nearest, scope.jars) &&
      this.isOtherRelease(caller, nearest);
    const culprit = isOfNearest ? nearest : absence.need === 'unsaid' && this.siblingOutOfStep(caller, packageName);
    return culprit ? { on: 'jar', jar: culprit, isCertain: false } : { ...absent, nearest };
  }

  /** A whole package may have come or gone in a module that the caller's pom wants in its own release. */
  private siblingOutOfStep(caller: Jar, packageName: string): Jar | undefined {
    return this.outOfStepWith(caller).find((sibling) => isOfProjectIn(packageName, sibling.packages.keys()));
  }

  /** The jar that has the class under another version in the name of its package, unless the caller knows both. */
  private renumbered(name: string, caller: Jar): Jar | undefined {
    const packageName = packageOf(name);
    for (const other of this.byUnnumberedName().get(unnumbered(packageName)) ?? []) {
      const jar = this.scope.contenders(other + name.slice(packageName.length))[0]?.jar;
      // Without a number on both, they may be two libraries that are made to live side by side.
      const isSameLibrary = (): boolean =>
        [packageName, other].every((each) => each !== unnumbered(each)) ||
        declaredDependency(caller, jar) !== undefined;
      if (jar && jar !== caller && !this.packagesUsedBy(caller).has(other) && isSameLibrary()) return jar;
    }
    return undefined;
  }

  private uses(caller: Jar, library: Jar): boolean {
    const { symbols } = this.scope;
    return getOrCreate(this.librariesUsedBy(caller), library, () => {
      const used = new Set(typesUsedBy(caller));
      return library.classes().some(({ name, info }) => used.has(info?.name ?? symbols.of(name)));
    });
  }

  /** Whether anything else shows that the library is not the release that the caller was built for. */
  private isOtherRelease(caller: Jar, library: Jar): boolean {
    if (library === caller) return false;
    const { mismatch, isInStep } = relationBetween(caller)(library);
    return !isInStep && (mismatch !== undefined || this.misfits(caller).has(library));
  }

  private likeliestIn(packageName: string, caller: Jar): Jar | undefined {
    // A jar that misses its own neighbours in a package only adds to a library that is absent.
    const holders = packageName === '' ? [] : (this.scope.packages.get(packageName) ?? []);
    const owners = holders.filter((jar) => jar === caller || !this.incomplete(jar).has(packageName));
    if (owners.length === 0) return undefined;
    const suspects = owners.filter((jar) => this.isOtherRelease(caller, jar));
    if (suspects.length === 0 && owners.includes(caller)) return caller;
    return maxBy(suspects.length > 0 ? suspects : owners, (owner) => owner.packages.get(packageName)?.length ?? 0);
  }

  /** Another jar of its project: jars that share only javax or org.apache have nothing to do with each other. */
  private nearestAbove(packageName: string, caller: Jar): Jar | undefined {
    const above = packageOf(packageName);
    if (above === '' || above.length < projectOf(packageName).length || NESTED_SPECIFICATION.test(packageName))
      return undefined;
    const owner = this.likeliestIn(above, caller);
    return owner && owner !== caller ? owner : this.nearestAbove(above, caller);
  }
}
