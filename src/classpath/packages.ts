import type { PackageMetadata } from '../contract/jars.js';
import type { Loader } from '../discover/loader.js';
import { type Manifest, packageAttribute, parseManifest } from '../formats/manifest.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { getOrCreate, memoized, sortedBy, unique } from '../support/collections.js';
import { isNestedInBoot, isTomcat } from './delegation.js';
import { isAudited, type Scope } from './scope.js';

const applicationManifest = memoized((loader: Loader) => ({
  manifest: loader.manifest && parseManifest(loader.manifest),
}));

/** An application's folder of classes goes by the application's manifest. */
export function manifestFor({ loader, location, manifest }: Jar): Manifest | undefined {
  return location.isFolder ? applicationManifest(loader).manifest : manifest;
}

/** The manifest from which a jar's loader describes one of its packages. */
function describingManifest(jar: Jar, packageName: string): Manifest | undefined {
  const { loader, location, manifest, archive } = jar;
  if (loader.kind === 'module-path' || packageName === '') return undefined;
  const inherited = applicationManifest(loader).manifest;
  if (isNestedInBoot(jar)) {
    // Spring Boot passes over a jar that does not list the package's folder.
    if (!archive?.entries.has(`${packageName}/`)) return undefined;
    return location.isFolder ? inherited : manifest;
  }
  if (loader.kind === 'spring-boot') return manifest ?? inherited;
  return location.isFolder && isTomcat(loader.kind) ? inherited : manifest;
}

/** The metadata that a package gets if its first class is loaded from this jar; without one, from a JDK module. */
export function packageMetadata(jar: Jar | undefined, packageName: string): PackageMetadata {
  const manifest = jar && describingManifest(jar, packageName);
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

/** Java 8 describes its packages, though the implementation's version and vendor depend on the build. Modules do not. */
export function runtimeMetadata(release: number): PackageMetadata {
  const ofModule = packageMetadata(undefined, '');
  if (release > 8) return ofModule;
  return {
    ...ofModule,
    specificationTitle: 'Java Platform API Specification',
    specificationVersion: '1.8',
    specificationVendor: 'Oracle Corporation',
    implementationTitle: 'Java Runtime Environment',
    sealed: false,
  };
}

/** The copies in a package that can load. */
export function loadableIn(scope: Scope, packageName: string): ClassFile[] {
  return [...scope.copiesIn(packageName).keys()].flatMap((name) => scope.contenders(name, packageName));
}

/** The jars that a class of the package can load from, in search order. */
export function sourcesOf(scope: Scope, packageName: string): Jar[] {
  const sources = new Set(loadableIn(scope, packageName).map(({ jar }) => jar));
  return (scope.packages.get(packageName) ?? []).filter((jar) => sources.has(jar));
}

export type PackageAnswer = PackageMetadata & { path: string };

/** Spring Boot takes the manifest of the first jar that has both the class and its folder, be that copy hidden. */
function describersInBoot(scope: Scope, jar: Jar, packageName: string): Jar[] {
  const files = loadableIn(scope, packageName).filter((file) => file.jar === jar);
  const canDescribe = (file: ClassFile): boolean =>
    isNestedInBoot(file.jar) && !!describingManifest(file.jar, packageName);
  return unique(files.map(({ name }) => scope.copiesOf(name).find(canDescribe)?.jar ?? jar));
}

/** Each answer that Package can give for the classes of these jars, by the jar that its first class comes from. */
export function packageAnswers(scope: Scope, jars: readonly Jar[], packageName: string): PackageAnswer[] {
  const answers = jars.flatMap((jar) => {
    const describers = isNestedInBoot(jar) ? describersInBoot(scope, jar, packageName) : [jar];
    return describers.map((describer) => ({ path: jar.path, ...packageMetadata(describer, packageName) }));
  });
  if (!jars.some(({ loader }) => isTomcat(loader.kind))) return answers;
  // Tomcat does not describe a package that a parent has already defined.
  const parents = sourcesOf(scope, packageName).filter((jar) => !isAudited(jar) && !jars.includes(jar));
  const paths = [
    ...(scope.platform.packageNamed(packageName)?.resolved ? ['jdk'] : []),
    ...parents.map(({ path }) => path),
  ];
  return [...answers, ...paths.map((path) => ({ path, ...packageMetadata(undefined, ''), sealed: false }))];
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
  const byLoader = new Map<Loader, { sources: Set<Jar>; names: Set<string> }>();
  for (const className of scope.copiesIn(name).keys())
    for (const { jar } of scope.contenders(className, name)) {
      const loadable = getOrCreate(byLoader, jar.loader, () => ({ sources: new Set<Jar>(), names: new Set<string>() }));
      loadable.sources.add(jar);
      loadable.names.add(className);
    }
  return [...byLoader.values()].flatMap(({ sources, names }) => {
    const jars = (scope.packages.get(name) ?? []).filter((jar) => sources.has(jar) && isAudited(jar));
    const holdsAll = (jar: Jar): boolean => (jar.packages.get(name)?.length ?? 0) >= names.size;
    const first = scope.firstJars(jars, name);
    if (jars.length < 2 || first.every(holdsAll)) return [];
    return { name, jars, orderDependent: first.some(holdsAll), isOnlyDuplicates: jars.some(holdsAll) };
  });
}

export const mixedPackagesOf = memoized((scope: Scope): MixedPackage[] => {
  const split = [...scope.packages].filter(([, jars]) => jars.length > 1);
  return sortedBy(split, ([name]) => name).flatMap(([name]) => mixedIn(scope, name));
});
