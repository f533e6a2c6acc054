import type { Fix, RemoveFix } from '../../contract/fix.js';
import { counted } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import { SEVERITY_LABELS } from '../outline.js';
import type { Leftover, PlanOutline } from '../plan-outline.js';
import type { Page } from './page.js';

/** Room for the line that counts what was cut. */
const CUT_LINES = 1;
const NUMBER_WIDTH = 4;

/** A removal whose message has nothing that the reader must decide. */
function isRoutine(fix: Fix | undefined): fix is RemoveFix {
  return fix?.action === 'remove' && fix.verified && !fix.choiceAmong;
}

/** Joins each run of checked removals into one step, which names every jar. */
function joinedSteps(steps: readonly Fix[], nameOf: NameOf): string[] {
  const runs: Fix[][] = [];
  for (const [index, step] of steps.entries()) {
    if (isRoutine(step) && isRoutine(steps[index - 1])) runs[runs.length - 1].push(step);
    else runs.push([step]);
  }
  return runs.map((run) => {
    if (run.length === 1) return run[0].message;
    const jars = run.filter(isRoutine).flatMap(({ remove }) => remove.map(nameOf));
    return `Remove ${counted(jars.length, 'jar')} (checked): ${jars.join(', ')}`;
  });
}

/** As many blocks from the start as there is room for, and then a count of the rest. The first is always there. */
function fitted(page: Page, blocks: readonly string[][], room: number, noun: string): string[] {
  if (blocks.flat().length <= room) return blocks.flat();
  let used = CUT_LINES;
  const shown = blocks.filter((block, index) => {
    used += block.length;
    return used <= room || (index === 0 && noun === 'step');
  });
  if (shown.length === blocks.length) return shown.flat();
  const cut = `… and ${counted(blocks.length - shown.length, `more ${noun}`)}; --verbose lists all`;
  return [...shown.flat(), ...page.wrapped(cut, NUMBER_WIDTH, page.colors.dim)];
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

/** The plan in at most `room` lines: in full if it fits, else with the removals joined, and else its start. */
export function printPlan(page: Page, { steps, outcome, left }: PlanOutline, nameOf: NameOf, room: number): void {
  if (steps.length + left.length === 0) return;
  const numbered = (texts: readonly string[]): string[][] =>
    texts.map((text, index) => page.wrapped(`${index + 1}. `.padEnd(NUMBER_WIDTH) + text, 0, String, NUMBER_WIDTH));
  const leftover = ({ finding, severity, advice }: Leftover, hasAdvice: boolean): string[] => [
    ...page.wrapped(`- ${SEVERITY_LABELS[severity]}: ${finding.message}`, 2, String, 2),
    ...(advice && hasAdvice ? page.wrapped(advice, NUMBER_WIDTH) : []),
  ];
  const title = page.wrapped('What to do', 0, page.colors.bold);
  const after = outcome ? page.wrapped(outcome, 0, page.colors.bold) : [];
  const free = room - title.length - after.length;

  const inFull = numbered(steps.map(({ message }) => message));
  const advised = left.map((each) => leftover(each, true));
  const blocks = [...inFull, ...advised].flat().length <= free ? inFull : numbered(joinedSteps(steps, nameOf));
  const stepLines = fitted(page, blocks, free - (left.length > 0 ? CUT_LINES : 0), 'step');
  const rest = free - stepLines.length;
  // With no step, the advice is all that there is to act on.
  const hasAdvice = steps.length === 0 || advised.flat().length <= rest;
  const leftLines = fitted(page, hasAdvice ? advised : left.map((each) => leftover(each, false)), rest, 'problem');
  for (const line of [...title, ...stepLines, ...after, ...leftLines]) page.lines.push(line);
  page.blank();
}
