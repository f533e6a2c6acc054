/**
 * Matching against a baseline or a report of format 1 or 2. The releases that wrote those judged and grouped the same
 * references otherwise, so here only what is listed counts, and not how grave it was or in which finding.
 */

import type { ClasspathEntry } from '../contract/jars.js';
import type { BrokenReference } from '../contract/linkage.js';
import type { Finding } from '../contract/report.js';
import { worstOf } from '../contract/severity.js';
import { OPEN_APIS } from '../conventions/open-apis.js';
import { slashed } from '../formats/java-names.js';
import { dependsOnOrder } from '../rules/broken-references.js';
import { memoized, unique } from '../support/collections.js';
import { recordedNames } from './earlier-names.js';
import { IN_SOME_ORDERS, milderOf, NEEDED_BY, referenceName, targetName, wholePackage } from './finding-items.js';
import { type Footprint, jarNamer } from './footprint.js';
import { type LinkageFinding, ListedReferences } from './listed-references.js';
import { type FindingMatching, type Growth, match } from './matching.js';
import { quickSkips } from './quick.js';

/** These get graver only when the jars change. */
const JUDGED_AS_BEFORE: readonly string[] = ['duplicate-class', 'version-conflict'];
const UNGUARDED: readonly string[] = ['reached', 'own-code', 'not-reached'];
const LATER_PLACES: readonly string[] = ['verification', 'signature', 'annotation'];
const LATER_KINDS: readonly string[] = ['not-a-subtype', 'inaccessible-implementation', 'other-generator'];

function atAnySeverity(entry: Footprint): Footprint {
  // Two takes on an open API are an error only if a reference to it is one.
  const isOpenApi = [...entry.items.keys()].some((name) => OPEN_APIS.some((api) => api.test(slashed(name))));
  if (JUDGED_AS_BEFORE.includes(entry.rule) && !(isOpenApi && entry.severity === 'warning')) return entry;
  return { ...entry, severity: 'error', items: new Map([...entry.items.keys()].map((name) => [name, 'error'])) };
}

/** It took more for a guard, and did not ask whether a nest's host lists its members. */
function wasPassedOver({ nearGuard, kind, from, owner }: BrokenReference): boolean {
  const isInNest = kind === 'inaccessible-member' && from.split('$', 1)[0] === owner.split('$', 1)[0];
  return nearGuard === true || isInNest;
}

/** An earlier release may not have seen it, so that it is not listed is no sign of a change in the jars. */
function wasInvisible(reference: BrokenReference): boolean {
  const { kind, place, evidence } = reference;
  // It left out what is guarded, and of most notes nobody asks whether they are.
  const mayBeGuarded = !evidence.some((each) => UNGUARDED.includes(each));
  return LATER_PLACES.includes(place) || LATER_KINDS.includes(kind) || mayBeGuarded || wasPassedOver(reference);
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

/** Of breaks that only a later release sees, notes pass, and the rest must not bring back what was accepted. */
function restOf(finding: LinkageFinding, unlisted: readonly BrokenReference[]): Finding | undefined {
  if (!unlisted.every(wasInvisible)) return finding;
  // More of the same between jars that are known not to fit.
  const isKnown = unlisted.length < finding.facts.references.length;
  const references = unlisted.filter((each) => each.severity !== 'info' && !(isKnown && wasPassedOver(each)));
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
export function matchEarlierFormat(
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
  const listed = new ListedReferences(
    earlier.filter((entry) => !raised.has(entry)),
    lists,
  );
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
