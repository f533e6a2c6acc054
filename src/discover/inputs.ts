import { lstatSync } from 'node:fs';
import { parseArgfile, parseJavaCommand } from '../formats/argfile.js';
import { splitPathList } from '../formats/path-list.js';
import { decodeText } from '../formats/text.js';
import { causeOf, JarclashError } from '../support/errors.js';
import { childrenMatching, fastGlob, linksLast, pathsMatching } from './directory.js';
import { ARCHIVE, candidate, folderInput, noteLeftOut, WILDCARD_JAR } from './folder-input.js';
import { DiskPath, type Location, locationOnDisk } from './location.js';
import { readStart, readTextFile } from './text-file.js';

const SNIFFED_BYTES = 4096;
const QUOTED_CHARACTERS = 300;

/** Tells a class path saved as text from an archive under another name. */
function holdsText(path: DiskPath): boolean {
  try {
    const text = decodeText(readStart(path, SNIFFED_BYTES));
    return !text.startsWith('#!') && !text.startsWith('PK') && !text.includes('\0');
  } catch {
    return false;
  }
}

/** Turns what the user typed into groups of locations. */
export class InputReader {
  /** Found in an argfile. */
  modulePath: string | undefined;
  readonly properties: Record<string, string> = {};
  private readonly argfiles = new Set<string>();

  constructor(
    private readonly cwd: string,
    private readonly notes: string[],
  ) {}

  input(spelling: string): Location[][] {
    if (spelling === '') throw new JarclashError('An input is empty. Is a shell variable unset?');
    const path = DiskPath.of(spelling, this.cwd);
    const stats = path.stats();
    if (stats?.isDirectory()) return folderInput(path, this.notes);
    if (stats) {
      const isText = !ARCHIVE.test(path.name) && (!stats.isFile() || holdsText(path));
      return isText ? this.classPathFile(path) : [[candidate(path)]];
    }
    if (spelling.startsWith('@')) return this.argfile(DiskPath.of(spelling.slice(1), this.cwd));
    if (splitPathList(spelling).length > 1) return this.classPath(spelling);
    const pattern = spelling.replaceAll('\\', '/');
    return fastGlob().isDynamicPattern(pattern) ? [this.matches(pattern)] : [[this.existing(path)]];
  }

  /** As `java -cp` takes it. A relative path that the working directory lacks is looked for in `base`. */
  classPath(list: string, base?: DiskPath): Location[][] {
    return splitPathList(list).map((element) => {
      const wildcard = /^(.*[\\/])?\*$/.exec(element);
      const path = this.pathFrom(base, wildcard ? (wildcard[1] ?? '.') : element);
      if (!wildcard)
        return /[*?]/.test(element) && !path.stats() ? this.misusedWildcard(element) : [this.existing(path)];
      noteLeftOut(path, this.notes);
      return childrenMatching(path, WILDCARD_JAR).map(locationOnDisk);
    });
  }

  /** As `java --module-path` takes it: modules, and directories of them. */
  modules(list: string): Location[][] {
    return splitPathList(list).map((element) => {
      const path = DiskPath.of(element, this.cwd);
      const isModule = (folder: DiskPath): boolean => folder.resolve('module-info.class').stats() !== undefined;
      if (!path.isDirectory() || isModule(path)) return [this.existing(path)];
      return childrenMatching(path, /./)
        .filter((child) => (child.isDirectory() ? isModule(child) : child.name.endsWith('.jar')))
        .map(locationOnDisk);
    });
  }

  private classPathProperty(list: string, base: DiskPath): Location[][] {
    const wildcard = splitPathList(list).find((element) => element.endsWith('*'));
    if (wildcard) throw new JarclashError(`Java does not expand ${wildcard} in -Djava.class.path. Use -cp.`);
    return this.classPath(list, base);
  }

  private pathFrom(base: DiskPath | undefined, spelling: string): DiskPath {
    const path = DiskPath.of(spelling, this.cwd);
    if (path.stats() || !base) return path;
    const beside = base.resolve(spelling.replaceAll('\\', '/'));
    return beside.stats() ? beside : path;
  }

  private misusedWildcard(element: string): never {
    throw new JarclashError(
      `Java does not expand ${element} in a class path. Write dir/*, or give the glob as an input.`,
    );
  }

  private existing(path: DiskPath): Location {
    try {
      lstatSync(path.absolute);
    } catch (error) {
      throw new JarclashError(`Cannot read ${path.shown}: ${causeOf(error)}.`);
    }
    if (!path.stats()) throw new JarclashError(`Cannot read ${path.shown}: it is a symbolic link that leads nowhere.`);
    return locationOnDisk(path);
  }

  private matches(pattern: string): Location[] {
    const paths = pathsMatching(pattern, this.cwd);
    const archives = linksLast(paths.filter((path) => ARCHIVE.test(path.name))).map(candidate);
    // lib/* means jars, as it does to Java; */target/classes means folders.
    const folders = pattern.endsWith('*') ? [] : paths.filter((path) => path.isDirectory() && !ARCHIVE.test(path.name));
    const found = [...archives, ...folders.flatMap((folder) => folderInput(folder, this.notes).flat())];
    if (found.length === 0) throw new JarclashError(`Nothing to scan: no jar matches ${pattern}.`);
    return found;
  }

  private classPathFile(path: DiskPath): Location[][] {
    const lines = readTextFile(path, 'class path file')
      .split('\n')
      .map((line) => line.trim().replace(/^"(.*)"$/, '$1'))
      .filter((line) => line !== '' && !line.startsWith('#'));
    if (lines.length === 0) throw new JarclashError(`Nothing to scan: the class path file ${path.shown} is empty.`);
    return this.within(path, () =>
      lines.flatMap((line) => this.classPath(line.replace(/[:;]$/, ''), path.resolve('..'))),
    );
  }

  private argfile(path: DiskPath): Location[][] {
    if (this.argfiles.has(path.absolute)) return [];
    this.argfiles.add(path.absolute);
    const command = parseJavaCommand(parseArgfile(readTextFile(path, 'argfile')));
    this.modulePath = command.modulePath ?? this.modulePath;
    Object.assign(this.properties, command.properties);
    return this.within(path, () => {
      if (command.classPath !== undefined) return this.classPath(command.classPath, path.resolve('..'));
      const property = command.properties['java.class.path'];
      if (property !== undefined) return this.classPathProperty(property, path.resolve('..'));
      return command.modulePath === undefined ? command.operands.flatMap((operand) => this.input(operand)) : [];
    });
  }

  private within(file: DiskPath, read: () => Location[][]): Location[][] {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof JarclashError)) throw error;
      // A file that is no class path at all may be one endless line.
      const { message } = error;
      const cause =
        message.length > 2 * QUOTED_CHARACTERS
          ? `${message.slice(0, QUOTED_CHARACTERS)}…${message.slice(-QUOTED_CHARACTERS)}`
          : message;
      throw new JarclashError(`In ${file.shown}, read as a class path: ${cause}`);
    }
  }
}
