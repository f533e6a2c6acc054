import { LIMITS, overLimit } from '../archive/limits.js';
import type { ClassPathFault } from '../contract/facts.js';
import { parseClassPathItem } from '../formats/manifest-switches.js';
import { type Location, locationOnDisk } from './location.js';

export interface ClassPathLink {
  item: string;
  target?: Location;
  fault?: ClassPathFault;
}

/** Where each item of a jar's Class-Path leads. Throws ArchiveError. */
export function resolveClassPath(jar: Location, items: readonly string[]): ClassPathLink[] {
  const { disk } = jar;
  if (!disk) return [];
  if (items.length > LIMITS.classPathItems) throw overLimit('its Class-Path', LIMITS.classPathItems, 'items');
  return items.flatMap((item): ClassPathLink[] => {
    const parsed = parseClassPathItem(item);
    if (parsed.kind !== 'path') return parsed.kind === 'remote' ? [] : [{ item, fault: parsed.kind }];
    const path = parsed.path.includes('\0') ? undefined : disk.resolve('..', parsed.path);
    const stats = path?.stats();
    if (!path || !stats || (parsed.isDirectory && !stats.isDirectory())) return [{ item, fault: 'missing' }];
    if (stats.isDirectory() && !parsed.isDirectory) return [{ item, fault: 'folder-without-slash' }];
    return [{ item, target: locationOnDisk(path) }];
  });
}
