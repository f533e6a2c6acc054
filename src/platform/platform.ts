import { FIRST_ENCAPSULATED_RELEASE } from '../conventions/jdk-changes.js';
import { isInternalName, isOfToolsJar } from '../conventions/jdk-internals.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { packageOf, releaseOfClassVersion } from '../formats/java-names.js';
import { Access } from '../kernel/layout.js';
import { classFromFacts } from './class-record.js';
import { type ClassFact, platformData } from './platform-data.js';

export const OLDEST_RELEASE = 8;
export const NEWEST_RELEASE = 25;

const EVERY_RELEASE = -1;
/** No JDK class comes near this, and it bounds the walk out through enclosing classes. */
const LONGEST_NAME = 256;
/** From here on, ct.sym lists every exported package, and not only those of Java SE and a few more. */
const FIRST_FULLY_LISTED_RELEASE = 11;

export interface PlatformPackage {
  /** Undefined on Java 8. */
  module: string | undefined;
  /** Exported to all, in which case the data lists its classes. */
  exported: boolean;
  /** Its module is in the boot layer of a class-path application. */
  resolved: boolean;
}

function factsAbout(className: string, releases: number): ClassFact[] {
  const data = platformData().packageNamed(packageOf(className));
  return data?.classFacts(className.slice(className.lastIndexOf('/') + 1), releases) ?? [];
}

function packageIn(name: string, releases: number): PlatformPackage | undefined {
  const data = platformData().packageNamed(name);
  const fact = data?.facts.find((candidate) => candidate.releases & releases);
  return fact && { module: fact.module, exported: fact.exported, resolved: fact.resolved };
}

function isPublicHeader({ kind, access }: ClassFact): boolean {
  return kind === 'c' && (access & Access.Public) !== 0;
}

function isApiIn(className: string, releases: number): boolean {
  const isExported = packageIn(packageOf(className), releases)?.exported === true;
  return isExported && factsAbout(className, releases).some(isPublicHeader);
}

/** What one Java release contains. Names have slashes. */
export class Platform {
  private readonly dataRelease: number;
  private readonly mask: number;
  private readonly classes = new Map<string, ClassInfo | undefined>();
  private modules: Set<string> | undefined;

  /** A release above the newest uses the newest data. */
  constructor(
    readonly release: number,
    private readonly symbols: Symbols,
  ) {
    this.dataRelease = Math.max(OLDEST_RELEASE, Math.min(release, NEWEST_RELEASE));
    this.mask = 1 << this.dataRelease;
  }

  packageNamed(name: string): PlatformPackage | undefined {
    return packageIn(name, this.mask);
  }

  /** A class of an exported package, resolved or not, or a supertype of one. It has no private or package members. */
  classNamed(name: string): ClassInfo | undefined {
    if (this.classes.has(name)) return this.classes.get(name);
    if (!this.packageNamed(packageOf(name))) return undefined;
    const majorVersion = this.dataRelease - releaseOfClassVersion(0);
    const info = classFromFacts(name, factsAbout(name, this.mask), majorVersion, this.symbols);
    this.classes.set(name, info);
    return info;
  }

  /** Whether the data lists the class, be it only as one that is not public. */
  hasClass(name: string): boolean {
    return this.classNamed(name) !== undefined || factsAbout(name, this.mask).length > 0;
  }

  /** The data cannot say whether the class exists, so it must not be called missing. */
  isUnknowable(name: string): boolean {
    if (this.classNamed(name) || (this.dataRelease === OLDEST_RELEASE && isOfToolsJar(name))) return false;
    const owned = this.packageNamed(packageOf(name));
    if (owned && (!owned.exported || this.isHidden(name))) return true;
    return isInternalName(name, this.release) && !this.isListedPackage(packageOf(name));
  }

  /** What keeps code outside the JDK from an internal class, where that is so in every vendor's build. */
  stateOfInternal(name: string): 'absent' | 'closed' | undefined {
    const owned = this.packageNamed(packageOf(name));
    const isInternal = owned?.exported === false || this.isUnknowable(name);
    if (this.release < FIRST_FULLY_LISTED_RELEASE || !isInternal) return undefined;
    if (owned?.exported) return this.isHidden(name) ? undefined : 'absent';
    // Until then, the packages that Java 8 had stayed open to the class path.
    if (this.release < FIRST_ENCAPSULATED_RELEASE && !name.startsWith('jdk/internal/')) return undefined;
    if (owned) return owned.resolved ? 'closed' : undefined;
    return /^(com\/)?sun\//.test(name) ? 'absent' : undefined;
  }

  /** For a class that an earlier release had and this one lacks. */
  lastReleaseWith(name: string): number | undefined {
    return this.nearestReleaseWith(name, -1);
  }

  /** For a class that only a later release has. */
  firstReleaseWith(name: string): number | undefined {
    return this.lastReleaseWith(name) === undefined ? this.nearestReleaseWith(name, 1) : undefined;
  }

  hasModule(name: string): boolean {
    this.modules ??= platformData().modulesOf(this.mask);
    return this.modules.has(name);
  }

  private nearestReleaseWith(name: string, step: 1 | -1): number | undefined {
    if (!platformData().packageNamed(packageOf(name)) || this.classNamed(name)) return undefined;
    for (let other = this.dataRelease + step; other >= OLDEST_RELEASE && other <= NEWEST_RELEASE; other += step) {
      if (isApiIn(name, 1 << other)) return other;
    }
    return undefined;
  }

  /** Anonymous, or not public as far as the data shows, or nested in such a class. */
  private isHidden(name: string): boolean {
    if (/\$\d/.test(name)) return true;
    const here = factsAbout(name, this.mask);
    const facts = here.length > 0 ? here : factsAbout(name, EVERY_RELEASE);
    if (facts.length > 0 && !facts.some(isPublicHeader)) return true;
    const outerEnd = name.lastIndexOf('$');
    return outerEnd > 0 && name.length < LONGEST_NAME && this.isHidden(name.slice(0, outerEnd));
  }

  /** Whether a package with an internal-looking name is supported API, whose comings and goings the data records. */
  private isListedPackage(name: string): boolean {
    if (this.dataRelease < FIRST_FULLY_LISTED_RELEASE || name.startsWith('sun/')) return false;
    const data = platformData().packageNamed(name);
    return data?.facts.some((fact) => fact.exported) ?? false;
  }
}
