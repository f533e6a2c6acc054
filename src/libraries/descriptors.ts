import { attempt } from '../archive/archive.js';
import { readEntry } from '../archive/inflate.js';
import type { Jar } from '../scan/jar.js';
import { identityOf } from './identity.js';

/** The scan has not checked the size of a resource that it did not read. */
const MOST_BYTES = 1 << 20;

function textOf({ archive, resources }: Jar, name: string): string {
  const entry = resources.get(name);
  if (!archive || !entry || Math.max(entry.size, entry.packedSize) > MOST_BYTES) return '';
  const text = attempt(() => readEntry(archive, entry).toString('latin1'));
  attempt(() => archive.close());
  return typeof text === 'string' ? text : '';
}

/** Whether a file is about the jar that holds it: it states that jar's artifact and version, as a build writes them. */
export function describesOwnJar(jar: Jar, name: string): boolean {
  const { artifact, version } = identityOf(jar);
  if (version === undefined) return false;
  const words = textOf(jar, name).split(/[^\w.+-]+/);
  return words.includes(artifact) && words.some((word) => word === version || word.startsWith(`${version}-`));
}
