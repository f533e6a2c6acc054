import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { RULE_NAMES } from '../../src/rules/all-rules.js';
import { audit, hostileReport, largeReport, MANY_RULES, MANY_RULES_OPTIONS, sample } from './fixtures.js';

const runOf = async (report) => JSON.parse(await render(report, 'sarif')).runs[0];
const uriOf = ({ locations }) => locations[0].physicalLocation.artifactLocation.uri;
const someText = { text: expect.stringMatching(/^\S.{0,1023}$/) };

describe('the SARIF report', () => {
  it('names the format, the tool and every rule as GitHub requires', async () => {
    const log = JSON.parse(await render(await sample('healthy'), 'sarif'));
    expect(log).toMatchObject({ $schema: expect.stringContaining('sarif-schema-2.1.0.json'), version: '2.1.0' });
    const [{ tool, results }] = log.runs;
    expect(results).toEqual([]);
    expect(tool.driver).toMatchObject({ name: 'jarclash', semanticVersion: expect.stringMatching(/^\d+\.\d+\.\d+/) });
    expect(tool.driver.rules.map(({ id }) => id).sort()).toEqual(RULE_NAMES.toSorted());
    for (const rule of tool.driver.rules)
      expect(rule).toMatchObject({ shortDescription: someText, fullDescription: someText, help: someText });
  });

  it('has a result for each finding, with a rule, a level, a place and a fingerprint of its own', async () => {
    const report = await audit(MANY_RULES, { ...MANY_RULES_OPTIONS, require: ['absent@1'] });
    const { tool, results } = await runOf(report);
    expect(results).toHaveLength(report.findings.length);
    for (const { id, rule, severity, jars } of report.findings) {
      const result = results.find((each) => each.partialFingerprints.primaryLocationLineHash === `${id}:1`);
      expect(result).toMatchObject({ ruleId: rule, level: severity === 'info' ? 'note' : severity });
      expect(tool.driver.rules[result.ruleIndex].id).toBe(rule);
      expect(uriOf(result)).toBe(jars[0] ?? report.classpath[0].path);
      expect(result.locations[0].physicalLocation.region).toBeUndefined();
      expect(result.relatedLocations).toHaveLength(Math.max(jars.length - 1, 0));
    }
  });

  it("gives a consequence its cause and the cause's fix", async () => {
    const { results } = await runOf(await sample('conflicted'));
    const { message } = results.find(({ ruleId }) => ruleId === 'missing-member');
    expect(message.text).toMatch(/NoSuchMethodError.*Caused by: Two versions.*Fix: Remove money-1.4.0.jar/s);
  });

  it('keeps a fingerprint when the jars move and other findings go', async () => {
    const fingerprint = async (report) =>
      (await runOf(report)).results.find(({ message }) => message.text.startsWith('Two versions of org.example:money'))
        .partialFingerprints;
    const moved = {
      'jars/money-1.0.jar': MANY_RULES['lib/money-1.0.jar'],
      'jars/money-2.0.jar': MANY_RULES['lib/money-2.0.jar'],
    };
    expect(await fingerprint(await audit(moved, { inputs: ['jars'] }))).toEqual(
      await fingerprint(await audit(MANY_RULES)),
    );
  });

  it.each([
    ['lib/a b#1%.jar', 'lib/a%20b%231%25.jar'],
    ['c:a.jar', 'c%3Aa.jar'],
    ['target/app.war!/WEB-INF/lib/a.jar', 'target/app.war'],
    ['/home/me/.m2/a.jar', 'a.jar'],
    ['C:/Users/me/a.jar', 'a.jar'],
    ['../other/a.jar', 'a.jar'],
    ['lib/\ud800.jar', 'lib/%EF%BF%BD.jar'],
  ])('locates %j by the relative URI %s', async (path, uri) => {
    const report = await largeReport(1, 1);
    report.findings[0].jars[0] = path;
    expect(uriOf((await runOf(report)).results[0])).toBe(uri);
  });

  it('lets no text from a jar become a link or a placeholder', async () => {
    const texts = (await runOf(await hostileReport())).results.map(({ message }) => message.text).join('\n');
    expect(texts).toContain('link\\](example_com)');
    expect(texts).not.toMatch(/(?<!\\)\]\(|(?<!\{)\{0\}/);
  });

  it("stays within GitHub's limit on results, and says so", async () => {
    const { results, invocations } = await runOf(await largeReport(25_002, 1));
    expect(results).toHaveLength(25_000);
    expect(invocations[0].toolExecutionNotifications.at(-1).message.text).toContain('the last 2 findings');
  });
});
