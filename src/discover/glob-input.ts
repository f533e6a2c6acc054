import { ARCHIVE } from '../archive/names.js';
import { JarclashError } from '../support/errors.js';
import { counted } from '../support/words.js';
import { glob, linksLast } from './directory.js';
import { mayBeZip } from './file-kind.js';
import { candidate, folderInput } from './folder-input.js';
import { pathsMatching } from './glob.js';
import type { DiskPath, Location } from './location.js';

const TARBALL = /\.(tar(\.\w+)?|t[gbx]z2?)$/i;

function leftOut(path: DiskPath, pattern: string): string[] {
  if (!path.isDirectory()) {
    const isArchive = TARBALL.test(path.name) || mayBeZip(path);
    return isArchive
      ? [`Left out ${path.shown}, which ${pattern} matches: it is an archive, but not named as a jar.`]
      : [];
  }
  // Such a pattern has matched the folder's files too.
  if (/\*\*(\/\*)?$/.test(pattern)) return [];
  const count = glob('**', path.absolute).filter((name) => ARCHIVE.test(name)).length;
  if (count === 0) return [];
  return [`Left out ${counted(count, 'archive')} in ${path.shown}: a pattern that ends in * takes no folders.`];
}

/** What a glob means as an input: one group, in no order. */
export function globInput(pattern: string, cwd: string, notes: string[]): Location[] {
  const paths = pathsMatching(pattern, cwd);
  const archives = linksLast(paths.filter((path) => ARCHIVE.test(path.name))).map(candidate);
  const others = paths.filter((path) => !ARCHIVE.test(path.name));
  // lib/* means jars, as it does to Java; */target/classes means folders.
  const isTaken = (path: DiskPath): boolean => !pattern.endsWith('*') && path.isDirectory();
  const found = [...archives, ...others.filter(isTaken).flatMap((folder) => folderInput(folder, notes).flat())];
  const dropped = others.filter((path) => !isTaken(path)).flatMap((path) => leftOut(path, pattern));
  if (found.length === 0)
    throw new JarclashError([`Nothing to scan: no jar matches ${pattern}.`, ...dropped.slice(0, 1)].join(' '));
  notes.push(...dropped);
  return found;
}
