import type { Problem } from '../../advice/problems.js';
import type { Fix } from '../../contract/fix.js';
import type { Finding } from '../../contract/report.js';
import { groupBy } from '../../support/collections.js';
import { grouped, listed } from '../../support/words.js';
import { isSynthetic, rivalsOf, tellingReference } from '../evidence.js';
import type { NameOf } from '../jar-names.js';
import { CURED_BY_PLAN, type Outline, SEVERITY_LABELS } from '../outline.js';
import { describe } from '../wording/describe.js';
import type { Items } from '../wording/description.js';
import { briefError, pathText, throwsClause } from '../wording/linkage.js';
import { originLines } from '../wording/origins.js';
import type { Page } from './page.js';

/** How much of a problem is shown: all; enough to act on, with or without the text to paste; or what it is. */
export type Detail = 'verbose' | 'leading' | 'normal' | 'brief';

export const INDENT = 9;
const ITEMS: Readonly<Record<Detail, number>> = { verbose: 20, leading: 3, normal: 2, brief: 0 };
const CONSEQUENCES = 3;

export function countsByRule(findings: readonly Finding[]): string {
  return [...groupBy(findings, ({ rule }) => rule)].map(([rule, same]) => `${grouped(same.length)} ${rule}`).join(', ');
}

function printItems(page: Page, items: Items | undefined, limit: number, indent: number): void {
  if (!items || limit === 0) return;
  const shown = items.slice(0, limit);
  for (const [index, item] of shown.entries()) {
    const more =
      index === shown.length - 1 && items.length > limit ? `  … and ${grouped(items.length - limit)} more` : '';
    page.text(`- ${item}${more}`, indent, String, 2);
  }
}

export function printFix(page: Page, fix: Fix, withSnippets: boolean): void {
  const { dim, green } = page.colors;
  if (fix.action === 'none') page.text(fix.message, INDENT);
  else page.text(`Fix: ${fix.message}`, INDENT, green);
  // The changes of the whole plan are printed together.
  if (!withSnippets || fix.changes || !fix.maven || !fix.gradle) return;
  const place = fix.maven.startsWith('<exclusion>') ? ', on the dependency that brings it in' : '';
  page.text(`In Maven or Gradle${place}:`, INDENT, dim);
  for (const line of `${fix.maven}\n${fix.gradle}`.split('\n')) page.verbatim(line, INDENT + 2, dim);
}

function printConsequence(page: Page, finding: Finding, cause: Finding, nameOf: NameOf, detail: Detail): void {
  const { facts, rule, severity } = finding;
  if (detail !== 'verbose' && 'references' in facts) {
    const first = tellingReference(facts, cause);
    const more = facts.references.length > 1 ? `  … and ${grouped(facts.references.length - 1)} more` : '';
    page.text(`${throwsClause(facts.caller, first, nameOf)} (${rule})`, INDENT);
    page.text(briefError(first.error) + more, INDENT + 2, page.paintOf(severity), 2);
    const path = pathText(first);
    if (path) page.text(`Path: ${path}`, INDENT + 2, String, 2);
    return;
  }
  const { title, details, items } = describe(finding, nameOf);
  page.text(`${detail === 'verbose' ? `${SEVERITY_LABELS[severity]}: ` : ''}${title} (${rule})`, INDENT, String, 2);
  if (detail !== 'verbose') return;
  for (const line of details) page.text(line, INDENT + 2);
  printItems(page, items, ITEMS.verbose, INDENT + 2);
}

/** What throws says most, but that two copies break each other says little. */
function tellingAmong(findings: readonly Finding[], problem: Problem): Finding[] {
  const rivals = rivalsOf(problem);
  const broken = findings.filter(
    ({ facts }) => 'references' in facts && !isSynthetic(tellingReference(facts, problem.cause)),
  );
  const outside = broken.filter(({ facts }) => 'references' in facts && !rivals.has(facts.caller));
  const evidence = outside.length > 0 ? outside.slice(0, CONSEQUENCES - 1) : broken.slice(0, 1);
  return [...evidence, ...findings.filter(({ facts }) => !('references' in facts))].slice(0, CONSEQUENCES);
}

/** What is not shown is counted by rule. */
function printConsequences(page: Page, problem: Problem, { nameOf, isFailing }: Outline, detail: Detail): void {
  const { cause, consequences } = problem;
  const notable = consequences.filter((finding) => finding.severity !== 'info' || isFailing(finding));
  const shown = detail === 'verbose' ? consequences : detail === 'brief' ? [] : tellingAmong(notable, problem);
  for (const finding of shown) printConsequence(page, finding, cause, nameOf, detail);
  const rest = notable.filter((finding) => !shown.includes(finding));
  if (rest.length === 0) return;
  const lead = shown.length > 0 ? 'Also causes' : 'Causes';
  page.text(`${lead}: ${countsByRule(rest)}`, INDENT, page.colors.dim);
}

export function printProblem(page: Page, problem: Problem, outline: Outline, detail: Detail): void {
  const { cause, severity } = problem;
  const { title, details, table, items, advice } = describe(cause, outline.nameOf);
  const isBrief = detail === 'brief';
  page.heading(SEVERITY_LABELS[severity], page.paintOf(severity), title, cause.rule, INDENT);
  const applications = outline.applicationsOf(cause);
  if (applications.length > 0) page.text(`In ${listed(applications)}`, INDENT, page.colors.cyan);
  if (table && !isBrief) page.table(table, INDENT);
  // A fat jar's title names its first libraries already.
  printItems(page, items, cause.rule === 'fat-jar' && detail !== 'verbose' ? 0 : ITEMS[detail], INDENT);
  for (const line of isBrief ? [] : details) page.text(line, INDENT);
  printConsequences(page, problem, outline, detail);
  // Without a graph it is only a hint, which is not worth its lines under every problem.
  const origins = outline.originsOf(cause).filter(({ chains }) => detail !== 'normal' || chains.length > 0);
  for (const line of isBrief ? [] : originLines(cause, origins, outline.nameOf))
    page.text(line, INDENT, page.colors.cyan, 2);
  if (outline.needsWholePlan(problem)) {
    if (!isBrief) page.text(`Fix: ${CURED_BY_PLAN}`, INDENT, page.colors.green);
  } else if (cause.fix && (!isBrief || cause.fix.action === 'remove'))
    printFix(page, cause.fix, detail === 'verbose' || detail === 'leading');
  else if (advice && !isBrief && severity !== 'info') page.text(advice, INDENT);
}
