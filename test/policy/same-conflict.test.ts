import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { AnalyzeOptions, Ignore } from '../../src/index.js';
import { type Files, jar, mavenFiles, tempDir, under } from '../support/index.js';
import { audit, billing, having, left, library, newMoney, oldMoney, project, rulesIn } from './jars.js';

async function recorded(cwd: string, options: AnalyzeOptions = {}): Promise<string> {
  const baseline = join(tempDir(), 'baseline.json');
  await audit(cwd, { baseline, updateBaseline: true, failOn: ['info'], ...options });
  return baseline;
}

const ignoring = (ignore: Omit<Ignore, 'reason'>): AnalyzeOptions => ({ ignore: [{ ...ignore, reason: 'Meant.' }] });

describe('a version bump that only gives a conflict a cause', () => {
  const twins = (version: string, ...more: string[]): string =>
    project(
      library('old', '1.0', having('org.x.A', 'a'), ...more),
      library('new', version, having('org.x.A', 'b'), ...more),
    );

  it('leaves it accepted', async () => {
    expect(rulesIn(await audit(twins('1.0')))).toEqual(['duplicate-class']);
    expect(rulesIn(await audit(twins('1.1')))).toEqual(['duplicate-class', 'version-conflict']);
    expect((await audit(twins('1.1'), { baseline: await recorded(twins('1.0')) })).findings).toEqual([]);
  });

  it('is reported if the conflict grows too', async () => {
    const report = await audit(twins('1.1', 'org.x.B'), { baseline: await recorded(twins('1.0')) });
    expect(rulesIn(report)).toEqual(['duplicate-class', 'version-conflict']);
  });

  it('leaves it accepted when the other name becomes the newer', async () => {
    const report = await audit(twins('1.1'), { baseline: await recorded(twins('0.9')) });
    expect(report).toMatchObject({ findings: [], baseline: { stale: 0 } });
  });

  it('leaves it ignored, by an ignore that names its jars', async () => {
    const rule = 'duplicate-class';
    expect((await audit(twins('1.1'), ignoring({ rule, between: ['old', 'new'] }))).findings).toEqual([]);
    expect(rulesIn(await audit(twins('1.1'), ignoring({ rule })))).toEqual(['version-conflict']);
  });

  it('leaves the duplicates of an ignored version conflict ignored, under a fat jar', async () => {
    const classes = ['org.tool.Main', having('org.money.Money', 'add')];
    const tool = { 'tool-9.jar': jar({ id: 'org.tool:tool:9', classes, files: mavenFiles('org.money:money:1.0') }) };
    const report = await audit(project(tool, newMoney), ignoring({ rule: 'version-conflict' }));
    expect(rulesIn(report)).toEqual(['fat-jar']);
  });
});

describe('the same jars as a folder', () => {
  const binding = (name: string): Files =>
    library(name, '1.0', `org.${name}.Log`, { name: 'org.slf4j.impl.StaticLoggerBinder', source: `${name}.java` });
  const jars: Files = {
    ...library('api', '1.7', 'org.slf4j.LoggerFactory'),
    ...binding('one'),
    ...binding('two'),
    ...oldMoney,
    ...newMoney,
    ...billing,
  };

  it('stay accepted after a fixed order', async () => {
    const cwd = project(jars);
    const baseline = await recorded(cwd, { inputs: Object.keys(jars).map((name) => `lib/${name}`) });
    expect((await audit(cwd, { baseline })).findings).toEqual([]);
  });

  it('stay accepted after a WAR', async () => {
    const war = tempDir({ 'app.war': jar({ files: under('WEB-INF/lib', jars) }) });
    const baseline = await recorded(war, { inputs: ['app.war'] });
    expect((await audit(project(jars), { baseline })).findings).toEqual([]);
  });

  it('stay ignored where they no longer show their group', async () => {
    const cwd = project(left, { 'right-1.0.jar': jar({ classes: ['org.right.R', having('shared.Util', 'b')] }) });
    expect((await audit(cwd, ignoring({ jar: 'org.right:right' }))).findings).toEqual([]);
    expect(rulesIn(await audit(cwd, ignoring({ jar: 'org.right:*' })))).toEqual(['duplicate-class']);
  });
});

describe.each<[string, string, Files]>([
  ['io.grpc.grpc-api', 'grpc-api', { 'io.grpc.grpc-api-1.0.jar': jar({ classes: [having('shared.Util', 'b')] }) }],
  [
    'csv',
    'shop',
    {
      'shop-1.0.jar': jar({
        classes: ['org.shop.Main', 'com.acme.csv.Parser', having('shared.Util', 'b')],
        files: mavenFiles('com.acme:csv:1.0'),
      }),
    },
  ],
])('a jar that was called %s, and now %s,', (before, now, files) => {
  const cwd = project(left, files);

  it.each([1, 2, 3])('is still accepted by a baseline of format %i', async (schemaVersion) => {
    const baseline = await recorded(cwd);
    const text = readFileSync(baseline, 'utf8');
    expect(text).toContain(`"${now}"`);
    writeFileSync(
      baseline,
      JSON.stringify({ ...JSON.parse(text.replaceAll(`"${now}"`, `"${before}"`)), schemaVersion }),
    );
    expect(await audit(cwd, { baseline })).toMatchObject({ findings: [], baseline: { stale: 0 } });
  });

  it('is still ignored', async () => {
    expect((await audit(cwd, ignoring({ jar: before }))).findings).toEqual([]);
  });
});

it('still accepts a fat jar, when the library in it is now named otherwise', async () => {
  const classes = ['A', 'B', 'C'].map((name) => `io.grpc.${name}`);
  const cwd = project({
    'io.grpc.grpc-api-1.0.jar': jar({ classes }),
    'tool-9.jar': jar({ classes: [...classes, 'org.tool.Main'] }),
  });
  const baseline = await recorded(cwd);
  writeFileSync(baseline, readFileSync(baseline, 'utf8').replaceAll('"grpc-api"', '"io.grpc.grpc-api"'));
  expect(await audit(cwd, { baseline })).toMatchObject({ findings: [], baseline: { stale: 0 } });
});
