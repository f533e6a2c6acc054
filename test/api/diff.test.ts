import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze, type DiffOptions, diff, jars, render, writeReport } from '../../src/index.js';
import { billing, having, left, library, newMoney, oldMoney, right, rulesIn } from '../policy/jars.js';
import { classFiles, type Files, jar, tempDir, under, zip } from '../support/index.js';

function sides(before: Files[], after: Files[]) {
  return tempDir({ ...under('old', Object.assign({}, ...before)), ...under('new', Object.assign({}, ...after)) });
}
const compare = (before: Files[], after: Files[], options?: DiffOptions) =>
  diff('old', 'new', { cwd: sides(before, after), ...options });

describe('diff', () => {
  it('lists jars that came, went and changed in version', async () => {
    const { jars, passed } = await compare([left, oldMoney], [billing, newMoney]);
    expect(passed).toBe(true);
    expect(jars).toMatchObject({
      added: [{ path: 'new/billing-1.0.jar' }],
      removed: [{ path: 'old/left-1.0.jar' }],
      changed: [{ old: { version: '1.0' }, new: { version: '2.0' } }],
    });
  });

  it('reads a saved report of over 16 MB, and a jar of that size with no suffix', async () => {
    const cwd = sides([left], [left]);
    const padding = ' '.repeat(17 << 20);
    writeFileSync(join(cwd, 'old.json'), padding + JSON.stringify(await analyze({ cwd, inputs: ['old'] })));
    writeFileSync(join(cwd, 'plugin'), zip({ ...classFiles(['a.A']), padding }, { stored: true }));
    const { jars } = await diff('old.json', 'plugin', { cwd });
    expect(jars).toMatchObject({ added: [{ path: 'plugin' }], removed: [{ path: 'old/left-1.0.jar' }] });
  });

  it('calls a second version an addition, and pairs classifiers with their own', async () => {
    const natives = (version: string) => ({
      [`native-${version}-linux.jar`]: jar(),
      [`native-${version}-osx.jar`]: jar(),
    });
    const { jars } = await compare([oldMoney, natives('1.0')], [oldMoney, newMoney, natives('1.1')]);
    expect(jars.added).toMatchObject([{ path: 'new/money-2.0.jar' }]);
    expect(jars.changed.map((pair) => `${pair.old.path} ${pair.new.path}`)).toEqual([
      'old/native-1.0-linux.jar new/native-1.1-linux.jar',
      'old/native-1.0-osx.jar new/native-1.1-osx.jar',
    ]);
  });

  it('fails for introduced findings only, and by failOn', async () => {
    const [before, after] = [
      [oldMoney, newMoney],
      [newMoney, left, right],
    ];
    const result = await compare(before, after);
    expect(result.passed).toBe(false);
    expect(result.introduced).toMatchObject([
      { rule: 'duplicate-class', jars: ['new/left-1.0.jar', 'new/right-1.0.jar'] },
    ]);
    expect(rulesIn({ findings: result.cured })).toEqual(['duplicate-class', 'version-conflict']);
    expect((await compare(before, after, { failOn: ['version-conflict'] })).passed).toBe(true);
    expect((await compare(before, after, { ignore: [{ jar: 'left', reason: 'Known' }] })).introduced).toEqual([]);
    const text = await render(result);
    expect(text).toMatch(/^Failed on 1 new problem: from old to new\n2 jars added, 1 removed, 0 changed/);
    expect(text).toMatch(/^error +1 duplicate class in left-1\.0\.jar and right-1\.0\.jar/m);
    expect(text).toMatch(/^cured +Two versions of org\.money:money/m);
    expect(text).toContain('1 finding introduced, 2 cured, 0 unchanged');
  });

  it('keeps a conflict through a version bump, and reports one that grew without calling it cured', async () => {
    const bumped = library('right', '1.1', 'org.right.R', having('shared.Util', 'b'));
    expect(await compare([left, right], [left, bumped])).toMatchObject({
      passed: true,
      introduced: [],
      cured: [],
      unchanged: 1,
    });
    const third = library('third', '1.0', 'org.third.T', having('shared.Util', 'c'));
    expect(await compare([left, right], [left, right, third])).toMatchObject({
      passed: false,
      cured: [],
      notes: [expect.stringContaining('another jar (third)')],
    });
  });

  it('gives the same findings for inputs, saved reports and reports in memory', async () => {
    const cwd = sides([oldMoney, newMoney], [oldMoney, newMoney, billing]);
    const [before, after] = [await analyze({ cwd, inputs: ['old'] }), await analyze({ cwd, inputs: ['new'] })];
    await writeReport(before, join(cwd, 'old.json'));
    await writeReport(after, join(cwd, 'new.json'));
    const live = await diff('old', 'new', { cwd });
    expect(live.introduced).toMatchObject([{ rule: 'missing-member', causedBy: undefined }]);
    expect((await diff('old.json', 'new.json', { cwd })).introduced).toEqual(live.introduced);
    expect((await diff(before, after)).introduced).toEqual(live.introduced);
  });

  it('does not compare linkage with a side that skipped it', async () => {
    const cwd = sides([oldMoney, newMoney, billing], []);
    const quick = await analyze({ cwd, inputs: ['old'], quick: true });
    for (const result of [await diff(quick, 'old', { cwd }), await diff('old', quick, { cwd })])
      expect(result).toMatchObject({ introduced: [], cured: [], notes: [expect.stringContaining('--quick')] });
  });

  it('says when a saved report lacks suppressed findings, and when a jar is unread on both sides', async () => {
    const cwd = sides([left, right, { 'empty.jar': '' }], []);
    const saved = await analyze({ cwd, inputs: ['old'], ignore: [{ jar: 'left', reason: 'Known' }] });
    expect((await diff(saved, 'old', { cwd })).notes).toEqual([
      expect.stringContaining('without 1 suppressed finding'),
      expect.stringContaining('empty.jar cannot be read'),
    ]);
  });

  it('rejects JSON that is no report of an audit', async () => {
    const cwd = sides([left, right], []);
    const report = await analyze({ cwd, inputs: ['old'] });
    const cases: [string, string][] = [
      [await render(await jars({ cwd, inputs: ['old'] }), 'json'), '"command" must be "check"'],
      ['{ "name": "app" }', '"schemaVersion" is missing'],
      [JSON.stringify(report).slice(0, 200), 'This is not JSON'],
      [JSON.stringify({ ...report, findings: [{ ...report.findings[0], facts: {} }] }), '"findings[0].facts"'],
    ];
    for (const [content, message] of cases) {
      writeFileSync(join(cwd, 'saved.json'), content);
      await expect(diff('saved.json', 'old', { cwd })).rejects.toThrow(message);
    }
  });
});
