import { parseXml } from '@rgrove/parse-xml';
import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { audit, HOSTILE, hostileReport, MANY_RULES, MANY_RULES_OPTIONS, sample } from './fixtures.js';

const elementsOf = ({ children }) => children.filter(({ type }) => type === 'element');

async function parsed(report) {
  const { root } = parseXml(await render(report, 'junit'));
  const [suite] = elementsOf(root);
  const cases = elementsOf(suite);
  return { root, suite, cases, failures: cases.filter((each) => elementsOf(each)[0].name === 'failure') };
}

describe('the JUnit report', () => {
  it('has one passing case when all is well', async () => {
    const { root, suite, cases, failures } = await parsed(await sample('healthy'));
    expect([root.name, suite.name, ...cases.map(({ name }) => name)]).toEqual(['testsuites', 'testsuite', 'testcase']);
    expect(failures).toEqual([]);
  });

  it.each([
    ['error', ({ severity }) => severity === 'error'],
    ['warning', ({ severity }) => severity !== 'info'],
    ['duplicate-class', ({ rule }) => rule === 'duplicate-class'],
    ['never', () => false],
  ])('fails exactly what --fail-on %s does', async (failOn, isFailing) => {
    const report = await audit(MANY_RULES, { ...MANY_RULES_OPTIONS, failOn: [failOn] });
    const { root, suite, cases, failures } = await parsed(report);
    const expected = report.findings
      .filter(isFailing)
      .map(({ rule, message, id }) => `jarclash.${rule} ${message} [${id}]`);
    expect(failures.map(({ attributes }) => `${attributes.classname} ${attributes.name}`).sort()).toEqual(
      expected.sort(),
    );
    expect(failures.length === 0).toBe(report.passed);
    expect(new Set(cases.map(({ attributes }) => attributes.name)).size).toBe(report.findings.length + 1);
    for (const { attributes } of [root, suite])
      expect(attributes).toMatchObject({ tests: `${cases.length}`, failures: `${failures.length}`, errors: '0' });
  });

  it('puts what throws and the fix in the text of the failure, which is what GitLab shows', async () => {
    const { failures } = await parsed(await sample('conflicted'));
    expect(failures[1].text).toMatch(/NoSuchMethodError.*Fix: Remove money-1.4.0.jar/s);
  });

  it('keeps text from a jar as text, and asks for no attachment', async () => {
    const { cases } = await parsed(await hostileReport());
    const text = cases.map((each) => each.text).join('');
    for (const hostile of HOSTILE.slice(0, 4)) expect(text).toContain(hostile);
    expect(text).not.toContain('[[ATTACHMENT');
    expect(cases.flatMap(elementsOf).flatMap(elementsOf)).toEqual([]);
  });
});
