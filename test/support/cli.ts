import { join } from 'node:path';
import { projectRoot } from './files.js';
import { type RunOptions, type RunResult, run } from './process.js';

export const cliPath = join(projectRoot, 'bin', 'jarclash.js');

const NO_TERMINAL_SETTINGS = { COLUMNS: undefined, FORCE_COLOR: undefined, NO_COLOR: undefined };

/** Runs the built command, in the project's root unless `cwd` says otherwise. */
export function jarclash(args: string[], options: RunOptions = {}): RunResult {
  const env = { ...NO_TERMINAL_SETTINGS, ...options.env };
  return run(process.execPath, [cliPath, ...args], { cwd: projectRoot, ...options, env });
}

/** Runs the command with `--format json`, and parses what it prints. */
export function jarclashJson(args: string[], options?: RunOptions) {
  const result = jarclash([...args, '--format', 'json'], options);
  if (result.stdout === '') throw new Error(`jarclash printed nothing and exited ${result.status}: ${result.stderr}`);
  return { ...result, json: JSON.parse(result.stdout) };
}
