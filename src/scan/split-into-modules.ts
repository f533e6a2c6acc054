import type { Container } from '../contract/jars.js';
import type { Loader } from '../discover/loader.js';
import type { Location } from '../discover/location.js';
import { loaderOfModules, type ModulePaths } from '../discover/module-paths.js';
import { groupBy, memoized } from '../support/collections.js';
import { type ClassFile, Jar } from './jar.js';
import type { Scan } from './scan.js';
import { arrange, type OrderOverride } from './search-order.js';

type JarsByKey = ReadonlyMap<string, Jar>;

/** The same facts in another loader. Nothing is read again. */
function copyOf(jar: Jar, loader: Loader): Jar {
  const copy = new Jar(jar.location, loader);
  const copied = (files: readonly ClassFile[]): ClassFile[] => files.map((file) => ({ ...file, jar: copy }));
  const packages = new Map([...jar.packages].map(([name, files]) => [name, copied(files)]));
  return Object.assign(copy, jar, { loader, packages, versioned: copied(jar.versioned) });
}

/** With all that their Class-Path leads to. */
function copiesFor(loader: Loader, scanned: JarsByKey): Map<string, Jar> {
  const copies = new Map<string, Jar>();
  const pending = loader.groups.flat();
  for (const { key } of pending) {
    const jar = copies.has(key) ? undefined : scanned.get(key);
    if (!jar) continue;
    copies.set(key, copyOf(jar, loader));
    if (loader.kind === 'class-path') pending.push(...jar.classPath.flatMap(({ target }) => target ?? []));
  }
  return copies;
}

/**
 * Linking the libraries is most of an audit, so modules with the same jars in the same order share one. That changes
 * no class that any of them loads, as long as no class of their own is anywhere else among them.
 */
function alike(modules: readonly ModulePaths[], scanned: JarsByKey): ModulePaths[][] {
  const holders = groupBy(
    [...scanned.values()].flatMap((jar) => jar.classes()),
    ({ name }) => name,
  );
  const rivalsOf = memoized((jar: Jar): Jar[] => [
    ...new Set(jar.classes().flatMap(({ name }) => holders.get(name)?.map((file) => file.jar) ?? [])),
  ]);
  const foldersOf = ({ classPath }: ModulePaths): Jar[] =>
    classPath.flatMap(({ key, isFolder }) => (isFolder && scanned.get(key)) || []);
  const keysOf = (locations: readonly Location[]): string[] =>
    locations.flatMap(({ key, isFolder }) => (isFolder ? [] : key));
  const kindOf = (module: ModulePaths): ModulePaths | string => {
    const folders = foldersOf(module);
    if (module.webApp || folders.some((folder) => rivalsOf(folder).length > 1)) return module;
    const hasOwnCode = folders.some(({ classCount }) => classCount > 0);
    return JSON.stringify([hasOwnCode, keysOf(module.classPath), module.provided.map(({ key }) => key)]);
  };
  return [...groupBy(modules, kindOf).values()];
}

/** Turns a scan of all the files of a build into one with a loader for each kind of module. */
export function splitIntoModules(
  scan: Scan,
  modules: readonly ModulePaths[],
  { container, order }: { container?: Container; order?: OrderOverride },
): Scan {
  const isOfBuild = ([{ kind }]: [Loader, Jar[]]): boolean => kind === 'class-path';
  const found = [...scan.loaders].filter(isOfBuild).flatMap(([, jars]) => jars);
  const scanned = new Map(found.map((jar) => [jar.location.key, jar]));
  const loaders = new Map([...scan.loaders].filter((entry) => !isOfBuild(entry)));
  const add = (loader: Loader): boolean => {
    const jars = arrange(loader, copiesFor(loader, scanned), order);
    if (jars.length > 0) loaders.set(loader, jars);
    return jars.length > 0;
  };
  for (const members of alike(modules, scanned)) {
    const loader = loaderOfModules(members, container);
    if (add(loader))
      add({
        kind: 'provided',
        name: `provided to ${loader.name}`,
        groups: members[0].provided.map((each) => [each]),
        serves: loader,
      });
  }
  return { ...scan, loaders };
}
