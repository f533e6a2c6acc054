import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { contentHash } from '../../scripts/lib/content-hash.js';
import { projectRoot, readFiles, writeFiles } from './files.js';
import { java } from './java.js';
import { outputOf } from './process.js';

export interface Unit {
  /** Source text by class name (`com.abc.A`) or by path (`com/abc/A.java`). */
  sources: Record<string, string>;
  /** Earlier units of the same call to compile against, by name. */
  uses?: string[];
  /** Jars or directories. The cache knows them by path alone, so their contents must not change. */
  classPath?: string[];
  /** Default: 17. */
  release?: number;
  options?: string[];
}

export interface Compiled {
  /** In the cache, so never write to it. */
  directory: string;
  /** Class files by path, ready for `jar({ files })`. */
  files: Record<string, Buffer>;
}

const cache = join(projectRoot, '.cache', 'javac');
const batchCompiler = fileURLToPath(new URL('java/BatchCompiler.java', import.meta.url));
const sourcePath = (name: string): string => (name.endsWith('.java') ? name : `${name.replaceAll('.', '/')}.java`);

function argumentsFor(unit: Unit, scratch: string, used: string[]): string[] {
  const sources = Object.fromEntries(Object.entries(unit.sources).map(([name, text]) => [sourcePath(name), text]));
  const [source, output] = [join(scratch, 'source'), join(scratch, 'classes')];
  writeFiles(source, sources);
  mkdirSync(output);
  const classPath = [output, ...used, ...(unit.classPath ?? [])].join(delimiter);
  return [
    ...['-d', output, '-cp', classPath, '--release', `${unit.release ?? 17}`, '-encoding', 'UTF-8', '-proc:none'],
    ...['-nowarn', ...(unit.options ?? [])],
    ...Object.keys(sources).map((path) => join(source, path)),
  ];
}

/** Compiles separate units, such as two versions of a library and a caller, with at most one JVM start. */
export function compileAll<Name extends string>(units: Record<Name, Unit>, jdk = 17): Record<Name, Compiled> {
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, 'scratch-'));
  const keys = new Map<string, string>();
  const pending = new Map<string, string[]>();
  const outputFor = (key: string): string => (pending.has(key) ? join(scratch, key, 'classes') : join(cache, key));
  try {
    for (const [name, unit] of Object.entries<Unit>(units)) {
      const used = (unit.uses ?? []).map((other) => keys.get(other) ?? unknownUnit(name, other));
      const key = contentHash({ ...unit, uses: used, jdk });
      keys.set(name, key);
      if (!existsSync(outputFor(key))) pending.set(key, argumentsFor(unit, join(scratch, key), used.map(outputFor)));
    }
    const input = [...pending.values()].map((args) => args.join('\t')).join('\n');
    if (input) outputOf(java([batchCompiler], { input, jdk }));
    for (const key of pending.keys()) publish(outputFor(key), join(cache, key));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  const compiled = [...keys].map(([name, key]) => [
    name,
    { directory: join(cache, key), files: readFiles(join(cache, key)) },
  ]);
  return Object.fromEntries(compiled);
}

function unknownUnit(name: string, other: string): never {
  throw new Error(`${name} uses ${other}, which has to come before it`);
}

function publish(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch (error) {
    // Another worker may have compiled the same unit meanwhile.
    if (!existsSync(to)) throw error;
  }
}

export function compile(sources: Unit['sources'], options: Omit<Unit, 'sources' | 'uses'> = {}): Compiled {
  return compileAll({ only: { sources, ...options } }).only;
}

/** Compiles Java programs that lie beside a test, and returns the directory to put on the class path. */
export function compileFiles(...files: URL[]): string {
  const sources = files.map((file) => [file.pathname.replace(/.*\//, ''), readFileSync(file, 'utf8')]);
  return compile(Object.fromEntries(sources)).directory;
}

/** The same for one program that every JDK has to run. */
export function compileForJava8(file: URL): string {
  return compile({ [file.pathname.replace(/.*\//, '')]: readFileSync(file, 'utf8') }, { release: 8 }).directory;
}
