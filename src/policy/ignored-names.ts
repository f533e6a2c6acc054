import type { FactsByRule, RuleName } from '../contract/facts.js';
import type { LinkageFacts } from '../contract/linkage.js';
import type { FindingOf } from '../contract/report.js';
import { type Severity, worstOf } from '../contract/severity.js';
import { dependsOnOrder } from '../rules/broken-references.js';
import { DUPLICATE_SEVERITY } from '../rules/duplicate-class.js';
import { splitSeverity } from '../rules/split-package.js';
import { milderOf } from './finding-items.js';

/** Says which names are ignored. */
export interface NameFilter {
  hasClass(name: string): boolean;
  hasPackage(name: string): boolean;
}

interface Rest<Facts> {
  /** The items that are left. */
  left: readonly unknown[];
  facts: Facts;
  /** The most that they deserve, where that depends on which they are. */
  severity?: Severity;
  orderDependent?: boolean;
}

export function packageOfClass(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('.')));
}

/** The facts with only those items of one list that are kept. */
function keeping<Key extends string, Facts extends Record<Key, readonly unknown[]>>(
  facts: Facts,
  key: Key,
  isKept: (item: Facts[Key][number]) => boolean,
): Rest<Facts> {
  const left = facts[key].filter(isKept);
  return { left, facts: { ...facts, [key]: left } };
}

function linkage(facts: LinkageFacts, { hasClass }: NameFilter): Rest<LinkageFacts> {
  const left = facts.references.filter(({ from, owner }) => !hasClass(from) && !hasClass(owner));
  const severity = worstOf(left.map((reference) => reference.severity));
  const orderDependent = dependsOnOrder(left, severity);
  return { left, facts: { ...facts, references: left }, severity, orderDependent };
}

/** The rules whose findings list classes or packages. */
const RESTS: { [Rule in RuleName]?: (facts: FactsByRule[Rule], filter: NameFilter) => Rest<FactsByRule[Rule]> } = {
  'missing-class': linkage,
  'missing-member': linkage,
  'incompatible-class': linkage,
  'duplicate-class': (facts, { hasClass }) => {
    const left = facts.classes.filter(({ name }) => !hasClass(name));
    const severity = worstOf(left.map(({ difference }) => DUPLICATE_SEVERITY[difference]));
    return { left, facts: { ...facts, classes: left }, severity };
  },
  'split-package': (facts, { hasPackage }) => {
    const left = facts.packages.filter(({ name }) => !hasPackage(name));
    return { left, facts: { ...facts, packages: left }, severity: worstOf(left.map(splitSeverity)) };
  },
  'sealed-package': (facts, { hasPackage }) => keeping(facts, 'packages', ({ name }) => !hasPackage(name)),
  'signer-mismatch': (facts, { hasPackage }) => keeping(facts, 'packages', (name) => !hasPackage(name)),
  'platform-overlap': (facts, { hasClass }) => {
    const left = facts.classes.filter((name) => !hasClass(name));
    const packages = new Set(left.map(packageOfClass));
    const crossings = facts.crossings?.filter(({ type }) => !hasClass(type));
    return {
      left,
      facts: { ...facts, classes: left, packages: facts.packages.filter((name) => packages.has(name)), crossings },
      severity:
        left.some((name) => name.startsWith('java.')) || crossings?.some(({ reached }) => reached)
          ? 'error'
          : 'warning',
    };
  },
  'class-version': (facts, { hasClass }) => {
    const left = facts.classes.filter(({ name }) => !hasClass(name));
    const needs = left.reduce((most, each) => Math.max(most, each.needs), 0);
    return { left, facts: { ...facts, classes: left, needs } };
  },
  'multi-release': (facts, { hasClass }) => keeping(facts, 'classes', ({ name }) => !hasClass(name)),
  'module-conflict': (facts, { hasClass, hasPackage }) => {
    const has = facts.conflict === 'unnamed-package' || facts.conflict === 'foreign-provider' ? hasClass : hasPackage;
    return keeping(facts, 'names', (name) => !has(name));
  },
  'provider-conflict': (facts, { hasClass }) => keeping(facts, 'services', ({ service }) => !hasClass(service)),
  'broken-provider': (facts, { hasClass }) =>
    keeping(facts, 'problems', ({ provider }) => !hasClass(facts.service) && !hasClass(provider)),
};

const NOTHING: NameFilter = { hasClass: () => false, hasPackage: () => false };

/** The finding without the ignored classes and packages: itself if it has none, and undefined if it has only those. */
export function withoutIgnoredNames<Rule extends RuleName>(
  finding: FindingOf<Rule>,
  filter: NameFilter,
): FindingOf<Rule> | undefined {
  const restOf = RESTS[finding.rule];
  if (!restOf) return finding;
  const { left, facts, severity: most, orderDependent = finding.orderDependent } = restOf(finding.facts, filter);
  if (left.length === restOf(finding.facts, NOTHING).left.length) return finding;
  if (left.length === 0) return undefined;
  const severity = milderOf(finding.severity, most ?? 'error');
  // That no removal helps is not worth saying of a note.
  const fix = severity === 'info' && finding.fix?.action === 'none' ? undefined : finding.fix;
  return { ...finding, severity, orderDependent, facts, fix };
}
