import { delimiter } from 'node:path';
import { classFile, classPathOf } from './class-file.js';
import { type JavaOptions, java } from './java.js';
import { compileFiles } from './javac.js';
import { outputOf } from './process.js';
import type { Files } from './zip.js';

/**
 * By class name or resource path: the mark of the copy that loads, null if there is none, or
 * `!SomeError` if the look-up throws. A resource's mark is its text.
 */
export type Loads = Record<string, string | null>;

/** A class whose one method is named after its mark, so that copies can be told apart. */
export const markedClass = (name: string, mark: string): Buffer => classFile({ name, methods: [`static ${mark}()V`] });

export function marked(mark: string, ...names: string[]): Files {
  return Object.fromEntries(names.map((name) => [classPathOf(name), markedClass(name, mark)]));
}

const probeClasses = (): string => compileFiles(new URL('java/Probe.java', import.meta.url));

function loadsOf(names: string[], line: string): Loads {
  const answers = line.split('\t');
  return Object.fromEntries(names.map((name, index) => [name, answers[index] || null]));
}

/** Asks one JVM about many class paths. The paths are absolute. */
export function probeLoaders(questions: { classPath: string[]; names: string[] }[], jdk?: number): Loads[] {
  const input = questions.map(({ classPath, names }) => [classPath.join(delimiter), ...names].join('\t')).join('\n');
  const lines = outputOf(java(['-cp', probeClasses(), 'Probe'], { input, jdk })).split(/\r?\n/);
  return questions.map(({ names }, index) => loadsOf(names, lines[index]));
}

/** Asks the `java` launcher. The arguments end with the main class `Probe`, or with a jar that names it. */
export function probeLauncher(args: string[], names: string[], options: JavaOptions): Loads {
  const output = outputOf(java([`-Xbootclasspath/a:${probeClasses()}`, ...args, ...names], options));
  return loadsOf(names, output.replace(/\r?\n$/, ''));
}
