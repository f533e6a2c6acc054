import { describe, expect, it } from 'vitest';
import { type AnalyzeOptions, type Ignore, type RuleName, render } from '../../src/index.js';
import { classFiles, type Files, jar, under } from '../support/index.js';
import { audit, billing, calling, having, left, library, newMoney, oldMoney, project, right, rulesIn } from './jars.js';

type Keys = Omit<Ignore, 'reason'>;
const ignoring = (...ignores: Keys[]): AnalyzeOptions => ({
  ignore: ignores.map((keys) => ({ ...keys, reason: 'Known' })),
});

describe('an ignore', () => {
  const cwd = project(left, right);

  it.each<Keys>([
    { rule: 'duplicate-class' },
    { jar: 'left' },
    { jar: 'org.left:*' },
    { jar: 'left-*.jar' },
    { jar: 'lib\\left-1.0.jar' },
    { jar: ['other', 'right'] },
    { between: ['left', 'right'] },
    { class: 'shared.Util' },
    { class: 'shared/Util.class' },
    { class: '*.Ut?l' },
    { package: 'shared' },
    { package: 'shared.*' },
    { rule: 'duplicate-class', jar: 'left', class: 'shared.*' },
  ])('%j takes the finding out', async (keys) => {
    expect(await audit(cwd, ignoring(keys))).toMatchObject({
      passed: true,
      findings: [],
      notes: [],
      summary: { suppressed: 1 },
      ignores: { ignored: 1, unused: [] },
    });
  });

  it.each<Keys>([
    { rule: 'split-package' },
    { jar: 'lef' },
    { jar: '!left' },
    { between: ['left', 'other'] },
    { class: 'shared.Uti' },
    { class: 'shared' },
    { package: 'share' },
    { jar: 'other', class: 'shared.Util' },
  ])('%j matches nothing, and is reported', async (keys) => {
    const report = await audit(cwd, ignoring(keys));
    expect(report).toMatchObject({ passed: false, ignores: { ignored: 0, unused: [{ ...keys, reason: 'Known' }] } });
    expect(await render(report)).toContain('An ignore matches nothing');
  });

  it('counts as used also where another got there first', async () => {
    const report = await audit(cwd, ignoring({ jar: 'left' }, { class: 'shared.Util' }));
    expect(report.ignores).toEqual({ ignored: 1, unused: [] });
  });

  it('is not called unused by a quick run that could not have matched it', async () => {
    const report = await audit(cwd, {
      ...ignoring({ rule: 'missing-member' }, { rule: 'split-package' }),
      quick: true,
    });
    expect(report.ignores.unused).toEqual([{ rule: 'split-package', reason: 'Known' }]);
  });

  it('covers an unreadable jar only by naming the rule, and the jar is still named', async () => {
    const broken = project(left, { 'broken-1.0.jar': '' });
    expect((await audit(broken, ignoring({ jar: 'broken' }))).passed).toBe(false);
    for (const options of [
      ignoring({ rule: 'unreadable-archive' }),
      { rules: { 'unreadable-archive': 'off' } } as const,
    ]) {
      const report = await audit(broken, options);
      expect(report).toMatchObject({ passed: true, notes: [expect.stringContaining('broken-1.0.jar cannot be read')] });
    }
  });

  it('is checked when it comes from the library', async () => {
    await expect(audit(cwd, { ignore: [{ jar: 'left' } as Ignore] })).rejects.toThrow('"ignore[0].reason" is missing');
  });
});

describe('an ignore of classes or packages', () => {
  it('leaves the other classes, with their own severity and message', async () => {
    const copy = (name: string) => library(name, '1.0', having('a.Api', name), having('a.Api$In', name), 'b.Same');
    const report = await audit(project(copy('left'), copy('right')), ignoring({ class: 'a.Api' }));
    expect(report).toMatchObject({ passed: true, ignores: { ignored: 0, unused: [] } });
    expect(report.findings.find(({ rule }) => rule === 'duplicate-class')).toMatchObject({
      severity: 'info',
      message: expect.stringMatching(/^1 duplicate class in .*identical/),
      facts: { classes: [{ name: 'b.Same' }] },
    });
  });

  it('takes out references by their caller or by their target', async () => {
    const callers = [
      calling('org.billing.A', 'org.money.Money.tax'),
      calling('org.billing.B', 'org.money.Money.round'),
    ];
    const cwd = project(oldMoney, newMoney, library('billing', '1.0', ...callers));
    const byCaller = await audit(cwd, ignoring({ class: 'org.billing.A' }));
    expect(byCaller.findings.find(({ rule }) => rule === 'missing-member')).toMatchObject({
      message: expect.stringContaining('1 member'),
      facts: { references: [{ from: 'org.billing.B' }] },
    });
    expect(rulesIn(await audit(cwd, ignoring({ package: 'org.money' })))).toEqual(['version-conflict']);
  });

  it('lowers a split package to a note when the disputed package is ignored', async () => {
    const part = (name: string, version: string) => ({
      [`${name}.jar`]: jar({
        classes: [`p.disputed.sub.${name}`, `p.calm.${name}`],
        sections: { 'p/disputed/sub/': { 'Implementation-Version': version } },
      }),
    });
    const cwd = project(part('A', '1'), part('B', '2'));
    const splitIn = async (options?: AnalyzeOptions) =>
      (await audit(cwd, options)).findings.find(({ rule }) => rule === 'split-package');
    expect(await splitIn()).toMatchObject({ severity: 'warning' });
    expect(await splitIn(ignoring({ package: 'p.disputed' }))).toMatchObject({
      severity: 'info',
      facts: { packages: [{ name: 'p.calm' }] },
    });
  });
});

describe('each rule that lists classes or packages', () => {
  const services = (...lines: string[]) => ({ 'META-INF/services/java.sql.Driver': lines.join('\n') });
  const sealed = (name: string) => ({
    [`${name}.jar`]: jar({ classes: [`x.${name}`, `y.${name}`], manifest: { Sealed: 'true' } }),
  });
  const versioned = under('META-INF/versions/11', classFiles(['x.A', 'y.A']));

  it.each<[RuleName, Files, Keys, object]>([
    ['sealed-package', { ...sealed('A'), ...sealed('B') }, { package: 'x' }, { facts: { packages: [{ name: 'y' }] } }],
    [
      'class-version',
      {
        'a.jar': jar({
          classes: [
            { name: 'x.A', java: 25 },
            { name: 'y.A', java: 21 },
          ],
        }),
      },
      { package: 'x' },
      { facts: { needs: 21, classes: [{ name: 'y.A' }] } },
    ],
    [
      'multi-release',
      { 'a.jar': jar({ files: versioned }) },
      { class: 'x.A' },
      { facts: { classes: [{ name: 'y.A' }] } },
    ],
    [
      'platform-overlap',
      { 'a.jar': jar({ classes: ['java.lang.Mine', 'javax.xml.Mine'] }) },
      { package: 'java' },
      { severity: 'warning', facts: { classes: ['javax.xml.Mine'], packages: ['javax.xml'] } },
    ],
    [
      'broken-provider',
      { 'a.jar': jar({ classes: ['a.A'], files: services('x.Gone', 'y.Gone') }) },
      { class: 'x.*' },
      { facts: { problems: [{ provider: 'y.Gone' }] } },
    ],
  ])('%s keeps what is not ignored', async (rule, files, keys, rest) => {
    const { findings } = await audit(project(files), { ...ignoring(keys), java: 17 });
    expect(findings.filter((finding) => finding.rule === rule)).toMatchObject([rest]);
  });
});

describe('a cause', () => {
  const cwd = project(oldMoney, newMoney, billing);

  it('when ignored takes its duplicates with it, but no predicted exception', async () => {
    const report = await audit(cwd, ignoring({ rule: 'version-conflict', jar: 'money' }));
    expect(rulesIn(report)).toEqual(['missing-member']);
    expect(report.findings[0].causedBy).toBeUndefined();
    expect(report.summary).toEqual({ error: 1, warning: 0, info: 0, suppressed: 2 });
  });

  it('when its rule is off leaves all that it causes', async () => {
    const report = await audit(cwd, { rules: { 'version-conflict': 'off' } });
    expect(rulesIn(report)).toEqual(['duplicate-class', 'missing-member']);
    expect(report.findings.map(({ causedBy }) => causedBy)).toEqual([undefined, undefined]);
  });
});

describe('a severity for a rule', () => {
  it('decides the verdict, downwards and upwards', async () => {
    const lowered = await audit(project(left, right), { rules: { 'duplicate-class': 'warning' } });
    expect(lowered).toMatchObject({ passed: true, summary: { error: 0, warning: 1 } });
    const identical = project(left, library('right', '1.0', 'org.right.R', having('shared.Util', 'a')));
    expect((await audit(identical)).passed).toBe(true);
    expect((await audit(identical, { rules: { 'duplicate-class': 'error' } })).passed).toBe(false);
  });
});
