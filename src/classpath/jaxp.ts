import type { JaxpStep, ProviderFault } from '../contract/jaxp.js';
import {
  API_JAR_DEFAULTS,
  isPassedOver,
  JAXP_FACTORIES,
  type JaxpFactory,
  SAX_DRIVER,
  servicesReadBy,
  XML_READER,
  XML_READER_FACTORY,
} from '../conventions/jaxp-factories.js';
import { slashed } from '../formats/java-names.js';
import type { Jar } from '../scan/jar.js';
import { detailsOf } from '../scan/read-details.js';
import type { Scope } from './scope.js';
import { firstDeclared, isSubtype, providerFault, servicesOf } from './services.js';

export interface JaxpSettings {
  systemProperties: Readonly<Record<string, string>>;
  /** The contents of jaxp.properties, under those of the file that java.xml.config.file names. */
  fileProperties: ReadonlyMap<string, string>;
}

export interface JaxpChoice {
  implementation: string;
  via: JaxpStep;
  /** The jar whose services file names it. */
  declaredBy?: Jar;
  /** Where the class can load from; empty for the JDK's own, or if it is absent. */
  sources: Jar[];
  fault?: ProviderFault;
}

export interface JaxpLookup {
  factory: JaxpFactory;
  /** One, unless the order of jars decides. */
  choices: JaxpChoice[];
  losers: JaxpChoice[];
}

const NO_DEFAULT = '(no default)';

function choiceOf(scope: Scope, { factory }: JaxpFactory, implementation: string, via: JaxpStep): JaxpChoice {
  const sources = scope.contenders(slashed(implementation)).map(({ jar }) => jar);
  return { implementation, via, sources, fault: providerFault(scope, factory, implementation) };
}

/** An endorsed API jar does the look-up with its own code, whose last resort is a class that it names. */
function defaultOf(scope: Scope, factory: JaxpFactory): JaxpChoice {
  const type = slashed(factory.factory);
  const finders = factory.factory === XML_READER ? [slashed(XML_READER_FACTORY)] : [type, `${type}Finder`];
  const endorsed = finders.flatMap(
    (name) => scope.contenders(name).find(({ jar }) => jar.loader.kind === 'endorsed') ?? [],
  );
  if (endorsed.length === 0) return choiceOf(scope, factory, factory.builtIn, 'default');
  const named = endorsed.flatMap((file) => detailsOf(file)?.strings() ?? []).filter((text) => text !== factory.factory);
  const implementation =
    named.find((text) => isSubtype(scope, slashed(text), type)) ??
    [factory.builtIn, ...(API_JAR_DEFAULTS[factory.factory] ?? [])].find((name) => named.includes(name));
  if (implementation) return choiceOf(scope, factory, implementation, 'default');
  return { implementation: NO_DEFAULT, via: 'default', sources: [], fault: 'absent' };
}

/** Per services file that has a say, its providers. */
function declared(scope: Scope, factory: JaxpFactory, service: string): { jar: Jar; choices: JaxpChoice[] }[] {
  return (servicesOf(scope).get(service) ?? []).flatMap(({ jar, providers, badLine, bytes }) => {
    const choice = (name: string): JaxpChoice => ({ ...choiceOf(scope, factory, name, 'service'), declaredBy: jar });
    // The compiler checked a module's providers, which need no public constructor.
    if (!bytes) return { jar, choices: providers.map((name) => ({ ...choice(name), fault: undefined })) };
    // XMLReaderFactory reads the first line of the first file as it stands, be it a comment. An empty file ends the search.
    if (service === SAX_DRIVER) {
      const [line] = bytes.toString().split(/[\r\n]/, 1);
      return { jar, choices: [bytes.length > 0 ? choice(line) : defaultOf(scope, factory)] };
    }
    if (badLine) return { jar, choices: [{ ...choice(badLine.text), sources: [], fault: 'syntax' as const }] };
    const choices = providers.map(choice);
    return choices.length > 0 ? { jar, choices } : [];
  });
}

/** Files that name one working class give one answer. Each broken file counts by itself. */
function distinct(choices: readonly JaxpChoice[]): JaxpChoice[] {
  const isSame = (a: JaxpChoice, b: JaxpChoice): boolean =>
    a.implementation === b.implementation && a.fault === b.fault && (!a.fault || a.declaredBy === b.declaredBy);
  return choices.filter((choice, index) => choices.findIndex((other) => isSame(other, choice)) === index);
}

function lookUp(scope: Scope, factory: JaxpFactory, settings: JaxpSettings): JaxpLookup {
  const { release } = scope.platform;
  const named = (via: 'system-property' | 'jaxp.properties', name: string | undefined): JaxpChoice[] => {
    const choice = name === undefined ? undefined : choiceOf(scope, factory, name, via);
    return !choice || (choice.fault && isPassedOver(factory, via, release)) ? [] : [choice];
  };
  const isReader = factory.factory === XML_READER;
  const files = servicesReadBy(factory, release).map((service) => declared(scope, factory, service));
  const steps = [
    named('system-property', settings.systemProperties[factory.property]),
    named('jaxp.properties', isReader ? undefined : settings.fileProperties.get(factory.property)),
    ...files.map((each) => firstDeclared(scope, each).map(({ choices }) => choices[0])),
    [defaultOf(scope, factory)],
  ];
  const choices = distinct(steps.find((step) => step.length > 0) ?? []);
  const all = [
    ...choices,
    ...steps.slice(0, 2).flat(),
    ...files.flat().flatMap((file) => file.choices),
    ...steps.slice(-1).flat(),
  ];
  return { factory, choices, losers: distinct(all).slice(choices.length) };
}

/** Which implementation each of the ten JAXP factories gets. */
export function lookUpJaxp(scope: Scope, settings: JaxpSettings): JaxpLookup[] {
  return JAXP_FACTORIES.map((factory) => lookUp(scope, factory, settings));
}
