import { type Archive, archiveErrorIn } from '../archive/archive.js';
import { Zip } from '../archive/zip.js';
import { type Bundle, explodedBundle, packedBundle } from './bundle.js';
import { EAR_DESCRIPTOR, earLoaders } from './ear.js';
import { type ApplicationSettings, type Loader, unreadableLoader } from './loader.js';
import { loaderPathOf } from './loader-path.js';
import { type DiskPath, type Location, locationOnDisk } from './location.js';
import { adapterLocations } from './resource-adapter.js';
import { isExecutableWar, isExtractedWar, springBootLoader } from './spring-boot.js';
import { webAppLoader } from './web-app.js';

/** The exploded application that a directory is, or whose WEB-INF, BOOT-INF or lib folder it is. */
export function explodedApplicationAt(directory: DiskPath): Location | undefined {
  const isInf = (path: DiskPath): boolean => path.name === 'WEB-INF' || path.name === 'BOOT-INF';
  const inf = directory.name === 'lib' ? directory.resolve('..') : directory;
  const isRoot =
    /\.[er]ar$/i.test(directory.name) ||
    ['WEB-INF', 'BOOT-INF', EAR_DESCRIPTOR].some((name) => directory.resolve(name).stats() !== undefined);
  if (!isInf(inf) && !isRoot) return undefined;
  return { ...locationOnDisk(isInf(inf) ? inf.resolve('..') : directory), mayBeApplication: true };
}

async function loadersOf(bundle: Bundle, location: Location, settings: ApplicationSettings): Promise<Loader[]> {
  const { container, notes } = settings;
  // A library may carry a WEB-INF folder or a descriptor of its own.
  const isA = (suffix: string, sign: string): boolean =>
    location.fileName.toLowerCase().endsWith(suffix) || (!/\.jar$/i.test(location.fileName) && bundle.has(sign));
  const bootLoader = (root: 'BOOT-INF/' | 'WEB-INF/'): Loader =>
    springBootLoader(bundle, root, loaderPathOf(bundle, settings));
  if (isA('.ear', EAR_DESCRIPTOR)) return earLoaders(bundle, (war) => webAppLoader(war, container ?? 'ee'), notes);
  if (/\.rar$/i.test(location.fileName))
    return [{ kind: 'ear', name: bundle.path, groups: [adapterLocations(bundle, location)] }];
  if (bundle.has('BOOT-INF/classes/') || bundle.has('BOOT-INF/lib/')) return [bootLoader('BOOT-INF/')];
  if (!isA('.war', 'WEB-INF/') || isExtractedWar(bundle)) return [];
  if (!container && isExecutableWar(bundle)) return [bootLoader('WEB-INF/')];
  return [webAppLoader(bundle, container ?? 'tomcat')];
}

/** The loaders of a WAR, an EAR, a RAR or a Spring Boot archive; none for a plain jar. A folder needs no `archive`. */
export async function applicationLoaders(
  location: Location,
  archive: Archive | undefined,
  settings: ApplicationSettings,
): Promise<Loader[]> {
  try {
    const bundle =
      archive instanceof Zip ? packedBundle(location, archive) : location.disk && explodedBundle(location.disk);
    return bundle ? await loadersOf(bundle, location, settings) : [];
  } catch (error) {
    return [unreadableLoader(location, archiveErrorIn(error))];
  }
}
