import type { Ignore } from '../../contract/policy.js';
import type { Finding } from '../../contract/report.js';
import type { Footprint } from '../../policy/footprint.js';
import type { Growth } from '../../policy/matching.js';
import { counted, grouped, listed } from '../../support/words.js';

const GROWTH_NOTES = 10;

export function unusedIgnoreNote({ reason, ...patterns }: Ignore): string {
  const keys = Object.entries(patterns).flatMap(([key, value]) => (value ? `${key} ${[value].flat().join(', ')}` : []));
  return `An ignore matches nothing: ${keys.join('; ')} ("${reason}").`;
}

export function unreadNote({ message }: Finding): string {
  return `Not counted, but not fully audited either: ${message}.`;
}

export function staleNote(stale: readonly Footprint[]): string {
  const names = stale.map(
    ({ rule, jars }) => `${rule} (${jars.length > 2 ? counted(jars.length, 'jar') : jars.join(', ')})`,
  );
  return `The baseline has ${counted(stale.length, 'stale entry')}, which --update-baseline drops: ${listed(names, 2)}.`;
}

export function regradedNote(record: string, count: number): string {
  return `${record} is from an earlier release, and covers ${counted(count, 'finding')} whose severity or grouping has changed since.`;
}

export function newlySeenNote(record: string, count: number): string {
  return `${record} is from a release that did not look for the breaks in ${counted(count, 'finding')} here, so the jars may not have changed.`;
}

function growthText({ jars, items, from }: Growth): string {
  return [
    ...(jars.length > 0 ? [`${jars.length > 1 ? 'more jars' : 'another jar'} (${listed(jars)})`] : []),
    ...(from ? [`up from ${from}`] : []),
    ...(items.length > 0 ? [`new or worse: ${listed(items, 2)}`] : []),
  ].join('; ');
}

/** A finding that grew is reported whole, so these say which part of it is new. */
export function growthNotes(grown: readonly [Finding, Growth][], since: string): string[] {
  const notes = grown
    .slice(0, GROWTH_NOTES)
    .map(([{ message }, growth]) => `Grown since ${since}: ${message}: ${growthText(growth)}.`);
  const more = grown.length - notes.length;
  return more > 0 ? [...notes, `Grown since ${since}: ${grouped(more)} more.`] : notes;
}
