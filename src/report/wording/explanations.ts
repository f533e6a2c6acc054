import type { Match } from '../../advice/trace-explanation.js';
import type { Sighting } from '../../advice/trace-sighting.js';
import type { TraceError } from '../../formats/stack-trace.js';
import { listed } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import { describe } from './describe.js';

export function matchText({ findings: [finding], references: [reference] }: Match, nameOf: NameOf): string {
  if (!reference || !('references' in finding.facts)) {
    const { title, details } = describe(finding, nameOf);
    return [`${title}.`, ...details].join(' ');
  }
  const { caller, library } = finding.facts;
  const { from, owner, name, ifFirst, linksWith, kind } = reference;
  const lack =
    library === null
      ? 'no jar has'
      : kind.startsWith('missing')
        ? `${nameOf(library)} lacks`
        : `is not as it expects in ${nameOf(library)}`;
  return [
    `${from} in ${nameOf(caller)} needs ${owner}${name ? `.${name}` : ''}, which ${lack}.`,
    ...(ifFirst ? [`That happens when ${listed(ifFirst.map(nameOf), 2, 'or')} loads first.`] : []),
    ...(linksWith ? [`The copy in ${listed(linksWith.map(nameOf), 2, 'or')} would link.`] : []),
  ].join(' ');
}

export function sightingText({ owner, member }: TraceError, { sources, confirms }: Sighting, nameOf: NameOf): string {
  const from = listed(sources.map(nameOf), 3, 'or');
  if (confirms === 'missing-member')
    return `${owner} loads from ${from}, which has no such ${member}. The caller is not on this class path; it needs another version of that library.`;
  if (confirms)
    return `No jar has ${owner}. Add the one that does, or name it with --provided if the container brings it.`;
  const seen =
    owner === undefined
      ? 'Nothing here would throw it.'
      : sources.length > 0
        ? `Here ${owner} loads from ${from}, and nothing would throw this.`
        : `No jar here has ${owner}.`;
  return `${seen} The program may have run with other jars, with a parent loader (--provided), or on another Java (--java).`;
}
