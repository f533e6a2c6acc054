import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import {
  type Format,
  formatOf,
  JarclashError,
  type RenderOptions,
  type Result,
  render,
  writeReport,
} from '../index.js';
import { isSameFile } from '../support/same-file.js';
import { listed } from '../support/words.js';
import type { OutputFlags } from './flags.js';
import { withWholeWrites } from './signals.js';
import { print, terminalStyle } from './terminal.js';

export const Exit = { passed: 0, failed: 1, couldNotRun: 2 } as const;

export interface Job {
  run(): Result | Promise<Result>;
  /** Files that no report may replace. */
  reads?: readonly string[];
  /** Default: text and JSON. */
  formats?: readonly Format[];
  style?: RenderOptions;
}

/** An archive that a link leads to, or a descriptor of an unpacked application. */
const PART_OF_APPLICATION = /\.(jar|war|ear|zip|class)$|[\\/](WEB|META|BOOT)-INF[\\/].*\.xml$/i;

function refusal(file: string, why: string): JarclashError {
  return new JarclashError(`Will not write a report to ${file}: ${why}.`);
}

/** Run before the scan, which a wrong file name should not cost. */
function checkOutputs(outputs: readonly string[], formats: readonly Format[], read: readonly string[]): void {
  for (const file of outputs) {
    if (!formats.includes(formatOf(file)))
      throw refusal(file, `this command writes only ${listed(formats, formats.length)}`);
    if (read.some((input) => isSameFile(input, file))) throw refusal(file, 'this run reads that file');
    if (existsSync(file) && PART_OF_APPLICATION.test(realpathSync(file)))
      throw refusal(file, 'it is part of an application');
    if (basename(file) === 'pom.xml' && existsSync(file)) throw refusal(file, 'it is a build file');
  }
}

function liesIn(folder: string, file: string): boolean {
  const path = relative(folder, dirname(resolve(file)));
  return !isAbsolute(path) && path.split(sep)[0] !== '..';
}

/** Every file in a folder of classes is a resource. From within the folder, there is nowhere else to write. */
function checkOutsideClasses(outputs: readonly string[], result: Result): void {
  const sides = result.command === 'diff' ? [result.old, result.new] : 'classpath' in result ? [result] : [];
  const folders = sides
    .flatMap(({ classpath }) => classpath)
    .filter(({ kind, path }) => kind === 'classes' && path !== '.');
  for (const file of outputs) {
    const folder = folders.find(({ path }) => liesIn(path, file));
    if (folder) throw refusal(file, `it would become part of the input ${folder.path}`);
  }
}

export function writes(wanted: Format, { format, output = [] }: OutputFlags): boolean {
  return format === wanted || output.some((file) => formatOf(file) === wanted);
}

/** Runs a command's job, writes its result to every file and to stdout, and sets the exit code. */
export async function deliver(
  flags: OutputFlags,
  { run, reads = [], formats = ['text', 'json'], style }: Job,
): Promise<void> {
  const { format, output = [], verbose } = flags;
  checkOutputs(output, formats, reads);
  const result = await run();
  checkOutsideClasses(output, result);
  for (const file of output) await withWholeWrites(() => writeReport(result, file, { ...style, verbose }));
  await print(await render(result, format, { ...terminalStyle(), ...style, verbose }));
  process.exitCode = 'passed' in result && !result.passed ? Exit.failed : Exit.passed;
}
