import type { Model } from '../classpath/model.js';
import type { Scope } from '../classpath/scope.js';
import { infoOf, isSubtype, mayExist } from '../classpath/services.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { isClassNotFound, type TraceError } from '../formats/stack-trace/stack-trace.js';
import { identityOf } from '../libraries/identity.js';
import { likelyPackages } from '../libraries/library-packages.js';
import { unique } from '../support/collections.js';
import { isMemberOf } from './member.js';

/** What the class path shows about the class that an error names. */
export interface Sighting {
  /** The class, with dots. Of two, the one that should be a subtype of the other. */
  subject: string | undefined;
  /** The jars, or "jdk", that it loads from. */
  sources: string[];
  /** The jars that have it, or that were not loaded and are named like its package. */
  holders: string[];
  /** The error is true of this class path, though no broken reference on it shows that. */
  confirms: 'missing-class' | 'missing-member' | 'not-a-subtype' | undefined;
}

/** The class that the JVM wanted to be a subtype, and of what. */
export function wantedSubtype({ type, message, owner, other }: TraceError): [string, string] | undefined {
  if (owner === undefined || other === undefined) return undefined;
  if (message.includes('does not implement the requested interface')) return [other, owner];
  return type === 'VerifyError' && !message.includes('final') ? [owner, other] : undefined;
}

function lacksMember(scope: Scope, name: string, error: TraceError): boolean {
  const types = new Set([name]);
  for (const type of types) {
    const info = infoOf(scope, type);
    if (!info) return false;
    const members = [...info.members().keys()].map((symbol) => scope.symbols.member(symbol));
    if (members.some(({ name, descriptor }) => isMemberOf(error, name, descriptor))) return false;
    for (const symbol of error.member === '<init>' ? [] : [info.superName, ...info.interfaces])
      if (symbol >= 0) types.add(scope.symbols.text(symbol));
  }
  return true;
}

/** A trace from some other program names absent classes too, so its frames or the package must be from here. */
function isFromHere(scope: Scope, name: string, { frames }: TraceError): boolean {
  return (
    frames.length === 0 ||
    scope.packages.has(packageOf(name)) ||
    frames.some((frame) => scope.copiesOf(slashed(frame)).length > 0)
  );
}

function confirmation(scope: Scope, name: string, error: TraceError): Sighting['confirms'] {
  if (isClassNotFound(error))
    return !mayExist(scope, name) && isFromHere(scope, name, error) ? 'missing-class' : undefined;
  if (error.type.startsWith('NoSuch')) return lacksMember(scope, name, error) ? 'missing-member' : undefined;
  const supertype = wantedSubtype(error)?.[1];
  return supertype && isSubtype(scope, name, slashed(supertype)) === false ? 'not-a-subtype' : undefined;
}

export function sight({ scopes, jars, platform }: Model, error: TraceError): Sighting {
  const subject = wantedSubtype(error)?.[0] ?? error.owner;
  if (subject === undefined) return { subject, sources: [], holders: [], confirms: undefined };
  const name = slashed(subject);
  const packageName = packageOf(name);
  const sources = unique(scopes.flatMap((scope) => scope.contenders(name).map(({ jar }) => jar.path)));
  const holders = jars.filter((jar) =>
    jar.fault
      ? likelyPackages(identityOf(jar), [packageName]).length > 0
      : jar.packages.get(packageName)?.some((file) => file.name === name),
  );
  return {
    subject,
    sources: sources.length === 0 && platform.classNamed(name) ? ['jdk'] : sources,
    holders: holders.map(({ path }) => path),
    confirms: scopes.map((scope) => confirmation(scope, name, error)).find(Boolean),
  };
}
