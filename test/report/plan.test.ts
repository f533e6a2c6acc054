import { describe, expect, it } from 'vitest';
import { type Report, render } from '../../src/index.js';
import { auditLib } from '../support/audit.js';
import { FORMATS, sample } from './fixtures.js';

const removal = (jar: string) => ({
  action: 'remove' as const,
  remove: [`lib/${jar}`],
  verified: true,
  message: `Remove ${jar}. Checked: nothing else breaks.`,
});
const removals = (count: number) => Array.from({ length: count }, (_, index) => removal(`stray-${index}.jar`));

async function planned(plan: Report['plan'], leftRule?: string): Promise<Report> {
  const report = await sample('conflicted');
  const left = report.findings.filter(({ rule }) => rule === leftRule).map(({ id }) => id);
  return { ...report, plan, afterPlan: { verified: true, left, passed: true } };
}

/** What a terminal of 80 by 24 still shows above its prompt. */
async function lastScreen(report: Report): Promise<string> {
  return (await render(report, 'text', { width: 80 })).split('\n').slice(-24).join('\n');
}

describe('the plan in a report', () => {
  it.each(['text', 'markdown', 'html'] as const)('has its steps in order, and what is left, in %s', async (format) => {
    expect(await render(await planned(removals(2), 'split-package'), format)).toMatch(
      /What to do.*stray-0.*stray-1.*run passes.*No step is known for 1 problem:.*is split across/s,
    );
    expect(await render(await planned(removals(2)), format)).toContain('no error or warning is left');
  });

  it('names every jar to remove on the last screen', async () => {
    const screen = await lastScreen(await planned(removals(40)));
    expect(screen).toContain('What to do');
    expect(screen.match(/stray-\d+\.jar/g)).toHaveLength(40);
  });

  it('names every jar of one removal too', async () => {
    const versions = [1, 2, 3, 4, 5, 6, 7, 8];
    const copies = versions.map((n) => [`money-${n}.jar`, { id: `shop:money:${n}`, classes: ['money.Money'] }]);
    const screen = await lastScreen(await auditLib(Object.fromEntries(copies)));
    expect(screen.slice(screen.indexOf('What to do')).match(/money-\d\.jar/g)).toHaveLength(7);
  });

  it('starts with the first steps and counts the rest, unless it is verbose', async () => {
    const report = await planned(
      removals(40).map((step) => ({ ...step, verified: false })),
      'split-package',
    );
    expect(await lastScreen(report)).toMatch(/What to do\n1\. +Remove stray-0\.jar.*and \d+ more steps/s);
    expect(await render(report, 'text', { verbose: true })).toContain('40. Remove stray-39.jar');
  });

  it('is the fixes of the problems in a report that was saved without one', async () => {
    const report = { ...(await sample('conflicted')), plan: undefined, afterPlan: undefined };
    for (const format of FORMATS) expect(await render(report, format)).toContain('money-1.4.0.jar');
    const screen = await lastScreen(report);
    expect(screen).toMatch(/What to do\n1\. +Remove money-1\.4\.0\.jar/);
    expect(screen).not.toContain('checked together');
  });
});
