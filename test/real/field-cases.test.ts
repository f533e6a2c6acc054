import { basename } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { describeWith, jarclash, jarclashJson } from '../support/index.js';
import { entryPointCases } from './field/entry-points.js';
import type { FieldCase } from './field/field-case.js';
import { fixCases } from './field/fixes.js';
import { planCases } from './field/plans.js';
import { fetchAll, runMain, stage } from './field/stage.js';
import { verdictCases } from './field/verdicts.js';

const cases: FieldCase[] = [...verdictCases, ...entryPointCases, ...fixCases, ...planCases];

function expectFindings(one: FieldCase, findings): void {
  for (const { rule, mentions } of one.expect ?? []) {
    const texts = findings.filter((finding) => finding.rule === rule).map((finding) => JSON.stringify(finding));
    const isFound = texts.some((text) => mentions.every((words) => text.includes(words)));
    expect.soft(isFound, `${rule} with ${mentions}`).toBe(true);
  }
  expect.soft(findings.filter(({ rule }) => one.never?.includes(rule)).map(({ message }) => message)).toEqual([]);
  const warnings = findings.filter(({ severity, causedBy }) => severity === 'warning' && !causedBy);
  expect
    .soft(warnings.length, warnings.map(({ message }) => message).join('\n'))
    .toBeLessThanOrEqual(one.mostWarnings ?? Infinity);
}

function expectFixes({ keeps, fixVersion, fixSays = [] }: FieldCase, { findings, plan }): void {
  const fixes = [...plan, ...findings.flatMap(({ fix }) => fix ?? [])];
  const removed = fixes.flatMap(({ remove }) => remove ?? []).map((path) => basename(path));
  expect.soft(removed.filter((name) => keeps?.some((start) => name.startsWith(start)))).toEqual([]);
  for (const words of fixSays) expect.soft(fixes.map(({ message }) => message).join()).toContain(words);
  if (fixVersion) expect.soft(fixes.map(({ version }) => version).join()).toContain(fixVersion);
}

describeWith(['jdk8', 'jdk17', 'maven'], 'jars from the field', () => {
  beforeAll(() => fetchAll(cases));

  it.each(cases)('jarclash judges $id', (one) => {
    const { cwd, args } = stage(one);
    const { status, json } = jarclashJson(args, { cwd });
    const errors = json.findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);
    if (one.exit !== undefined) expect.soft(status, errors.join('\n')).toBe(one.exit);
    expectFindings(one, json.findings);
    expectFixes(one, json);
    const excluded = json.plan.flatMap(({ remove = [] }) => remove.flatMap((path) => ['--exclude', path]));
    if (one.planCures) expect.soft(jarclash([...args, ...excluded], { cwd }).status).toBe(0);
    if (!one.says && !one.neverSays) return;
    // The report wraps its lines.
    const text = jarclash(args, { cwd }).stdout.replace(/\s+/g, ' ');
    for (const words of one.says ?? []) expect.soft(text).toContain(words);
    for (const words of one.neverSays ?? []) expect.soft(text).not.toContain(words);
  });

  it.each(cases.filter(({ throws }) => throws))('a JVM fails on $id', (one) => {
    const { status, stdout, stderr } = runMain(one);
    expect(stdout + stderr).toMatch(one.throws as RegExp);
    expect(status).toBe(1);
  });
});
