import { type Dirent, lstatSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import type FastGlob from 'fast-glob';
import { LIMITS } from '../archive/limits.js';
import { compareText } from '../support/collections.js';
import { causeOf, JarclashError } from '../support/errors.js';
import type { DiskPath } from './location.js';
import { readStart } from './text-file.js';

const CLASSES_SAMPLED = 5;

/** Loaded when first needed: most runs name a flat directory, and it is slow to load. */
export function fastGlob(): typeof FastGlob {
  return createRequire(import.meta.url)('fast-glob');
}

function children(directory: DiskPath): Dirent[] {
  try {
    return readdirSync(directory.absolute, { withFileTypes: true });
  } catch (error) {
    throw new JarclashError(`Cannot list ${directory.shown}: ${causeOf(error)}.`);
  }
}

export function childNames(directory: DiskPath): string[] {
  return children(directory)
    .map(({ name }) => name)
    .sort(compareText);
}

/** With the links that lead to folders. */
export function subfolderNames(directory: DiskPath): string[] {
  return children(directory)
    .filter((child) => child.isDirectory() || (child.isSymbolicLink() && directory.resolve(child.name).isDirectory()))
    .map(({ name }) => name)
    .sort(compareText);
}

function isLink(path: DiskPath): boolean {
  try {
    return lstatSync(path.absolute).isSymbolicLink();
  } catch {
    // The scan will report the file.
    return false;
  }
}

/** Symbolic links come last, so that a jar that is reached twice goes by its real name. */
export function linksLast(paths: readonly DiskPath[]): DiskPath[] {
  const links = new Set(paths.filter(isLink));
  return [...paths.filter((path) => !links.has(path)), ...links];
}

export function childrenMatching(directory: DiskPath, pattern: RegExp): DiskPath[] {
  const names = childNames(directory).filter((name) => pattern.test(name));
  return linksLast(names.map((name) => directory.resolve(name)));
}

/** Relative paths of what matches, sorted. Links to directories are not followed, so loops are harmless. */
export function glob(pattern: string, cwd: string): string[] {
  const options = { cwd, dot: true, onlyFiles: false, followSymbolicLinks: false, suppressErrors: true };
  return fastGlob().sync(pattern, options).sort(compareText);
}

/** Files in the directory's subfolders that match the pattern. */
function filesBelow(directory: DiskPath, pattern: string): string[] {
  const hasSubfolder = children(directory).some((child) => child.isDirectory());
  return hasSubfolder ? glob(`*/**/${pattern}`, directory.absolute) : [];
}

/** Whether class files lie where their names say, which tells target/classes from target. */
export function holdsClasses(directory: DiskPath): boolean {
  const classes = [
    ...childNames(directory).filter((name) => name.endsWith('.class')),
    ...filesBelow(directory, '*.class'),
  ];
  return classes.slice(0, CLASSES_SAMPLED).some((name) => {
    try {
      const file = directory.resolve(name);
      const stats = file.stats();
      if (!stats?.isFile()) return false;
      const bytes = readStart(file, Math.min(stats.size, LIMITS.entryBytes));
      return bytes.readUInt32BE(0) !== 0xcafebabe || bytes.includes(name.slice(0, -'.class'.length));
    } catch {
      // The scan will report the file.
      return true;
    }
  });
}
