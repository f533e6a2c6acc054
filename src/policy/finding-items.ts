import { posix } from 'node:path';
import type { FactsByRule, InvalidManifestFacts, RuleName } from '../contract/facts.js';
import type { BrokenReference, LinkageFacts } from '../contract/linkage.js';
import type { FindingOf } from '../contract/report.js';
import { compareSeverity, type Severity } from '../contract/severity.js';
import { parseJarName } from '../formats/jar-name.js';
import { DUPLICATE_SEVERITY } from '../rules/duplicate-class.js';
import { splitSeverity } from '../rules/split-package.js';
import { groupBy, unique } from '../support/collections.js';

/** One thing that a finding is about. Without a severity of its own, it has the finding's. */
type Item = string | [name: string, severity: Severity];

/** Stands between what a reference needs and the class that needs it. */
export const NEEDED_BY = ' <- ';
/** Ends a reference that not every order of the jars breaks. To lose it is to get worse. */
export const IN_SOME_ORDERS = ' (in some orders)';

const CLASSES_NAMED = 3;

/** The item that stands for every class in the package of this one. */
export function wholePackage(className: string): string {
  return `${className.slice(0, className.lastIndexOf('.') + 1)}*`;
}

export function milderOf(a: Severity, b: Severity): Severity {
  return compareSeverity(a, b) > 0 ? a : b;
}

export function targetName({ owner, name, descriptor = '' }: BrokenReference): string {
  return name === undefined ? owner : `${owner}.${name}${descriptor.startsWith('(') ? '' : ':'}${descriptor}`;
}

export function referenceName(reference: BrokenReference): string {
  // Nested classes are renumbered between releases.
  return targetName(reference) + NEEDED_BY + reference.from.replace(/(?<=[^.])\$.*/, '');
}

export function referenceItem(reference: BrokenReference): [name: string, severity: Severity] {
  const { severity, ifFirst } = reference;
  // Harmless references are many, so their callers are left out.
  if (severity === 'info') return [targetName(reference), severity];
  return [referenceName(reference) + (ifFirst ? IN_SOME_ORDERS : ''), severity];
}

/** A healthy application lacks thousands of classes of optional libraries, which would drown a baseline. */
function linkage({ references, library }: LinkageFacts): Item[] {
  if (library !== null || references.some(({ severity }) => severity !== 'info')) return references.map(referenceItem);
  const byPackage = groupBy(unique(references.map(({ owner }) => owner)), wholePackage);
  return [...byPackage]
    .flatMap(([all, classes]) => (classes.length > CLASSES_NAMED ? all : classes))
    .map((name) => [name, 'info']);
}

function manifestItem({ kind, text }: InvalidManifestFacts['problems'][number]): Item {
  if (kind === 'no-final-newline' || kind === 'repeated-attribute') return `${kind} ${text}`;
  const isClassPathItem = ['missing', 'folder-without-slash', 'unknown-scheme', 'bad-escape'].includes(kind);
  return isClassPathItem ? `${kind} ${parseJarName(posix.basename(text)).artifact}` : kind;
}

const names = (named: readonly { name: string }[]): Item[] => named.map(({ name }) => name);
const none = (): Item[] => [];

/** Baselines store these names, so they never change, and they hold no jar's version or path. */
const ITEMS: { [Rule in RuleName]: (facts: FactsByRule[Rule]) => Item[] } = {
  'unreadable-archive': ({ fault, entries }) => [fault, ...names(entries)],
  'invalid-manifest': ({ problems }) => problems.map(manifestItem),
  'version-conflict': none,
  'fat-jar': ({ libraries, lostProviders, lostLog4jPlugins }) => [
    ...libraries.map(({ artifact, relocated }): Item => (relocated === false ? artifact : [artifact, 'info'])),
    ...lostProviders.map(({ service, provider }) => `${service}=${provider}`),
    ...(lostLog4jPlugins ? ['Log4j2Plugins.dat'] : []),
  ],
  'version-skew': none,
  'logging-conflict': ({ bridge }) => (bridge ? [bridge.framework] : []),
  'module-conflict': (facts) => facts.names,
  'class-version': ({ classes }) => names(classes),
  'broken-signature': ({ fault, entries }) => [fault, ...entries],
  'missing-member': linkage,
  'incompatible-class': linkage,
  'missing-class': linkage,
  'sealed-package': ({ packages }) => names(packages),
  'signer-mismatch': ({ packages }) => packages,
  'duplicate-class': ({ classes }) => classes.map(({ name, difference }) => [name, DUPLICATE_SEVERITY[difference]]),
  'duplicate-web-fragment': none,
  'broken-provider': ({ problems }) => problems.map(({ fault, provider }) => `${fault} ${provider}`),
  'provider-conflict': ({ services }) =>
    services.flatMap(({ service, providers }) => providers.map(({ provider }) => `${service}=${provider}`)),
  'required-version': ({ required }) => [required],
  'platform-overlap': ({ classes }) => classes,
  'split-package': ({ packages }) => packages.map((each) => [each.name, splitSeverity(each)]),
  'duplicate-resource': ({ resources }) => resources,
  'multi-release': ({ classes }) => names(classes),
  'version-mislabel': none,
};

/** The classes, references or files that a finding is about, each with its severity. */
export function itemsOf<Rule extends RuleName>({ rule, facts, severity }: FindingOf<Rule>): [string, Severity][] {
  return ITEMS[rule](facts).map((item) =>
    typeof item === 'string' ? [item, severity] : [item[0], milderOf(item[1], severity)],
  );
}
