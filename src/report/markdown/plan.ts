import { counted } from '../../support/words.js';
import { SEVERITY_LABELS } from '../outline.js';
import type { Leftover, PlanOutline } from '../plan-outline.js';
import { prose } from './escape.js';
import { fitting } from './room.js';

const [STEPS_ROOM, LEFT_ROOM] = [10_000, 3000];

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
export function planBlocks({ steps, outcome, left }: PlanOutline): string[] {
  if (steps.length === 0) return [];
  const lines = fitting([...steps.entries()], ([index, { message }]) => `${index + 1}. ${prose(message)}`, STEPS_ROOM);
  return [
    '### What to do',
    ...list(lines, steps.length, 'step'),
    ...(outcome ? [prose(outcome)] : []),
    ...list(fitting(left, leftLine, LEFT_ROOM), left.length, 'problem'),
  ];
}
