import type { ClasspathEntry } from '../contract/jars.js';
import type { PolicyOptions } from '../contract/options.js';
import type { Ignore } from '../contract/policy.js';
import type { FailOn, Finding } from '../contract/report.js';
import { type Footprint, footprintsOf, jarNamer } from '../policy/footprint.js';
import { matchFormat1 } from '../policy/format-1.js';
import { type Growth, match } from '../policy/matching.js';
import { withoutRulesOff, withSetSeverity } from '../policy/suppression.js';
import { fails, parseFailOn } from '../policy/verdict.js';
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
  const on = withoutRulesOff(all, rules);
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

export interface Comparison {
  /** The findings that are new, or that grew. */
  fresh: Finding[];
  /** Of those that grew, the ones that a report shows unasked. */
  grown: [Finding, Growth][];
  gone: Footprint[];
  /** How many findings only the looser matching of format 1 accepts. */
  regraded: number;
  /** How many of `fresh` are breaks of a kind that format 1 could not list. */
  newlySeen: number;
}

function isShown(finding: Finding, failOn: readonly FailOn[]): boolean {
  return finding.severity !== 'info' || fails(finding, failOn);
}

function compareExactly(
  earlier: readonly Footprint[],
  findings: readonly Finding[],
  classpath: readonly ClasspathEntry[],
  failOn: readonly FailOn[],
): Comparison {
  const footprints = footprintsOf(findings, classpath);
  const { known, grown, gone } = match(earlier, footprints);
  return {
    fresh: findings.filter((_, index) => !known.has(footprints[index])),
    grown: findings.flatMap((finding, index): Comparison['grown'] => {
      const growth = grown.get(footprints[index]);
      return growth && isShown(finding, failOn) ? [[finding, growth]] : [];
    }),
    gone,
    regraded: 0,
    newlySeen: 0,
  };
}

/** `isFormat1` says that another release judged one of the two sides. */
export function compareWith(
  earlier: { findings: readonly Footprint[]; isFormat1: boolean },
  findings: readonly Finding[],
  classpath: readonly ClasspathEntry[],
  failOn: readonly FailOn[],
): Comparison {
  const exact = compareExactly(earlier.findings, findings, classpath, failOn);
  if (!earlier.isFormat1) return exact;
  const footprints = footprintsOf(findings, classpath);
  const { fresh, grown, gone } = matchFormat1(earlier.findings, findings, footprints, jarNamer(classpath));
  return {
    fresh: [...fresh].map(([whole, rest]) => (rest === whole ? whole : { ...rest, message: describe(rest).title })),
    grown: [...grown].filter(([finding]) => isShown(finding, failOn)),
    gone,
    newlySeen: [...fresh].filter(([whole, rest]) => rest !== whole).length,
    regraded: exact.fresh.filter((finding) => !fresh.has(finding) && isShown(finding, failOn)).length,
  };
}
