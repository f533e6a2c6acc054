import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { compileAll, describeWith, type Files, fetchJars, jar, under, writeFiles } from '../support/index.js';
import { audit, billing, having, library, newMoney, oldMoney, project, rulesIn } from './jars.js';

const BY_BILL = 'org.money.Money.tax()V <- org.billing.Bill';

function entry(rule: string, jars: string[], severity: string, items: string[], subject?: string) {
  return { rule, subject, jars, severity, items: { [severity]: items } };
}

function against(accepted: object[], jars: Files[], schemaVersion = 2) {
  const cwd = writeFiles(project(...jars), { 'b.json': JSON.stringify({ schemaVersion, accepted }) });
  return audit(cwd, { baseline: 'b.json' });
}

describe('a listed reference in another finding', () => {
  const asItsOwnFault = (severity: string) => entry('missing-member', ['billing'], severity, [BY_BILL], 'itself');

  it('is accepted, and its entry is not stale', async () => {
    expect(await against([asItsOwnFault('error')], [oldMoney, billing])).toMatchObject({
      findings: [],
      baseline: { accepted: 1, stale: 0 },
    });
  });

  it('is reported in a second application', async () => {
    const war = jar({ files: under('WEB-INF/lib', { ...oldMoney, ...billing }) });
    const { findings } = await against([asItsOwnFault('error')], [{ 'a.war': war, 'b.war': Buffer.from(war) }]);
    expect(findings).toHaveLength(1);
  });
});

describe.each([1, 2])('a version conflict that has gained a jar since format %i', (format) => {
  const cash = { 'cash-0.1.jar': jar({ id: 'org.money:money:0.1', classes: [having('org.money.Money', 'old')] }) };
  const conflict = { rule: 'version-conflict', subject: 'money', jars: ['money', 'money'], severity: 'error' };
  const duplicates = (...jars: string[]) => entry('duplicate-class', jars, 'error', ['org.money.Money']);

  it('is reported if that is one more version', async () => {
    const third = library('money', '3.0', having('org.money.Money', 'x'));
    const accepted = [conflict, duplicates('money', 'money')];
    for (const jars of [third, cash])
      expect(rulesIn(await against(accepted, [oldMoney, newMoney, jars], format))).toContain('version-conflict');
  });
});

it.each([
  ['org.apache.log4j.Level', true],
  ['org.money.Money', false],
])('a duplicate %s that was a warning and is an error is accepted: %s', async (name, passed) => {
  const copies = ['old', 'new'].map((each) => library(`${each}-api`, '1.0', having(name, each)));
  const { findings } = await against([entry('duplicate-class', ['new-api', 'old-api'], 'warning', [name])], copies);
  expect(findings.length === 0).toBe(passed);
});

describeWith('jdk17', 'an unlisted reference in an accepted finding', () => {
  it.each([1, 2])(
    'is accepted by format %i only if an earlier release may have taken it for guarded',
    async (format) => {
      const money =
        'package org.money; public class Money { public static void tax() {} public static void round() {} }';
      const billWith = (more: string) => ({
        sources: {
          'org.billing.Bill': `package org.billing; public class Bill { public static void pay() { org.money.Money.tax(); } public static void more() { ${more} } }`,
        },
        uses: ['money'],
      });
      const { caught, plain } = compileAll({
        money: { sources: { 'org.money.Money': money } },
        caught: billWith('try { org.money.Money.round(); } catch (Throwable t) { throw new RuntimeException(t); }'),
        plain: billWith('org.money.Money.round();'),
      });
      const accepted = [entry('missing-member', ['billing', 'money'], 'error', [BY_BILL])];
      const rulesWith = async (files: Files) =>
        rulesIn(
          await against(
            accepted,
            [oldMoney, { 'billing-1.0.jar': jar({ id: 'org.billing:billing:1.0', files }) }],
            format,
          ),
        );
      expect(await rulesWith(caught.files)).toEqual([]);
      expect(await rulesWith(plain.files)).toEqual(['missing-member']);
    },
  );
});

describeWith('maven', 'two releases of Guava and Google Collections', () => {
  it.each([1, 2])('pass against the baseline of format %i that was written for them', async (format) => {
    const paths = fetchJars([
      'com.google.guava:guava:11.0.2',
      'com.google.guava:guava:20.0',
      'com.google.collections:google-collections:1.0',
    ]);
    const cwd = project(Object.fromEntries(paths.map((path) => [basename(path), readFileSync(path)])));
    writeFiles(cwd, {
      'b.json': gunzipSync(readFileSync(new URL(`version-${format}/guava-baseline.json.gz`, import.meta.url))),
    });
    expect(await audit(cwd, { baseline: 'b.json', java: 17 })).toMatchObject({ passed: true, findings: [] });
  });
});
