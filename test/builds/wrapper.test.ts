import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { cliPath, jarclash, run, tempDir } from '../support/index.js';

const project = (mvnw: string) => tempDir({ 'pom.xml': '<project><artifactId>shop</artifactId></project>', mvnw });
const failureOf = (cwd: string) => {
  const { status, stderr } = jarclash(['--build'], { cwd });
  expect(status).toBe(2);
  return stderr;
};

/** One that has ended stays listed until a parent collects it. */
const isRunning = (pid: string) =>
  existsSync(`/proc/${pid}`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));

describe.skipIf(process.platform !== 'linux')("a project's wrapper", () => {
  it('is not started if it has CRLF line ends', () => {
    expect(failureOf(project('#!/bin/sh\r\necho hello\r\n'))).toContain('mvnw has Windows line ends');
  });

  it.each([0, 3])('that prints nothing and ends with %i is said to', (status) => {
    expect(failureOf(project(`exit ${status}\n`))).toContain(`mvnw ended with status ${status}, printed nothing`);
  });

  it('has its first error quoted, whatever comes before and after', () => {
    const noise = 'yes "[INFO] noise" | head -n 200000';
    const said = failureOf(project(`${noise}\necho "[ERROR] The cause"\n${noise}\nexit 1\n`));
    expect(said).toMatch(/^jarclash: Maven failed in \.:\n\[ERROR\] The cause\n/);
    expect(said.length).toBeLessThan(1000);
  });

  it.each(['SIGINT', 'SIGTERM'] as const)(
    'ends on %s, with what it started, and the scratch folder goes',
    async (signal) => {
      const [cwd, scratch] = [project('sleep 100 &\necho $! > pid.new && mv pid.new pid\nwait\n'), tempDir({})];
      const child = spawn(process.execPath, [cliPath, '--build'], { cwd, env: { ...process.env, TMPDIR: scratch } });
      await vi.waitUntil(() => existsSync(join(cwd, 'pid')), { timeout: 30_000 });
      const pid = readFileSync(join(cwd, 'pid'), 'utf8').trim();
      expect([isRunning(pid), readdirSync(scratch).length]).toEqual([true, 1]);
      child.kill(signal);
      expect(await once(child, 'exit')).toEqual([null, signal]);
      expect(readdirSync(scratch)).toEqual([]);
      await vi.waitUntil(() => !isRunning(pid), { timeout: 30_000 });
    },
  );
});

it('refuses a Node that lacks what it needs', () => {
  const older = 'data:text/javascript,delete process.getBuiltinModule';
  expect(run(process.execPath, ['--import', older, cliPath, '--version'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('It needs Node 20.20, or 22.3 or later'),
  });
});
