/** What the tests of the two plugins share. */
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { outputOf, projectRoot, run, tempDir } from '../support/index.js';
import type { start } from './no-node.js';

/** These JVMs live for seconds. */
export const QUICK_START = '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC';

const STACK_TRACE = /^\s+at [\w.$]+\(/m;

type Result = Awaited<ReturnType<typeof start>>;

export function expectPass({ status, output }: Result, ...texts: (string | RegExp)[]): void {
  expect(status, output).toBe(0);
  for (const text of texts) expect(output).toMatch(text);
}

export function expectFailure({ status, output }: Result, ...texts: (string | RegExp)[]): void {
  for (const text of texts) expect(output).toMatch(text);
  expect(output).not.toMatch(STACK_TRACE);
  expect(status).toBe(1);
}

/** Once in a run of the tests, whose files may be in different processes. */
export async function installPlugins(): Promise<void> {
  const lock = join(process.env.JARCLASH_TEST_TMP ?? tempDir(), 'plugins');
  const [partial, done] = [join(lock, 'partial'), join(lock, 'done')];
  if (mkdirSync(lock, { recursive: true }) !== undefined) {
    const env = { MAVEN_OPTS: `${process.env.MAVEN_OPTS ?? ''} ${QUICK_START}` };
    const result = run(process.execPath, ['scripts/build-plugins.js', '--quiet', 'install'], { cwd: projectRoot, env });
    writeFileSync(partial, JSON.stringify(result));
    renameSync(partial, done);
  }
  while (!existsSync(done)) await setTimeout(200);
  outputOf(JSON.parse(readFileSync(done, 'utf8')));
}
