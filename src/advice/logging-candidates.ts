import type { Scope } from '../classpath/scope.js';
import { servicesOf } from '../classpath/services.js';
import { LOGGER_BINDER, LOGGING_PACKAGE, NO_OP_FACTORY } from '../conventions/logging.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { usesAny } from '../linkage/mentions.js';
import type { DraftOf } from '../rules/rule.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { classIn } from '../scan/read-details.js';
import type { Candidate } from './candidate.js';
import type { FixContext } from './fix-draft.js';

interface Backend {
  /** A binding to it has one of these classes. */
  markers: string[];
  /** Without this class it prints nothing. */
  needs?: string;
  files: RegExp;
  property: RegExp;
}

/** Where each framework looks for its configuration, from its own code; `-spring` is Spring Boot's. */
const BACKENDS: readonly Backend[] = [
  {
    markers: ['ch/qos/logback/classic/LoggerContext'],
    needs: 'ch/qos/logback/core/Context',
    files: /^logback(-test)?(-spring)?\.(xml|groovy)$/,
    property: /^logback\.configurationFile$/,
  },
  {
    markers: [
      'org/slf4j/impl/Log4jLoggerFactory',
      'org/slf4j/impl/Reload4jLoggerFactory',
      'org/slf4j/reload4j/Reload4jLoggerFactory',
    ],
    needs: 'org/apache/log4j/Logger',
    files: /^log4j\.(properties|xml)$/,
    property: /^log4j\.configuration$/,
  },
  {
    markers: ['org/apache/logging/slf4j/Log4jLoggerFactory'],
    needs: 'org/apache/logging/log4j/core/Logger',
    files: /^log4j2(-test)?(-spring)?\.(properties|xml|ya?ml|jso?n)$/,
    property: /^log4j2?\.configurationFile$/,
  },
  {
    markers: ['org/slf4j/impl/SimpleLogger', 'org/slf4j/simple/SimpleLogger'],
    files: /^simplelogger\.properties$/,
    property: /^org\.slf4j\.simpleLogger\./,
  },
  {
    markers: ['org/slf4j/impl/JDK14LoggerFactory', 'org/slf4j/jul/JDK14LoggerFactory'],
    files: /^logging\.properties$/,
    property: /^java\.util\.logging\.config\./,
  },
];

/** The reasons to keep a binding, the weakest first. */
const Claim = { silent: 0, prints: 1, configuredInJar: 2, configured: 3 } as const;

/** The classes by which SLF4J finds the jar's binding. */
function entryClassesOf(scope: Scope, jar: Jar): string[] {
  const files = servicesOf(scope).get('org.slf4j.spi.SLF4JServiceProvider') ?? [];
  const providers = files.flatMap((file) => (file.jar === jar ? file.providers.map(slashed) : []));
  return [LOGGER_BINDER, ...providers];
}

function isNoOp(scope: Scope, jar: Jar): boolean {
  const factory = new Set([scope.symbols.of(NO_OP_FACTORY)]);
  return entryClassesOf(scope, jar).some((name) => {
    const info = classIn(jar, name)?.info;
    return info !== undefined && usesAny(info, factory);
  });
}

function claimOf({ scope, systemProperties }: FixContext, jar: Jar): number {
  const backend = BACKENDS.find(({ markers }) => markers.some((name) => classIn(jar, name)));
  if (!backend) return isNoOp(scope, jar) ? Claim.silent : Claim.prints;
  if (backend.needs && scope.copiesOf(backend.needs).length === 0) return Claim.silent;
  const holders = scope.audited.filter(({ resources }) =>
    [...resources.keys()].some((name) => backend.files.test(name)),
  );
  const isSet = Object.keys(systemProperties).some((name) => backend.property.test(name));
  if (isSet || holders.some(({ location }) => location.isFolder)) return Claim.configured;
  return holders.length > 0 ? Claim.configuredInJar : Claim.prints;
}

/** One of the bindings with the best claim stays: first the one that is in use today. */
function keepingOneBinding(context: FixContext, bindings: Jar[], winner: string | null): Partial<Candidate>[] {
  const claims = bindings.map((jar) => claimOf(context, jar));
  const best = bindings.filter((_, index) => claims[index] === Math.max(...claims));
  const choiceAmong = best.length > 1 ? best : undefined;
  return best
    .toSorted((a, b) => Number(b.path === winner) - Number(a.path === winner))
    .map((kept) => ({ removed: bindings.filter((jar) => jar !== kept), choiceAmong }));
}

function removalsFor(context: FixContext, { facts, jars }: DraftOf<'logging-conflict'>): Partial<Candidate>[] {
  const bindings = jars.filter(({ path }) => facts.bindings.includes(path));
  if (facts.conflict === 'several-bindings') return keepingOneBinding(context, bindings, facts.winner);
  if (facts.conflict !== 'bridge-loop') return facts.winner ? [{ removed: bindings }] : [];
  const [withoutBridge, withoutBindings] = [{ removed: [jars[0]] }, { removed: bindings }];
  const claim = Math.max(...bindings.map((jar) => claimOf(context, jar)));
  if (claim === Claim.silent) return [withoutBindings, withoutBridge];
  const isOnlyBinding = facts.winner !== null && facts.bindings.includes(facts.winner) && hasNoOther(context, bindings);
  return claim > Claim.prints || isOnlyBinding ? [withoutBridge] : [withoutBridge, withoutBindings];
}

function hasNoOther({ scope }: FixContext, bindings: readonly Jar[]): boolean {
  const providers = servicesOf(scope).get('org.slf4j.spi.SLF4JServiceProvider') ?? [];
  return [...providers, ...scope.copiesOf(LOGGER_BINDER)].every(
    ({ jar }) => bindings.includes(jar) || isNoOp(scope, jar),
  );
}

export function loggingCandidates(context: FixContext, draft: DraftOf<'logging-conflict'>): Candidate[] {
  // A jar that holds a binding among other things is weighed by those.
  const isMeant = ({ packageName, jar }: ClassFile): boolean =>
    LOGGING_PACKAGE.test(packageName) ||
    entryClassesOf(context.scope, jar).some((name) => packageOf(name) === packageName);
  return removalsFor(context, draft).map((removal) => ({ removed: [], ...removal, heirOf: () => 'none', isMeant }));
}
