import type { ClasspathEntry } from '../contract/jars.js';
import type { PolicyOptions } from '../contract/options.js';
import type { Ignore } from '../contract/policy.js';
import type { FailOn, Finding } from '../contract/report.js';
import { matchEarlierFormat } from '../policy/earlier-formats.js';
import { fails, parseFailOn } from '../policy/fail-on.js';
import { type Footprint, footprintsOf } from '../policy/footprint.js';
import { type FindingMatching, type Growth, match } from '../policy/matching.js';
import { mereExplanations } from '../policy/new-causes.js';
import { acceptJoinedGroups } from '../policy/regrouping.js';
import { withSetSeverity } from '../policy/suppression.js';
import { describe } from '../report/wording/describe.js';

/** Checks the options before a scan is spent on them. What validates them is slow to load, so only on demand. */
export async function checkedFailOn(options: PolicyOptions): Promise<FailOn[]> {
  if (options.rules !== undefined || options.ignore !== undefined) {
    (await import('../policy/config-schema.js')).checkPolicy(options);
  }
  return parseFailOn(options.failOn);
}

/** Applies `rules` and `ignore`. A `causedBy` in what is left may lead to a finding that is not. */
export async function applyPolicy(
  all: readonly Finding[],
  classpath: readonly ClasspathEntry[],
  { rules = {}, ignore = [] }: PolicyOptions,
): Promise<{ findings: Finding[]; ignored: number; unused: Ignore[] }> {
  const on = all.filter(({ rule }) => rules[rule] !== 'off');
  const { left, unused } =
    ignore.length > 0
      ? (await import('../policy/ignores.js')).applyIgnores(on, ignore, classpath)
      : { left: on, unused: [] };
  const untouched = new Set(all);
  const findings = left
    .map((finding) => withSetSeverity(finding, rules))
    .map((finding) => (untouched.has(finding) ? finding : { ...finding, message: describe(finding).title }));
  return { findings, ignored: on.length - left.length, unused };
}

interface Earlier {
  findings: readonly Footprint[];
  /** Another release judged one of the two sides. */
  isOtherFormat: boolean;
}

export interface Comparison {
  /** The findings that are new, or that grew. */
  fresh: Finding[];
  /** Of those that grew, the ones that a report shows unasked. */
  grown: [Finding, Growth][];
  gone: Footprint[];
  /** How many findings only the looser matching of an earlier format accepts. */
  regraded: number;
  /** How many of `fresh` are breaks of a kind that the earlier release could not list. */
  newlySeen: number;
}

/** `footprints` are those of `findings`. */
function matchFindings(
  earlier: readonly Footprint[],
  findings: readonly Finding[],
  footprints: readonly Footprint[],
): FindingMatching {
  const { known, grown, gone } = match(earlier, footprints);
  const matching: FindingMatching = { fresh: new Map(), grown: new Map(), gone };
  for (const [index, finding] of findings.entries()) {
    const growth = grown.get(footprints[index]);
    if (!known.has(footprints[index])) matching.fresh.set(finding, finding);
    if (growth) matching.grown.set(finding, growth);
  }
  return matching;
}

/** What is new in `findings`. A cause is not, if all that it explains was there before without it. */
export function compareWith(
  earlier: Earlier,
  findings: readonly Finding[],
  classpath: readonly ClasspathEntry[],
  failOn: readonly FailOn[],
): Comparison {
  const isShown = (finding: Finding): boolean => finding.severity !== 'info' || fails(finding, failOn);
  const footprints = footprintsOf(findings, classpath, earlier.findings);
  const exact = matchFindings(earlier.findings, findings, footprints);
  const regrouped = earlier.isOtherFormat
    ? matchEarlierFormat(earlier.findings, findings, footprints, classpath)
    : exact;
  const { fresh, grown, gone } = acceptJoinedGroups(regrouped, earlier.findings, findings, footprints);
  const shown = [...grown].filter(([finding]) => isShown(finding));
  const [freshIds, grownIds] = [[...fresh], shown].map((pairs) => new Set(pairs.map(([{ id }]) => id)));
  const known = mereExplanations(findings, ({ id }) => !freshIds.has(id));
  return {
    fresh: [...fresh]
      .filter(([{ id }]) => grownIds.has(id) || !known.has(id))
      .map(([whole, rest]) => (rest === whole ? whole : { ...rest, message: describe(rest).title })),
    grown: shown,
    gone,
    regraded: [...exact.fresh.keys()].filter(
      (finding) => earlier.isOtherFormat && !fresh.has(finding) && isShown(finding),
    ).length,
    newlySeen: [...fresh].filter(([whole, rest]) => rest !== whole).length,
  };
}
