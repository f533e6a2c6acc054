import { attempt } from '../archive/archive.js';
import { readEntry } from '../archive/inflate.js';
import type { Jar } from './jar.js';

/**
 * Reads a scanned jar's classes once more, for what the parser does not keep: annotations and string constants.
 * The scan has checked their sizes, and has reported those that cannot be read.
 */
export function someClassBytes(jar: Jar, test: (bytes: Buffer) => boolean): boolean {
  const { archive } = jar;
  if (!archive) return false;
  const found = jar.classes().some(({ entry }) => attempt(() => test(readEntry(archive, entry))) === true);
  attempt(() => archive.close());
  return found;
}
