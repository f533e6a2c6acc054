import type { ModuleConflictFacts } from '../../contract/facts.js';
import type { ProviderFault } from '../../contract/jaxp.js';
import { isForgivingService } from '../../formats/services.js';
import { counted, listed } from '../../support/words.js';
import { type Description, itemsOf, type Wording } from './description.js';

export const PROVIDER_FAULTS: Readonly<Record<ProviderFault, string>> = {
  syntax: 'is not a class name',
  absent: 'is not on the class path',
  'wrong-type': 'does not implement the service',
  'not-instantiable': 'is not a public, concrete class with a public no-argument constructor',
};

export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}

function moduleDescription({ conflict, modules, names }: ModuleConflictFacts, jars: string[]): Description {
  const packages = names.length === 1 ? `package ${names[0]}` : counted(names.length, 'package');
  const refused = 'The JVM does not start: FindException.';
  const unresolved = 'Once they are resolved, the JVM does not start: ResolutionException.';
  const texts: Record<typeof conflict, [title: string, detail: string]> = {
    'split-package': [`Modules in ${listed(jars)} share ${packages}`, unresolved],
    'jdk-package': [`The module in ${jars[0]} shares ${packages} with the JDK`, unresolved],
    'same-name': [`${listed(jars)} in one directory are both module ${modules[0]}`, refused],
    shadowed: [
      `Module ${modules[0]} in ${jars.at(-1)} is hidden by ${jars.length > 1 ? jars[0] : "the JDK's"}`,
      'The first module of a name wins.',
    ],
    'hides-class-path': [
      `Module ${modules[0]} owns ${packages}, which ${jars.at(-1)} on the class path adds to`,
      'The added classes give ClassNotFoundException.',
    ],
    'illegal-name': [`${jars[0]} gets the illegal module name "${modules[0]}"`, refused],
    'unnamed-package': [`${jars[0]} has classes in the unnamed package, which no module may have`, refused],
    'foreign-provider': [
      `${jars[0]} names the service provider ${names[0]}, which is not in its own packages`,
      refused,
    ],
    'not-a-module': [`${jars[0]} does not end in .jar, so it is no module`, refused],
  };
  const [title, detail] = texts[conflict];
  return {
    title,
    details: [detail],
    items: names.length > 1 ? itemsOf(names) : undefined,
    advice: 'Move the jar to the class path, or remove it.',
  };
}

export const providerWording: Wording<
  'provider-conflict' | 'broken-provider' | 'logging-conflict' | 'module-conflict'
> = {
  'provider-conflict': ({ jars, orderDependent, facts: { services, registry } }, nameOf) => {
    if (registry) {
      return {
        title: `${listed(jars.map(nameOf))} mix javax and jakarta handlers in ${registry}`,
        details: [
          `${orderDependent ? 'In some orders of the jars, a' : 'A'} handler of the other namespace comes first, and writing a message throws ClassCastException to ${listed(services.map(({ service }) => service))}.`,
        ],
        advice: 'Keep the mail library of one namespace only.',
      };
    }
    const names = listed(
      services.map(({ service }) => simpleName(service)),
      2,
    );
    const isJaxp = services.some(({ replaces }) => replaces);
    return {
      title:
        jars.length === 1
          ? `${nameOf(jars[0])} replaces the JDK's ${names}`
          : `${listed(jars.map(nameOf))} compete to provide ${names}`,
      details: [
        orderDependent
          ? 'The first on the class path is used, and their order is not defined.'
          : `All code gets ${listed(
              services.flatMap(({ winner }) => winner ?? []),
              1,
            )}${isJaxp ? ", which may reject the JDK's security properties" : ''}.`,
      ],
      items:
        services.length > 1 || jars.length > 1
          ? itemsOf(
              services,
              ({ service, providers }) => `${service}: ${listed(providers.map(({ provider }) => provider))}`,
            )
          : undefined,
      advice: isJaxp ? '"jarclash jaxp" shows each choice, and the -D option that settles it.' : 'Keep one provider.',
    };
  },

  'broken-provider': ({ jars: [jar], severity, facts: { service, problems, setting } }, nameOf) => {
    const text = ({ provider, fault }: (typeof problems)[number]): string => `"${provider}" ${PROVIDER_FAULTS[fault]}`;
    const where = setting
      ? setting === 'system-property'
        ? 'the system property'
        : setting
      : `the services file of ${nameOf(jar)}`;
    const unreached = isForgivingService(service)
      ? 'The JDK skips it, and goes on without that provider.'
      : 'ServiceLoader throws if it gets that far.';
    return {
      title: `For ${service}, ${where} names a provider that cannot be used`,
      details: [
        `${text(problems[0])}. ${severity === 'error' ? 'Looking the service up throws, and no later provider is tried.' : unreached}`,
      ],
      items: problems.length > 1 ? itemsOf(problems, text) : undefined,
      advice: setting
        ? 'Correct the setting, or add the jar that has the class.'
        : problems[0].fault === 'absent'
          ? 'Add the jar that has the class. If the jar was shaded, have the build rewrite its services files too.'
          : `Use a release of ${nameOf(jar)} in which that is repaired, or remove it.`,
    };
  },

  'logging-conflict': ({ facts: { conflict, api, bindings, winner, bridge } }, nameOf) => {
    const names = listed(bindings.map(nameOf));
    if (conflict === 'several-bindings') {
      return {
        title: `SLF4J has several bindings: ${names}`,
        details: [
          winner ? `It uses ${nameOf(winner)}.` : 'It uses the first that it finds, and their order is not defined.',
        ],
      };
    }
    if (conflict === 'no-binding') {
      return {
        title: `${nameOf(api?.jar ?? '')} needs a binding, and there is none`,
        details: ['Before SLF4J 1.6, the first logger throws NoClassDefFoundError: org/slf4j/impl/StaticLoggerBinder.'],
        advice: 'Add a binding of the same version, such as slf4j-simple, or use slf4j-api 1.7.',
      };
    }
    if (bridge) {
      return {
        title: `${nameOf(bridge.jar)} and ${names} send log messages round in a loop`,
        details: [
          `One routes ${bridge.framework} to SLF4J and the other routes SLF4J back, which throws or overflows the stack.`,
        ],
      };
    }
    const [wanted, other] = api?.generation === 2 ? ['2', '1.7'] : ['1.7', '2'];
    return {
      title: `${nameOf(api?.jar ?? '')} ignores ${names}, a binding for SLF4J ${other}`,
      details: [winner ? `It uses ${nameOf(winner)}.` : 'Nothing throws, and all log output is lost.'],
      advice: `Use a binding for SLF4J ${wanted}, or slf4j-api ${other}.`,
    };
  },

  'module-conflict': ({ jars, facts }, nameOf) => moduleDescription(facts, jars.map(nameOf)),
};
