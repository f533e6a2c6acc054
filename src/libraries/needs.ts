import { moduleOf } from '../classpath/modules.js';
import { OPEN_APIS } from '../conventions/open-apis.js';
import type { Artifact } from '../formats/dependencies/graph.js';
import { DEPENDENCY_LIST, parseDependencyList } from '../formats/dependency-list.js';
import { dotted, slashed } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import type { ModuleInfo } from '../formats/module-info.js';
import { type BundlePackage, parseBundlePackages } from '../formats/osgi.js';
import type { PomDependency } from '../formats/pom.js';
import { compareVersions, releaseLine } from '../formats/version.js';
import type { Jar } from '../scan/jar.js';
import { groupBy, memoized } from '../support/collections.js';
import { droppedVersion, nodeOf } from './graph-nodes.js';
import { identityOf, mayBeSameArtifact } from './identity.js';
import { distinctiveWords, likeliestOwner, shareWord } from './library-packages.js';

/** What a jar says about a library that is there, in its pom, its Import-Package or its module-info, or to its build. */
export interface Declaration {
  /** The version that it was built with, or the lowest that it accepts. */
  version?: string;
  /** The version is only the start of a range, and need not be the name of a release. */
  isBound?: boolean;
  /** How the library that is there compares with what it asks for. */
  fit?: 'too-old' | 'too-new' | 'as-built';
  isOptional: boolean;
}

/** What a jar says about a package that no jar has. */
export interface Absence {
  need: 'required' | 'optional' | 'unsaid';
  /** The dependency in its pom that the package seems to be of. */
  dependency?: PomDependency;
}

function packagesIn(header: string): (jar: Jar) => Map<string, BundlePackage> {
  return memoized((jar: Jar) => parseBundlePackages(mainAttribute(jar.manifest, header) ?? ''));
}

const importsOf = packagesIn('Import-Package');
const exportsOf = packagesIn('Export-Package');

export function dependenciesOf(jar: Jar): PomDependency[] {
  return identityOf(jar).pom?.dependencies() ?? [];
}

/** What the caller's pom, within it or beside it, says about the library. */
export function declaredDependency(caller: Jar, library: Jar): PomDependency | undefined {
  return dependenciesOf(caller).find((dependency) => mayBeSameArtifact(dependency, identityOf(library)));
}

const listedBy = memoized((jar: Jar): Artifact[] => {
  const bytes = jar.files.get(DEPENDENCY_LIST);
  // A merge keeps the list of one of the jars that went into it.
  return bytes && identityOf(jar).otherPoms.length === 0 ? parseDependencyList(bytes) : [];
});

/** The release that the caller's build resolved. That list has what others need too, so it shows no need of its own. */
export function resolvedVersion(caller: Jar, library: Jar): string | undefined {
  return listedBy(caller).find((listed) => mayBeSameArtifact(listed, identityOf(library)))?.version;
}

function fitOfBuild(builtWith: string | undefined, library: Jar): Declaration['fit'] {
  const { version } = identityOf(library);
  const comparison = builtWith && version ? compareVersions(version, builtWith) : 1;
  return comparison < 0 ? 'too-old' : comparison === 0 ? 'as-built' : undefined;
}

function inBuild(caller: Jar, library: Jar): Declaration | undefined {
  const version = droppedVersion(caller, library);
  return version === undefined ? undefined : { version, fit: fitOfBuild(version, library), isOptional: false };
}

function inPom(caller: Jar, library: Jar): Declaration | undefined {
  const declared = declaredDependency(caller, library);
  if (declared?.atLeast && fitOfBuild(declared.atLeast, library) === 'too-old')
    return { version: declared.atLeast, isBound: true, fit: 'too-old', isOptional: declared.optional };
  if (declared)
    return { version: declared.version, fit: fitOfBuild(declared.version, library), isOptional: declared.optional };
  // A library that changed its name usually keeps its group.
  const inGroup = dependenciesOf(caller).filter(({ group }) => group === identityOf(library).group);
  return inGroup.length > 0 && inGroup.every(({ optional }) => optional) ? { isOptional: true } : undefined;
}

function inModule(caller: Jar, library: Jar): Declaration | undefined {
  const required = moduleOf(caller).requires?.find(({ name }) => name === moduleOf(library).name);
  return (
    required && { version: required.version, fit: fitOfBuild(required.version, library), isOptional: required.isStatic }
  );
}

const dottedPackagesOf = memoized((jar: Jar): string[] => [...jar.packages.keys()].map(dotted));

/** Such a jar may be another project's take on the API, with version numbers of its own. */
function hasOpenApi(library: Jar): boolean {
  return [...library.packages.values()].some(([{ name }]) => OPEN_APIS.some((api) => api.test(name)));
}

/** A range is about the version that the library exports, which need not be that of its release. */
function inBundle(caller: Jar, library: Jar): Declaration | undefined {
  const wanted = importsOf(caller);
  const imports = (wanted.size > 0 ? dottedPackagesOf(library) : []).flatMap((name) => {
    const imported = wanted.get(name);
    if (!imported || caller.packages.has(slashed(name))) return [];
    return { ...imported, exported: exportsOf(library).get(name)?.version };
  });
  if (imports.length === 0) return undefined;
  const compare = (exported: string, bound: string): number =>
    compareVersions(releaseLine(exported, 3), releaseLine(bound, 3));
  const tooOld = imports.find(({ version, exported }) => version && exported && compare(exported, version) < 0);
  const tooNew = imports.find(
    ({ limit, exported }) => limit && exported && compare(exported, limit.version) >= Number(limit.isIncluded),
  );
  const { version, exported } = tooOld ?? tooNew ?? imports[0];
  const present = identityOf(library).version;
  // A library that exports no version may be from before it became a bundle.
  const isReleaseVersion =
    exported === undefined
      ? version !== undefined && present !== undefined && compare(present, version) < 0 && !hasOpenApi(library)
      : releaseLine(exported, 2) === releaseLine(present ?? '', 2);
  return {
    version: isReleaseVersion ? version : undefined,
    isBound: true,
    fit: tooOld ? 'too-old' : tooNew ? 'too-new' : undefined,
    isOptional: imports.every(({ isOptional }) => isOptional),
  };
}

/** All sources together. Where they differ, the more exact one counts. */
export const declarationOf = memoized((caller: Jar) =>
  memoized((library: Jar): Declaration => {
    const sources = [inBuild, inPom, inModule, inBundle].map((source) => source(caller, library));
    const versioned = sources.find((source) => source?.version);
    return {
      version: versioned?.version,
      isBound: versioned?.isBound,
      fit: sources.find((source) => source?.fit)?.fit,
      // An optional import may only mean that a container need not have the library as a bundle.
      isOptional: sources
        .slice(0, declaredDependency(caller, library)?.required ? -1 : undefined)
        .some((source) => source?.isOptional),
    };
  }),
);

/** The artifacts, modules and packages of which those sources speak. */
export function namesDeclaredBy(caller: Jar): string[] {
  const node = nodeOf(caller);
  const artifacts = [...dependenciesOf(caller), ...(node?.dependencies.map(({ to }) => to) ?? [])];
  const modules = moduleOf(caller).requires ?? [];
  return [
    ...artifacts.map(({ artifact }) => artifact),
    ...modules.map(({ name }) => name),
    ...importsOf(caller).keys(),
  ];
}

/** The names by which they may speak of a library. */
export function namesOf(library: Jar): (string | undefined)[] {
  return [
    identityOf(library).artifact,
    nodeOf(library)?.artifact,
    moduleOf(library).name,
    ...dottedPackagesOf(library),
  ];
}

function moduleOwning(packageName: string, caller: Jar): ModuleInfo['requires'][number] | undefined {
  const owners = moduleOf(caller).requires?.filter(({ name }) => `${packageName}.`.startsWith(`${name}.`)) ?? [];
  return owners.sort((a, b) => b.name.length - a.name.length)[0];
}

const byArtifactAmong = memoized((jars: readonly Jar[]) => groupBy(jars, (jar) => identityOf(jar).artifact));

export function releasesOf(dependency: PomDependency, jars: readonly Jar[]): Jar[] {
  const named = byArtifactAmong(jars).get(dependency.artifact) ?? [];
  return named.filter((jar) => mayBeSameArtifact(dependency, identityOf(jar)));
}

export function isAbsent(dependency: PomDependency, jars: readonly Jar[]): boolean {
  return releasesOf(dependency, jars).length === 0;
}

/** Whether the caller's pom names another module of the library's project, which is not there. */
export function lacksModuleOf(caller: Jar, library: Jar, jars: readonly Jar[]): boolean {
  const { group, artifact } = identityOf(library);
  const isRelated = (other: PomDependency): boolean => other.group === group || shareWord(other.artifact, artifact);
  return dependenciesOf(caller).some((dependency) => isRelated(dependency) && isAbsent(dependency, jars));
}

/** Its pom does not name the library, and needs an absent one of that group, such as a FIPS build of the same classes. */
export function isBuiltForAnother(caller: Jar, library: Jar, jars: readonly Jar[]): boolean {
  const { group } = identityOf(library);
  // A library that does not say its group shows it in its packages.
  const isOfGroup = (other: string): boolean =>
    group ? other === group : [...library.packages.keys()].some((name) => name.startsWith(`${slashed(other)}/`));
  const isAbsentRelative = (dependency: PomDependency): boolean =>
    !dependency.optional && isOfGroup(dependency.group) && isAbsent(dependency, jars);
  return !declaredDependency(caller, library) && dependenciesOf(caller).some(isAbsentRelative);
}

/** The package, the caller and the dependency share a group, and the dependency is named for something else. */
function isOnlyOfOneProject({ group, artifact }: PomDependency, caller: Jar, packageName: string): boolean {
  const own = distinctiveWords(artifact).filter((word) => !group.includes(word));
  const isInGroup = [...caller.packages.keys()].some((name) => `${dotted(name)}.`.startsWith(`${group}.`));
  return isInGroup && own.length > 0 && !own.some((word) => packageName.includes(word.replace(/s$/, '')));
}

/** Whether the caller can do without the package, which has slashes. `jars` are all that are there. */
export function absenceOf(caller: Jar, packageName: string, jars: readonly Jar[]): Absence {
  const name = dotted(packageName);
  const owner = likeliestOwner(packageName, dependenciesOf(caller));
  const dependency = owner && isAbsent(owner, jars) && !isOnlyOfOneProject(owner, caller, name) ? owner : undefined;
  const imported = importsOf(caller).get(name);
  const module = moduleOwning(name, caller);
  if (dependency?.required && !module?.isStatic) return { need: 'required', dependency };
  if (dependency?.optional || imported?.isOptional || module?.isStatic) return { need: 'optional', dependency };
  const lacksModule = module !== undefined && !jars.some((jar) => moduleOf(jar).name === module.name);
  // Bundle tools import all that the code names unless they are told not to, so an import alone proves no need.
  const isImported = imported !== undefined && dependency !== undefined;
  return { need: lacksModule || isImported ? 'required' : 'unsaid', dependency };
}
