import { type Archive, type ArchiveError, archiveErrorIn } from '../archive/archive.js';
import { Zip } from '../archive/zip.js';
import type { Container } from '../contract/jars.js';
import { type Bundle, explodedBundle, folderOf, packedBundle } from './bundle.js';
import { EAR_DESCRIPTOR, earModules } from './ear.js';
import type { Loader } from './loader.js';
import { type DiskPath, type Location, locationOnDisk } from './location.js';
import { isExecutableWar, springBootLoader } from './spring-boot.js';
import { webAppLoader } from './web-app.js';

export interface ApplicationSettings {
  container?: Container;
  cwd: string;
  systemProperties: Readonly<Record<string, string>>;
  notes: string[];
}

/** The exploded application that a directory is, or whose WEB-INF, BOOT-INF or lib folder it is. */
export function explodedApplicationAt(directory: DiskPath): Location | undefined {
  const isInf = (path: DiskPath): boolean => path.name === 'WEB-INF' || path.name === 'BOOT-INF';
  const inf = directory.name === 'lib' ? directory.resolve('..') : directory;
  const isRoot =
    /\.ear$/i.test(directory.name) ||
    ['WEB-INF', 'BOOT-INF', EAR_DESCRIPTOR].some((name) => directory.resolve(name).stats() !== undefined);
  if (!isInf(inf) && !isRoot) return undefined;
  return { ...locationOnDisk(isInf(inf) ? inf.resolve('..') : directory), mayBeApplication: true };
}

/** Stands for an application that cannot be read, so that it is reported like any other unreadable archive. */
function unreadableLoader(location: Location, error: ArchiveError): Loader {
  const unreadable = { ...location, mayBeApplication: false, open: () => Promise.reject(error) };
  return { kind: 'class-path', name: location.path, groups: [[unreadable]] };
}

async function warLoader(ear: Bundle, name: string, settings: ApplicationSettings): Promise<Loader> {
  const war = ear.location(name, 'jar');
  try {
    const zip = war.isFolder ? undefined : ((await war.open()) as Zip);
    const bundle = zip ? packedBundle(war, zip) : folderOf(ear, name);
    const loader = webAppLoader(bundle, settings.container ?? 'tomcat', settings.notes);
    zip?.close();
    return loader;
  } catch (error) {
    return unreadableLoader(war, archiveErrorIn(error));
  }
}

async function loadersOf(bundle: Bundle, fileName: string, settings: ApplicationSettings): Promise<Loader[]> {
  if (/\.ear$/i.test(fileName) || (!/\.jar$/i.test(fileName) && bundle.has(EAR_DESCRIPTOR))) {
    const { shared, wars } = earModules(bundle);
    const loaders = [shared];
    for (const name of wars) loaders.push({ ...(await warLoader(bundle, name, settings)), shared });
    return loaders;
  }
  if (bundle.has('BOOT-INF/classes/') || bundle.has('BOOT-INF/lib/')) return [springBootLoader(bundle, 'BOOT-INF/')];
  // A library may carry a WEB-INF folder of its own.
  const isWar = /\.war$/i.test(fileName) || (!/\.jar$/i.test(fileName) && bundle.has('WEB-INF/'));
  if (!isWar) return [];
  if (!settings.container && isExecutableWar(bundle)) return [springBootLoader(bundle, 'WEB-INF/')];
  return [webAppLoader(bundle, settings.container ?? 'tomcat', settings.notes)];
}

/** The loaders of a WAR, an EAR or a Spring Boot archive; none for a plain jar. A folder needs no `archive`. */
export async function applicationLoaders(
  location: Location,
  archive: Archive | undefined,
  settings: ApplicationSettings,
): Promise<Loader[]> {
  try {
    const bundle =
      archive instanceof Zip ? packedBundle(location, archive) : location.disk && explodedBundle(location.disk);
    return bundle ? await loadersOf(bundle, location.fileName, settings) : [];
  } catch (error) {
    return [unreadableLoader(location, archiveErrorIn(error))];
  }
}
