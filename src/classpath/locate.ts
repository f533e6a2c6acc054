import type { WhichCandidate, WhichResult } from '../contract/answers.js';
import { packageOf, slashed } from '../formats/java-names.js';
import type { Jar } from '../scan/jar.js';
import { libraryAt } from './embedded.js';
import { sourcesOf } from './packages.js';
import type { Scope } from './scope.js';

export interface Located {
  kind: NonNullable<WhichResult['kind']>;
  /** With slashes; undefined for a resource. */
  packageName?: string;
  candidates: WhichCandidate[];
  /** Where the package's first class can come from; undefined stands for the JDK. */
  definers: (Jar | undefined)[];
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
  const { group = null, artifact, version = null } = libraryAt(scope, jar, packageName);
  const { codeSource, entryBase } = jar.location;
  const url = entryBase + encodedPath(entry ?? `${packageName}/`);
  return { path: jar.path, status, group, artifact, version, entry: entry ?? null, codeSource, url };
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
function failsToDefine({ manifest }: Jar, packageName: string): boolean {
  return manifest?.fault !== undefined && packageName !== '';
}

function definersOf(scope: Scope, packageName: string, winners: readonly Jar[]): Jar[] {
  return sourcesOf(scope, packageName).filter(
    (jar) => winners.some(({ loader }) => loader === jar.loader) && !failsToDefine(jar, packageName),
  );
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
      definers: [undefined],
    };
  const loadable = contenders.filter((jar) => !failsToDefine(jar, packageName));
  return { kind: 'class', packageName, candidates, definers: definersOf(scope, packageName, loadable) };
}

function locatePackage(scope: Scope, packageName: string): Located | undefined {
  const owners = scope.packages.get(packageName) ?? [];
  const isJdks = scope.platform.packageNamed(packageName)?.resolved;
  if (owners.length === 0 && !isJdks) return undefined;
  const sources = sourcesOf(scope, packageName).filter((jar) => !failsToDefine(jar, packageName));
  const candidates = owners.map((jar) => inJar(scope, jar, packageName, undefined, statusOf(jar, sources)));
  if (!isJdks) return { kind: 'package', packageName, candidates, definers: sources };
  return {
    kind: 'package',
    packageName,
    candidates: [inJdk(scope, packageName, undefined), ...candidates],
    definers: [undefined],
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
  return holders.length > 0 ? { kind: 'resource', candidates, definers: [] } : undefined;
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
