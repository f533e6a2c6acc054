/** Releases of jarclash group the same facts otherwise. What an entry lists stays accepted in whichever finding it is. */
import type { ClasspathEntry } from '../contract/jars.js';
import type { BrokenReference } from '../contract/linkage.js';
import type { Finding } from '../contract/report.js';
import { compareSeverity, worstOf } from '../contract/severity.js';
import { recordedNames } from './earlier-names.js';
import { milderOf, referenceItem } from './finding-items.js';
import { type Footprint, jarNamer } from './footprint.js';
import { type LinkageFinding, ListedReferences } from './listed-references.js';
import { type FindingMatching, type Growth, severityIn } from './matching.js';
import { quickSkips } from './quick.js';

/** Their findings list no items: they only say which jars belong together. */
const GROUPINGS: readonly string[] = ['version-conflict', 'version-skew'];
const OVERLAPS: readonly string[] = [...GROUPINGS, 'duplicate-class'];

const countOf = (name: string, jars: readonly string[]): number => jars.filter((jar) => jar === name).length;

function without(
  { fresh, grown, gone }: FindingMatching,
  accepted: ReadonlySet<Finding>,
  used: ReadonlySet<Footprint>,
): FindingMatching {
  return {
    fresh: new Map([...fresh].filter(([finding]) => !accepted.has(finding))),
    grown: new Map([...grown].filter(([finding]) => !accepted.has(finding))),
    gone: gone.filter((entry) => !used.has(entry)),
  };
}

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

/** `footprints` are those of `findings`. */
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
  return without(matching, new Set(joined), new Set());
}

function listsAsGravely(entry: Footprint, reference: BrokenReference): boolean {
  const [name, severity] = referenceItem(reference);
  const before = severityIn(entry, name);
  return before !== undefined && compareSeverity(before, severity) <= 0;
}

/** Accepts the linkage findings whose references are listed under their caller, each at least as gravely as now. */
export function acceptMovedReferences(
  matching: FindingMatching,
  earlier: readonly Footprint[],
  findings: readonly Finding[],
  classpath: readonly ClasspathEntry[],
): FindingMatching {
  const linkage = findings.filter((finding): finding is LinkageFinding => quickSkips(finding.rule));
  const open = linkage.filter((finding) => matching.fresh.has(finding));
  if (open.length === 0) return matching;
  const namesIn = recordedNames(earlier, classpath, jarNamer(classpath));
  const callerOf = ({ rule, facts }: LinkageFinding): string => namesIn(rule, [facts.caller])[0];
  const listed = new ListedReferences(earlier, listsAsGravely);
  // What is accepted already has the first claim on each entry.
  for (const finding of linkage) if (!matching.fresh.has(finding)) listed.unlistedIn(finding, callerOf(finding));

  const accepted = open.filter((finding) => {
    const { facts, severity } = finding;
    // A setting may have made the whole finding milder than its references.
    const references = facts.references.map((each) => ({ ...each, severity: milderOf(each.severity, severity) }));
    const unlisted = new Set(listed.unlistedIn({ ...finding, facts: { ...facts, references } }, callerOf(finding)));
    if (unlisted.size === references.length) return false;
    const worst = worstOf(references.flatMap((each) => (unlisted.has(each) ? [] : each.severity)));
    // The release that wrote the entry may have taken it for guarded, and left it out.
    const mayBeAsOld = (each: BrokenReference): boolean =>
      each.nearGuard === true && compareSeverity(worst, each.severity) <= 0;
    return [...unlisted].every(mayBeAsOld);
  });
  return without(matching, new Set(accepted), listed.used);
}
