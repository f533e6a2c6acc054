import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze, type Report, render } from '../../src/index.js';
import { auditLib } from '../support/audit.js';
import { itWith, jar, run, tempDir, under } from '../support/index.js';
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

  it.each(['text', 'markdown', 'html'] as const)('has the checked removals as one step, in %s', async (format) => {
    const text = await render(await planned(removals(40)), format);
    expect(text.match(/Remove 40 jars. Checked together/g)).toHaveLength(1);
    expect(text).not.toContain('Remove stray');
    // Once in the list, and once in the command.
    expect(text.match(/stray-\d+\.jar/g)).toHaveLength(80);
  });

  it.each(['text', 'markdown', 'html'] as const)('is never cut short, in %s', async (format) => {
    const report = await planned(removals(40).map((step) => ({ ...step, verified: false })));
    expect((await render(report, format)).match(/stray-\d+\.jar/g)).toHaveLength(40);
  });

  it('lists what cures a crash before what only ends a conflict', async () => {
    const screen = await lastScreen(await sample('conflicted'));
    expect(screen).toMatch(/To cure crashes: money-1.4.0.jar\n +To end other conflicts: csv-1.8.0.jar\n/);
  });

  it('is the fixes of the problems in a report that was saved without one', async () => {
    const report = { ...(await sample('conflicted')), plan: undefined, afterPlan: undefined };
    for (const format of FORMATS) expect(await render(report, format)).toContain('money-1.4.0.jar');
    const screen = await lastScreen(report);
    expect(screen).toMatch(/What to do\n1\. +Remove money-1\.4\.0\.jar/);
    expect(screen).not.toContain('Checked together');
  });
});

describe('the command that moves the jars aside', () => {
  const money = (version: string) =>
    jar({ id: `shop:money:${version}`, classes: [{ name: 'money.Money', source: version }] });
  const files = { "it's $HOME (1).jar": money('1'), '-rf.jar': money('2'), 'money-3.jar': money('3') };

  async function paste(cwd: string, input: string): Promise<void> {
    const text = await render(await analyze({ cwd, inputs: [input], failOn: ['warning'] }), 'text');
    const [command] = /^ +(mkdir|zip) (.*\\\n)*.*$/m.exec(text) ?? [''];
    expect(run('sh', ['-c', command], { cwd }).status, command).toBe(0);
  }

  it.skipIf(process.platform === 'win32')('works when pasted into a shell, whatever the names', async () => {
    const cwd = tempDir(under('my lib', files));
    await paste(cwd, 'my lib');
    expect(readdirSync(join(cwd, 'my lib'))).toEqual(['money-3.jar']);
    expect(readdirSync(join(cwd, 'removed-jars'))).toHaveLength(2);
  });

  itWith(['zip'], 'copies a packed WAR without them', async () => {
    const cwd = tempDir({ 'shop.war': jar({ files: under('WEB-INF/lib', files) }) });
    await paste(cwd, 'shop.war');
    const jarsIn = async (war: string) => (await analyze({ cwd, inputs: [war] })).classpath.map(({ path }) => path);
    expect(await jarsIn('shop-cleaned.war')).toEqual(['shop-cleaned.war!/WEB-INF/lib/money-3.jar']);
    expect(await jarsIn('shop.war')).toHaveLength(3);
  });

  it('is not offered for jars in a Maven repository', async () => {
    const cwd = tempDir({ 'shop/money/1/money-1.jar': money('1'), 'shop/money/3/money-3.jar': money('3') });
    const text = await render(await analyze({ cwd, inputs: ['shop/**/*.jar'], failOn: ['warning'] }), 'text');
    expect(text).toContain('Remove money-1.jar');
    expect(text).not.toContain('mkdir');
  });
});

describe('the first screen', () => {
  it.each(['text', 'markdown', 'html'] as const)('says how things stand, in %s', async (format) => {
    expect(await render(await sample('conflicted'), format)).toMatch(
      /Will crash.*nothing for certain.*Depends on load order.*1 can crash.*May go wrong.*The plan.*Remove 2 jars.*Path/s,
    );
  });

  it('tells a certain crash from one that depends on the order, and has no skipped archives', async () => {
    const calling = (name: string) => ({
      name: `app.${name}`,
      calls: [`invokestatic ${name.toLowerCase()}.Lib.gone()V`],
    });
    const report = await auditLib(
      {
        'app.jar': {
          manifest: { 'Main-Class': 'app.A' },
          classes: [calling('A'), calling('B')],
          files: { 'inner.zip': jar({ classes: ['c.C'] }) },
        },
        'a-1.jar': { classes: ['a.Lib'] },
        'b-1.jar': { id: 'b:b:1', classes: ['b.Lib'] },
        'b-2.jar': { id: 'b:b:2', classes: [{ name: 'b.Lib', methods: ['static gone()V'] }] },
      },
      { entry: ['app.A', 'app.B'] },
    );
    const [first, ...rest] = (await render(report, 'text')).split('\nerror ');
    expect(first).toMatch(/Will crash: +1 problem: app.jar needs 1 member that a-1.jar lacks\n/);
    expect(first).toMatch(/Depends on load order: 1 problem \(1 can crash\): Two versions of b:b/);
    expect(first).not.toContain('inner.zip');
    expect(rest.join()).toContain('inner.zip');
  });
});
