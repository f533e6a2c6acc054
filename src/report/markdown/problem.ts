import type { Problem } from '../../advice/problems.js';
import type { Fix } from '../../contract/fix.js';
import type { Finding } from '../../contract/report.js';
import type { Severity } from '../../contract/severity.js';
import { counted, grouped, listed } from '../../support/words.js';
import { tellingReference } from '../evidence.js';
import { CURED_BY_PLAN, type Outline, SEVERITY_LABELS } from '../outline.js';
import { describe } from '../wording/describe.js';
import type { Items } from '../wording/description.js';
import { briefError, pathText, throwsClause } from '../wording/linkage.js';
import { originLines } from '../wording/origins.js';
import { codeBlock, prose, table } from './escape.js';
import { snippets } from './plan.js';

const [ITEMS, ROWS, DETAILS, CONSEQUENCES] = [3, 12, 6, 15];

function more(total: number, shown: number): string[] {
  return total > shown ? [`… and ${grouped(total - shown)} more`] : [];
}

function headline({ message, rule }: Finding, severity: Severity): string {
  return `**${SEVERITY_LABELS[severity]}** ${prose(message)} (${rule})`;
}

function itemsBlock(items: Items): string {
  return codeBlock([...items.slice(0, ITEMS), ...more(items.length, ITEMS)]);
}

/** Markdown is not read within a summary, so only our own words go there. */
function folded(summary: string, blocks: readonly string[]): string[] {
  return blocks.length > 0 ? [`<details><summary>${summary}</summary>`, ...blocks, '</details>'] : [];
}

function fixText({ action, message }: Fix): string {
  return action === 'none' ? prose(message) : `**Fix:** ${prose(message)}`;
}

function consequenceLine(finding: Finding, cause: Finding, { nameOf }: Outline): string {
  const { facts, severity } = finding;
  const line = `- ${headline(finding, severity)}`;
  if (!('references' in facts)) return line;
  const first = tellingReference(facts, cause);
  const path = pathText(first);
  const thrown = codeBlock([briefError(first.error), ...(path ? [`Path: ${path}`] : [])]).replace(/^/gm, '  ');
  return `${line}. ${prose(throwsClause(facts.caller, first, nameOf))}:\n${thrown}`;
}

export function problemLine({ cause, consequences, severity }: Problem): string {
  const causes = consequences.length > 0 ? `, which causes ${counted(consequences.length, 'more finding')}` : '';
  const fix = cause.fix && cause.fix.action !== 'none' ? ` ${fixText(cause.fix)}` : '';
  return `- ${headline(cause, severity)}${causes}.${fix}`;
}

export function problemSection(problem: Problem, outline: Outline): string {
  const { cause, consequences, severity } = problem;
  const { details, table: facts, items, advice } = describe(cause, outline.nameOf);
  const { fix } = cause;
  const applications = outline.applicationsOf(cause);
  const remedy = fix
    ? [fixText(fix), ...folded('For Maven and Gradle', fix.changes ? [] : snippets(fix))]
    : advice
      ? [prose(advice)]
      : [];
  const origins = originLines(cause, outline.originsOf(cause), outline.nameOf);
  const caused = [
    ...consequences.slice(0, CONSEQUENCES).map((finding) => consequenceLine(finding, cause, outline)),
    ...more(consequences.length, CONSEQUENCES).map((line) => `- ${line}`),
  ];
  return [
    `### ${headline(cause, severity)}`,
    ...(applications.length > 0 ? [prose(`In ${listed(applications)}`)] : []),
    ...(facts ? [table({ ...facts, rows: facts.rows.slice(0, ROWS) }), ...more(facts.rows.length, ROWS)] : []),
    ...details.slice(0, DETAILS).map(prose),
    ...more(details.length, DETAILS),
    ...(items ? [itemsBlock(items)] : []),
    ...(origins.length > 0 ? [codeBlock(origins)] : []),
    ...(outline.needsWholePlan(problem) ? [`**Fix:** ${CURED_BY_PLAN}`] : remedy),
    ...folded(`Causes ${counted(consequences.length, 'more finding')}`, caused.length > 0 ? [caused.join('\n')] : []),
  ].join('\n\n');
}
