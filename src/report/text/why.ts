import type { Explanation, WhyResult } from '../../contract/answers.js';
import type { RenderOptions } from '../../contract/rendering.js';
import { shortNames } from '../jar-names.js';
import { describe } from '../wording/describe.js';
import { javaText } from '../wording/run.js';
import { Page } from './page.js';
import { INDENT, printFix } from './problem.js';

function printExplanation(page: Page, { type, message, explained, reason, findings }: Explanation): void {
  const { red, dim } = page.colors;
  page.heading(explained ? 'cause' : 'unknown', explained ? red : dim, `${type}: ${message}`, '', INDENT);
  page.text(reason, INDENT);
  const nameOf = shortNames(findings.flatMap(({ jars }) => jars));
  const cause = findings.find(({ id }) => id === findings[0].causedBy) ?? findings[0];
  if (!cause) return;
  const { title, table, advice } = describe(cause, nameOf);
  if (cause !== findings[0]) page.text(`Behind that: ${title} (${cause.rule})`, INDENT);
  if (table) page.table(table, INDENT);
  if (cause.fix) printFix(page, cause.fix, true);
  else if (advice) page.text(advice, INDENT);
}

export function renderWhyText(result: WhyResult, options: RenderOptions): string {
  const page = new Page(options);
  page.text(
    `The class path ${result.explained ? 'explains' : 'does not explain'} this trace, on ${javaText(result)}`,
    0,
    page.colors.bold,
  );
  page.notes(result.notes);
  if (result.errors.length === 0) page.text('The text holds no error of a kind that a class path causes.');
  for (const error of result.errors) {
    page.blank();
    printExplanation(page, error);
  }
  return page.toString();
}
