import { ArchiveError, attempt } from '../archive/archive.js';
import { readEntry } from '../archive/inflate.js';
import { type ClassDetails, parseClassDetails } from '../formats/class-file/class-details.js';
import { packageOf } from '../formats/java-names.js';
import { memoized } from '../support/collections.js';
import type { ClassFile, Jar } from './jar.js';

const readOnce = memoized(({ jar: { archive }, entry }: ClassFile): { details?: ClassDetails } => {
  if (!archive) return {};
  const bytes = attempt(() => readEntry(archive, entry));
  attempt(() => archive.close());
  return bytes instanceof ArchiveError ? {} : { details: parseClassDetails(bytes) };
});

export function classIn(jar: Jar | undefined, name: string): ClassFile | undefined {
  return jar?.packages.get(packageOf(name))?.find((file) => file.name === name);
}

/** Reads one scanned class again. Undefined for one that cannot be read, which the scan has reported. */
export function detailsOf(file: ClassFile | undefined): ClassDetails | undefined {
  return file && readOnce(file).details;
}
