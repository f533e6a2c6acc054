import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { confined, describeConfined, packageCopy } from '../bad-input/confined.js';
import { classFiles, fetchJars, itWith, tempDir, zip } from '../support/index.js';

/** Megabytes of classes, so that every thread gets some: shared, differing, broken and damaged ones. */
function library(version: number): Buffer {
  const classes = Array.from({ length: 600 }, (_, index) => ({
    name: `p${index % 7}.C${index}`,
    source: 'x'.repeat(4000),
    methods: [`static v${index % 3 === 0 ? 0 : version}()V`],
    calls: [`invokestatic p${(index + 1) % 7}.C${index + 1}.v1()V`],
  }));
  return zip({ ...classFiles(classes), [`p0/Damaged${version}.class`]: 'no class' }, { stored: true });
}
const cwd = tempDir(Object.fromEntries([1, 2, 3, 4].map((version) => [`lib/a-${version}.0.jar`, library(version)])));

async function expectSameReports(options, rules: string[]): Promise<void> {
  const alone = await analyze({ ...options, threads: 1 });
  expect(alone.findings.map(({ rule }) => rule)).toEqual(expect.arrayContaining(rules));
  for (const threads of [2, 3, 8]) {
    expect(JSON.stringify(await analyze({ ...options, threads })), `${threads} threads`).toBe(JSON.stringify(alone));
  }
}

describe('the report is the same with any number of threads', () => {
  it('for a full audit', () =>
    expectSameReports({ cwd, inputs: ['lib'] }, ['duplicate-class', 'missing-member', 'unreadable-archive']));

  it('for a quick one', () => expectSameReports({ cwd, inputs: ['lib'], quick: true }, ['duplicate-class']));

  itWith('maven', 'for real jars', () => {
    const inputs = fetchJars(['com.google.guava:guava:19.0', 'com.google.guava:guava:27.0-jre']);
    return expectSameReports({ inputs }, ['version-conflict', 'duplicate-class']);
  });
});

describeConfined('a crashed worker', () => {
  const ON_MESSAGE = `const { parentPort, workerData } = require('node:worker_threads');
    for (const port of [parentPort, workerData.port]) port.on('message', () =>`;

  it.each([
    ['does not start', 'not JavaScript ('],
    ['throws', `${ON_MESSAGE} { throw new Error('broken on purpose'); });`],
    ['exits', `${ON_MESSAGE} process.exit(3));`],
    ['ends without an answer', ''],
  ])('that %s gives no verdict, and names the way round', (_, source) => {
    const copy = packageCopy();
    writeFileSync(join(copy, 'dist/worker.cjs'), source);
    const confinement = { cwd, cli: join(copy, 'bin/jarclash.js'), megabytes: 1000 };
    const { status, stdout, stderr } = confined(['lib', '--threads', '2'], confinement);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^[^\n]*worker thread crashed[^\n]*--threads 1[^\n]*\n$/);
    expect(confined(['lib', '--threads', '1'], confinement).status).toBe(1);
    // A quick scan waits for the worker's listings too.
    expect(confined(['lib', '--threads', '2', '--quick'], confinement).status).toBe(2);
  });
});
