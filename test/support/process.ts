import { spawnSync } from 'node:child_process';

export interface RunOptions {
  cwd?: string;
  /** Added to the environment; undefined removes a variable. */
  env?: Record<string, string | undefined>;
  input?: string | Uint8Array;
}

export interface RunResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs a program to its end. A failing exit status is a result; a program that cannot start is an error. */
export function run(program: string, args: string[], { cwd, env, input }: RunOptions = {}): RunResult {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    input,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 1 << 29,
  });
  if (error && status === null) throw error;
  return { status, stdout, stderr };
}

/** The output of a run that has to succeed. */
export function outputOf({ status, stdout, stderr }: RunResult): string {
  if (status !== 0) throw new Error(`The program exited with ${status}:\n${stdout}${stderr}`);
  return stdout;
}
