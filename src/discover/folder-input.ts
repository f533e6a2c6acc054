import { readdirSync, realpathSync } from 'node:fs';
import { ARCHIVE } from '../archive/names.js';
import { compareText, memoized } from '../support/collections.js';
import { JarclashError } from '../support/errors.js';
import { listed } from '../support/words.js';
import { explodedApplicationAt } from './application.js';
import { buildFileIn, buildHint } from './build-module.js';
import { childrenMatching, holdsClasses } from './directory.js';
import { isPartOfApplication } from './distribution.js';
import { type DiskPath, type Location, locationOnDisk } from './location.js';

/** What `dir/*` expands to. */
export const WILDCARD_JAR = /\.(jar|JAR)$/;

/** The folders that a run was given, by the notes of that run. */
export const foldersNotedIn: (notes: string[]) => DiskPath[] = memoized(() => []);

/** A file that the user pointed at, which may turn out to be an application. */
export function candidate(path: DiskPath): Location {
  return { ...locationOnDisk(path), mayBeApplication: true };
}

/**
 * The names in and below a folder; those of folders end in a slash. Links wait their turn, so that a folder is listed
 * once, and under its real name if it has one here. What cannot be listed is passed over.
 */
function namesUnder(root: DiskPath): string[] {
  const names: string[] = [];
  const visited = new Set<string>();
  const linked = [''];
  const list = (folder: string): void => {
    try {
      const real = realpathSync.native(root.resolve(folder).absolute);
      if (visited.size === visited.add(real).size) return;
      if (folder !== '') names.push(folder);
      for (const child of readdirSync(real, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name))) {
        const name = folder + child.name;
        if (child.isDirectory()) list(`${name}/`);
        else if (child.isSymbolicLink() && root.resolve(name).isDirectory()) linked.push(`${name}/`);
        else names.push(name);
      }
    } catch {
      // Whatever loads from the folder reports it.
    }
  };
  for (const folder of linked) list(folder);
  return names;
}

export function archivesUnder(folder: DiskPath): DiskPath[] {
  return namesUnder(folder)
    .filter((name) => ARCHIVE.test(name))
    .map((name) => folder.resolve(name));
}

/** Has the scan note the archives in and below a folder that it does not reach, by this input or by another. */
export function noteLeftOut(path: DiskPath, notes: string[]): void {
  foldersNotedIn(notes).push(path);
}

/** A folder with nothing to load directly in it. */
function topFolder(path: DiskPath): Location {
  const buildFile = buildFileIn(path);
  if (buildFile) throw new JarclashError(`${path.shown} is a project, and no class path. ${buildHint(buildFile)}`);
  const nothing = `Nothing to scan in ${path.shown}: it holds no jars and no classes.`;
  if (!namesUnder(path).some(isPartOfApplication)) {
    const archives = archivesUnder(path).map(({ shown }) => shown);
    throw new JarclashError(
      archives.length > 0 ? `${nothing} To audit an archive, name it: ${listed(archives)}.` : nothing,
    );
  }
  // It is opened only where no application can stand, as with --provided.
  const open = (): Promise<never> => Promise.reject(new JarclashError(`${nothing} Name one of its folders of jars.`));
  return { ...candidate(path), isTopFolder: true, open };
}

/** What a folder means as an input. */
export function folderInput(path: DiskPath, notes: string[]): Location[][] {
  const application = explodedApplicationAt(path);
  if (application) return [[application]];
  const jars = childrenMatching(path, WILDCARD_JAR);
  const applications = childrenMatching(path, /\.(war|ear)$/i).map(candidate);
  const classes = holdsClasses(path) ? [locationOnDisk(path)] : [];
  if (jars.length + applications.length + classes.length === 0) return [[topFolder(path)]];
  noteLeftOut(path, notes);
  // Among other jars a Spring Boot archive is a library, as it is to the JVM.
  return [classes, [...jars.map(jars.length === 1 ? candidate : locationOnDisk), ...applications]];
}
