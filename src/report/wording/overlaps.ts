import type { Difference, DuplicateClassFacts, LoaderCrossing, PlatformOverlapFacts } from '../../contract/facts.js';
import { counted, grouped, listed } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import { itemsOf, type Wording } from './description.js';

const DIFFERENCES: Readonly<Record<Difference, string>> = {
  'different-api': 'with a different API',
  'same-api': 'with different code',
  identical: 'identical',
};

export function winnerSentence(winner: string | null, orderDependent: boolean, nameOf: NameOf): string[] {
  if (winner) return [`The copy in ${nameOf(winner)} wins.`];
  return orderDependent ? ['The order of the jars decides which one loads, and that order is not defined.'] : [];
}

function duplicateText(
  { name, difference, members = [] }: DuplicateClassFacts['classes'][number],
  nameOf: NameOf,
): string {
  const [first] = members;
  if (!first) return `${name} (${DIFFERENCES[difference].replace('with ', '')})`;
  const more = members.length > 1 ? `; ${counted(members.length - 1, 'more difference')}` : '';
  return `${name}: only ${listed(first.jars.map(nameOf), 2)} ${first.jars.length > 1 ? 'have' : 'has'} ${first.member}${more}`;
}

function overlapSentences({ with: other, winner, classes }: PlatformOverlapFacts): [what: string, effect: string] {
  if (winner === 'nobody') {
    const error = classes.some((name) => name.startsWith('java.'))
      ? 'SecurityException: Prohibited package name'
      : 'ClassNotFoundException';
    return ['in packages that the JDK owns', `They can never be loaded from there: each gives ${error}.`];
  }
  const owner = other === 'jdk' ? 'the JDK' : other === 'container' ? 'the container' : 'the parent loader';
  return [
    `that ${owner} has too`,
    winner === 'platform'
      ? `The copies of ${owner} win, so these are never loaded.`
      : 'The application loads its own copies, so an object that crosses to or from the parent gives ClassCastException or LinkageError.',
  ];
}

function crossingText({ kind, from, through, type }: LoaderCrossing): string {
  const violation = `LinkageError: loader constraint violation on ${type}`;
  return {
    signature: `${from} uses the parent's ${through}, which throws ${violation}.`,
    override: `${from} overrides the parent's ${through}, which throws ${violation}.`,
    cast: `${from} creates the parent's ${through}, which is not the application's own ${type}: ClassCastException or VerifyError.`,
    service: `${from} looks up ${type} and finds the parent's ${through}, which throws ServiceConfigurationError: not a subtype.`,
  }[kind];
}

export const overlapWording: Wording<
  | 'duplicate-class'
  | 'split-package'
  | 'duplicate-resource'
  | 'duplicate-web-fragment'
  | 'platform-overlap'
  | 'sealed-package'
  | 'signer-mismatch'
> = {
  'duplicate-class': ({ jars, facts, orderDependent }, nameOf) => {
    const groups = Object.entries(DIFFERENCES).map(([key, words]) => ({
      words,
      classes: facts.classes.filter(({ difference }) => difference === key),
    }));
    const present = groups.filter(({ classes }) => classes.length > 0);
    const grades = present.map(({ words, classes }) =>
      present.length > 1 ? `${grouped(classes.length)} ${words}` : words,
    );
    return {
      title: `${counted(facts.classes.length, 'duplicate class')} in ${listed(jars.map(nameOf))} (${grades.join(', ')})`,
      details: winnerSentence(facts.winner, orderDependent, nameOf),
      items: itemsOf(
        present.flatMap(({ classes }) => classes),
        (each) => duplicateText(each, nameOf),
      ),
    };
  },

  'split-package': ({ jars, severity, facts: { packages } }, nameOf) => {
    const [first] = packages;
    const key = (['implementationVersion', 'specificationVersion'] as const).find(
      (each) => severity !== 'info' && first.jars.some((jar) => jar[each] !== first.jars[0][each]),
    );
    const method = key === 'specificationVersion' ? 'getSpecificationVersion()' : 'getImplementationVersion()';
    const answers = key ? first.jars.map((each) => `${each[key]} if it comes from ${nameOf(each.jar)}`) : [];
    return {
      title: `${packages.length === 1 ? `Package ${first.name} is` : `${counted(packages.length, 'package')} are`} split across ${listed(jars.map(nameOf))}`,
      details: key
        ? [
            `The first class of ${first.name} to load decides what getPackage().${method} returns for all of them: ${listed(answers, 3, 'or')}.`,
          ]
        : ['That works on a class path, but not on a module path.'],
      items: packages.length > 1 ? itemsOf(packages, ({ name }) => name) : undefined,
      advice: key && 'Use jars of one release, or read the version from pom.properties and not from Package.',
    };
  },

  'duplicate-resource': ({ jars, facts: { resources, winner }, orderDependent }, nameOf) => ({
    title: `${resources.length === 1 ? `${resources[0]} differs` : `${counted(resources.length, 'resource')} differ`} between ${listed(jars.map(nameOf))}`,
    details: winnerSentence(winner, orderDependent, nameOf),
    items: resources.length > 1 ? itemsOf(resources) : undefined,
    advice: "Put the copy that you want among the application's own classes, which come first.",
  }),

  'duplicate-web-fragment': ({ jars, facts }, nameOf) => ({
    title: `${listed(jars.map(nameOf))} each have a web fragment named ${facts.name}`,
    details: ['Jetty refuses to deploy that, and so does Tomcat unless web.xml has an <absolute-ordering>.'],
    advice: 'Keep one of the jars, or rename a fragment.',
  }),

  'platform-overlap': ({ jars: [jar, ...parents], facts }, nameOf) => {
    const [what, effect] = overlapSentences(facts);
    const crossings = facts.crossings?.filter(({ reached }) => reached) ?? [];
    return {
      title: `${nameOf(jar)} has ${counted(facts.classes.length, 'class')} ${what}${parents.length > 0 ? `, in ${listed(parents.map(nameOf))}` : ''}`,
      details: [
        crossings.length > 0
          ? 'Each loader defines its own copy of these classes, even from identical bytes, and objects pass between the two.'
          : effect,
      ],
      items: crossings.length > 0 ? itemsOf(crossings, crossingText) : itemsOf(facts.classes),
      advice: facts.with === 'jdk' ? undefined : 'Give the dependency the scope "provided" (Gradle: compileOnly).',
    };
  },

  'sealed-package': ({ jars, facts: { packages }, orderDependent }, nameOf) => ({
    title: `${packages.length === 1 ? `Sealed package ${packages[0].name} is` : `${counted(packages.length, 'sealed package')} are`} split across ${listed(jars.map(nameOf))}`,
    details: [
      `${orderDependent ? 'In some orders, loading' : 'Loading'} classes of one package from both throws SecurityException: sealing violation.`,
    ],
    items: itemsOf(packages, ({ name, sealedBy }) => `${name}, sealed by ${listed(sealedBy.map(nameOf))}`),
    advice: 'Take the whole package from one jar.',
  }),

  'signer-mismatch': ({ jars, facts: { packages, signers } }, nameOf) => ({
    title: `Classes of ${packages.length === 1 ? packages[0] : counted(packages.length, 'package')} have different signers in ${listed(jars.map(nameOf))}`,
    details: [
      'Loading classes of one package from two of them throws SecurityException: signer information does not match.',
    ],
    table: {
      head: ['jar', 'signed by', 'certificate'],
      rows: signers.map(({ jar, certificates }) => [
        nameOf(jar),
        certificates
          .map(({ subject }) => /CN=((?:\\.|[^\n,\\])+)/.exec(subject)?.[1].replace(/\\(.)/g, '$1') ?? subject)
          .join('; ') || 'nobody',
        certificates.map(({ fingerprint }) => fingerprint.slice(0, 12)).join('; '),
      ]),
    },
    items: packages.length > 1 ? itemsOf(packages) : undefined,
    advice: 'Use jars of one release, signed with one certificate.',
  }),
};
