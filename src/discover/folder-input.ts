import { JarclashError } from '../support/errors.js';
import { counted } from '../support/words.js';
import { explodedApplicationAt } from './application.js';
import { childrenMatching, filesBelow, holdsClasses } from './directory.js';
import { type DiskPath, type Location, locationOnDisk } from './location.js';

/** What `dir/*` expands to. */
export const WILDCARD_JAR = /\.(jar|JAR)$/;
export const ARCHIVE = /\.(jar|war|ear|zip|rar|aar)$/i;

/** A file that the user pointed at, which may turn out to be an application. */
export function candidate(path: DiskPath): Location {
  return { ...locationOnDisk(path), mayBeApplication: true };
}

/** Notes the archives in and below a folder that `folder/*` does not reach. Returns the note. */
export function noteLeftOut(path: DiskPath, notes: string[]): string {
  const count = path.isDirectory() ? filesBelow(path, '*.{jar,JAR}').length : 0;
  if (count === 0) return '';
  const note = `Left out ${counted(count, 'jar')} in subfolders of ${path.shown}, as the JVM would; '${path.shown}/**/*.jar' includes them.`;
  notes.push(note);
  return note;
}

/** What a folder means as an input. */
export function folderInput(path: DiskPath, notes: string[]): Location[][] {
  const application = explodedApplicationAt(path);
  if (application) return [[application]];
  const jars = childrenMatching(path, WILDCARD_JAR);
  const applications = childrenMatching(path, /\.(war|ear)$/i).map(candidate);
  const classes = holdsClasses(path) ? [locationOnDisk(path)] : [];
  const hint = noteLeftOut(path, notes);
  if (jars.length + applications.length + classes.length === 0) {
    throw new JarclashError(`Nothing to scan in ${path.shown}: it holds no jars and no classes. ${hint}`.trim());
  }
  // Among other jars a Spring Boot archive is a library, as it is to the JVM.
  return [classes, [...jars.map(jars.length === 1 ? candidate : locationOnDisk), ...applications]];
}
