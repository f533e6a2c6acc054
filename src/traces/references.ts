import type { BreakKind, BrokenReference } from '../contract/linkage.js';
import type { Finding } from '../contract/report.js';
import { isClassNotFound, type TraceError } from '../formats/stack-trace/stack-trace.js';
import { flagAgainst, refusedClassVersion } from '../formats/stack-trace/symptoms.js';
import { isMemberOf } from './member.js';

export interface Prediction {
  finding: Finding;
  reference: BrokenReference;
}

export type IsSubtype = (name: string, supertype: string) => boolean;

/** Messages that name a kind of break, and in Java 8 no class. Their error's type differs between releases. */
const KIND_BY_MESSAGE: readonly [RegExp, BreakKind][] = [
  [/^Implementing class/, 'implements-class'],
  [/annot inherit from final class/, 'extends-final'],
  [/overrides final method/, 'overrides-final'],
  [/^(Functional interface )?\S+ is not an interface/, 'expected-interface'],
];

function outermost(className: string): string {
  return className.split('$', 1)[0];
}

/** A message may name the class that the bytecode does, the one that declares the member, or the caller. */
function mentions({ owner, from, name, error }: BrokenReference, className: string): boolean {
  const words = [owner, from, ...error.replaceAll('/', '.').split(/[\s'(),]+/)];
  return words.some((word) => word === className || word === `${className}.${name}`);
}

/** The message names the class of the object, which may be a lambda or inherit the gap. */
function predictsAbstractCall(error: TraceError, reference: BrokenReference, isSubtype: IsSubtype): boolean {
  const receiver = error.other ?? error.owner;
  if (reference.kind === 'lambda-mismatch')
    return (
      receiver?.startsWith(`${reference.from}$$Lambda`) === true &&
      [' ', '.'].some((before) => reference.error.includes(`${before}${error.member}(`))
    );
  if (receiver === undefined) return error.frames.includes(reference.from);
  const isRelated = mentions(reference, receiver) || isSubtype(receiver, reference.from);
  return isRelated && isMemberOf(error, reference.name, reference.descriptor);
}

function predicts(error: TraceError, reference: BrokenReference, isSubtype: IsSubtype): boolean {
  const { type, message, owner, other, member } = error;
  if (reference.kind === 'closed-member')
    return flagAgainst(message) === flagAgainst(reference.error) && error.frames.includes(reference.from);
  if (reference.kind === 'old-class-reader')
    return refusedClassVersion(message) > 0 && error.frames.includes(reference.from);
  if (error.initializerFailed) return reference.from === owner && reference.place !== 'code';
  if (isClassNotFound(error)) return reference.kind === 'missing-class' && reference.owner === owner;
  const kind = KIND_BY_MESSAGE.find(([pattern]) => pattern.test(message))?.[1];
  if (kind ? reference.kind !== kind : reference.error.split(':', 1)[0] !== type) return false;
  if (type === 'AbstractMethodError') return predictsAbstractCall(error, reference, isSubtype);
  if (member !== undefined && !isMemberOf(error, reference.name, reference.descriptor)) return false;
  const named = [owner, other].filter((name) => name !== undefined);
  if (named.length > 0) return named.every((name) => mentions(reference, name));
  return member !== undefined || kind !== undefined || error.frames.includes(reference.from);
}

/** Whether the trace itself shows the class that has the reference. A member is looked up by the top frame. */
export function showsCaller({ type, frames, owner, other }: TraceError, { from }: BrokenReference): boolean {
  const shown = type.startsWith('NoSuch') ? frames.slice(0, 1) : [...frames, ...[owner ?? [], other ?? []].flat()];
  return shown.some((name) => outermost(name) === outermost(from));
}

/** The broken references that would throw this error. The frames tell which of several callers it was. */
export function predictionsOf(error: TraceError, findings: readonly Finding[], isSubtype: IsSubtype): Prediction[] {
  const all = findings.flatMap((finding) =>
    ('references' in finding.facts ? finding.facts.references : [])
      .filter((reference) => predicts(error, reference, isSubtype))
      .map((reference) => ({ finding, reference })),
  );
  for (const frame of error.frames) {
    const exact = all.filter(({ reference }) => reference.from === frame);
    const near =
      exact.length > 0 ? exact : all.filter(({ reference }) => outermost(reference.from) === outermost(frame));
    if (near.length > 0) return near;
  }
  // With no owner in the message, a name proves nothing about code that the frames do not show.
  const isVague = error.owner === undefined && error.frames.length > 0;
  return isVague ? all.filter(({ reference }) => reference.place === 'supertype') : all;
}
