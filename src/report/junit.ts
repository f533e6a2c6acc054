import type { Finding, Report } from '../contract/report.js';
import { unicodeEscape } from '../support/plain-text.js';
import { findingLines } from './finding-lines.js';
import { type Markup, markup } from './markup.js';
import { type Outline, outlineOf, SEVERITY_LABELS } from './outline.js';
import { inputsText, scopeText } from './wording/run.js';

/** Jenkins and GitLab take this in a test's output for an order to attach a file. */
const ATTACHMENT = /\[(?=\[ATTACHMENT\|)/g;

function output(lines: readonly string[]): Markup[] {
  return lines.map((line) => markup`${line.replace(ATTACHMENT, unicodeEscape)}\n`);
}

/** Jenkins groups cases by the class name's package, and GitLab keeps only one of the cases that share a name. */
function findingCase(finding: Finding, cause: Finding, outline: Outline): Markup {
  const { id, rule, severity, message, jars } = finding;
  const text = output([...findingLines(finding, cause, outline), ...jars.map((jar) => `Jar: ${jar}`)]);
  const result = outline.isFailing(finding)
    ? markup`<failure type="${severity}" message="${message}">${text}</failure>`
    : markup`<system-out>${SEVERITY_LABELS[severity]}: ${text}</system-out>`;
  return markup`<testcase classname="jarclash.${rule}" name="${message} [${id}]" time="0">${result}</testcase>\n`;
}

/** A case for each finding, and one that always passes, since Jenkins rejects a report that has none. */
export function renderJunit(report: Report): string {
  const outline = outlineOf(report);
  const cases = outline.problems.flatMap(({ cause, consequences }) =>
    [cause, ...consequences].map((finding) => findingCase(finding, cause, outline)),
  );
  const failures = report.findings.filter(outline.isFailing).length;
  const totals = markup`tests="${cases.length + 1}" failures="${failures}" errors="0" time="0"`;
  const summary = [`${outline.verdict}. ${inputsText(report)}: ${scopeText(report)}`, outline.tally, ...report.notes];
  return markup`<?xml version="1.0" encoding="UTF-8"?>
    <testsuites name="jarclash" ${totals}>
    <testsuite name="jarclash" ${totals} skipped="0">
    <testcase classname="jarclash.scan" name="The class path was scanned" time="0"><system-out>${output(summary)}</system-out></testcase>
    ${cases}</testsuite>
    </testsuites>
    `.source;
}
