import { expect, it } from 'vitest';
import { describeWith, jarclashJson } from '../support/index.js';
import { type Case, cases } from './cases/index.js';
import { expectCured } from './cure.js';
import { stage } from './stage.js';

function matching(findings, rule: string, mentions: string[]) {
  return findings.filter(
    (finding) => finding.rule === rule && mentions.every((text) => JSON.stringify(finding).includes(text)),
  );
}

/** The removals that are called verified, by the findings that the JVM shows and by their causes. */
function verifiedRemovals(one: Case, findings): string[][] {
  const [shown] = Object.entries(one.expect);
  const responsible = new Set<(typeof findings)[number]>(shown ? matching(findings, ...shown) : []);
  for (const { causedBy } of responsible) {
    if (causedBy) responsible.add(findings.find(({ id }) => id === causedBy));
  }
  const removals = [...responsible].filter(({ fix }) => fix?.verified === true).map(({ fix }) => fix.remove);
  return [...new Map(removals.map((paths) => [paths.join(), paths])).values()];
}

describeWith(['jdk17', 'maven'], 'jarclash reports the case, and its verified fixes work on a JVM', () => {
  it.each(cases)('$id', (one) => {
    const staged = stage(one);
    const { status, json } = jarclashJson(staged.args, { cwd: staged.cwd });
    const lineOf = ({ severity, rule, message }) => `${severity} ${rule}: ${message}`;
    const report = json.findings.map(lineOf).join('\n');

    if (one.exit !== undefined) expect.soft(status, report).toBe(one.exit);
    for (const [rule, mentions] of Object.entries(one.expect)) {
      expect.soft(matching(json.findings, rule, mentions), `${rule} with ${mentions} in:\n${report}`).not.toEqual([]);
    }
    expect.soft(json.findings.filter(({ rule }) => one.never?.includes(rule)).map(lineOf)).toEqual([]);

    const removals = verifiedRemovals(one, json.findings);
    if (one.cure) expect.soft(removals, `a verified fix, such as removing ${one.cure}`).not.toEqual([]);
    for (const removed of removals) expectCured(one, staged, removed);
  });
});
