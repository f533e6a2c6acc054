import type { BuildChange } from '../../contract/build.js';
import { counted } from '../../support/words.js';
import { SEVERITY_LABELS } from '../outline.js';
import type { Leftover, PlanOutline } from '../plan-outline.js';
import type { Step } from '../plan-steps.js';
import type { Snippets } from '../wording/build-text.js';
import { codeBlock, prose } from './escape.js';
import { fitting } from './room.js';

/** The steps get all the room that a comment can spare. */
const [STEPS_ROOM, LEFT_ROOM, CHANGES_ROOM] = [30_000, 3000, 8000];

export function snippets({ maven, gradle }: Snippets): string[] {
  return Object.entries({ xml: maven, groovy: gradle }).flatMap(([language, text]) =>
    text ? codeBlock(text.split('\n'), language) : [],
  );
}

function changeBlock(change: BuildChange): string {
  return [prose(change.message), ...snippets(change)].join('\n\n');
}

function stepItem([index, { text, lists, caveats, command }]: [number, Step]): string {
  const marker = `${index + 1}. `;
  const lines = [
    ...lists.map(({ label, jars }) => `- ${label}: ${jars.map(prose).join(', ')}`),
    ...caveats.map((caveat) => `- ${prose(caveat)}`),
    ...(command && command.length < STEPS_ROOM / 3 ? codeBlock(command.split('\n'), 'sh').split('\n') : []),
  ];
  return [marker + prose(text), ...lines.map((line) => ' '.repeat(marker.length) + line)].join('\n');
}

function leftLine({ finding, severity }: Leftover): string {
  return `- ${SEVERITY_LABELS[severity]}: ${prose(finding.message)}`;
}

function list(lines: readonly string[], total: number, noun: string): string[] {
  return [
    ...(lines.length > 0 ? [lines.join('\n')] : []),
    ...(total > lines.length ? [`… and ${counted(total - lines.length, `more ${noun}`)}`] : []),
  ];
}

/** It comes first, since a comment is read from the top. */
export function planBlocks({ steps, changes, outcome, left }: PlanOutline): string[] {
  if (steps.length === 0) return [];
  const lines = fitting([...steps.entries()], stepItem, STEPS_ROOM);
  const edits = fitting(changes, changeBlock, CHANGES_ROOM);
  return [
    '### What to do',
    ...list(lines, steps.length, 'step'),
    ...(outcome ? [prose(outcome)] : []),
    ...list(fitting(left, leftLine, LEFT_ROOM), left.length, 'problem'),
    ...(changes.length > 0 ? ['### What to change in the build', ...edits] : []),
    ...list([], changes.length - edits.length, 'change'),
  ];
}
