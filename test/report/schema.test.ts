import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { analyze, render } from '../../src/index.js';
import { reportJsonSchema } from '../../src/report/schema/report.js';
import { RULE_NAMES } from '../../src/rules/all-rules.js';
import { classFiles, itWith, jar, outputOf, projectRoot, runJdkTool, tempDir } from '../support/index.js';
import { audit, FORMATS, hostileReport, MANY_RULES, MANY_RULES_OPTIONS, sample } from './fixtures.js';

const FILE = join(projectRoot, 'schemas/report.schema.json');
const SIGNATURE_RULES = ['broken-signature', 'signer-mismatch'];

const rulesOf = ({ findings }) => [...new Set(findings.map(({ rule }) => rule))].sort();

/** Checks what is printed against the file that ships. */
async function faultsOf(report) {
  const schema = z.fromJSONSchema(JSON.parse(readFileSync(FILE, 'utf8')));
  return schema.safeParse(JSON.parse(await render(report, 'json'))).error?.issues ?? [];
}

describe('schemas/report.schema.json', () => {
  it('is what src/report/schema generates (run this file with -u to write it)', async () => {
    await expect(`${JSON.stringify(reportJsonSchema(), undefined, 2)}\n`).toMatchFileSnapshot(FILE);
  });

  it('describes a finding of every rule that needs no signed jar', async () => {
    const report = await audit(MANY_RULES, MANY_RULES_OPTIONS);
    expect(rulesOf(report)).toEqual(RULE_NAMES.filter((rule) => !SIGNATURE_RULES.includes(rule)).sort());
    expect(await faultsOf(report)).toEqual([]);
  });

  itWith('jdk17', 'describes the findings about signatures, which every format can show', async () => {
    const cwd = tempDir({
      'lib/signed.jar': jar({ classes: ['shared.A', 'own.Changed'] }),
      'lib/plain.jar': jar({ classes: ['shared.B'] }),
      ...classFiles([{ name: 'own.Changed', source: 'Other.java' }]),
    });
    const store = ['-keystore', 'keys.p12', '-storepass', 'changeit'];
    outputOf(
      runJdkTool('keytool', ['-genkeypair', ...store, '-alias', 'k', '-dname', 'CN=k', '-keyalg', 'EC'], { cwd }),
    );
    outputOf(runJdkTool('jarsigner', [...store, 'lib/signed.jar', 'k'], { cwd }));
    outputOf(runJdkTool('jar', ['uf', 'lib/signed.jar', 'own/Changed.class'], { cwd }));
    const report = await analyze({ cwd, inputs: ['lib'] });
    expect(rulesOf(report)).toEqual(expect.arrayContaining(SIGNATURE_RULES));
    expect(await faultsOf(report)).toEqual([]);
    for (const format of FORMATS) expect(await render(report, format)).toContain('signer-mismatch');
  });

  it('describes healthy, quick and hostile runs, and one with a baseline and ignores', async () => {
    const ignore = [
      { rule: 'fat-jar', reason: 'known' },
      { jar: ['none-*.jar'], reason: 'unused' },
    ];
    const policy = { ignore, baseline: join(tempDir(), 'baseline.json'), updateBaseline: true };
    const reports = [
      sample('healthy'),
      sample('conflicted', { quick: true }),
      hostileReport(),
      sample('conflicted', policy),
    ];
    for (const report of await Promise.all(reports)) expect(await faultsOf(report)).toEqual([]);
  });

  it.each([
    ['a missing field', { severity: undefined }],
    ['an unknown field', { colour: 'red' }],
    ['an unknown rule', { rule: 'other' }],
    ["another rule's facts", { rule: 'duplicate-class' }],
  ])('rejects a finding with %s', async (_, change) => {
    const report = await sample('conflicted');
    expect(await faultsOf({ ...report, findings: [{ ...report.findings[0], ...change }] })).not.toEqual([]);
  });
});
