import { posix } from 'node:path';
import { LIMITS, overLimit } from '../archive/limits.js';
import type { ClassPathFault } from '../contract/facts.js';
import { parseManifest } from '../formats/manifest.js';
import { parseClassPathItem, switchesOf } from '../formats/manifest-switches.js';
import type { Bundle } from './bundle.js';
import { type Location, locationOnDisk } from './location.js';

export interface ClassPathLink {
  item: string;
  target?: Location;
  fault?: ClassPathFault;
}

function checkCount(items: readonly string[]): void {
  if (items.length > LIMITS.classPathItems) throw overLimit('its Class-Path', LIMITS.classPathItems, 'items');
}

export function classPathItems(manifest: Buffer | undefined): string[] {
  return manifest ? switchesOf(manifest, parseManifest(manifest)).classPath : [];
}

/** Where the Class-Path of the member `from` leads. What lies outside the bundle counts as missing. Throws ArchiveError. */
export function resolveWithin(
  bundle: Bundle,
  from: string,
  items: readonly string[],
  locate: (name: string) => Location,
): ClassPathLink[] {
  checkCount(items);
  return items.flatMap((item): ClassPathLink[] => {
    const parsed = parseClassPathItem(item);
    if (parsed.kind !== 'path' || /^\/|[\0\\:]/.test(parsed.path)) return [{ item, fault: 'missing' }];
    const path = posix.join(posix.dirname(from), parsed.path).replace(/\/$/, '');
    // The bundle's root holds modules, and is no folder of classes.
    if (path === '.') return [];
    const name = /^\.\.(\/|$)/.test(path) ? undefined : [path, `${path}/`].find(bundle.has);
    return [name ? { item, target: locate(name) } : { item, fault: 'missing' }];
  });
}

/** Where each item of a jar's Class-Path leads. Throws ArchiveError. */
export function resolveClassPath(jar: Location, items: readonly string[]): ClassPathLink[] {
  const { disk } = jar;
  if (!disk) return [];
  checkCount(items);
  return items.flatMap((item): ClassPathLink[] => {
    const parsed = parseClassPathItem(item);
    if (parsed.kind !== 'path') return parsed.kind === 'remote' ? [] : [{ item, fault: parsed.kind }];
    const path = parsed.path.includes('\0')
      ? undefined
      : (jar.layerOf?.(parsed.path) ?? disk.resolve('..')).resolve(parsed.path);
    const stats = path?.stats();
    if (!path || !stats || (parsed.isDirectory && !stats.isDirectory())) return [{ item, fault: 'missing' }];
    if (stats.isDirectory() && !parsed.isDirectory) return [{ item, fault: 'folder-without-slash' }];
    return [{ item, target: locationOnDisk(path) }];
  });
}
