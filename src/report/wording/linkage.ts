import type { BrokenReference, Evidence } from '../../contract/linkage.js';
import type { LinkageRuleName } from '../../rules/broken-references.js';
import { groupBy, unique } from '../../support/collections.js';
import { counted, listed } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import { type Described, type Description, itemsOf, type Wording } from './description.js';
import { cureText, DEEDS } from './jdk.js';

interface Parties {
  caller: string;
  library: string;
  owner: string;
  /** "version 2.20.0", or else in general terms. */
  builtAgainst(otherwise: string): string;
}

/** Only what a reader would weigh is put into words. */
const EVIDENCE: Readonly<Partial<Record<Evidence, (parties: Parties) => string>>> = {
  'own-code': () => "This is the application's own code.",
  'not-reached': () => 'No call path to this code was found.',
  guarded: () => 'Every call path to it checks first, or catches the error.',
  'declared-newer': ({ caller, builtAgainst }) => `${caller} was built against ${builtAgainst('a newer release')}.`,
  'declared-older': ({ caller, builtAgainst }) => `${caller} was built against ${builtAgainst('an older release')}.`,
  'family-out-of-step': () => 'The two jars belong to one project, but to different releases of it.',
  'same-jar': () => 'The jar contradicts itself, so no other jar is the cause.',
  'declared-optional': ({ caller }) => `${caller} declares the dependency as optional.`,
  'declared-required': ({ caller }) => `${caller} declares the dependency as required.`,
  'family-in-step': ({ caller, library }) =>
    `${caller} was built against ${library}, so your class path is not the cause.`,
  'other-version-adapter': () => 'The calling package is an adapter for another major version.',
  'removed-from-jdk': () => 'The class was removed from the JDK.',
  'later-jdk': () => 'Only a later JDK has the class.',
  'jdk-internal': () => 'The class is internal to the JDK.',
  'jakarta-twin': ({ owner }) =>
    `The same API is here under its other name, javax or jakarta.${/^\w+\.servlet\./.test(owner) ? ' Adding the missing one cures nothing, since a server speaks only one of the two.' : ''}`,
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

const [FIRST_STEPS, LAST_STEPS] = [2, 3];

/** `Shop.checkout → Invoice.total → Money.plusPercent`, shortened in the middle. */
export function pathText({
  path,
  omittedSteps = 0,
}: Pick<BrokenReference, 'path' | 'omittedSteps'>): string | undefined {
  // A step that is a file keeps its name.
  const steps = path?.map((step) => (step.includes('/') ? step : step.replace(/^([a-z][\w$]*\.)+(?=[A-Z])/, '')));
  if (!steps || steps.length <= FIRST_STEPS + LAST_STEPS + 1) return steps?.join(' → ');
  const first = steps.slice(0, omittedSteps > 0 ? 1 : FIRST_STEPS);
  const skipped = `(${counted(steps.length + omittedSteps - first.length - LAST_STEPS, 'more call')})`;
  return [...first, skipped, ...steps.slice(-LAST_STEPS)].join(' → ');
}

function referenceText({ from, error }: BrokenReference): string {
  return error.includes(` ${from} `) || error.includes(` ${from}: `)
    ? briefError(error)
    : `${briefError(error)}, in ${from}`;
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
  if (references[0].evidence.includes('jakarta-twin') && library !== 'jdk') {
    const [wanted, present] = references[0].owner.startsWith('javax.') ? ['javax', 'jakarta'] : ['jakarta', 'javax'];
    return `${who} needs ${counted(count, `${wanted} class`)} that ${nameOf(library)} has only under ${present}`;
  }
  if (DEEDS[references[0].kind]) return `${who} ${DEEDS[references[0].kind]}`;
  const other = library === caller ? 'it' : nameOf(library);
  if (rule === 'incompatible-class')
    return `${who} is binary incompatible with ${library === caller ? 'itself' : other} in ${counted(references.length, 'place')}`;
  return `${who} needs ${counted(count, rule === 'missing-class' ? 'class' : 'member')} that ${other} lacks`;
}

/** The first few lines should show different errors, and not one error from many callers. */
function distinctFirst(references: readonly BrokenReference[]): BrokenReference[] {
  const seen = new Set<string>();
  const isLeading = ({ error, severity }: BrokenReference): boolean =>
    severity === references[0].severity && seen.size < seen.add(error).size;
  return [...groupBy(references, isLeading).values()].flat();
}

function adviceOf({ facts, severity, jars }: Described<LinkageRuleName>, nameOf: NameOf): string | undefined {
  const { caller, library, references } = facts;
  const cure = library === 'jdk' && cureText(references[0], nameOf(caller));
  if (cure) return cure;
  if (library === 'jdk') return `Use a release of ${nameOf(caller)} for this Java, or check --java.`;
  if (severity === 'info') return undefined;
  if (library !== null)
    return library !== caller && references[0].evidence.includes('declared-optional')
      ? `This matters only if you use ${nameOf(caller)} together with ${nameOf(library)}.`
      : undefined;
  const nearest = jars.filter((jar) => jar !== caller && !references.some(({ linksWith }) => linksWith?.includes(jar)));
  if (nearest.length > 0) {
    return `The nearest package is in ${listed(nearest.map(nameOf), 2)}: use the release of it that has them, or add the module that does.`;
  }
  return 'Add the jar that has them. If the server brings it, name it with --provided, or use --container ee.';
}

function describeLinkage(finding: Described<LinkageRuleName>, nameOf: NameOf): Description {
  const { references } = finding.facts;
  const [first] = references;
  const { caller, library, declaredVersion, emptyJar } = finding.facts;
  const parties: Parties = {
    caller: nameOf(caller),
    owner: first.owner,
    library: library ? nameOf(library) : 'this release',
    builtAgainst: (otherwise) => (declaredVersion ? `version ${declaredVersion}` : otherwise),
  };
  const path = pathText(first);
  const details = [
    ...(first.ifFirst ? [`This happens if ${listed(first.ifFirst.map(nameOf), 2, 'or')} loads first.`] : []),
    ...(first.linksWith ? [`The copy in ${listed(first.linksWith.map(nameOf), 2, 'or')} would work.`] : []),
    ...(emptyJar ? [`${nameOf(emptyJar)} has no classes in it.`] : []),
    ...first.evidence.flatMap((each) => EVIDENCE[each]?.(parties) ?? []),
  ];
  return {
    title: titleOf(finding, nameOf),
    details: [...(path ? [`Path: ${path}`] : []), ...(details.length > 0 ? [details.join(' ')] : [])],
    items: itemsOf(distinctFirst(references), referenceText),
    advice: adviceOf(finding, nameOf),
  };
}

export const linkageWording: Wording<LinkageRuleName> = {
  'missing-class': describeLinkage,
  'missing-member': describeLinkage,
  'incompatible-class': describeLinkage,
};
