import { lstatSync } from 'node:fs';
import { splitPathList } from '../formats/path-list.js';
import { causeOf, JarclashError, systemCode } from '../support/errors.js';
import { childrenMatching } from './directory.js';
import { mayBeZip } from './file-kind.js';
import { noteLeftOut, WILDCARD_JAR } from './folder-input.js';
import { DiskPath, type Location, locationOnDisk } from './location.js';

/** Under such a name, what is no zip is a damaged archive and not some other file. */
const ZIP_NAME = /\.(jar|war|ear|zip|rar|aar)$/i;
const SHELL_VARIABLE = /\$[{(\w]|%\w+%|^~[\\/]/;

/** Why nothing is there, if so. A path that is closed to us may be open to the JVM, so that throws. */
export function absenceOf(path: DiskPath): string | undefined {
  try {
    lstatSync(path.absolute);
  } catch (error) {
    if (['EACCES', 'EPERM', 'EIO'].includes(systemCode(error) ?? ''))
      throw new JarclashError(`Cannot read ${path.shown}: ${causeOf(error)}.`);
    return causeOf(error);
  }
  return path.stats() ? undefined : 'it is a symbolic link that leads nowhere';
}

/** Reads lists of paths as the JVM does, and notes each element that the JVM passes over. */
export class SearchPaths {
  /** A relative path that the working directory lacks is looked for in `base`. */
  constructor(
    private readonly cwd: string,
    private readonly notes: string[],
    private readonly base?: DiskPath,
  ) {}

  path(spelling: string): DiskPath {
    const path = DiskPath.of(spelling, this.cwd);
    if (path.stats() || !this.base) return path;
    const beside = this.base.resolve(spelling.replaceAll('\\', '/'));
    return beside.stats() ? beside : path;
  }

  /** As `java -cp` takes it. */
  classPath(list: string): Location[][] {
    return splitPathList(list).flatMap((element) => {
      const wildcard = /^(.*[\\/])?\*$/.exec(element);
      if (!wildcard) return this.element(element, 'a class path');
      const folder = this.path(wildcard[1] ?? '.');
      const absence = absenceOf(folder);
      if (absence || !folder.isDirectory()) return this.ignore(element, absence ?? `${folder.shown} is no folder`);
      noteLeftOut(folder, this.notes);
      return [childrenMatching(folder, WILDCARD_JAR).map(locationOnDisk)];
    });
  }

  /** The value of an option in which the launcher expands no wildcard. */
  literal(list: string, option: string): Location[][] {
    return splitPathList(list).flatMap((element) => this.element(element, option));
  }

  /** As `java --module-path` takes it: modules, and directories of them. */
  modules(list: string): Location[][] {
    const isModule = (folder: DiskPath): boolean => folder.resolve('module-info.class').stats() !== undefined;
    return splitPathList(list).flatMap((element) => {
      const path = this.path(element);
      if (absenceOf(path)) return this.element(element, 'a module path');
      if (!path.isDirectory() || isModule(path)) return [[locationOnDisk(path)]];
      const isMember = (child: DiskPath): boolean =>
        child.isDirectory() ? isModule(child) : child.name.endsWith('.jar');
      return [childrenMatching(path, /./).filter(isMember).map(locationOnDisk)];
    });
  }

  /** A command is often pasted from a machine that has an agent which this one lacks. */
  agent(spelling: string): Location[][] {
    const path = this.path(spelling);
    const absence = absenceOf(path);
    if (!absence) return [[locationOnDisk(path)]];
    this.notes.push(`Left out the agent ${spelling}, without which Java does not start: ${absence}.`);
    return [];
  }

  private element(element: string, where: string): Location[][] {
    const path = this.path(element);
    const absence = absenceOf(path);
    if (absence)
      return this.ignore(element, /[*?]/.test(element) ? `Java does not expand ${element} in ${where}` : absence);
    const isOtherFile = path.stats()?.isFile() && !ZIP_NAME.test(path.name) && !mayBeZip(path);
    return isOtherFile ? this.ignore(element, 'it is neither a jar nor a folder') : [[locationOnDisk(path)]];
  }

  private ignore(element: string, why: string): [] {
    const { shown } = DiskPath.of(element, this.cwd);
    this.notes.push(
      SHELL_VARIABLE.test(element)
        ? `Left out ${element}: only a shell can expand it. Write the path in full.`
        : `Ignored ${shown}, as Java would: ${why}.`,
    );
    return [];
  }
}
