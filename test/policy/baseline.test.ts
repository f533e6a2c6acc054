import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type AnalyzeOptions, render } from '../../src/index.js';
import { classFiles, type Files, jar, tempDir, under } from '../support/index.js';
import { audit, billing, calling, having, left, library, newMoney, oldMoney, project, right, rulesIn } from './jars.js';

async function record(jars: Files[], options: AnalyzeOptions = {}) {
  const baseline = join(tempDir(), 'baseline.json');
  await audit(project(...jars), { baseline, updateBaseline: true, ...options });
  return baseline;
}

/** Records one set of jars with its notes, and audits another in another folder. */
async function recordThenAudit(before: Files[], now: Files[], options: AnalyzeOptions = {}) {
  return audit(project(...now), { baseline: await record(before, { failOn: ['info'], ...options }), ...options });
}

const entriesIn = (file: string) => JSON.parse(readFileSync(file, 'utf8')).accepted;

describe('a baseline', () => {
  it('accepts what it records, and counts it', async () => {
    const cwd = project(oldMoney, newMoney, billing);
    expect((await audit(cwd)).passed).toBe(false);
    const recorded = await audit(cwd, { updateBaseline: true });
    expect(recorded).toMatchObject({ passed: true, findings: [] });
    expect(readdirSync(cwd)).toEqual(['jarclash-baseline.json', 'lib']);
    const report = await audit(cwd, { baseline: 'jarclash-baseline.json' });
    expect(report).toMatchObject({ passed: true, findings: [], notes: [], summary: { error: 0, suppressed: 3 } });
    expect(report.baseline).toEqual({ file: 'jarclash-baseline.json', accepted: 3, stale: 0 });
  });

  it('is sorted, and holds no version, path or wording', async () => {
    const file = await record([oldMoney, newMoney, billing]);
    expect(entriesIn(file)).toEqual([
      { rule: 'duplicate-class', jars: ['money', 'money'], severity: 'error', items: { error: ['org.money.Money'] } },
      {
        rule: 'missing-member',
        jars: ['billing', 'money', 'money'],
        severity: 'error',
        items: { error: ['org.money.Money.tax()V <- org.billing.Bill (in some orders)'] },
      },
      { rule: 'version-conflict', subject: 'money', jars: ['money', 'money'], severity: 'error' },
    ]);
    const inputs = ['lib/money-2.0.jar', 'lib/billing-1.0.jar', 'lib/money-1.0.jar'];
    const reordered = await record([oldMoney, newMoney, billing], { inputs, order: 'unknown' });
    expect(readFileSync(reordered, 'utf8')).toBe(readFileSync(file, 'utf8'));
  });

  it('counts entries of cured findings as stale, in every format, and an update drops them', async () => {
    const baseline = await record([left, right, oldMoney, newMoney]);
    const report = await audit(project(left, right, newMoney), { baseline });
    expect(report).toMatchObject({ passed: true, baseline: { accepted: 1, stale: 2 } });
    for (const format of ['text', 'html', 'markdown', 'sarif', 'junit'] as const)
      expect(await render(report, format), format).toContain('1 accepted, 2 stale');
    await audit(project(left, right, newMoney), { baseline, updateBaseline: true });
    expect(entriesIn(baseline)).toHaveLength(1);
  });

  const third = library('third', '1.0', 'org.third.T', having('shared.Util', 'c'));
  const withMore = (name: string, method: string) =>
    library(name, '1.0', having('shared.Util', method), having('shared.More', method));
  const absent = (...names: string[]) =>
    library('app', '1.0', calling('org.app.A', ...names.map((name) => `opt.${name}.run`)));

  it.each<[string, Files[], Files[]]>([
    [
      'a version bump',
      [oldMoney, newMoney, billing],
      [
        library('money', '1.1', having('org.money.Money', 'add')),
        library('money', '2.5', having('org.money.Money', 'add', 'tax', 'round')),
        library('billing', '3.0', calling('org.billing.Bill$2', 'org.money.Money.tax')),
      ],
    ],
    ['one jar fewer', [left, right, third], [left, right]],
    ['one class fewer', [withMore('left', 'a'), withMore('right', 'b')], [left, right]],
    [
      'two findings that become one when a jar goes',
      [withMore('left', 'a'), withMore('right', 'b'), third],
      [withMore('left', 'a'), withMore('right', 'b')],
    ],
    ['a lower severity', [left, right], [left, library('right', '1.0', 'org.right.R', having('shared.Util', 'a'))]],
    ['one more class of an optional library that is absent anyway', [absent(...'ABCD')], [absent(...'ABCDE')]],
  ])('survives %s', async (_, before, now) => {
    const report = await recordThenAudit(before, now);
    expect(report.findings).toEqual([]);
    expect(report.baseline?.accepted).toBeGreaterThan(0);
  });

  it('records a note only if it can fail the run', async () => {
    const jars = [left, library('right', '1.0', 'org.right.R', having('shared.Util', 'a'))];
    const baseline = await record(jars);
    expect(entriesIn(baseline)).toEqual([]);
    expect(await audit(project(...jars), { baseline })).toMatchObject({ passed: true, summary: { info: 1 } });
    const failOn: AnalyzeOptions['failOn'] = ['duplicate-class'];
    expect(await audit(project(...jars), { baseline: await record(jars, { failOn }), failOn })).toMatchObject({
      passed: true,
      baseline: { accepted: 1 },
    });
  });

  it('survives a renamed checkout that is itself the folder of classes', async () => {
    const baseline = join(tempDir(), 'baseline.json');
    const checkout = () => tempDir({ ...classFiles([having('shared.Util', 'z')]), ...under('lib', left) });
    await audit(checkout(), { inputs: [], classPath: '.:lib/*', baseline, updateBaseline: true });
    const report = await audit(checkout(), { inputs: [], classPath: '.:lib/*', baseline });
    expect(report).toMatchObject({ findings: [], baseline: { accepted: 1, stale: 0 } });
  });

  const sameApi = (source: string) => ({ ...having('shared.More', 'a'), source });
  const pair = (...more: Parameters<typeof library>[2][]) => [
    library('left', '1.0', having('shared.Util', 'a'), more[0]),
    library('right', '1.0', having('shared.Util', 'b'), more[1]),
  ];

  it.each<[string, Files[], Files[], string, string]>([
    ['another jar', [left, right], [left, right, third], 'duplicate-class', 'another jar (third)'],
    [
      'a third version',
      [oldMoney, newMoney],
      [oldMoney, newMoney, library('money', '3.0', having('org.money.Money', 'x'))],
      'version-conflict',
      'another jar (money)',
    ],
    [
      'a newly duplicated class',
      [left, right],
      [withMore('left', 'a'), withMore('right', 'b')],
      'duplicate-class',
      'shared.More',
    ],
    [
      'a newly broken reference',
      [oldMoney, newMoney, billing],
      [
        oldMoney,
        newMoney,
        library('billing', '1.0', calling('org.billing.Bill', 'org.money.Money.tax', 'org.money.Money.round')),
      ],
      'missing-member',
      'org.money.Money.round()V',
    ],
    [
      'a new caller of what was broken',
      [oldMoney, newMoney, billing],
      [
        oldMoney,
        newMoney,
        library(
          'billing',
          '1.0',
          ...['Bill', 'Quote'].map((name) => calling(`org.billing.${name}`, 'org.money.Money.tax')),
        ),
      ],
      'missing-member',
      'org.billing.Quote',
    ],
    [
      'a higher severity',
      [left, library('right', '1.0', 'org.right.R', having('shared.Util', 'a'))],
      [left, right],
      'duplicate-class',
      'up from info',
    ],
    [
      'one class that got worse in a finding that was an error already',
      pair(sameApi('A.java'), sameApi('B.java')),
      pair(sameApi('A.java'), having('shared.More', 'b')),
      'duplicate-class',
      'new or worse: shared.More',
    ],
  ])('does not hide %s, and says what grew', async (_, before, now, rule, growth) => {
    const report = await recordThenAudit(before, now);
    expect(report.passed).toBe(false);
    expect(rulesIn(report)).toContain(rule);
    expect(report.notes.join('\n')).toContain(growth);
    expect(report.baseline?.stale).toBe(0);
  });

  it('does not hide that the wrong version was removed, so that what might break now must', async () => {
    const [might, must] = [
      [oldMoney, newMoney, billing],
      [oldMoney, billing],
    ];
    const worse = await recordThenAudit(might, must);
    expect(worse.passed).toBe(false);
    expect(worse.findings).toMatchObject([{ rule: 'missing-member', orderDependent: false }]);
  });

  it('does not hide a new absent class from a build that fails on any', async () => {
    const report = await recordThenAudit([absent('A')], [absent('A', 'B')], { failOn: ['missing-class'] });
    expect(report.passed).toBe(false);
  });

  it('does not let one entry accept the same conflict in a second application', async () => {
    const war = jar({ files: under('WEB-INF/lib', { ...left, ...right }) });
    const report = await recordThenAudit([{ 'a.war': war }], [{ 'a.war': war, 'b.war': Buffer.from(war) }]);
    expect(rulesIn(report)).toEqual(['duplicate-class']);
    expect(report.baseline?.accepted).toBe(1);
  });

  it('leaves no causedBy that points at an accepted cause', async () => {
    const report = await recordThenAudit([oldMoney, newMoney], [oldMoney, newMoney, billing]);
    expect(rulesIn(report)).toEqual(['missing-member']);
    expect(report.findings[0].causedBy).toBeUndefined();
    expect(report.findings[0].fix).toMatchObject({ remove: ['lib/money-1.0.jar'] });
  });
});

describe('an unreadable jar', () => {
  const page = { 'broken-1.0.jar': '<html><body>404</body></html>' };

  it('is still named when it is accepted', async () => {
    const report = await recordThenAudit([left, page], [left, page]);
    expect(report.passed).toBe(true);
    expect(report.notes).toEqual([expect.stringContaining('broken-1.0.jar cannot be read')]);
  });

  it.each<[string, Files]>([
    ['for another cause', { 'broken-1.0.jar': '' }],
    ['when a second version of it is unreadable too', { ...page, 'broken-2.0.jar': page['broken-1.0.jar'] }],
  ])('is not accepted %s', async (_, now) => {
    const report = await recordThenAudit([left, page], [left, now]);
    expect(report.passed).toBe(false);
    expect(rulesIn(report)).toEqual(['unreadable-archive']);
  });
});

describe('--quick', () => {
  const jars = [oldMoney, newMoney, billing];

  it('does not call linkage entries stale, and an update keeps them', async () => {
    const baseline = await record([...jars, left, right]);
    const cwd = project(...jars);
    expect((await audit(cwd, { baseline, quick: true })).baseline).toMatchObject({ accepted: 2, stale: 1 });
    await audit(cwd, { baseline, quick: true, updateBaseline: true });
    expect(readFileSync(baseline, 'utf8')).toBe(readFileSync(await record(jars), 'utf8'));
  });

  it('marks a baseline that never saw the linkage rules', async () => {
    const report = await audit(project(...jars), { baseline: await record(jars, { quick: true }) });
    expect(rulesIn(report)).toEqual(['missing-member']);
    expect(report.notes).toEqual([expect.stringContaining('recorded with --quick')]);
  });
});

describe('a bad baseline file', () => {
  it.each([
    ['', 'b.json:1:1: The file is empty.'],
    ['{\n  "schemaVersion": 1,\n<<<<<<< HEAD\n}', 'b.json:3:1: This is not JSON: a merge conflict is left in it.'],
    ['{ "schemaVersion": 4, "other": [] }', 'is 4, and this jarclash reads only 1, 2 and 3'],
    ['{ "schemaVersion": 1 }', '"accepted" is missing'],
    ['[]', 'The file takes an object'],
    ['{ "schemaVersion": 1, "accepted": [{ "rule": "x", "jars": [], "severity": "eror" }] }', 'Did you mean "error"?'],
  ])('%j is rejected, and an update replaces it', async (content, message) => {
    const cwd = project(left, right);
    writeFileSync(join(cwd, 'b.json'), content);
    await expect(audit(cwd, { baseline: 'b.json' })).rejects.toThrow(message);
    await audit(cwd, { baseline: 'b.json', updateBaseline: true });
    expect((await audit(cwd, { baseline: 'b.json' })).passed).toBe(true);
  });

  it('is rejected when it is missing', async () => {
    await expect(audit(project(left), { baseline: 'b.json' })).rejects.toThrow(
      'Cannot read the baseline b.json: no such file or directory. --update-baseline writes a new baseline.',
    );
  });

  it.each(['lib/left-1.0.jar', 'classpath.txt', 'pom.xml', 'package.json', 'tree.txt'])(
    'is never written onto %s',
    async (baseline) => {
      const others = {
        'pom.xml': '<project/>',
        'package.json': '{}',
        'tree.txt': 'a:app:jar:1.0\n\\- a:left:jar:1.0:compile\n',
      };
      const cwd = tempDir({ ...under('lib', left), 'classpath.txt': 'lib/left-1.0.jar', ...others });
      const before = readFileSync(join(cwd, baseline));
      await expect(
        audit(cwd, { inputs: ['classpath.txt'], graph: 'tree.txt', baseline, updateBaseline: true }),
      ).rejects.toThrow('Will not write');
      expect(readFileSync(join(cwd, baseline))).toEqual(before);
    },
  );
});
