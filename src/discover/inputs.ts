import { ARCHIVE } from '../archive/names.js';
import { parseArgfile } from '../formats/argfile.js';
import { parseClassPathText } from '../formats/class-path-text.js';
import { type JavaCommand, parseJavaCommand } from '../formats/java-command.js';
import { splitPathList } from '../formats/path-list.js';
import { JarclashError } from '../support/errors.js';
import { buildHint, toolOf } from './build-module.js';
import { fastGlob } from './directory.js';
import { holdsText } from './file-kind.js';
import { candidate, folderInput } from './folder-input.js';
import { globInput } from './glob-input.js';
import { DiskPath, type Location } from './location.js';
import { absenceOf, SearchPaths } from './search-path.js';
import { readTextFile } from './text-file.js';

const QUOTED_CHARACTERS = 300;

function existing(path: DiskPath): Location[][] {
  const absence = absenceOf(path);
  if (absence) throw new JarclashError(`Cannot read ${path.shown}: ${absence}.`);
  return [[candidate(path)]];
}

const [ENDORSED_DIRS, EXTENSION_DIRS] = ['java.endorsed.dirs', 'java.ext.dirs'];

/** Turns what the user typed into groups of locations. */
export class InputReader {
  /** These are found in argfiles and pasted commands. */
  modules: Location[][] | undefined;
  readonly properties: Record<string, string> = {};
  readonly endorsed: Location[][] = [];
  readonly javaOptions: string[] = [];
  private readonly files = new Set<string>();

  constructor(
    private readonly cwd: string,
    private readonly notes: string[],
    /** Later releases do not start with endorsed or extension folders. */
    private readonly mayBeJava8 = true,
  ) {}

  /** Whether a command names folders with which only Java 8 starts. */
  get needsJava8(): boolean {
    return [ENDORSED_DIRS, EXTENSION_DIRS].some((property) => this.properties[property]);
  }

  input(spelling: string): Location[][] {
    if (spelling === '') throw new JarclashError('An input is empty. Is a shell variable unset?');
    const path = DiskPath.of(spelling, this.cwd);
    const stats = path.stats();
    if (stats?.isDirectory()) return folderInput(path, this.notes);
    if (stats && toolOf(path)) throw new JarclashError(`${path.shown} is a build file. ${buildHint(path)}`);
    if (stats) {
      const isText = !ARCHIVE.test(path.name) && (!stats.isFile() || holdsText(path));
      return isText ? this.classPathFile(path) : [[candidate(path)]];
    }
    if (spelling.startsWith('@')) return this.argfile(DiskPath.of(spelling.slice(1), this.cwd));
    if (splitPathList(spelling).length > 1) return this.classPath([spelling], new SearchPaths(this.cwd, this.notes));
    const pattern = spelling.replaceAll('\\', '/');
    return fastGlob().isDynamicPattern(pattern) ? [globInput(pattern, this.cwd, this.notes)] : existing(path);
  }

  /** With none of its elements there, a class path is a missing input, or no class path at all. */
  private classPath(lists: readonly string[], paths: SearchPaths): Location[][] {
    const firstNote = this.notes.length;
    const groups = lists.flatMap((list) => paths.classPath(list));
    if (groups.length > 0) return groups;
    throw new JarclashError(`Nothing to scan: no element of the class path can be read. ${this.notes[firstNote]}`);
  }

  private classPathFile(file: DiskPath): Location[][] {
    const text = parseClassPathText(readTextFile(file, 'class path file'));
    if (text.kind === 'commands') {
      if (text.commands.length > 1)
        this.notes.push(`${file.shown} holds ${text.commands.length} java commands. Only the first was read.`);
      return this.command(file, text.commands[0]);
    }
    const lines = text.kind === 'maven' ? text.classPaths : text.lines;
    if (lines.length === 0)
      throw new JarclashError(`Nothing to scan: the class path file ${file.shown} names no path.`);
    if (text.kind === 'maven' && lines.length > 1) {
      throw new JarclashError(
        `${file.shown} holds the class paths of ${lines.length} Maven modules, which no JVM joins. Run Maven with -pl for one of them.`,
      );
    }
    return this.within(file, (paths) => this.classPath(lines, paths));
  }

  private argfile(file: DiskPath): Location[][] {
    return this.command(file, parseArgfile(readTextFile(file, 'argfile')));
  }

  private command(file: DiskPath, args: readonly string[]): Location[][] {
    if (this.files.has(file.absolute)) return [];
    this.files.add(file.absolute);
    return this.within(file, (paths) => {
      const command = parseJavaCommand(args, (name) => {
        const path = paths.path(name);
        return path.absolute === file.absolute ? [] : parseArgfile(readTextFile(path, 'argfile'));
      });
      Object.assign(this.properties, command.properties);
      for (const option of command.options) this.javaOptions.push(option);
      for (const option of command.unread)
        this.notes.push(`Left out ${option} in ${file.shown}: what it adds to the class path is not known.`);
      if (command.modulePath !== undefined)
        this.modules = [...(this.modules ?? []), ...paths.modules(command.modulePath)];
      const jarsIn = (property: string): Location[][] =>
        splitPathList(this.mayBeJava8 ? (command.properties[property] ?? '') : '').flatMap((folder) =>
          folder ? paths.classPath(`${folder}/*`) : [],
        );
      this.endorsed.push(...jarsIn(ENDORSED_DIRS));
      return [
        ...command.bootAppend.flatMap((list) => paths.literal(list, '-Xbootclasspath/a')),
        ...jarsIn(EXTENSION_DIRS),
        ...this.applicationPath(command, paths),
        ...command.agents.flatMap((agent) => paths.agent(agent)),
      ];
    });
  }

  private applicationPath(command: JavaCommand, paths: SearchPaths): Location[][] {
    const { jar, classPath, modulePath, operands } = command;
    if (jar !== undefined) return paths.path(jar).isDirectory() ? this.input(jar) : existing(paths.path(jar));
    if (classPath !== undefined)
      return command.isProperty ? paths.literal(classPath, '-Djava.class.path') : paths.classPath(classPath);
    // With no class path, Java looks for the main class in the working directory.
    const isMainClass =
      modulePath !== undefined && /^[\w$.]+$/.test(operands[0] ?? '') && !paths.path(operands[0]).stats();
    return isMainClass ? paths.classPath('.') : operands.flatMap((operand) => this.input(operand));
  }

  private within(file: DiskPath, read: (paths: SearchPaths) => Location[][]): Location[][] {
    try {
      return read(new SearchPaths(this.cwd, this.notes, file.resolve('..')));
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
