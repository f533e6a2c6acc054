import { counted } from '../support/words.js';
import type { Jar } from './jar.js';

const JAR_INDEX = 'META-INF/INDEX.LIST';
const INDEX_IGNORED_FROM = 18;

/** A loader that reads a jar's index finds other jars through it, and not through Class-Path. */
function applyIndex(jar: Jar, notes: string[]): void {
  const index = jar.files.get(JAR_INDEX);
  if (!index) return;
  const indexed = new Set(index.toString().split(/[\r\n]+/));
  const lost = jar.classPath.filter(({ item, target }) => target && !indexed.has(item));
  jar.classPath = jar.classPath.filter(({ item }) => indexed.has(item));
  if (lost.length === 0) return;
  notes.push(
    `Before Java ${INDEX_IGNORED_FROM}, the ${JAR_INDEX} of ${jar.path} hides ${counted(lost.length, 'item')} of its Class-Path, such as ${lost[0].item}.`,
  );
}

/** Applies what differs between releases in how a jar is opened. The release is known only once all jars are read. */
export function openAsRelease(jar: Jar, release: number, notes: string[]): void {
  // Spring Boot has a zip reader of its own.
  const fault = !jar.fault && jar.loader.kind !== 'spring-boot' && jar.archive?.faultOn?.(release);
  if (fault) jar.fail(fault);
  if (release < INDEX_IGNORED_FROM) applyIndex(jar, notes);
}
