import type { Finding } from '../contract/report.js';
import type { Footprint } from './footprint.js';
import type { FindingMatching, Growth } from './matching.js';

/** Their findings list no items: they only say which jars belong together. */
const GROUPINGS: readonly string[] = ['version-conflict', 'version-skew'];
const OVERLAPS: readonly string[] = [...GROUPINGS, 'duplicate-class'];

const countOf = (name: string, jars: readonly string[]): number => jars.filter((jar) => jar === name).length;

/** Whether all that a group gained are jars that were known to clash with it, and no further version of them. */
function gainedKnownJars(earlier: readonly Footprint[], { rule, jars }: Footprint, growth: Growth): boolean {
  if (!GROUPINGS.includes(rule) || growth.from !== undefined) return false;
  const clashes = earlier.filter((entry) => OVERLAPS.includes(entry.rule));
  const members = jars.filter((name) => !growth.jars.includes(name));
  return growth.jars.every((name) =>
    clashes.some(
      (entry) => countOf(name, entry.jars) >= countOf(name, jars) && members.some((jar) => entry.jars.includes(jar)),
    ),
  );
}

/** Releases of jarclash group the same jars otherwise. `footprints` are those of `findings`. */
export function acceptJoinedGroups(
  matching: FindingMatching,
  earlier: readonly Footprint[],
  findings: readonly Finding[],
  footprints: readonly Footprint[],
): FindingMatching {
  const joined = findings.filter((finding, index) => {
    const growth = matching.grown.get(finding);
    return growth && gainedKnownJars(earlier, footprints[index], growth);
  });
  const isLeft = ([finding]: [Finding, unknown]): boolean => !joined.includes(finding);
  return {
    ...matching,
    fresh: new Map([...matching.fresh].filter(isLeft)),
    grown: new Map([...matching.grown].filter(isLeft)),
  };
}
