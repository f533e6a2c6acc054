import { join } from 'node:path';
import { projectRoot } from './files.js';
import { type RunOptions, type RunResult, run } from './process.js';

export const cliPath = join(projectRoot, 'bin', 'jarclash.js');

const NO_TERMINAL_SETTINGS = { COLUMNS: undefined, FORCE_COLOR: undefined, NO_COLOR: undefined };

const PROGRESS_LINES = /^(?:[A-Z][^:\n]*: [\d,]+ (?:of \d+|steps)\n)+/;

/** Whether a run lasts long enough to log its progress is up to the machine, so no test may depend on it. */
export const withoutProgress = (result: RunResult): RunResult => ({
  ...result,
  stderr: result.stderr.replace(PROGRESS_LINES, ''),
});

/** Runs the built command, in the project's root unless `cwd` says otherwise. */
export function jarclash(args: string[], options: RunOptions = {}): RunResult {
  const env = { ...NO_TERMINAL_SETTINGS, ...options.env };
  return withoutProgress(run(process.execPath, [cliPath, ...args], { cwd: projectRoot, ...options, env }));
}

/** Runs the command with `--format json`, and parses what it prints. */
export function jarclashJson(args: string[], options?: RunOptions) {
  const result = jarclash([...args, '--format', 'json'], options);
  if (result.stdout === '') throw new Error(`jarclash printed nothing and exited ${result.status}: ${result.stderr}`);
  return { ...result, json: JSON.parse(result.stdout) };
}
