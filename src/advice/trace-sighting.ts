import { identityOf } from '../classpath/identity.js';
import { likelyPackages } from '../classpath/library-packages.js';
import type { Model } from '../classpath/model.js';
import type { Scope } from '../classpath/scope.js';
import { infoOf, mayExist } from '../classpath/services.js';
import { packageOf, slashed, typesOf } from '../formats/java-names.js';
import type { TraceError } from '../formats/stack-trace.js';
import { unique } from '../support/collections.js';

/** What the class path shows about the class that an error names. */
export interface Sighting {
  /** The jars, or "jdk", that it loads from. */
  sources: string[];
  /** The jars that have it, or that were not loaded and are named like its package. */
  holders: string[];
  /** The error is true of this class path, though no code on it makes the reference. */
  confirms: 'missing-class' | 'missing-member' | undefined;
}

function lacksMember(scope: Scope, name: string, { member, parameters }: TraceError): boolean {
  const types = new Set([name]);
  for (const type of types) {
    const info = infoOf(scope, type);
    if (!info) return false;
    for (const symbol of info.members().keys()) {
      const declared = scope.symbols.member(symbol);
      if (
        declared.name === member &&
        (!parameters || parameters.join() === typesOf(declared.descriptor).slice(0, -1).join())
      )
        return false;
    }
    for (const symbol of member === '<init>' ? [] : [info.superName, ...info.interfaces])
      if (symbol >= 0) types.add(scope.symbols.text(symbol));
  }
  return true;
}

export function sight({ scopes, jars, platform }: Model, error: TraceError): Sighting {
  if (error.owner === undefined) return { sources: [], holders: [], confirms: undefined };
  const name = slashed(error.owner);
  const packageName = packageOf(name);
  const sources = unique(scopes.flatMap((scope) => scope.contenders(name).map(({ jar }) => jar.path)));
  const holders = jars.filter((jar) =>
    jar.fault
      ? likelyPackages(identityOf(jar), [packageName]).length > 0
      : jar.packages.get(packageName)?.some((file) => file.name === name),
  );
  // A trace from some other program names absent classes too, so its frames or the package must be from here.
  const isFromHere = (scope: Scope): boolean =>
    error.frames.length === 0 ||
    scope.packages.has(packageName) ||
    error.frames.some((frame) => scope.copiesOf(slashed(frame)).length > 0);
  const isAbsent =
    /^(NoClassDefFound|ClassNotFound)/.test(error.type) &&
    !error.initializerFailed &&
    scopes.some((scope) => !mayExist(scope, name) && isFromHere(scope));
  const isLacking = error.type.startsWith('NoSuch') && scopes.some((scope) => lacksMember(scope, name, error));
  return {
    sources: sources.length === 0 && platform.classNamed(name) ? ['jdk'] : sources,
    holders: holders.map(({ path }) => path),
    confirms: isAbsent ? 'missing-class' : isLacking ? 'missing-member' : undefined,
  };
}
