import type { Difference } from '../../contract/facts.js';
import type { FindingOf, Report } from '../../contract/report.js';
import { compareSeverity, type Severity, worstOf } from '../../contract/severity.js';
import { connectedSets, groupBy } from '../../support/collections.js';

type Duplicates = FindingOf<'duplicate-class'>;

/** Positions and widths are counted in classes. */
export interface Span {
  start: number;
  width: number;
}

export interface SharedSpan extends Span {
  finding: Duplicates;
  parts: (Span & { difference: Difference })[];
}

export interface Row {
  jar: string;
  classCount: number;
  sharedCount: number;
  own: Span;
  shared: SharedSpan[];
}

/** Jars that duplicates join, on an axis where each distinct class has one place: what lines up is shared. */
export interface Cluster {
  rows: Row[];
  width: number;
  severity: Severity;
  sharedCount: number;
}

const WORST_FIRST: readonly Difference[] = ['different-api', 'same-api', 'identical'];

const sizeOf = ({ facts }: Duplicates): number => facts.classes.length;
const totalOf = (sets: readonly Duplicates[]): number => sets.reduce((sum, set) => sum + sizeOf(set), 0);

function sharedSpan(finding: Duplicates, start: number): SharedSpan {
  const byDifference = groupBy(finding.facts.classes, ({ difference }) => difference);
  let next = start;
  const parts = WORST_FIRST.map((difference) => {
    const width = byDifference.get(difference)?.length ?? 0;
    next += width;
    return { difference, start: next - width, width };
  });
  return { finding, start, width: sizeOf(finding), parts: parts.filter(({ width }) => width > 0) };
}

function clusterOf(sets: readonly Duplicates[], classCounts: ReadonlyMap<string, number>): Cluster {
  const memberships = groupBy(
    sets.flatMap((set) => set.jars.map((jar) => ({ jar, set }))),
    ({ jar }) => jar,
  );
  const setsOf = (jar: string): Duplicates[] => memberships.get(jar)?.map(({ set }) => set) ?? [];
  const rows = new Map<string, Row>();
  let width = 0;
  const rowOf = (jar: string): Row => {
    const known = rows.get(jar);
    if (known) return known;
    const classCount = classCounts.get(jar) ?? 0;
    // A jar that several applications share may have one class in several sets.
    const sharedCount = Math.min(totalOf(setsOf(jar)), classCount);
    const row = { jar, classCount, sharedCount, own: { start: width, width: classCount - sharedCount }, shared: [] };
    width += row.own.width;
    rows.set(jar, row);
    return row;
  };
  for (const set of sets.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
    // One jar's own classes go to the left of the shared ones and the others' to the right, so bars stay in one piece.
    const jars = set.jars.toSorted((a, b) => setsOf(b).length - setsOf(a).length);
    rowOf(jars[0]);
    const span = sharedSpan(set, width);
    width += span.width;
    for (const jar of jars) rowOf(jar).shared.push(span);
  }
  const severity = worstOf(sets.map((set) => set.severity));
  return { rows: [...rows.values()], width, severity, sharedCount: totalOf(sets) };
}

/** The worst first, and then the largest. */
export function overlapClusters({ findings, classpath }: Report): Cluster[] {
  const sets = findings.filter((finding) => finding.rule === 'duplicate-class');
  const classCounts = new Map(classpath.map(({ path, classCount }) => [path, classCount]));
  const joined = connectedSets(sets.map(({ jars }) => jars));
  const groupOf = new Map(joined.flatMap((jars) => jars.map((jar) => [jar, jars])));
  return [...groupBy(sets, ({ jars }) => groupOf.get(jars[0])).values()]
    .map((same) => clusterOf(same, classCounts))
    .sort((a, b) => compareSeverity(a.severity, b.severity) || b.sharedCount - a.sharedCount);
}
