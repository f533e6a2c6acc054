import { formatOf, type RenderOptions, type Result, render, writeReport } from '../index.js';
import type { OutputFlags } from './flags.js';
import { print, terminalStyle } from './terminal.js';

export const Exit = { passed: 0, failed: 1, couldNotRun: 2 } as const;

/** Runs a command's job, writes its result to every file and to stdout, and sets the exit code. */
export async function deliver<R extends Result>(
  flags: OutputFlags,
  job: () => R | Promise<R>,
  passes: (result: R) => boolean = () => true,
  options: RenderOptions = {},
): Promise<void> {
  const { format, output = [], verbose } = flags;
  // A wrong file name should not cost a scan.
  output.forEach(formatOf);
  const result = await job();
  for (const file of output) await writeReport(result, file, { ...options, verbose });
  await print(await render(result, format, { ...terminalStyle(), ...options, verbose }));
  process.exitCode = passes(result) ? Exit.passed : Exit.failed;
}
