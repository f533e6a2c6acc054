import { isAudited, type Scope } from '../classpath/scope.js';
import { servicesOf } from '../classpath/services.js';
import { slf4jApis, slf4jGeneration } from '../classpath/slf4j.js';
import type { LoggingConflictFacts } from '../contract/facts.js';
import type { Severity } from '../contract/severity.js';
import { LOGGER_BINDER, LOGGER_FACTORY, LOOPS, NO_OP_FACTORY } from '../conventions/logging.js';
import { typesUsedBy } from '../linkage/mentions.js';
import type { Jar } from '../scan/jar.js';
import { unique } from '../support/collections.js';
import { type Observation, onlyPath, pathsOf, type Rule } from './rule.js';

function holders(scope: Scope, name: string): Jar[] {
  return scope.copiesOf(name).map(({ jar }) => jar);
}

function bindingsOf(scope: Scope, generation: 1 | 2): Jar[] {
  if (generation === 1) return holders(scope, LOGGER_BINDER);
  const files = servicesOf(scope).get('org.slf4j.spi.SLF4JServiceProvider') ?? [];
  return files.filter(({ providers }) => providers.length > 0).map(({ jar }) => jar);
}

/** The API links to a binding and has no fallback, and another jar asks it for a logger. */
function needsBinding(scope: Scope, apiJar: Jar): boolean {
  const uses = (jar: Jar, name: string): boolean => typesUsedBy(jar).includes(scope.symbols.of(name));
  return (
    !holders(scope, NO_OP_FACTORY).includes(apiJar) &&
    uses(apiJar, LOGGER_BINDER) &&
    scope.audited.some((jar) => jar !== apiJar && uses(jar, LOGGER_FACTORY))
  );
}

/** What goes wrong if this jar's SLF4J API is the one that loads. */
function observe(scope: Scope, apiJar: Jar, isOnlyApi: boolean): Observation<'logging-conflict'>[] {
  const generation = slf4jGeneration(scope, apiJar);
  // SLF4J searches its own loader, and a parent does not see a child's jars.
  const isInParent = apiJar.loader !== scope.loader && ['provided', 'ear'].includes(apiJar.loader.kind);
  const isVisible = (jar: Jar): boolean => !isInParent || jar.loader !== scope.loader;
  const usable = bindingsOf(scope, generation).filter(isVisible);
  const unusable = bindingsOf(scope, generation === 1 ? 2 : 1).filter((jar) => isVisible(jar) && !usable.includes(jar));
  const first = scope.firstJars(usable, 'org/slf4j/impl');
  const observations: Observation<'logging-conflict'>[] = [];
  const add = (
    severity: Severity,
    jars: Jar[],
    isUncertain: boolean,
    facts: Pick<LoggingConflictFacts, 'conflict' | 'bindings' | 'bridge'>,
  ): void => {
    observations.push({
      severity,
      jars: unique(jars),
      subject: facts.conflict,
      orderDependent: isUncertain || !isOnlyApi,
      facts: { ...facts, api: { jar: apiJar.path, generation }, winner: onlyPath(first) },
    });
  };
  if (usable.length > 1) {
    add(first.length > 1 ? 'error' : 'warning', usable, first.length > 1, {
      conflict: 'several-bindings',
      bindings: pathsOf(usable),
    });
  }
  // Another folder of a distribution may bring a binding that fits.
  const unbound = scope.loader.mayBeJoined ? 'warning' : 'error';
  if (usable.length === 0 && needsBinding(scope, apiJar)) {
    const isOnFullServer = ['ee', 'ear'].includes(scope.loader.kind) && !scope.hasProvided;
    add(isOnFullServer ? 'warning' : unbound, [apiJar], false, { conflict: 'no-binding', bindings: [] });
  } else if (unusable.length > 0) {
    add(usable.length === 0 ? unbound : 'info', [...unusable, apiJar], false, {
      conflict: 'wrong-generation',
      bindings: pathsOf(unusable),
    });
  }
  for (const { framework, bridge, bindings, severity } of LOOPS) {
    const [bridgeJar] = holders(scope, bridge);
    const looping = usable.filter((jar) => bindings.some((name) => holders(scope, name).includes(jar)));
    if (!bridgeJar || looping.length === 0) continue;
    const canWin = looping.some((jar) => first.includes(jar));
    const facts = {
      conflict: 'bridge-loop',
      bindings: pathsOf(looping),
      bridge: { jar: bridgeJar.path, framework },
    } as const;
    add(canWin ? severity : 'warning', [bridgeJar, ...looping], canWin && first.length > 1, facts);
  }
  return observations;
}

export function loggingConflictsIn(scope: Scope): Observation<'logging-conflict'>[] {
  const apis = slf4jApis(scope);
  const byGeneration = new Map(apis.toReversed().map((jar) => [slf4jGeneration(scope, jar), jar]));
  return [...byGeneration.values()]
    .flatMap((jar) => observe(scope, jar, byGeneration.size === 1))
    .filter(({ jars }) => jars.some(isAudited));
}

export const loggingConflict: Rule<'logging-conflict'> = {
  name: 'logging-conflict',
  check: ({ scope }) => loggingConflictsIn(scope),
};
