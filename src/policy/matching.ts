import type { Finding } from '../contract/report.js';
import { compareSeverity, type Severity, worstOf } from '../contract/severity.js';
import { append, groupBy, memoized, unique } from '../support/collections.js';
import { IN_SOME_ORDERS, NEEDED_BY, wholePackage } from './finding-items.js';
import { type Footprint, itemMap } from './footprint.js';

/** What a finding has that its earlier form did not. */
export interface Growth {
  jars: string[];
  items: string[];
  /** The earlier severity, if it has risen. */
  from?: Severity;
}

export interface Matching {
  /** The current findings that the earlier ones cover. */
  known: Set<Footprint>;
  grown: Map<Footprint, Growth>;
  /** The earlier findings of which nothing is left. */
  gone: Footprint[];
}

export interface FindingMatching {
  /** What is left to report of each finding that is not accepted. */
  fresh: Map<Finding, Finding>;
  grown: Map<Finding, Growth>;
  gone: Footprint[];
}

/** Each of `others` cancels one jar only, so that a third version of a library is left over. */
function jarsBeyond(jars: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return jars.filter((jar) => {
    const index = left.indexOf(jar);
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
}

/** A broken reference covers its milder forms: broken only in some orders, or harmless and so without its caller. */
const coveredItems = memoized(({ items }: Footprint): Map<string, Severity> => {
  const milder = [...items]
    .filter(([name]) => name.includes(NEEDED_BY))
    .flatMap(([name, severity]): [string, Severity][] => [
      [name + IN_SOME_ORDERS, severity],
      [name.split(NEEDED_BY, 1)[0], 'info'],
    ]);
  return itemMap([...milder, ...items]);
});

export function severityIn(footprint: Footprint, item: string): Severity | undefined {
  const items = coveredItems(footprint);
  return items.get(item) ?? items.get(wholePackage(item));
}

function growthOver(earlier: readonly Footprint[], { jars, items, severity, isGradedByOrder }: Footprint): Growth {
  const isCovered = (name: string, level: Severity): boolean =>
    earlier.some((each) => {
      const before = severityIn(each, name);
      return before !== undefined && (isGradedByOrder || compareSeverity(before, level) <= 0);
    });
  const worst = worstOf(earlier.map((each) => each.severity));
  return {
    jars: earlier.map((each) => jarsBeyond(jars, each.jars)).sort((a, b) => a.length - b.length)[0],
    items: [...items].flatMap(([name, level]) => (isCovered(name, level) ? [] : [name])),
    from: !isGradedByOrder && compareSeverity(severity, worst) < 0 ? worst : undefined,
  };
}

function covers(earlier: readonly Footprint[], current: Footprint): boolean {
  if (earlier.length === 0) return false;
  const { jars, items, from } = growthOver(earlier, current);
  return jars.length + items.length === 0 && from === undefined;
}

function sharesItems(earlier: Footprint, current: Footprint): boolean {
  if (earlier.items.size === 0 || current.items.size === 0) return true;
  return [...current.items.keys()].some((name) => severityIn(earlier, name.split(NEEDED_BY, 1)[0]));
}

/** The ways in which earlier findings can stand for a current one, the closest first. */
const WAYS: readonly ((free: Footprint[], current: Footprint) => Footprint[])[] = [
  (free, current) => free.filter((each) => covers([each], current) && covers([current], each)).slice(0, 1),
  (free, current) => free.filter((each) => covers([each], current)).slice(0, 1),
  // When a jar goes, what it shared with two others joins what those two share alone.
  (free, current) => free.filter((each) => sharesItems(each, current)),
];

/** The subject, without what a version bump or a move of the same jars can change. */
function lastingSubject({ rule, subject, jars }: Footprint): string {
  // A library under two names is called after whichever is newer.
  if (rule === 'version-conflict' && jars.some((jar) => jar.includes(subject) || subject.includes(jar))) return '';
  // Which dependency is absent may be known only from the pom beside a jar.
  return rule === 'missing-class' && subject.startsWith('absent ') ? 'absent' : subject;
}

/** Finds the footprints with the same rule and subject that have a jar in common with the given one. */
function indexOf(footprints: readonly Footprint[]): (like: Footprint) => Footprint[] {
  const keysOf = (footprint: Footprint): string[] => {
    const { rule, jars } = footprint;
    return unique(jars.length > 0 ? jars : ['']).map((jar) => [rule, lastingSubject(footprint), jar].join('\0'));
  };
  const index = new Map<string, Footprint[]>();
  for (const footprint of footprints) for (const key of keysOf(footprint)) append(index, key, footprint);
  return (like) => unique(keysOf(like).flatMap((key) => index.get(key) ?? []));
}

/** A finding is known if it was there before with at least its jars, its items and its severity. */
export function match(earlier: readonly Footprint[], current: readonly Footprint[]): Matching {
  const relativesOf = indexOf(earlier);
  const known = new Set<Footprint>();
  const used = new Set<Footprint>();
  for (const alike of groupBy(current, ({ rule, subject, jars }) => [rule, subject, ...jars].join('\0')).values()) {
    // An earlier finding stands for one of these only: the same conflict in a second place is a new one.
    let free = relativesOf(alike[0])
      .filter(({ jars }) => jarsBeyond(alike[0].jars, jars).length === 0)
      .sort((a, b) => a.jars.length - b.jars.length || a.items.size - b.items.size);
    for (const way of WAYS) {
      for (const footprint of alike.filter((each) => !known.has(each))) {
        const chosen = way(free, footprint);
        if (!covers(chosen, footprint)) continue;
        known.add(footprint);
        for (const each of chosen) used.add(each);
        free = free.filter((each) => !chosen.includes(each));
      }
    }
  }

  const grown = new Map<Footprint, Growth>();
  const outgrown = new Set<Footprint>();
  for (const footprint of current.filter((each) => !known.has(each))) {
    const before = relativesOf(footprint).filter(
      (each) => !used.has(each) && sharesItems(each, footprint) && isAboutSameJars(each, footprint),
    );
    if (before.length > 0) grown.set(footprint, growthOver(before, footprint));
    for (const each of before) outgrown.add(each);
  }
  return { known, grown, gone: earlier.filter((each) => !used.has(each) && !outgrown.has(each)) };
}

function isAboutSameJars(a: Footprint, b: Footprint): boolean {
  return jarsBeyond(a.jars, b.jars).length === 0 || jarsBeyond(b.jars, a.jars).length === 0;
}
