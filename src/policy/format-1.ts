/**
 * Matching against a baseline or a report of format 1. The release that wrote those judged and grouped the same
 * references otherwise, so here only what is listed counts, and not how grave it was or in which finding.
 */

import type { ClasspathEntry } from '../contract/jars.js';
import type { BrokenReference, LinkageFacts } from '../contract/linkage.js';
import type { Finding } from '../contract/report.js';
import { worstOf } from '../contract/severity.js';
import { dependsOnOrder } from '../rules/broken-references.js';
import { append, getOrCreate, memoized, unique } from '../support/collections.js';
import { recordedNames } from './earlier-names.js';
import { IN_SOME_ORDERS, milderOf, NEEDED_BY, referenceName, targetName, wholePackage } from './finding-items.js';
import { type Footprint, jarNamer } from './footprint.js';
import { type Growth, match } from './matching.js';
import { quickSkips } from './quick.js';

export interface FindingMatching {
  /** What is left to report of each finding that is not accepted. */
  fresh: Map<Finding, Finding>;
  grown: Map<Finding, Growth>;
  gone: Footprint[];
}

type LinkageFinding = Extract<Finding, { facts: LinkageFacts }>;

/** These get graver only when the jars change. */
const JUDGED_AS_BEFORE: readonly string[] = ['duplicate-class', 'version-conflict'];
const UNGUARDED: readonly string[] = ['reached', 'own-code', 'not-reached'];
const LATER_PLACES: readonly string[] = ['verification', 'signature', 'annotation'];
const LATER_KINDS: readonly string[] = ['not-a-subtype', 'inaccessible-implementation', 'other-generator'];

function atAnySeverity(entry: Footprint): Footprint {
  if (JUDGED_AS_BEFORE.includes(entry.rule)) return entry;
  return { ...entry, severity: 'error', items: new Map([...entry.items.keys()].map((name) => [name, 'error'])) };
}

/** Format 1 could not list it, so that it does not is no sign of a change in the jars. */
function wasInvisible({ kind, place, evidence }: BrokenReference): boolean {
  // It left out what is guarded, and of most notes nobody asks whether they are.
  const mayBeGuarded = !evidence.some((each) => UNGUARDED.includes(each));
  return LATER_PLACES.includes(place) || LATER_KINDS.includes(kind) || mayBeGuarded;
}

const targetsIn = memoized(
  ({ items }: Footprint) => new Set([...items.keys()].map((name) => name.split(NEEDED_BY)[0])),
);

function lists(entry: Footprint, reference: BrokenReference): boolean {
  const { items } = entry;
  const [target, name] = [targetName(reference), referenceName(reference)];
  // A note was stored without its caller, and many of one package as one item.
  if (items.has(target) || (reference.name === undefined && items.has(wholePackage(target)))) return true;
  if (reference.severity === 'info' || wasInvisible(reference)) return targetsIn(entry).has(target);
  return items.has(name) || (reference.ifFirst !== undefined && items.has(name + IN_SOME_ORDERS));
}

/** The entries of the linkage rules, which do not say which of their jars is the caller. */
class ListedReferences {
  readonly used = new Set<Footprint>();
  private readonly byJar = new Map<string, Footprint[]>();
  private readonly callers = new Map<Footprint, Map<string, string>>();

  constructor(entries: readonly Footprint[]) {
    for (const entry of entries)
      for (const jar of unique(entry.jars)) append(this.byJar, `${entry.rule} ${jar}`, entry);
  }

  unlistedIn({ rule, facts }: LinkageFinding, callerName: string): BrokenReference[] {
    const entries = this.byJar.get(`${rule} ${callerName}`) ?? [];
    return facts.references.filter((reference) => {
      const listing = entries.filter((entry) => lists(entry, reference));
      for (const entry of listing) this.used.add(entry);
      return !listing.some((entry) => this.claim(entry, referenceName(reference), facts.caller));
    });
  }

  /** An entry stands for one copy of its jar: the same break in a second application is a new one. */
  private claim(entry: Footprint, item: string, caller: string): boolean {
    const callers = getOrCreate(this.callers, entry, () => new Map<string, string>());
    return getOrCreate(callers, item, () => caller) === caller;
  }
}

/** Of breaks that only a later release sees, notes pass, and the rest must not bring back what was accepted. */
function restOf(finding: LinkageFinding, unlisted: readonly BrokenReference[]): Finding | undefined {
  if (!unlisted.every(wasInvisible)) return finding;
  const references = unlisted.filter(({ severity }) => severity !== 'info');
  if (references.length === 0) return undefined;
  const worst = worstOf(references.map(({ severity }) => severity));
  return {
    ...finding,
    severity: worst === finding.facts.references[0].severity ? finding.severity : milderOf(finding.severity, worst),
    orderDependent: dependsOnOrder(references, worst),
    facts: { ...finding.facts, references },
  };
}

/** `footprints` are those of `findings`. */
export function matchFormat1(
  earlier: readonly Footprint[],
  findings: readonly Finding[],
  footprints: readonly Footprint[],
  classpath: readonly ClasspathEntry[],
): FindingMatching {
  const namesIn = recordedNames(earlier, classpath, jarNamer(classpath));
  const raised = new Map(earlier.filter(({ rule }) => !quickSkips(rule)).map((entry) => [entry, atAnySeverity(entry)]));
  const others = match(
    [...raised.values()],
    footprints.filter(({ rule }) => !quickSkips(rule)),
  );
  const listed = new ListedReferences(earlier.filter((entry) => !raised.has(entry)));
  const [fresh, grown] = [new Map<Finding, Finding>(), new Map<Finding, Growth>()];
  for (const [index, finding] of findings.entries()) {
    if (!quickSkips(finding.rule)) {
      const growth = others.grown.get(footprints[index]);
      if (!others.known.has(footprints[index])) fresh.set(finding, finding);
      if (growth) grown.set(finding, growth);
      continue;
    }
    const linkage = finding as LinkageFinding;
    const unlisted = listed.unlistedIn(linkage, namesIn(linkage.rule, [linkage.facts.caller])[0]);
    const rest = restOf(linkage, unlisted);
    if (rest) fresh.set(finding, rest);
    if (rest === finding && unlisted.length < linkage.facts.references.length)
      grown.set(finding, { jars: [], items: unique(unlisted.map(referenceName)) });
  }
  const goneOthers = new Set(others.gone);
  const isGone = (entry: Footprint): boolean =>
    raised.has(entry) ? goneOthers.has(raised.get(entry) as Footprint) : !listed.used.has(entry);
  return { fresh, grown, gone: earlier.filter(isGone) };
}
