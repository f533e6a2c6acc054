import { isNestedInBoot } from '../classpath/delegation.js';
import { isModule } from '../classpath/modules.js';
import { type PackageAnswer, packageAnswers, runtimeMetadata, sourcesOf } from '../classpath/packages.js';
import type { Scope } from '../classpath/scope.js';
import type { WhichCandidate, WhichResult } from '../contract/answers.js';
import { dotted, packageOf, slashed } from '../formats/java-names.js';
import { contentAt } from '../libraries/contents.js';
import { identityOf } from '../libraries/identity.js';
import { VERSIONED } from '../scan/index-entries.js';
import type { ClassFile, Jar } from '../scan/jar.js';

export interface Located {
  kind: NonNullable<WhichResult['kind']>;
  /** With slashes; undefined for a resource. */
  packageName?: string;
  candidates: WhichCandidate[];
  answers: PackageAnswer[];
  /** The copies of a class that can be the one that is read. */
  files: readonly ClassFile[];
  orderDependent: boolean;
}

function encodedPath(name: string): string {
  return name.replace(/[^\w!$&'()*+,./:@~-]/gu, (character) =>
    Buffer.from(character).toString('hex').replace(/../g, '%$&'),
  );
}

function statusOf(jar: Jar, winners: readonly Jar[]): WhichCandidate['status'] {
  return !winners.includes(jar) ? 'hidden' : winners.length === 1 ? 'wins' : 'may-win';
}

function inJar(
  scope: Scope,
  jar: Jar,
  packageName: string,
  entry: string | undefined,
  status: WhichCandidate['status'],
): WhichCandidate {
  const bundled = contentAt(scope, jar, packageName);
  const { group = null, artifact, version = null } = bundled ?? identityOf(jar);
  const { codeSource, entryBase } = jar.location;
  // The module system spells a jar's URL with an empty host.
  const base = isModule(jar) ? entryBase.replace(/^jar:file:\/(?!\/)/, 'jar:file:///') : entryBase;
  // These loaders read a versioned entry, and give the URL of its base name.
  const hidesVersion = jar.loader.kind === 'tomcat' || isNestedInBoot(jar);
  const url = base + encodedPath((hidesVersion && VERSIONED.exec(entry ?? '')?.[2]) || (entry ?? `${packageName}/`));
  return {
    path: jar.path,
    status,
    group,
    artifact,
    version,
    entry: entry ?? null,
    codeSource,
    url,
    isBundled: bundled && true,
  };
}

function inJdk({ platform }: Scope, packageName: string, entry: string | undefined): WhichCandidate {
  const module = platform.packageNamed(packageName)?.module;
  const url = module && entry ? `jrt:/${module}/${encodedPath(entry)}` : null;
  const version = String(platform.release);
  return {
    path: 'jdk',
    status: 'wins',
    group: null,
    artifact: module ?? null,
    version,
    entry: entry ?? null,
    codeSource: null,
    url,
  };
}

/** A jar with an invalid manifest answers for its packaged classes with an error, and no later jar is asked. */
export function failsToDefine({ manifest }: Jar, packageName: string): boolean {
  return manifest?.fault !== undefined && packageName !== '';
}

/** Any class of the package that the winner's loader takes may be its first. */
function answersFor(scope: Scope, packageName: string, winners: readonly Jar[]): PackageAnswer[] {
  const definers = sourcesOf(scope, packageName).filter(
    (jar) => winners.some(({ loader }) => loader === jar.loader) && !failsToDefine(jar, packageName),
  );
  return packageAnswers(scope, definers, packageName);
}

function runtimeAnswers({ platform }: Scope): PackageAnswer[] {
  return [{ path: 'jdk', ...runtimeMetadata(platform.release) }];
}

function locateClass(scope: Scope, name: string): Located | undefined {
  const packageName = packageOf(name);
  const copies = scope.sorted(scope.copiesOf(name), packageName);
  const owner = scope.platform.packageNamed(packageName);
  const contenders = scope.contenders(name).map(({ jar }) => jar);
  const isInternal = owner?.exported === false && /^[A-Z]/.test(name.slice(packageName.length + 1));
  const isJdks =
    contenders.length === 0 && owner?.resolved && (isInternal || scope.platform.classNamed(name) !== undefined);
  if (copies.length === 0 && !isJdks) return undefined;
  const candidates = copies.map(({ jar, entry }) =>
    inJar(scope, jar, packageName, entry.name, failsToDefine(jar, packageName) ? 'hidden' : statusOf(jar, contenders)),
  );
  if (isJdks)
    return {
      kind: 'class',
      packageName,
      candidates: [inJdk(scope, packageName, `${name}.class`), ...candidates],
      answers: runtimeAnswers(scope),
      files: [],
      orderDependent: false,
    };
  const loadable = contenders.filter((jar) => !failsToDefine(jar, packageName));
  return {
    kind: 'class',
    packageName,
    candidates,
    answers: answersFor(scope, packageName, loadable),
    files: scope.contenders(name),
    orderDependent: contenders.length > 1,
  };
}

function locatePackage(scope: Scope, packageName: string): Located | undefined {
  const owners = scope.packages.get(packageName) ?? [];
  const isJdks = scope.platform.packageNamed(packageName)?.resolved;
  if (owners.length === 0 && !isJdks) return undefined;
  const sources = sourcesOf(scope, packageName).filter((jar) => !failsToDefine(jar, packageName));
  const candidates = owners.map((jar) => inJar(scope, jar, packageName, undefined, statusOf(jar, sources)));
  return {
    kind: 'package',
    packageName,
    candidates: isJdks ? [inJdk(scope, packageName, undefined), ...candidates] : candidates,
    answers: isJdks ? runtimeAnswers(scope) : packageAnswers(scope, sources, packageName),
    files: [],
    orderDependent: [...scope.copiesIn(packageName).keys()].some((name) => scope.contenders(name).length > 1),
  };
}

function locateResource(scope: Scope, name: string): Located | undefined {
  const folder = packageOf(name);
  const holders = scope.sorted(
    scope.jars.filter(({ resources }) => resources.has(name)).map((jar) => ({ jar })),
    folder,
  );
  const winners = scope.first(holders, folder).map(({ jar }) => jar);
  const candidates = holders.map(({ jar }) =>
    inJar(scope, jar, folder, jar.resources.get(name)?.name, statusOf(jar, winners)),
  );
  return holders.length > 0
    ? { kind: 'resource', candidates, answers: [], files: [], orderDependent: winners.length > 1 }
    : undefined;
}

/** The classes and resources whose name ends in this one, for a user who left out the package or folder. */
export function namesEndingIn(scope: Scope, given: string): string[] {
  const [className, resource] = [`/${slashed(given.replace(/\.class$/, ''))}`, `/${given}`];
  return scope.jars.flatMap((jar) => [
    ...jar.classes().flatMap(({ name }) => (name.endsWith(className) ? dotted(name) : [])),
    ...[...jar.resources.keys()].filter((name) => name.endsWith(resource)),
  ]);
}

/** Finds a class, a resource or a package, by a name with dots or slashes. */
export function locate(scope: Scope, given: string): Located | undefined {
  const name = given.replace(/^\/|\/$|\.\*$/g, '');
  const path = slashed(name.replace(/\.class$/, ''));
  // a.Outer.Inner is how source code spells a.Outer$Inner.
  const nested = path.replace(/(?<=(^|\/)[A-Z][^/]*(\/.*)?)\//g, '$');
  return (
    locateClass(scope, path) ?? locateResource(scope, name) ?? locatePackage(scope, path) ?? locateClass(scope, nested)
  );
}
