import type { ClasspathEntry } from '../contract/jars.js';
import type { PolicyOptions } from '../contract/options.js';
import type { Ignore } from '../contract/policy.js';
import type { FailOn, Finding } from '../contract/report.js';
import { recordedNames } from '../policy/earlier-names.js';
import { fails, parseFailOn } from '../policy/fail-on.js';
import { type Footprint, footprintsOf, jarNamer } from '../policy/footprint.js';
import { matchFormat1 } from '../policy/format-1.js';
import { type Growth, match } from '../policy/matching.js';
import { mereExplanations } from '../policy/new-causes.js';
import { withoutRulesOff, withSetSeverity } from '../policy/suppression.js';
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

interface Earlier {
  findings: readonly Footprint[];
  /** Another release judged one of the two sides. */
  isFormat1: boolean;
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
  const footprints = footprintsOf(findings, classpath, earlier);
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

function compareAsRecorded(
  earlier: Earlier,
  findings: readonly Finding[],
  classpath: readonly ClasspathEntry[],
  failOn: readonly FailOn[],
): Comparison {
  const exact = compareExactly(earlier.findings, findings, classpath, failOn);
  if (!earlier.isFormat1) return exact;
  const footprints = footprintsOf(findings, classpath, earlier.findings);
  const namesIn = recordedNames(earlier.findings, classpath, jarNamer(classpath));
  const nameOf = (path: string, rule: string): string => namesIn(rule, [path])[0];
  const { fresh, grown, gone } = matchFormat1(earlier.findings, findings, footprints, nameOf);
  return {
    fresh: [...fresh].map(([whole, rest]) => (rest === whole ? whole : { ...rest, message: describe(rest).title })),
    grown: [...grown].filter(([finding]) => isShown(finding, failOn)),
    gone,
    newlySeen: [...fresh].filter(([whole, rest]) => rest !== whole).length,
    regraded: exact.fresh.filter((finding) => !fresh.has(finding) && isShown(finding, failOn)).length,
  };
}

/** What is new in `findings`. A cause is not, if all that it explains was there before without it. */
export function compareWith(
  earlier: Earlier,
  findings: readonly Finding[],
  classpath: readonly ClasspathEntry[],
  failOn: readonly FailOn[],
): Comparison {
  const comparison = compareAsRecorded(earlier, findings, classpath, failOn);
  const fresh = new Set(comparison.fresh.map(({ id }) => id));
  const grown = new Set(comparison.grown.map(([{ id }]) => id));
  const known = mereExplanations(findings, ({ id }) => !fresh.has(id));
  return { ...comparison, fresh: comparison.fresh.filter(({ id }) => grown.has(id) || !known.has(id)) };
}
