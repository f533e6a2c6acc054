import type { BreakKind, BrokenReference, LinkageFacts } from '../../contract/linkage.js';
import type { Finding } from '../../contract/report.js';
import { releaseOfClassVersion } from '../../formats/java-names.js';
import { isClassNotFound, type TraceError } from '../../formats/stack-trace/stack-trace.js';
import { flagAgainst, refusedClassVersion } from '../../formats/stack-trace/symptoms.js';
import { unique } from '../../support/collections.js';
import { listed } from '../../support/words.js';
import type { Match } from '../../traces/explanation.js';
import { type Sighting, wantedSubtype } from '../../traces/sighting.js';
import type { NameOf } from '../jar-names.js';
import { describe } from './describe.js';
import { cureText } from './jdk.js';

const IF_PROVIDED = 'If the container brings it, name it with --provided, or pass --container ee for a full server.';

/** What the caller does with the class or member, and how the copy that loads has it instead. */
const MISFITS: Readonly<Record<Exclude<BreakKind, `missing-${string}`>, [does: string, finds: string]>> = {
  'expected-class': ['calls', 'is in an interface, not a class,'],
  'expected-interface': ['uses', 'is in a class, not an interface,'],
  'expected-static': ['uses', 'is not static'],
  'expected-instance': ['uses', 'is static'],
  'inaccessible-class': ['uses', 'is not public'],
  'inaccessible-member': ['uses', 'is not public'],
  'final-field': ['writes', 'is final'],
  'abstract-instantiation': ['constructs', 'is abstract'],
  'abstract-call': ['calls', 'is abstract'],
  'lambda-mismatch': ['has a lambda for', "is not the interface's method"],
  'extends-interface': ['extends', 'is an interface'],
  'implements-class': ['implements', 'is a class'],
  'extends-final': ['extends', 'is final'],
  'extends-sealed': ['extends', 'is sealed'],
  'overrides-final': ['overrides', 'is final'],
  'unimplemented-method': ['does not implement', 'is abstract'],
  'conflicting-defaults': ['inherits', 'clashes with another default method'],
  'circular-hierarchy': ['inherits from', 'is its own supertype'],
  'not-a-subtype': ['passes an object for', 'is not among its supertypes'],
  'inaccessible-implementation': ['inherits an implementation of', 'is not public'],
  'other-generator': ['was generated for', 'is of another release'],
  'closed-member': ['calls setAccessible on', 'is not open'],
  'unsupported-call': ['calls', 'always throws'],
  'loader-cast': ['casts the system class loader to', 'it is not'],
  'old-class-reader': ['reads class files with', 'is too old for the classes'],
  'ignored-annotation': ['is annotated with', 'is not'],
  'no-script-engine': ['looks for', 'is not'],
  'hidden-field': ['looks for', 'is not'],
};

function breakText({ caller, library }: LinkageFacts, reference: BrokenReference, nameOf: NameOf): string {
  const { from, owner, name, kind } = reference;
  const who = `${from} in ${nameOf(caller)}`;
  const target = name === '<init>' ? `a constructor of ${owner}` : name ? `${owner}.${name}` : owner;
  if (library === null) return `${who} needs ${target}, which no jar has.`;
  if (!Object.hasOwn(MISFITS, kind)) return `${who} needs ${target}, which ${nameOf(library)} lacks.`;
  const [does, finds] = MISFITS[kind as keyof typeof MISFITS];
  return `${who} ${does} ${target}, which ${finds} in ${nameOf(library)}.`;
}

function anyOf(paths: readonly string[], nameOf: NameOf): string {
  return listed(paths.map(nameOf), 2, 'or');
}

function guessText({ references }: Match): string {
  const count = unique(references.map(({ from }) => from)).length;
  return `The trace does not show which class needs it. ${count > 1 ? `Of ${count} here that do, one` : 'One that does'}:`;
}

export function matchText(match: Match, nameOf: NameOf): string {
  const [[finding], [reference]] = [match.findings, match.references];
  if (!reference || !('references' in finding.facts)) {
    const { title, details } = describe(finding, nameOf);
    return [`${title}.`, ...details].join(' ');
  }
  const { ifFirst, linksWith } = reference;
  return [
    ...(match.callerIsGuessed ? [guessText(match)] : []),
    breakText(finding.facts, reference, nameOf),
    ...(ifFirst ? [`That happens when ${anyOf(ifFirst, nameOf)} loads first.`] : []),
    ...(linksWith ? [`The copy in ${anyOf(linksWith, nameOf)} would work.`] : []),
  ].join(' ');
}

/** For a break that the audit took for harmless, or that its cause's fix leaves alone. The trace shows that it runs. */
export function remedyText(facts: LinkageFacts, reference: BrokenReference, nameOf: NameOf): string {
  const { owner, linksWith, evidence } = reference;
  const { caller, library, declaredVersion, requiredLibrary } = facts;
  if (library === null) return `Add ${requiredLibrary ?? `the jar that has ${owner}`}. ${IF_PROVIDED}`;
  if (library === 'jdk')
    return (
      cureText(reference, nameOf(caller)) ??
      `Use a release of ${nameOf(caller)} for this Java, or run the Java that it was built for.`
    );
  if (evidence.includes('jakarta-twin'))
    return `${nameOf(library)} has this API in the other namespace. Use a release of it that has ${owner}, or a release of ${nameOf(caller)} for that namespace.`;
  if (linksWith)
    return `Have ${anyOf(linksWith, nameOf)} load before ${nameOf(library)}, or move all callers to one version.`;
  if (library === caller) return `Use another release of ${nameOf(caller)}, or add the module of it that has ${owner}.`;
  return `Replace ${nameOf(library)} with ${declaredVersion ?? 'a release that fits its caller'}, or ${nameOf(caller)} with a release that fits it.`;
}

function confirmedText(error: TraceError, { subject, confirms }: Sighting, from: string): string {
  if (confirms === 'missing-class') return `No jar has ${subject}. Add the one that does. ${IF_PROVIDED}`;
  const member = error.member === '<init>' ? 'constructor' : `${error.parameters ? 'method' : 'field'} ${error.member}`;
  const lack = confirms === 'missing-member' ? `has no such ${member}` : `is no ${wantedSubtype(error)?.[1]}`;
  const user =
    error.frames.length > 0 ? `The code that uses it, probably ${error.frames[0]},` : 'The code that uses it';
  return `${subject} loads from ${from}, where it ${lack}. ${user} was built for another version: replace one of the two.`;
}

function unexplainedText(error: TraceError, { subject, sources }: Sighting, from: string): string {
  if (error.initializerFailed && sources.length > 0)
    return `${subject} loads from ${from}, and its static initializer threw earlier. The cause is the first error for it in the log.`;
  if (subject === undefined) return 'No finding predicts it.';
  if (sources.length === 0) return `No jar here has ${subject}.`;
  if (isClassNotFound(error)) return `Here ${subject} is in ${from}.`;
  return `Here ${subject} loads from ${from}, ${error.type.startsWith('NoSuch') ? 'and has that member' : 'and no finding predicts this error'}.`;
}

/** For an error in which the JVM, or a reader of class files, says itself what is wrong. */
export function selfEvidentText({ message }: TraceError, thrower: string): string | undefined {
  const flag = flagAgainst(message);
  if (flag)
    return `Java does not let ${thrower} into that package of the JDK. Start Java with ${flag}, or use a release that does without it.`;
  const version = refusedClassVersion(message);
  return version
    ? `The class file reader that ${thrower} uses is too old for classes of Java ${releaseOfClassVersion(version)}. Raise that library.`
    : undefined;
}

export function sightingText(error: TraceError, sighting: Sighting, nameOf: NameOf): string {
  return (sighting.confirms ? confirmedText : unexplainedText)(error, sighting, anyOf(sighting.sources, nameOf));
}

export function complaintText(cause: Finding, nameOf: NameOf): string {
  const { facts } = cause;
  const found =
    'references' in facts && facts.library
      ? `${nameOf(facts.caller)} was built for another release than ${nameOf(facts.library)}`
      : describe(cause, nameOf).title;
  return `The library checks versions itself, and the class path bears it out. ${found}.`;
}

export const UNKNOWN_KIND = 'jarclash cannot tell from this kind of error whether the class path is behind it.';
export const NO_ERROR = 'jarclash recognizes no Java error in the text. "jarclash check" audits the jars without one.';

export function relatedText(jars: readonly string[], related: readonly Finding[], nameOf: NameOf): string {
  if (jars.length === 0) return 'Its frames and message name nothing in these jars.';
  const outcome =
    related.length > 0 ? 'where the audit has findings that may be behind it' : 'where the audit finds nothing';
  return `Its frames and message lead to ${listed(jars.map(nameOf))}, ${outcome}.`;
}

export const OTHER_CAUSES =
  'The program may have run with other jars than these, below a parent loader (--provided, or --container ee for a full server), or on another Java (--java).';
