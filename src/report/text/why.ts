import type { Explanation, WhyResult } from '../../contract/answers.js';
import type { Fix } from '../../contract/fix.js';
import type { RenderOptions } from '../../contract/rendering.js';
import type { Finding } from '../../contract/report.js';
import { type NameOf, shortNames } from '../jar-names.js';
import { SEVERITY_LABELS } from '../outline.js';
import { describe } from '../wording/describe.js';
import { NO_ERROR, OTHER_CAUSES, remedyText } from '../wording/explanations.js';
import { briefError } from '../wording/linkage.js';
import { javaText } from '../wording/run.js';
import { Page } from './page.js';
import { INDENT, printFix } from './problem.js';

const MOST_RELATED = 4;
const LOADER_NOTE = / \(\S+ (?:and \S+ are|is) in (?:unnamed )?module .*\)$/;

/** A removal is verified against what the audit took seriously, which this break may not be. */
function helps(fix: Fix, { facts }: Finding): boolean {
  if (fix.action !== 'remove' || !('references' in facts)) return true;
  return fix.remove.includes(facts.library ?? '') || fix.remove.includes(facts.caller);
}

function printWayOut(page: Page, { findings, references: [reference] }: Explanation, nameOf: NameOf): void {
  const [finding] = findings;
  const cause = findings.find(({ id }) => id === finding.causedBy) ?? finding;
  const { title, table, advice } = describe(cause, nameOf);
  // Another caller of the same library is no news to someone with this crash.
  if (cause !== finding && !('references' in cause.facts)) page.text(`Cause: ${title} (${cause.rule})`, INDENT);
  if (table) page.table(table, INDENT);
  // To mend the cause ends its other consequences too.
  const fixes = [cause.fix, finding.fix].filter((each) => each !== undefined);
  const fix = fixes.find((each) => each.action !== 'none' && helps(each, finding)) ?? fixes.at(-1);
  const remedy = reference && 'references' in finding.facts ? remedyText(finding.facts, reference, nameOf) : advice;
  const isHelped = fix !== undefined && helps(fix, finding);
  if (isHelped) printFix(page, fix, true);
  if (remedy && (!isHelped || (fix.action === 'none' && reference?.linksWith)))
    page.text(`${isHelped ? 'For this error' : 'Fix'}: ${remedy}`, INDENT, page.colors.green);
}

function printRelated(page: Page, { related, explained }: Explanation, nameOf: NameOf, isVerbose = false): void {
  const shown = isVerbose ? related : related.slice(0, MOST_RELATED);
  for (const finding of shown) {
    const label = explained ? 'May be the cause' : SEVERITY_LABELS[finding.severity];
    page.text(`${label}: ${describe(finding, nameOf).title} (${finding.rule})`, INDENT, String, 2);
    if (finding.fix && finding.fix.action !== 'none')
      page.text(`Its fix: ${finding.fix.message}`, INDENT + 2, page.colors.green);
  }
  const more = related.length - shown.length;
  if (more > 0) page.text(`--verbose shows ${more} more.`, INDENT, page.colors.dim);
}

function headlineOf({ type, message }: Explanation): string {
  return briefError(message ? `${type}: ${message.replace(LOADER_NOTE, '')}` : type);
}

function hasSuspect({ related }: Explanation): boolean {
  return related.some(({ severity }) => severity !== 'info');
}

function verdictOf({ errors, explained }: WhyResult): string {
  const count = errors.filter((error) => error.explained).length;
  if (!explained) return errors.some(hasSuspect) ? 'may explain this trace' : 'is not known to explain this trace';
  return count === errors.length
    ? 'explains this trace'
    : `explains ${count} of the ${errors.length} errors in this trace`;
}

export function renderWhyText(result: WhyResult, options: RenderOptions): string {
  const page = new Page(options);
  const { bold, red, dim } = page.colors;
  page.text(`The class path ${verdictOf(result)}, on ${javaText(result)}`, 0, bold);
  page.notes(result.notes);
  if (result.errors.length === 0) page.text(NO_ERROR);
  const cited = result.errors.flatMap(({ findings, related }) => [...findings, ...related]);
  const nameOf = shortNames(cited.flatMap(({ jars }) => jars));
  for (const error of result.errors.toSorted((a, b) => Number(b.explained) - Number(a.explained))) {
    const { explained, reason, findings } = error;
    page.blank();
    page.heading(
      explained ? 'found' : hasSuspect(error) ? 'suspect' : 'unknown',
      explained ? red : dim,
      headlineOf(error),
      '',
      INDENT,
    );
    page.text(reason, INDENT);
    if (findings.length > 0) printWayOut(page, error, nameOf);
    printRelated(page, error, nameOf, options.verbose);
  }
  if (result.errors.some((error) => !error.explained && !hasSuspect(error))) {
    page.blank();
    page.text(OTHER_CAUSES);
  }
  return page.toString();
}
