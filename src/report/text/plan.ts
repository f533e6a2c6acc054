import { counted } from '../../support/words.js';
import { SEVERITY_LABELS } from '../outline.js';
import type { Leftover, PlanOutline } from '../plan-outline.js';
import type { Step } from '../plan-steps.js';
import type { Page } from './page.js';

/** Room for the line that counts what was cut. */
const CUT_LINES = 1;
/** For what is left, where the steps fill the screen. */
const LEAST_ROOM = 6;
const NUMBER_WIDTH = 4;

/** As many blocks from the start as there is room for, and then a count of the rest. */
function fitted(page: Page, blocks: readonly string[][], room: number): string[] {
  if (blocks.flat().length <= room) return blocks.flat();
  let used = CUT_LINES;
  const shown = blocks.filter((block, index) => {
    used += block.length;
    return used <= room || index === 0;
  });
  if (shown.length === blocks.length) return shown.flat();
  const cut = `… and ${counted(blocks.length - shown.length, 'more problem')}; --verbose lists all`;
  return [...shown.flat(), ...page.wrapped(cut, NUMBER_WIDTH, page.colors.dim)];
}

function printStep(page: Page, { text, lists, caveats, command }: Step, number: number): void {
  page.text(`${number}. `.padEnd(NUMBER_WIDTH) + text, 0, String, NUMBER_WIDTH);
  for (const { label, jars } of lists) page.text(`${label}: ${jars.join(', ')}`, NUMBER_WIDTH, String, 2);
  for (const caveat of caveats) page.text(caveat, NUMBER_WIDTH);
  for (const line of command?.split('\n') ?? []) page.verbatim(line, NUMBER_WIDTH + 2, page.colors.green);
}

/** Each text is printed whole and as it is, since it gets pasted. */
export function printChanges(page: Page, { changes }: PlanOutline): void {
  if (changes.length === 0) return;
  page.text('What to change in the build', 0, page.colors.bold);
  for (const { message, maven, gradle } of changes) {
    page.text(message);
    for (const line of [maven, gradle].flatMap((text) => text?.split('\n') ?? []))
      page.verbatim(line, NUMBER_WIDTH, page.colors.green);
  }
  page.blank();
}

/** Every step, and as much of what is left as fits in `room` lines with them. */
export function printPlan(page: Page, { steps, outcome, left }: PlanOutline, room: number): void {
  if (steps.length + left.length === 0) return;
  const leftover = ({ finding, severity, advice }: Leftover, hasAdvice: boolean): string[] => [
    ...page.wrapped(`- ${SEVERITY_LABELS[severity]}: ${finding.message}`, 2, String, 2),
    ...(advice && hasAdvice ? page.wrapped(advice, NUMBER_WIDTH) : []),
  ];
  const start = page.lines.length;
  page.text('What to do', 0, page.colors.bold);
  for (const [index, step] of steps.entries()) printStep(page, step, index + 1);
  if (outcome) page.text(outcome, 0, page.colors.bold);
  const rest = Math.max(room - (page.lines.length - start), LEAST_ROOM);
  const advised = left.map((each) => leftover(each, true));
  // With no step, the advice is all that there is to act on.
  const hasAdvice = steps.length === 0 || advised.flat().length <= rest;
  for (const line of fitted(page, hasAdvice ? advised : left.map((each) => leftover(each, false)), rest))
    page.lines.push(line);
  page.blank();
}
