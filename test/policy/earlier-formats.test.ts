import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type AnalyzeOptions, analyze, type Finding } from '../../src/index.js';
import { matchEarlierFormat } from '../../src/policy/earlier-formats.js';
import { type Files, jar, under, writeFiles } from '../support/index.js';
import { audit, billing, calling, having, left, library, newMoney, oldMoney, project, right, rulesIn } from './jars.js';

const TAX = 'org.money.Money.tax()V';
const BY_BILL = `${TAX} <- org.billing.Bill`;
const TWINS = [
  library('app', '1.0', calling('org.app.A', 'jakarta.annotation.Resource.run')),
  library('annotation-api', '1.3', 'javax.annotation.Resource'),
];

function entry(rule: string, jars: string[], severity: string, items: string[], subject?: string) {
  return { rule, subject, jars, severity, items: { [severity]: items } };
}

async function against(accepted: object[], jars: Files[], options: AnalyzeOptions = {}, schemaVersion = 1) {
  const cwd = writeFiles(project(...jars), { 'b.json': JSON.stringify({ schemaVersion, accepted }) });
  return { ...(await audit(cwd, { baseline: 'b.json', ...options })), cwd };
}

describe('a baseline of format 1', () => {
  it.each([
    ['a note', entry('missing-member', ['billing', 'money'], 'info', [TAX])],
    ['a warning', entry('missing-member', ['billing', 'money'], 'warning', [BY_BILL])],
    ['a lesser fault of another jar', entry('missing-member', ['billing'], 'warning', [BY_BILL], 'itself')],
  ])('accepts an error that it lists as %s, as does format 2 but not 3', async (_, listed) => {
    for (const format of [1, 2])
      expect(await against([listed], [oldMoney, billing], {}, format)).toMatchObject({
        findings: [],
        baseline: { accepted: 1, stale: 0 },
        notes: [expect.stringContaining('from an earlier release')],
      });
    expect((await against([listed], [oldMoney, billing], {}, 3)).passed).toBe(false);
  });

  it('accepts an absent package that is now blamed on its twin', async () => {
    const listed = entry('missing-class', ['app'], 'info', ['jakarta.annotation.*'], 'optional');
    expect(await against([listed], TWINS)).toMatchObject({ findings: [], baseline: { accepted: 1, stale: 0 } });
  });

  const listed = entry('missing-member', ['billing', 'money'], 'warning', [BY_BILL]);
  const billingWith = (name: string, target: string) =>
    library('billing', '1.0', calling('org.billing.Bill', 'org.money.Money.tax'), calling(name, target));
  const war = jar({ files: under('WEB-INF/lib', { ...oldMoney, ...billing }) });

  it.each<[string, Files[]]>([
    ['another target', [oldMoney, billingWith('org.billing.Bill$Inner', 'org.money.Money.round')]],
    ['another caller', [oldMoney, billingWith('org.billing.Quote', 'org.money.Money.tax')]],
    ['another jar', [oldMoney, billing, library('shop', '1.0', calling('org.shop.Cart', 'org.money.Money.tax'))]],
    ['a new duplicate', [oldMoney, billing, left, right]],
    ['a second application', [{ 'a.war': war, 'b.war': Buffer.from(war) }]],
  ])('does not accept %s', async (_, jars) => {
    expect((await against([listed], jars, { failOn: ['warning'] })).passed).toBe(false);
  });

  it('does not accept that what might break now must', async () => {
    const might = entry('missing-member', ['billing', 'money', 'money'], 'error', [`${BY_BILL} (in some orders)`]);
    expect((await against([might], [oldMoney, billing])).passed).toBe(false);
  });

  it('does not accept a duplicate that has come to differ', async () => {
    const same = entry('duplicate-class', ['left', 'right'], 'info', ['shared.Util']);
    expect(rulesIn(await against([same], [left, right]))).toEqual(['duplicate-class']);
    const twin = library('right', '1.0', 'org.right.R', having('shared.Util', 'a'));
    expect(rulesIn(await against([same], [left, twin]))).toEqual([]);
  });

  it('reports by itself a break that its release did not look for', () => {
    const reference = { from: 'a.A', kind: 'missing-class', evidence: [], error: '' };
    const known = { ...reference, owner: 'b.Known', place: 'code', severity: 'error' };
    const restWith = (severity: string) => {
      const references = [known, { ...reference, owner: 'b.Unseen', place: 'signature', severity }];
      const finding = { rule: 'missing-class', severity: 'error', facts: { caller: 'a', references } } as Finding;
      const items = new Map([['b.Known <- a.A', 'error' as const]]);
      const earlier = { rule: 'missing-class', subject: '', jars: ['a'], severity: 'error' as const, items };
      return [...matchEarlierFormat([earlier], [finding], [], []).fresh.values()];
    };
    expect(restWith('info')).toEqual([]);
    expect(restWith('warning')).toMatchObject([
      { severity: 'warning', facts: { references: [{ owner: 'b.Unseen' }] } },
    ]);
  });

  it('has stale entries, and becomes format 2 only in a full update', async () => {
    const { cwd, baseline } = await against([listed], [newMoney, billing]);
    expect(baseline?.stale).toBe(1);
    for (const quick of [true, false]) {
      await analyze({ cwd, inputs: ['lib'], baseline: 'b.json', updateBaseline: true, quick });
      expect(JSON.parse(readFileSync(join(cwd, 'b.json'), 'utf8')).schemaVersion).toBe(quick ? 1 : 3);
    }
  });
});

it('keeps an ignore "between" one jar covering the classes that it lacks, when their twin is named', async () => {
  const cwd = project(...TWINS);
  expect((await audit(cwd)).findings).toMatchObject([{ jars: { length: 2 } }]);
  expect((await audit(cwd, { ignore: [{ between: ['app'], reason: 'Never called.' }] })).findings).toEqual([]);
});
