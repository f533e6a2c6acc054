import type { BuildChange } from '../../contract/build.js';
import { counted } from '../../support/words.js';
import { SEVERITY_LABELS } from '../outline.js';
import type { Leftover, PlanOutline } from '../plan-outline.js';
import type { Snippets } from '../wording/build-text.js';
import { codeBlock, prose } from './escape.js';
import { fitting } from './room.js';

const [STEPS_ROOM, LEFT_ROOM, CHANGES_ROOM] = [10_000, 3000, 8000];

export function snippets({ maven, gradle }: Snippets): string[] {
  return Object.entries({ xml: maven, groovy: gradle }).flatMap(([language, text]) =>
    text ? codeBlock(text.split('\n'), language) : [],
  );
}

function changeBlock(change: BuildChange): string {
  return [prose(change.message), ...snippets(change)].join('\n\n');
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
  const lines = fitting([...steps.entries()], ([index, { message }]) => `${index + 1}. ${prose(message)}`, STEPS_ROOM);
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
