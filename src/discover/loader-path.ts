import { isAbsolute } from 'node:path';
import { MANIFEST_PATH, mainAttribute, parseManifest } from '../formats/manifest.js';
import { parseProperties } from '../formats/properties.js';
import { type Bundle, explodedBundle } from './bundle.js';
import type { ApplicationSettings } from './loader.js';
import { DiskPath, type Location, locationOnDisk } from './location.js';

const ARCHIVE = /\.(jar|zip)$/i;
const PROPERTIES = 'loader.properties';

/** A folder is searched itself, and then every archive below it. */
function locationsAt(path: DiskPath): Location[] {
  if (!path.isDirectory()) return ARCHIVE.test(path.name) && path.stats() ? [locationOnDisk(path)] : [];
  const folder = explodedBundle(path);
  const files = folder.names('').filter((name) => !name.endsWith('/'));
  const archives = files.filter((name) => ARCHIVE.test(name)).map((name) => folder.location(name, 'jar'));
  return archives.length < files.length ? [locationOnDisk(path), ...archives] : archives;
}

/** What Spring Boot's PropertiesLauncher puts before the archive's own classes and jars. */
export function loaderPathOf(bundle: Bundle, { cwd, systemProperties, notes }: ApplicationSettings): Location[] {
  const bytes = bundle.read(MANIFEST_PATH);
  const attribute = (name: string): string | undefined => bytes && mainAttribute(parseManifest(bytes), name);
  if (!attribute('Main-Class')?.endsWith('.PropertiesLauncher')) {
    if (systemProperties['loader.path'] !== undefined)
      notes.push(`loader.path adds nothing to ${bundle.path}, whose Main-Class is not PropertiesLauncher.`);
    return [];
  }
  const home = DiskPath.of(systemProperties['loader.home'] ?? attribute('Loader-Home') ?? '.', cwd);
  const file =
    explodedBundle(home).read(PROPERTIES) ?? bundle.read(PROPERTIES) ?? bundle.read(`BOOT-INF/classes/${PROPERTIES}`);
  const properties = parseProperties(file?.toString('latin1') ?? '');
  const property = (name: string): string | undefined => systemProperties[name] ?? properties.get(name);
  const items = (property('loader.path') ?? attribute('Loader-Path') ?? '')
    .replace(/\$\{([^}:]+)(?::([^}]*))?}/g, (whole, name, fallback) => property(name) ?? fallback ?? whole)
    .split(',')
    .map((item) => item.trim().replace(/^file:(\/\/)?|^\.\/(?=.)|(?<=\/)\*$/g, ''))
    .filter((item) => item !== '');
  return items.flatMap((item) => {
    const path = isAbsolute(item) ? DiskPath.of(item, cwd) : home.resolve(item);
    // A relative path also names what the archive itself has there.
    const prefix = ARCHIVE.test(item) ? item : item.replace(/\/?$/, '/');
    const inArchive = bundle.isPacked ? bundle.names(prefix).filter((name) => ARCHIVE.test(name)) : [];
    if (!path.stats() && inArchive.length === 0)
      notes.push(`The loader.path of ${bundle.path} names ${item}, which is not there. The launcher passes over it.`);
    return [
      ...locationsAt(path).filter((each) => each.path !== bundle.path),
      ...inArchive.map((name) => bundle.location(name, 'nested')),
    ];
  });
}
