import type { Explanation } from '../contract/answers.js';
import type { BrokenReference } from '../contract/linkage.js';
import type { Finding } from '../contract/report.js';
import { dotted, packageOf, slashed, typesOf } from '../formats/java-names.js';
import type { TraceError } from '../formats/stack-trace.js';
import { unique } from '../support/collections.js';

export type Match = Pick<Explanation, 'findings' | 'references' | 'jars'>;

const CLASS_NOT_FOUND = ['NoClassDefFoundError', 'ClassNotFoundException'];

function outermost(className: string): string {
  return className.split('$', 1)[0];
}

function isSameMember({ member, parameters }: TraceError, { name, descriptor }: BrokenReference): boolean {
  if (member === undefined) return true;
  return (
    member === name &&
    (!parameters ||
      parameters.join() ===
        typesOf(descriptor ?? '')
          .slice(0, -1)
          .join())
  );
}

/** The JVM's message may name the class that the bytecode does, the one that declares the member, or the caller. */
function predicts(error: TraceError, reference: BrokenReference): boolean {
  const { type, owner, other, initializerFailed } = error;
  if (initializerFailed) return reference.from === owner && reference.place !== 'code';
  if (CLASS_NOT_FOUND.includes(type)) return reference.kind === 'missing-class' && reference.owner === owner;
  const isFinal = reference.kind === 'extends-final' || reference.kind === 'overrides-final';
  const isSameType =
    reference.error.startsWith(type) ||
    (isFinal && (type === 'VerifyError' || type === 'IncompatibleClassChangeError'));
  if (!isSameType || !isSameMember(error, reference)) return false;
  const named = [owner, other].filter((name) => name !== undefined);
  const mentioned = reference.error.split(/[\s'(),]+/);
  const isMentioned = (name: string): boolean =>
    name === reference.owner ||
    name === reference.from ||
    mentioned.some((word) => word === name || word === `${name}.${reference.name}`);
  if (named.length > 0) return named.every(isMentioned);
  return error.member !== undefined || error.frames.includes(reference.from);
}

function matchReferences(error: TraceError, findings: readonly Finding[]): [Finding, BrokenReference][] {
  const matches = findings.flatMap((finding) =>
    'references' in finding.facts
      ? finding.facts.references
          .filter((reference) => predicts(error, reference))
          .map((reference): [Finding, BrokenReference] => [finding, reference])
      : [],
  );
  // The frames tell which of several callers it was.
  for (const frame of error.frames) {
    const inFrame = matches.filter(([, { from }]) => outermost(from) === outermost(frame));
    if (inFrame.length > 0) return inFrame;
  }
  // With no owner in the message, a name alone proves nothing about a class that the frames do not show.
  return error.owner === undefined && error.frames.length > 0
    ? matches.filter(([, { place }]) => place === 'supertype')
    : matches;
}

function isAbout(error: TraceError, finding: Finding, holders: readonly string[]): boolean {
  const { type, message, owner, other } = error;
  const packageName = error.packageName ?? dotted(packageOf(slashed(owner ?? '')));
  const isSecurity = type === 'SecurityException';
  const isHeld = finding.jars.some((jar) => holders.includes(jar));
  switch (finding.rule) {
    case 'sealed-package':
      return isSecurity && message.includes('seal') && finding.facts.packages.some(({ name }) => name === packageName);
    case 'signer-mismatch':
      return isSecurity && message.includes('signer') && finding.facts.packages.includes(packageName);
    case 'broken-signature':
      return isSecurity && message.includes(finding.facts.error);
    case 'class-version':
      return type === 'UnsupportedClassVersionError' && finding.facts.classes.some(({ name }) => name === owner);
    case 'broken-provider':
      return (
        /Configuration|NotFound/.test(type) &&
        (finding.facts.service === owner || finding.facts.problems.some(({ provider }) => message.includes(provider)))
      );
    case 'module-conflict':
      return (
        /^(Find|Resolution|LayerInstantiation)Exception$/.test(type) &&
        [...finding.facts.modules, ...finding.facts.names, ...finding.jars.map((jar) => jar.replace(/.*\//, ''))].some(
          (name) => message.includes(name),
        )
      );
    case 'platform-overlap':
      return (
        (type !== 'UnsupportedClassVersionError' &&
          finding.facts.classes.includes(owner ?? '') &&
          (finding.facts.winner === 'nobody' || /^(Linkage|ClassCast)/.test(type))) ||
        (isSecurity && message.includes('Prohibited') && finding.facts.packages.includes(packageName))
      );
    case 'invalid-manifest':
    case 'unreadable-archive':
      return finding.severity === 'error' && isHeld && (CLASS_NOT_FOUND.includes(type) || type === 'ClassFormatError');
    case 'duplicate-class':
      // The caller need not be on the path: a copy that lacks the member explains the error all the same.
      return (
        !CLASS_NOT_FOUND.includes(type) &&
        finding.facts.classes.some(
          ({ name, members = [] }) =>
            (name === owner || name === other) &&
            members.some(({ member }) =>
              error.member === undefined
                ? /(class|interface)$|^supertype/.test(member)
                : ` ${member}(`.includes(` ${error.member}(`),
            ),
        )
      );
    default:
      return false;
  }
}

/** The findings that predict an error from a trace. `holders` are the jars that have, or seem named for, its class. */
export function matchError(error: TraceError, findings: readonly Finding[], holders: readonly string[]): Match {
  const references = matchReferences(error, findings);
  const direct = unique(references.map(([finding]) => finding));
  const others = findings.filter(
    (finding) => isAbout(error, finding, holders) && (direct.length === 0 || finding.rule !== 'duplicate-class'),
  );
  const matched = [...others, ...direct];
  const causes = findings.filter(({ id }) => matched.some(({ causedBy }) => causedBy === id));
  return {
    findings: unique([...matched, ...causes]),
    references: references.map(([, reference]) => reference),
    jars: unique(matched.flatMap(({ jars }) => jars)),
  };
}
