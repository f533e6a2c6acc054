import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { lazy } from '../../src/support/collections.js';
import { cliPath, outputOf, projectRoot, type RunResult, run, tempDir, withoutProgress } from '../support/index.js';

export interface Confinement {
  cwd: string;
  megabytes?: number;
  descriptors?: number;
  /** Default: the checkout's bin/jarclash.js. */
  cli?: string;
}

/** Only Linux counts mapped memory against `ulimit -d`. */
export const describeConfined = describe.runIf(process.platform === 'linux');

/** Not a measure of speed: it ends a run that has hung, however busy the machine is. */
const PROCESSOR_SECONDS = 30;

/** From Node 24 on, the main thread maps hundreds of megabytes for code as it starts, which it does not use. */
const kilobytesToStart = lazy(() => {
  const status = outputOf(run(process.execPath, ['-p', "fs.readFileSync('/proc/self/status', 'utf8')"]));
  return Number(/^VmData:\s*(\d+)/m.exec(status)?.[1]);
});

/** Runs the command under the kernel's limits. Going past one kills it, which no expected status matches. */
export function confined(args: string[], confinement: Confinement): RunResult {
  const { cwd, megabytes = 400, descriptors = 256, cli = cliPath } = confinement;
  const limits = `ulimit -c 0; ulimit -d ${megabytes * 1024 + kilobytesToStart()}; ulimit -n ${descriptors}; ulimit -t ${PROCESSOR_SECONDS}`;
  return withoutProgress(run('sh', ['-ec', `${limits}; exec "$@"`, 'sh', process.execPath, cli, ...args], { cwd }));
}

/** The report of a confined run that came to a verdict. */
export function confinedReport(args: string[], confinement: Confinement) {
  const { status, stdout, stderr } = confined([...args, '--format', 'json'], confinement);
  expect(stderr).toBe('');
  expect([0, 1]).toContain(status);
  const report = JSON.parse(stdout);
  expect(report.passed).toBe(status === 0);
  return report;
}

/** A copy of the built package, for a test to break. */
export function packageCopy(): string {
  const copy = tempDir();
  for (const name of ['package.json', 'bin', 'data', 'dist']) {
    cpSync(join(projectRoot, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(projectRoot, 'node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}

export const unreadableIn = (report) => report.findings.filter(({ rule }) => rule === 'unreadable-archive');
export const classCountOf = (report, path: string) => report.classpath.find((entry) => entry.path === path)?.classCount;
