import type { Archive, Entry } from '../archive/archive.js';
import { packageOf } from '../formats/java-names.js';
import { MANIFEST_PATH } from '../formats/manifest.js';
import { append } from '../support/collections.js';
import { watchMemory } from '../support/memory.js';
import { BASE, type ClassFile, type Jar } from './jar.js';

export const VERSIONED = /^META-INF\/versions\/([89]|[1-9]\d{1,2})\/(.+)$/;
const SUFFIX = '.class';
/** The two that are left out only describe. */
const CLASS_FILE = /(?!(module|package)-info\.)[^./]*\.class$/y;
/** No class loader asks for a class at such a path. */
const NOT_A_PACKAGE = /[.\\]|^\/|\/\/|\/$|^(META-INF|BOOT-INF|WEB-INF)(\/|$)/;

/** Sorts an archive's entries into classes and resources. Returns the manifest's entry. */
export function indexEntries(jar: Jar, archive: Archive): Entry | undefined {
  // Entries come package by package, so the last class usually tells all that is needed of the next.
  let siblings: ClassFile[] | undefined;
  for (const entry of archive.entries.values()) {
    watchMemory();
    if (siblings && isClassIn(siblings[0].packageName, entry.name))
      siblings.push(classFile(jar, entry, entry.name, siblings[0].packageName, BASE));
    else siblings = indexEntry(jar, entry);
  }
  const isManifest = (name: string): boolean =>
    name.length === MANIFEST_PATH.length && name.toUpperCase() === MANIFEST_PATH;
  return [...jar.resources.values()].findLast(({ name }) => isManifest(name));
}

/** Returns the classes of its package, if it is a class for every release. */
function indexEntry(jar: Jar, entry: Entry): ClassFile[] | undefined {
  const versioned = VERSIONED.exec(entry.name);
  const path = versioned ? versioned[2] : entry.name;
  const packageName = packageOf(path);
  if (!isClassIn(packageName, path) || NOT_A_PACKAGE.test(packageName)) {
    if (!path.endsWith('/')) jar.resources.set(entry.name, entry);
    return undefined;
  }
  const file = classFile(jar, entry, path, packageName, versioned ? Number(versioned[1]) : BASE);
  if (versioned) jar.versioned.push(file);
  else append(jar.packages, packageName, file);
  return versioned ? undefined : jar.packages.get(packageName);
}

function classFile(jar: Jar, entry: Entry, path: string, packageName: string, release: number): ClassFile {
  return { name: path.slice(0, -SUFFIX.length), packageName, jar, entry, release, info: undefined };
}

function isClassIn(packageName: string, path: string): boolean {
  const { length } = packageName;
  if (length > 0 && (path[length] !== '/' || !path.startsWith(packageName))) return false;
  CLASS_FILE.lastIndex = length > 0 ? length + 1 : 0;
  return CLASS_FILE.test(path);
}
