import type { PackageMetadata } from '../contract/jars.js';
import type { Loader } from '../discover/loader.js';
import { type Manifest, packageAttribute, parseManifest } from '../formats/manifest.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { groupBy, memoized, sortedBy, unique } from '../support/collections.js';
import { isAudited, type Scope } from './scope.js';

const applicationManifest = memoized((loader: Loader) => ({
  manifest: loader.manifest && parseManifest(loader.manifest),
}));

/** Tomcat and Spring Boot give an application's own classes the application's manifest. */
export function manifestFor(jar: Jar): Manifest | undefined {
  const { kind } = jar.loader;
  if (kind === 'module-path') return undefined;
  if (!jar.location.isFolder) return jar.manifest;
  const isInherited = kind.startsWith('tomcat') || (kind === 'spring-boot' && !jar.location.disk);
  return isInherited ? applicationManifest(jar.loader).manifest : undefined;
}

/** The metadata that a package gets if its first class is loaded from this jar; without one, from a JDK module. */
export function packageMetadata(jar: Jar | undefined, packageName: string): PackageMetadata {
  const manifest = jar && packageName !== '' ? manifestFor(jar) : undefined;
  const value = (name: string): string | null => packageAttribute(manifest, packageName, name) ?? null;
  return {
    specificationTitle: value('Specification-Title'),
    specificationVersion: value('Specification-Version'),
    specificationVendor: value('Specification-Vendor'),
    implementationTitle: value('Implementation-Title'),
    implementationVersion: value('Implementation-Version'),
    implementationVendor: value('Implementation-Vendor'),
    sealed: !jar || jar.loader.kind === 'module-path' || value('Sealed')?.toLowerCase() === 'true',
  };
}

/** The copies in a package that can load. */
export function loadableIn(scope: Scope, packageName: string): ClassFile[] {
  return [...scope.copiesIn(packageName).keys()].flatMap((name) => scope.contenders(name));
}

/** The jars that a class of the package can load from, in search order. */
export function sourcesOf(scope: Scope, packageName: string): Jar[] {
  const sources = new Set(loadableIn(scope, packageName).map(({ jar }) => jar));
  return (scope.packages.get(packageName) ?? []).filter((jar) => sources.has(jar));
}

/** A package that one loader can take from several jars at once. */
export interface MixedPackage {
  name: string;
  jars: Jar[];
  /** In some order one jar supplies all of it. */
  orderDependent: boolean;
  /** One of the jars holds every class, so the others hold only duplicates. */
  isOnlyDuplicates: boolean;
}

function mixedIn(scope: Scope, name: string): MixedPackage[] {
  const byLoader = groupBy(loadableIn(scope, name), ({ jar }) => jar.loader);
  return [...byLoader.values()].flatMap((files) => {
    const sources = new Set(files.map(({ jar }) => jar));
    const jars = (scope.packages.get(name) ?? []).filter((jar) => sources.has(jar) && isAudited(jar));
    const names = unique(files.map((file) => file.name));
    const holdsAll = (jar: Jar): boolean => (jar.packages.get(name)?.length ?? 0) >= names.length;
    const first = scope.firstJars(jars, name);
    if (jars.length < 2 || first.every(holdsAll)) return [];
    return { name, jars, orderDependent: first.some(holdsAll), isOnlyDuplicates: jars.some(holdsAll) };
  });
}

export const mixedPackagesOf = memoized((scope: Scope): MixedPackage[] => {
  const split = [...scope.packages].filter(([, jars]) => jars.length > 1);
  return sortedBy(split, ([name]) => name).flatMap(([name]) => mixedIn(scope, name));
});
