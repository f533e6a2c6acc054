import type { Archive, Entry } from '../archive/archive.js';
import { MANIFEST_PATH } from '../formats/manifest.js';
import { getOrCreate } from '../support/collections.js';
import { watchMemory } from '../support/memory.js';
import { BASE, type ClassFile, type Jar } from './jar.js';

export const VERSIONED = /^META-INF\/versions\/([89]|[1-9]\d{1,2})\/(.+)$/;
const SUFFIX = '.class';
/** No class loader asks for a class at such a path. */
const NOT_A_PACKAGE = /[.\\]|^\/|\/\/|\/$|^(META-INF|BOOT-INF|WEB-INF)(\/|$)/;

/** Sorts an archive's entries into classes and resources. Returns the manifest's entry. */
export function indexEntries(jar: Jar, archive: Archive): Entry | undefined {
  let manifest: Entry | undefined;
  // Entries come package by package, so what is known of the last package is usually all that is needed.
  let packageName = '';
  let isPackage = true;
  let siblings: ClassFile[] | undefined;
  for (const entry of archive.entries.values()) {
    watchMemory();
    const versioned = entry.name.startsWith('META-INF/versions/') ? VERSIONED.exec(entry.name) : null;
    const path = versioned ? versioned[2] : entry.name;
    if (path.endsWith(SUFFIX)) {
      const slash = path.lastIndexOf('/');
      if (Math.max(slash, 0) !== packageName.length || !path.startsWith(packageName)) {
        packageName = path.slice(0, Math.max(slash, 0));
        isPackage = !NOT_A_PACKAGE.test(packageName);
        siblings = undefined;
      }
      const isPlainName = slash !== 0 && path.indexOf('.', slash + 1) === path.length - SUFFIX.length;
      if (isPackage && isPlainName && !isDescriptor(path)) {
        const name = path.slice(0, -SUFFIX.length);
        const release = versioned ? Number(versioned[1]) : BASE;
        const file: ClassFile = { name, packageName, jar, entry, release, info: undefined };
        if (versioned) {
          jar.versioned.push(file);
        } else {
          siblings ??= getOrCreate(jar.packages, packageName, () => []);
          siblings.push(file);
        }
        continue;
      }
    }
    if (path.endsWith('/')) continue;
    jar.resources.set(entry.name, entry);
    if (entry.name.length === MANIFEST_PATH.length && entry.name.toUpperCase() === MANIFEST_PATH) manifest = entry;
  }
  return manifest;
}

function isDescriptor(path: string): boolean {
  return path.endsWith('-info.class') && /(^|\/)(module|package)-info\.class$/.test(path);
}
