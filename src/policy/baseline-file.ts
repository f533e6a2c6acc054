import * as z from 'zod/mini';
import { LIMITS } from '../archive/limits.js';
import { FINDINGS_FORMAT } from '../contract/policy.js';
import { SEVERITIES } from '../contract/severity.js';
import type { DiskPath } from '../discover/location.js';
import { readTextFile } from '../discover/text-file.js';
import { compareText, sortedBy } from '../support/collections.js';
import { type Footprint, itemMap } from './footprint.js';
import { parseJsonFile } from './json-file.js';
import { choice, closed, listOf, takes, text, versions } from './schema-parts.js';

export interface Baseline {
  format: 1 | 2 | typeof FINDINGS_FORMAT;
  /** Only quick runs have written it. */
  quick: boolean;
  findings: Footprint[];
}

const strings = listOf(z.string(takes('a string')), 'strings');
const baselineSchema = closed({
  schemaVersion: versions(1, 2, FINDINGS_FORMAT),
  quick: z.optional(z.boolean(takes('true or false'))),
  accepted: listOf(
    closed({
      // A rule of a later release is no error: its entry is stale.
      rule: text('a rule'),
      subject: z.optional(z.string(takes('a string'))),
      jars: strings,
      severity: choice(SEVERITIES),
      items: z.optional(
        closed({ error: z.optional(strings), warning: z.optional(strings), info: z.optional(strings) }),
      ),
    }),
    'findings',
  ),
});
type Stored = z.infer<typeof baselineSchema>;

export function readBaseline(file: DiskPath): Baseline {
  const {
    schemaVersion,
    quick = false,
    accepted,
  } = parseJsonFile(readTextFile(file, 'baseline', LIMITS.savedBytes), file.shown, baselineSchema);
  const findings = accepted.map(({ rule, subject = '', jars, severity, items }) => ({
    rule,
    subject,
    jars,
    severity,
    items: itemMap(SEVERITIES.flatMap((level) => (items?.[level] ?? []).map((name) => [name, level] as const))),
  }));
  return { format: schemaVersion, quick, findings };
}

function toEntry({ rule, subject, jars, severity, items }: Footprint): Stored['accepted'][number] {
  const names = [...items.keys()].sort(compareText);
  const levels = SEVERITIES.map((level) => [level, names.filter((name) => items.get(name) === level)] as const);
  return {
    rule,
    subject: subject || undefined,
    jars,
    severity,
    items: items.size > 0 ? Object.fromEntries(levels.filter(([, same]) => same.length > 0)) : undefined,
  };
}

/** Sorted throughout, so that a change to the findings is a small change to the file. */
export function storedForm({ format, quick, findings }: Baseline): Stored {
  const accepted = sortedBy(findings.map(toEntry), (entry) =>
    [entry.rule, entry.jars.join('\x01'), JSON.stringify(entry)].join('\0'),
  );
  return { schemaVersion: format, quick: quick || undefined, accepted };
}
