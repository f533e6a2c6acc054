import type { Model } from '../classpath/model.js';
import { isAudited, type Scope } from '../classpath/scope.js';
import { servicesOf } from '../classpath/services.js';
import type { SizedJar, Usage } from '../contract/usage.js';
import { AGENT_ATTRIBUTES, INERT, JDBC_DRIVER, STARTED_BY_FILES } from '../conventions/outside-starts.js';
import { FOR_TOOLS } from '../conventions/services.js';
import { TEST_RUNNERS, type TestRunner } from '../conventions/test-runners.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { SERVICES_PREFIX } from '../formats/services.js';
import { decodeText, withoutComments } from '../formats/text.js';
import { Mention } from '../kernel/layout.js';
import { attribute } from '../libraries/identity.js';
import { entryPointsOf } from '../reach/entry-points.js';
import type { Jar } from '../scan/jar.js';
import { unique } from '../support/collections.js';
import { Referrals } from './referrals.js';

/** Why a jar that nothing names may be used all the same, given those that are `kept`. */
function reasonFor(scope: Scope, jar: Jar, kept: ReadonlyMap<Jar, unknown>): string | undefined {
  const { symbols, platform } = scope;
  const isInUse = (name: string): boolean =>
    platform.hasClass(name) ||
    scope.isLeftToServer(packageOf(name)) ||
    scope.copiesOf(name).some((copy) => copy.jar !== jar && kept.has(copy.jar));
  const names = [...jar.resources.keys()];
  const driver = symbols.of(JDBC_DRIVER);
  if (jar.classes().some(({ info }) => info?.interfaces.includes(driver))) return 'it is a JDBC driver';
  if (AGENT_ATTRIBUTES.some((name) => attribute(jar, name))) return 'it is a Java agent';
  const runsTests = ({ launchers, engines }: TestRunner): boolean =>
    jar.resources.has(SERVICES_PREFIX + engines) ||
    launchers.some((name) => scope.copiesOf(name).some((copy) => copy.jar === jar));
  if (TEST_RUNNERS.some(runsTests)) return 'a build tool or an IDE runs tests with it';
  const [service] =
    [...servicesOf(scope)].find(
      ([name, files]) => files.some((file) => file.jar === jar) && !FOR_TOOLS.test(name) && isInUse(slashed(name)),
    ) ?? [];
  if (service) return `it is a provider of ${service}`;
  const [, byFile] = STARTED_BY_FILES.find(([files]) => names.some((name) => files.test(name))) ?? [];
  if (byFile) return byFile;
  // A file at the top of META-INF is read by its name, which code in use would hold. A folder may be listed.
  const mayBeRead = (name: string): boolean =>
    /^META-INF\/.+\//.test(name) || [...kept.keys()].some(({ resources }) => resources.has(name));
  const other = names.find((name) => name.startsWith('META-INF/') && !INERT.test(name) && mayBeRead(name));
  if (other) return `a framework may look for its ${other}`;
  if (jar.packages.size === 0 && names.some((name) => !INERT.test(name)))
    return 'it has resources, whose names may be put together at run time';
  const isOfFramework = (type: number): boolean => !symbols.isUnderJava(type) && isInUse(symbols.text(type));
  if (jar.classes().some(({ info }) => info?.mentions(Mention.ClassAnnotation, isOfFramework)))
    return 'a scan for annotations may find its classes';
  const isShared = (name: string): boolean =>
    scope.packages.get(name)?.some((holder) => holder !== jar && kept.has(holder)) ?? false;
  return [...jar.packages.keys()].some(isShared)
    ? 'it adds to a package that is in use, whose classes may be named at run time'
    : undefined;
}

/** The jars in use, each with no reason, and those that something outside may start. Undefined where nothing shows what runs. */
function keptIn(scope: Scope, entries: readonly string[]): Map<Jar, string | undefined> | undefined {
  const { ownFiles, jarsAlone } = entryPointsOf(scope, entries);
  const { descriptors = new Map<string, Buffer>(), pages = new Map() } = scope.loader;
  const logged = scope.context.run?.classes ?? [];
  if (jarsAlone && descriptors.size + pages.size + logged.length === 0) return undefined;
  const referrals = new Referrals(scope);
  const own = new Set([...ownFiles.map(({ jar }) => jar), ...scope.own.filter(({ location }) => location.isFolder)]);
  const named = new Set([...own, ...logged.map(({ jar }) => jar)]);
  const texts = [
    ...Array.from(descriptors.values(), (bytes) => withoutComments(decodeText(bytes))),
    ...Array.from(pages.values(), (page) => page.names.join(' ')),
    ...scope.context.javaOptions,
  ];
  for (const text of texts) referrals.ofText(text, true, named);
  const kept = new Map<Jar, string | undefined>(
    scope.jars.flatMap((jar) => (isAudited(jar) ? [] : [[jar, undefined]])),
  );
  const keep = (jars: Iterable<Jar>, reason?: string): void => {
    const fresh = new Set([...jars].filter((jar) => !kept.has(jar)));
    for (const jar of fresh) {
      if (!kept.has(jar)) kept.set(jar, reason);
      for (const other of referrals.of(jar, own.has(jar))) {
        if (kept.has(other)) continue;
        kept.set(other, reason && `${jar.location.fileName} needs it`);
        fresh.add(other);
      }
    }
  };
  keep(named);
  for (let count = -1; count < kept.size; ) {
    count = kept.size;
    for (const jar of scope.jars) {
      const reason = kept.has(jar) ? undefined : reasonFor(scope, jar, kept);
      if (reason) keep([jar], reason);
    }
  }
  return kept;
}

function sized({ path, location }: Jar): SizedJar {
  return { path, size: location.size };
}

/** A jar that several applications see is unused only if it is so in each. */
export function usageOf({ scopes }: Model, entries: readonly string[]): Usage {
  const jars = unique(scopes.flatMap(({ audited }) => audited)).filter(({ location }) => !location.isFolder);
  // An EAR's libraries have a scope of their own, with no code that starts them.
  const applications = scopes.filter(({ loader }) => !scopes.some((other) => other.loader.shared === loader));
  const all = applications.map((scope) => keptIn(scope, entries));
  if (!all.every((kept) => kept !== undefined)) {
    const used = new Set(
      scopes.flatMap((scope) => {
        const referrals = new Referrals(scope);
        return scope.audited.flatMap((jar) => [...referrals.of(jar, false)]);
      }),
    );
    return {
      isKnown: false,
      unused: [],
      byName: [],
      notUsedByOtherJars: jars.filter((jar) => !used.has(jar)).map(sized),
    };
  }
  const reasonsOf = (jar: Jar): (string | undefined)[] =>
    all.filter((kept) => kept.has(jar)).map((kept) => kept.get(jar));
  const isEnterpriseModule = (jar: Jar): boolean => jar.loader.kind === 'ear';
  return {
    isKnown: true,
    unused: jars.filter((jar) => reasonsOf(jar).length === 0 && !isEnterpriseModule(jar)).map(sized),
    byName: jars.flatMap((jar) => {
      const reasons = reasonsOf(jar);
      const [
        reason = isEnterpriseModule(jar) &&
          reasons.length === 0 &&
          'the server may deploy it, or a module that needs it',
      ] = reasons;
      return reason && reasons.every(Boolean) ? { ...sized(jar), reason } : [];
    }),
    notUsedByOtherJars: [],
  };
}
