import { type JaxpLookup, lookUpJaxp } from '../classpath/jaxp.js';
import { isAudited, type Scope } from '../classpath/scope.js';
import { infoOf, providerFault, type ServiceDeclaration, servicesOf } from '../classpath/services.js';
import type { BrokenProviderFacts } from '../contract/facts.js';
import type { Severity } from '../contract/severity.js';
import { SAX_DRIVER } from '../conventions/jaxp-factories.js';
import { FACTORY_METHODS } from '../conventions/providers.js';
import { dropsEveryResultOf } from '../formats/class-body/dropped-results.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import { slashed } from '../formats/java-names.js';
import { isForgivingService, SERVICES_PREFIX } from '../formats/services.js';
import { Access } from '../kernel/layout.js';
import { unlessMalformed } from '../kernel/rejections.js';
import { Bodies } from '../linkage/bodies.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { typesUsedBy, USED } from '../linkage/mentions.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { classIn, detailsOf } from '../scan/read-details.js';
import type { Observation, Rule, RuleContext } from './rule.js';

/** ServiceLoader reads nothing until it is asked for a provider. A call that is only a hint to a shrinker never asks. */
function isOnlyHint(file: LoadedFile, { symbols }: Scope, loader: number): boolean {
  const bodies = new Bodies(symbols);
  const body = bodies.once(file);
  bodies.reader.close();
  return !!body && unlessMalformed(() => dropsEveryResultOf(loader, body)) === true;
}

/** Whether a class of the jars uses both ServiceLoader and the service. */
function isReadByJars(scope: Scope, service: string): boolean {
  const [type, loader] = [service, 'java/util/ServiceLoader'].map((name) => scope.symbols.of(name));
  const uses = (info: ClassInfo, wanted: number): boolean => info.mentions(USED, (used) => used === wanted);
  const reads = (file: ClassFile): boolean => {
    const { info } = file;
    const usesBoth = !!info && (info.name === type || uses(info, type)) && uses(info, loader);
    return usesBoth && !isOnlyHint(file as LoadedFile, scope, loader);
  };
  const mayRead = (jar: Jar): boolean =>
    typesUsedBy(jar).includes(loader) && (typesUsedBy(jar).includes(type) || classIn(jar, service) !== undefined);
  return scope.jars.some((jar) => mayRead(jar) && jar.classes().some(reads));
}

/** Whether the service has a reader of its own, and the provider has the static method that it calls. */
function isStaticFactoryFor(scope: Scope, service: string, provider: string): boolean {
  const method = FACTORY_METHODS.get(service);
  const members = method === undefined ? undefined : infoOf(scope, slashed(provider))?.members();
  return [...(members ?? [])].some(
    ([member, access]) => access & Access.Static && scope.symbols.member(member).name === method,
  );
}

function problemsIn(scope: Scope, service: string, file: ServiceDeclaration): BrokenProviderFacts['problems'] {
  if (!file.bytes) return [];
  if (file.badLine) return [{ fault: 'syntax', provider: file.badLine.text, line: file.badLine.line }];
  return file.providers.flatMap((provider) => {
    const fault = providerFault(scope, service, provider);
    return fault && !isStaticFactoryFor(scope, service, provider) ? { fault, provider } : [];
  });
}

/** A class with no supertype and no static method is of no use to a reader with a convention of its own either. */
function isPlainClass(scope: Scope, provider: string): boolean {
  const info = infoOf(scope, slashed(provider));
  if (!info || info.interfaces.length > 0 || info.superName !== scope.symbols.of('java/lang/Object')) return false;
  const publicStatic = Access.Public | Access.Static;
  return ![...info.members().values()].some((access) => (access & publicStatic) === publicStatic);
}

/** The service's own class opens the file, as XmlPullParserFactory does, which takes a list with commas. */
function hasOwnReader(scope: Scope, service: string): boolean {
  const strings = detailsOf(scope.contenders(slashed(service))[0])?.strings() ?? [];
  return strings.some((text) => text.endsWith(SERVICES_PREFIX + service)) && !isReadByJars(scope, slashed(service));
}

/** Frameworks that read these files themselves allow other constructors and types. */
function severityOf(scope: Scope, service: string, problems: BrokenProviderFacts['problems']): Severity {
  const name = slashed(service);
  const isPassedOver = isForgivingService(service) && problems.every(({ fault }) => fault !== 'syntax');
  if (isPassedOver && !isReadByJars(scope, name)) return 'warning';
  const failsAnyReader = problems.some(
    ({ fault, provider }) =>
      fault === 'absent' ||
      (fault === 'syntax' && !hasOwnReader(scope, service)) ||
      (fault === 'wrong-type' && isPlainClass(scope, provider)),
  );
  return failsAnyReader || scope.platform.classNamed(name) || isReadByJars(scope, name) ? 'error' : 'info';
}

function inFiles(scope: Scope, lookups: readonly JaxpLookup[]): Observation<'broken-provider'>[] {
  return [...servicesOf(scope)].flatMap(([service, files]) => {
    const name = slashed(service);
    // Nothing can ask for a service whose interface is absent.
    if (scope.contenders(name).length === 0 && !scope.platform.classNamed(name)) return [];
    const choices = lookups.find(({ factory }) => factory.factory === service)?.choices;
    return files.flatMap((file): Observation<'broken-provider'>[] => {
      const problems = isAudited(file.jar) ? problemsIn(scope, service, file) : [];
      if (problems.length === 0) return [];
      const found = { jars: [file.jar], subject: service, facts: { service, problems } };
      if (!choices) return [{ ...found, severity: severityOf(scope, service, problems) }];
      // JAXP stops at the first provider.
      const isReached = choices.some(({ declaredBy, fault }) => declaredBy === file.jar && fault);
      const orderDependent = isReached && choices.some(({ fault }) => !fault);
      return [{ ...found, severity: isReached ? 'error' : 'warning', orderDependent }];
    });
  });
}

/** JAXP also takes a name from a property, and from the services file of the SAX driver, which has no interface. */
function inJaxpSettings(scope: Scope, lookups: readonly JaxpLookup[]): Observation<'broken-provider'>[] {
  return lookups.flatMap(({ factory, choices }) =>
    choices.flatMap(({ fault, via, implementation, declaredBy, sources }) => {
      const isDriverFile =
        declaredBy &&
        !servicesOf(scope)
          .get(factory.factory)
          ?.some(({ jar }) => jar === declaredBy);
      if (!fault || via === 'default' || (via === 'service' && !isDriverFile)) return [];
      const service = isDriverFile ? SAX_DRIVER : factory.factory;
      const facts = {
        service,
        problems: [{ fault, provider: implementation }],
        setting: via === 'service' ? undefined : via,
      };
      return { severity: 'error' as const, jars: declaredBy ? [declaredBy] : sources, subject: service, facts };
    }),
  );
}

/** Whether the look-up can be made at all. The JDK and a container make their own unseen, but for those of JAXP. */
function mayBeLookedUp({ scope, reach }: RuleContext, service: string, lookups: readonly JaxpLookup[]): boolean {
  const name = slashed(service);
  const isJaxp = lookups.some(({ factory }) => factory.factory === service);
  const isUnseen = scope.hasProvided || (!isJaxp && scope.contenders(name).length === 0);
  return isUnseen || !reach || reach.mayAskFor(name);
}

export const brokenProvider: Rule<'broken-provider'> = {
  name: 'broken-provider',
  check(context) {
    const { scope, jaxp } = context;
    const lookups = lookUpJaxp(scope, jaxp);
    return [...inFiles(scope, lookups), ...inJaxpSettings(scope, lookups)].map((found) => {
      const { service, problems, setting } = found.facts;
      // Another folder of a distribution may bring an absent provider.
      const mayBeElsewhere = scope.loader.mayBeJoined && problems.every(({ fault }) => fault === 'absent');
      const isSpared = (): boolean => mayBeElsewhere || (!setting && !mayBeLookedUp(context, service, lookups));
      return found.severity === 'error' && isSpared() ? { ...found, severity: 'warning' } : found;
    });
  },
};
