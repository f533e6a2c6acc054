import { lookUpJaxp } from '../classpath/jaxp.js';
import { JAXP_FACTORIES, SAX_DRIVER } from '../classpath/jaxp-factories.js';
import { isAudited } from '../classpath/scope.js';
import { providerFault, type ServiceDeclaration, servicesOf } from '../classpath/services.js';
import type { BrokenProviderFacts } from '../contract/facts.js';
import { slashed } from '../formats/java-names.js';
import { isReadByServiceLoader } from '../linkage/service-readers.js';
import type { Observation, Rule, RuleContext } from './rule.js';

function problemsIn(
  { scope }: RuleContext,
  service: string,
  file: ServiceDeclaration,
): BrokenProviderFacts['problems'] {
  if (file.badLine) return [{ fault: 'syntax', provider: file.badLine.text, line: file.badLine.line }];
  return file.providers.flatMap((provider) => {
    const fault = providerFault(scope, service, provider);
    return fault ? { fault, provider } : [];
  });
}

function inFiles(context: RuleContext): Observation<'broken-provider'>[] {
  const { scope, jaxp } = context;
  const chosen = lookUpJaxp(scope, jaxp).flatMap(({ factory, choices }) =>
    choices.map((choice) => ({ factory, choice })),
  );
  return [...servicesOf(scope)].flatMap(([service, files]) => {
    const name = slashed(service);
    // Nothing can ask for a service whose interface is absent.
    if (scope.contenders(name).length === 0 && !scope.platform.classNamed(name)) return [];
    return files.flatMap((file): Observation<'broken-provider'>[] => {
      const problems = isAudited(file.jar) ? problemsIn(context, service, file) : [];
      if (problems.length === 0) return [];
      const isJaxp = JAXP_FACTORIES.some(({ factory }) => factory === service);
      // JAXP stops at the first provider. Frameworks that read these files themselves allow other constructors and types.
      const throws = isJaxp
        ? chosen.some(
            ({ factory, choice }) => factory.factory === service && choice.declaredBy === file.jar && choice.fault,
          )
        : problems.some(({ fault }) => fault === 'absent' || fault === 'syntax') || isReadByServiceLoader(scope, name);
      const orderDependent = isJaxp && throws && chosen.filter(({ factory }) => factory.factory === service).length > 1;
      const severity = throws
        ? 'error'
        : isJaxp || problems.some(({ fault }) => fault === 'wrong-type')
          ? 'warning'
          : 'info';
      return [{ severity, jars: [file.jar], subject: service, orderDependent, facts: { service, problems } }];
    });
  });
}

/** JAXP also takes a name from a property, and from the services file of the SAX driver, which has no interface. */
function inJaxpSettings({ scope, jaxp }: RuleContext): Observation<'broken-provider'>[] {
  return lookUpJaxp(scope, jaxp).flatMap(({ factory, choices }) =>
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

export const brokenProvider: Rule<'broken-provider'> = {
  name: 'broken-provider',
  check: (context) => [...inFiles(context), ...inJaxpSettings(context)],
};
