import { type RenderOptions, type Result, render, writeReport } from '../index.js';
import type { OutputFlags } from './flags.js';
import { checkOutputs, checkOutsideClasses } from './outputs.js';
import { withWholeWrites } from './signals.js';
import { print, terminalStyle } from './terminal.js';

export const Exit = { passed: 0, failed: 1, couldNotRun: 2 } as const;

export interface Job {
  run(): Result | Promise<Result>;
  /** Files that no report may replace. */
  reads?: readonly string[];
  hasAllFormats?: boolean;
  style?: RenderOptions;
}

/** Runs a command's job, writes its result to every file and to stdout, and sets the exit code. */
export async function deliver(
  flags: OutputFlags,
  { run, reads = [], hasAllFormats = false, style }: Job,
): Promise<void> {
  const { format, output = [], verbose } = flags;
  checkOutputs(output, hasAllFormats, reads);
  const result = await run();
  checkOutsideClasses(output, result);
  for (const file of output) await withWholeWrites(() => writeReport(result, file, { ...style, verbose }));
  await print(await render(result, format, { ...terminalStyle(), ...style, verbose }));
  process.exitCode = 'passed' in result && !result.passed ? Exit.failed : Exit.passed;
}
