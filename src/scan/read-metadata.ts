import { type Archive, ArchiveError, attempt, type Entry } from '../archive/archive.js';
import { readEntry } from '../archive/inflate.js';
import { checkEntrySize, checkInflatedTotal, checkLineCount, LIMITS, overLimit } from '../archive/limits.js';
import { resolveClassPath } from '../discover/class-path-attribute.js';
import { followsClassPathAttribute } from '../discover/loader.js';
import { parseManifest } from '../formats/manifest.js';
import { switchesOf } from '../formats/manifest-switches.js';
import { isSignatureFile } from '../formats/signature/signature.js';
import { requireMemory } from '../support/memory.js';
import type { Jar } from './jar.js';

const READ_BY_RULES =
  /^META-INF\/(maven\/.+\/pom\.(properties|xml)|services\/[^/]+|INDEX\.LIST|DEPENDENCIES|mailcap|web-fragment\.xml|org\/apache\/logging\/log4j\/core\/config\/plugins\/Log4j2Plugins\.dat)$|^(META-INF\/versions\/\d+\/)?module-info\.class$/;

/** A fault of one entry is noted, and the scan goes on. Any other is the whole archive's, and is thrown. */
export function readOrNote<T>(jar: Jar, entry: Entry, read: () => T): T | undefined {
  const result = attempt(read);
  if (!(result instanceof ArchiveError)) return result;
  if (result.fault === 'changed' || result.fault === 'over-limit') throw result;
  jar.damaged.set(entry.name, result.message);
  return undefined;
}

function readFile(jar: Jar, archive: Archive, entry: Entry): Buffer | undefined {
  const bytes = readOrNote(jar, entry, () => readEntry(archive, entry));
  requireMemory(entry.size);
  if (bytes) checkLineCount(entry, bytes);
  return bytes;
}

function readManifest(jar: Jar, archive: Archive, entry: Entry): void {
  const bytes = readFile(jar, archive, entry);
  if (!bytes) return;
  jar.manifestBytes = bytes;
  jar.manifest = parseManifest(bytes);
  jar.switches = switchesOf(bytes, jar.manifest);
  const { kind, follow } = jar.loader;
  if (!follow && !followsClassPathAttribute(kind)) return;
  jar.classPath = jar.manifest.fault ? [] : (follow ?? resolveClassPath)(jar.location, jar.switches.classPath);
  if (follow) return;
  jar.isSkipped = jar.switches.failsOnOpen || jar.classPath.some(({ fault }) => fault === 'unknown-scheme');
}

/** Reads the manifest and the other small files that rules need, once the sizes of all that is read are checked. */
export function readMetadata(jar: Jar, archive: Archive, manifest: Entry | undefined): void {
  const wanted = [...jar.resources.values()].filter(({ name }) => READ_BY_RULES.test(name) || isSignatureFile(name));
  let total = 0;
  const count = (entry: Entry): void => {
    checkEntrySize(entry, LIMITS.entryBytes);
    total += Math.max(entry.size, entry.packedSize);
  };
  wanted.forEach(count);
  if (manifest) count(manifest);
  if (total > LIMITS.metadataBytes) throw overLimit('the total of its metadata files', LIMITS.metadataBytes, 'bytes');
  for (const classes of [...jar.packages.values(), jar.versioned]) for (const { entry } of classes) count(entry);
  checkInflatedTotal(archive, total);

  // A loader never reads the manifest of a folder.
  if (manifest && !jar.location.isFolder) readManifest(jar, archive, manifest);
  for (const entry of wanted) {
    const bytes = readFile(jar, archive, entry);
    if (bytes) jar.files.set(entry.name, bytes);
  }
}
