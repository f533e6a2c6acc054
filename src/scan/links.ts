import type { Archive } from '../archive/archive.js';
import { LIMITS, overLimit } from '../archive/limits.js';
import { Zip } from '../archive/zip.js';
import { packedBundle } from '../discover/bundle.js';
import type { ClassPathLink } from '../discover/class-path-attribute.js';
import { followsClassPathAttribute } from '../discover/loader.js';
import type { Location } from '../discover/location.js';
import { parseClassPathItem } from '../formats/manifest-switches.js';
import type { Jar } from './jar.js';

const AAR_CODE = /^(classes|libs\/[^/]+)\.jar$/;

function neighbourLinks(item: string, neighbour: NonNullable<Location['neighbour']>): ClassPathLink[] {
  const parsed = parseClassPathItem(item);
  if (parsed.kind === 'remote') return [];
  if (parsed.kind !== 'path') return [{ item, fault: parsed.kind }];
  const target = neighbour(parsed.path);
  if (target?.isFolder === parsed.isDirectory) return [{ item, target }];
  return [{ item, fault: target?.isFolder ? 'folder-without-slash' : 'missing' }];
}

/** Sets the jars that a jar brings with it, where its manifest and the disk do not tell. Throws ArchiveError. */
export function adjustLinks(jar: Jar, archive: Archive): void {
  const { location, loader, manifest, switches } = jar;
  const { neighbour } = location;
  if (location.ignoresClassPath) {
    jar.classPath = [];
    jar.isSkipped = false;
  } else if (location.mayBeApplication && /\.aar$/i.test(location.fileName) && archive instanceof Zip) {
    // An Android build puts these jars on the class path, and nothing else of the archive.
    const bundle = packedBundle(location, archive);
    const names = [...jar.resources.keys()].filter((name) => AAR_CODE.test(name)).sort();
    jar.classPath = names.map((item) => ({ item, target: bundle.location(item, 'jar') }));
    jar.resources.clear();
  } else if (neighbour && switches && !manifest?.fault && followsClassPathAttribute(loader.kind)) {
    const items = switches.classPath;
    if (items.length > LIMITS.classPathItems) throw overLimit('its Class-Path', LIMITS.classPathItems, 'items');
    jar.classPath = items.flatMap((item) => neighbourLinks(item, neighbour));
    jar.isSkipped ||= jar.classPath.some(({ fault }) => fault === 'unknown-scheme');
  }
}
