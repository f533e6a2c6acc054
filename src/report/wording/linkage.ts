import type { BrokenReference, Evidence } from '../../contract/linkage.js';
import type { LinkageRuleName } from '../../rules/broken-references.js';
import { groupBy, unique } from '../../support/collections.js';
import { counted, listed } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import { type Described, type Description, itemsOf, type Wording } from './description.js';

/** Only what a reader would weigh is put into words. */
const EVIDENCE: Readonly<Partial<Record<Evidence, string>>> = {
  'own-code': "it is the application's own code",
  'not-reached': 'no other jar or entry point leads to this code',
  'dead-code': 'nothing loads this class',
  'declared-optional': 'its pom calls the library optional',
  'declared-required': 'its pom requires the library',
  'family-in-step': 'the two jars are of one release, so the class is likely in an optional module',
  'other-version-adapter': 'its package is an adapter for another major version',
  'never-called': 'nothing here calls the method',
  'removed-from-jdk': 'an earlier JDK had the class',
  'later-jdk': 'only a later JDK has the class',
  'jdk-internal': 'the class is an internal of the JDK',
  'jakarta-twin': 'the same API is here under its other name, javax or jakarta',
};

/** Drops the packages from a method's parameters and result, which are most of its length. */
export function briefError(error: string): string {
  const simplified = (types: string): string => types.replace(/[\w$]+\./g, '');
  return error.replace(
    /'(abstract )?(\S+) ([^\s(']+)\(([^)]*)\)'/,
    (_, modifier = '', result, name, parameters) =>
      `'${modifier}${simplified(result)} ${name}(${simplified(parameters)})'`,
  );
}

function referenceText({ from, error }: BrokenReference): string {
  return error.includes(` ${from} `) ? briefError(error) : `${briefError(error)}, in ${from}`;
}

/** "If a.jar loads first, b.jar throws". */
export function throwsClause(caller: string, { ifFirst, severity }: BrokenReference, nameOf: NameOf): string {
  const verb = severity === 'error' ? 'throws' : 'may throw';
  if (!ifFirst) return `${nameOf(caller)} ${verb}`;
  return `If ${listed(ifFirst.map(nameOf), 2, 'or')} loads first, ${ifFirst.length === 1 && ifFirst[0] === caller ? 'it' : nameOf(caller)} ${verb}`;
}

function titleOf(
  { rule, facts: { caller, library, requiredLibrary, references }, severity }: Described<LinkageRuleName>,
  nameOf: NameOf,
): string {
  const count = unique(references.map(({ owner, name, descriptor }) => `${owner} ${name} ${descriptor}`)).length;
  const who = nameOf(caller);
  if (library === null) {
    if (requiredLibrary) return `${who} needs ${requiredLibrary}, which is not on the class path`;
    return `${who} ${severity === 'info' ? 'refers to' : 'needs'} ${counted(count, 'class')} that no jar has${severity === 'info' ? ', probably of optional libraries' : ''}`;
  }
  const other = library === caller ? 'it' : nameOf(library);
  if (rule === 'incompatible-class')
    return `${who} does not fit ${library === caller ? 'together' : other} in ${counted(references.length, 'place')}`;
  return `${who} needs ${counted(count, rule === 'missing-class' ? 'class' : 'member')} that ${other} lacks`;
}

/** The first few lines should show different errors, and not one error from many callers. */
function distinctFirst(references: readonly BrokenReference[]): BrokenReference[] {
  const seen = new Set<string>();
  const isLeading = ({ error, severity }: BrokenReference): boolean =>
    severity === references[0].severity && seen.size < seen.add(error).size;
  return [...groupBy(references, isLeading).values()].flat();
}

function adviceOf({ facts, severity }: Described<LinkageRuleName>, nameOf: NameOf): string | undefined {
  const { caller, library, references } = facts;
  const [, module, closed] = /module (\S+) does not export (\S+)/.exec(references[0].error) ?? [];
  if (closed) {
    return `Use a supported API, or start Java with --add-exports ${module}/${closed}=ALL-UNNAMED and give jarclash that option too.`;
  }
  if (references[0].evidence.includes('jdk-internal')) return 'Use a supported API in its place.';
  if (library === 'jdk') return `Use a release of ${nameOf(caller)} for this Java, or check --java.`;
  return library === null && severity !== 'info'
    ? 'Add the jar that has them, or name it with --provided if the container brings it.'
    : undefined;
}

function describeLinkage(finding: Described<LinkageRuleName>, nameOf: NameOf): Description {
  const { references } = finding.facts;
  const [first] = references;
  const reasons = first.evidence.flatMap((each) => EVIDENCE[each] ?? []);
  const details = [
    ...(first.ifFirst ? [`That is if ${listed(first.ifFirst.map(nameOf), 2, 'or')} loads first.`] : []),
    ...(first.linksWith ? [`The copy in ${listed(first.linksWith.map(nameOf), 2, 'or')} would link.`] : []),
    ...(reasons.length > 0 ? [`${listed(reasons).replace(/^./, (letter) => letter.toUpperCase())}.`] : []),
  ];
  return {
    title: titleOf(finding, nameOf),
    details: details.length > 0 ? [details.join(' ')] : [],
    items: itemsOf(distinctFirst(references), referenceText),
    advice: adviceOf(finding, nameOf),
  };
}

export const linkageWording: Wording<LinkageRuleName> = {
  'missing-class': describeLinkage,
  'missing-member': describeLinkage,
  'incompatible-class': describeLinkage,
};
