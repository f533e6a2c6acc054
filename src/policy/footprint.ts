import { posix } from 'node:path';
import type { ClasspathEntry } from '../contract/jars.js';
import type { Finding } from '../contract/report.js';
import { compareSeverity, type Severity } from '../contract/severity.js';
import { parseJarName } from '../formats/jar-name.js';
import { compareText } from '../support/collections.js';
import { earlierNames, recordedNames } from './earlier-names.js';
import { itemsOf } from './finding-items.js';

/** What is left of a finding without its wording, versions and paths. A baseline is a list of these. */
export interface Footprint {
  rule: string;
  subject: string;
  /** Sorted. Two versions of a library are its name twice. */
  jars: string[];
  severity: Severity;
  items: ReadonlyMap<string, Severity>;
  /** Of a current finding: it may be this grave only because the order of its jars is unknown. */
  isGradedByOrder?: boolean;
}

/** The group is left out, since a jar may show it only while it lies in a Maven repository. */
function versionFreeName({ kind, artifact }: ClasspathEntry): string {
  // A folder may be named after the checkout.
  return kind === 'classes' ? '(classes)' : artifact;
}

/** Of an item that is listed twice, the worse severity counts. */
export function itemMap(items: Iterable<readonly [string, Severity]>): Map<string, Severity> {
  const map = new Map<string, Severity>();
  for (const [name, severity] of items) {
    if (compareSeverity(severity, map.get(name) ?? 'info') <= 0) map.set(name, severity);
  }
  return map;
}

/** Gives the name that a jar has in a footprint. */
export function jarNamer(classpath: readonly ClasspathEntry[]): (path: string) => string {
  const names = new Map(classpath.map((entry) => [entry.path, versionFreeName(entry)]));
  return (path) => names.get(path) ?? parseJarName(posix.basename(path)).artifact;
}

/** These are milder where the order of the same jars is fixed. */
const GRADED_BY_ORDER: readonly string[] = ['logging-conflict', 'provider-conflict', 'duplicate-resource'];

/** Where `earlier` knows the jars of a finding only by names that they had before, the footprint has those. */
export function footprintsOf(
  findings: readonly Finding[],
  classpath: readonly ClasspathEntry[],
  earlier: readonly Footprint[] = [],
): Footprint[] {
  const nameOf = jarNamer(classpath);
  const namesIn = recordedNames(earlier, classpath, nameOf);
  const merged = new Set(earlier.flatMap(({ rule, items }) => (rule === 'fat-jar' ? [...items.keys()] : [])));
  // A merged library that left no pom goes by the name of its own jar.
  const recordedItem = ({ rule }: Finding, name: string): string => {
    if (rule !== 'fat-jar' || merged.size === 0 || merged.has(name)) return name;
    const names = classpath.filter(({ artifact }) => artifact === name).flatMap(earlierNames);
    return names.find((each) => merged.has(each)) ?? name;
  };
  return findings.map((finding) => ({
    rule: finding.rule,
    subject: finding.subject,
    jars: namesIn(finding.rule, finding.jars).sort(compareText),
    severity: finding.severity,
    items: itemMap(itemsOf(finding).map(([name, severity]) => [recordedItem(finding, name), severity])),
    isGradedByOrder: finding.orderDependent && GRADED_BY_ORDER.includes(finding.rule),
  }));
}
