import type { Problem } from '../../advice/problems.js';
import type { Fix } from '../../contract/fix.js';
import type { Finding } from '../../contract/report.js';
import { groupBy } from '../../support/collections.js';
import { counted, grouped } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import { describe } from '../wording/describe.js';
import type { Items } from '../wording/description.js';
import { briefError, throwsClause } from '../wording/linkage.js';
import type { Page } from './page.js';

/** How much of a problem is shown: all, enough to act on, or what it is. */
export type Detail = 'verbose' | 'normal' | 'brief';

export const INDENT = 9;
const ITEMS: Readonly<Record<Detail, number>> = { verbose: 20, normal: 2, brief: 0 };
const CONSEQUENCES = 3;
const LABELS = { error: 'error', warning: 'warning', info: 'note' } as const;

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
  page.text(
    fix.action === 'none' ? fix.message : `Fix: ${fix.message}`,
    INDENT,
    fix.action === 'none' ? String : page.colors.green,
  );
  if (!withSnippets) return;
  for (const [tool, snippet] of [
    ['Maven: ', fix.maven],
    ['Gradle:', fix.gradle],
  ]) {
    for (const line of snippet?.split('\n') ?? []) page.text(`${tool} ${line}`, INDENT + 2, page.colors.dim, 2);
  }
}

function printConsequence(page: Page, finding: Finding, nameOf: NameOf, detail: Detail): void {
  const { facts, rule, severity } = finding;
  if (detail !== 'verbose' && 'references' in facts) {
    const [first] = facts.references;
    const more = facts.references.length > 1 ? `  … and ${grouped(facts.references.length - 1)} more` : '';
    page.text(`${throwsClause(facts.caller, first, nameOf)} (${rule})`, INDENT);
    page.text(briefError(first.error) + more, INDENT + 2, page.paintOf(severity), 2);
    return;
  }
  const { title, details, items } = describe(finding, nameOf);
  page.text(`${detail === 'verbose' ? `${LABELS[severity]}: ` : ''}${title} (${rule})`, INDENT, String, 2);
  if (detail !== 'verbose') return;
  for (const line of details) page.text(line, INDENT + 2);
  printItems(page, items, ITEMS.verbose, INDENT + 2);
}

/** What throws says most. The rest is counted by rule. */
function printConsequences(
  page: Page,
  consequences: readonly Finding[],
  nameOf: NameOf,
  detail: Detail,
  isFailing: (finding: Finding) => boolean,
): void {
  const notable = consequences.filter((finding) => finding.severity !== 'info' || isFailing(finding));
  const throwing = notable.filter(({ facts, severity }) => 'references' in facts && severity === 'error');
  const telling = [...throwing.slice(0, CONSEQUENCES - 1), ...notable.filter((finding) => !throwing.includes(finding))];
  const shown = detail === 'verbose' ? consequences : detail === 'normal' ? telling.slice(0, CONSEQUENCES) : [];
  for (const finding of shown) printConsequence(page, finding, nameOf, detail);
  const rest = [
    ...groupBy(
      notable.filter((finding) => !shown.includes(finding)),
      ({ rule }) => rule,
    ),
  ];
  if (rest.length === 0) return;
  const counts = rest.map(([rule, same]) => `${grouped(same.length)} ${rule}`).join(', ');
  page.text(
    `${shown.length > 0 ? 'Also causes' : 'Causes'} ${counted(notable.length - shown.length, 'finding')}: ${counts}`,
    INDENT,
    page.colors.dim,
  );
}

export function printProblem(
  page: Page,
  problem: Problem,
  nameOf: NameOf,
  detail: Detail,
  isFailing: (finding: Finding) => boolean,
): void {
  const { cause, consequences, severity } = problem;
  const { title, details, table, items, advice } = describe(cause, nameOf);
  page.heading(LABELS[severity], page.paintOf(severity), title, cause.rule, INDENT);
  if (detail !== 'brief') {
    if (table) page.table(table, INDENT);
    printItems(page, items, cause.rule === 'fat-jar' && detail === 'normal' ? 0 : ITEMS[detail], INDENT);
    for (const line of details) page.text(line, INDENT);
  }
  printConsequences(page, consequences, nameOf, detail, isFailing);
  if (cause.fix && (detail !== 'brief' || cause.fix.action === 'remove'))
    printFix(page, cause.fix, detail === 'verbose');
  else if (advice && detail !== 'brief' && severity !== 'info') page.text(advice, INDENT);
}
