import type { FatJarFacts, RequiredVersionFacts } from '../../contract/facts.js';
import { groupBy, unique } from '../../support/collections.js';
import { grouped, listed } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import { itemsOf, type Wording } from './description.js';
import { winnerSentence } from './overlaps.js';

const NUMBERS = ['Several', 'Several', 'Two', 'Three', 'Four'];

const WHY_TOGETHER = {
  'known-family': 'They are released together, and tested only with one another.',
  pom: 'Their own poms tie them to one version.',
  jars: 'They are modules of one project, each built with the others of its own version.',
} as const;

function libraryText({ group, artifact, version, relocated }: FatJarFacts['libraries'][number]): string {
  const state = relocated ? ', relocated' : relocated === null ? ', perhaps relocated' : '';
  return `${group ? `${group}:` : ''}${artifact} ${version ?? '(version unknown)'}${state}`;
}

function reportedVersionSentence(libraries: FatJarFacts['libraries']): string[] {
  const misreported = libraries.find(({ version, reportedVersion }) => version !== null && version !== reportedVersion);
  if (!misreported) return [];
  const { artifact, version, reportedVersion } = misreported;
  return [
    `The bundled classes report this jar's version, not their own: for ${artifact} ${version}, getPackage().getImplementationVersion() gives ${reportedVersion}.`,
  ];
}

export function requirementLines({ candidates }: Pick<RequiredVersionFacts, 'candidates'>, nameOf: NameOf): string[] {
  return candidates.map(({ jar, specificationVersion, compatible, error }) =>
    error
      ? `From ${nameOf(jar)}: ${error}.`
      : `From ${nameOf(jar)} its Specification-Version is ${specificationVersion}, which is ${compatible ? 'enough' : 'too low'}.`,
  );
}

export const versionWording: Wording<
  'version-conflict' | 'version-skew' | 'version-mislabel' | 'fat-jar' | 'required-version'
> = {
  'version-conflict': ({ facts: { library, copies, winner, sharesClasses }, orderDependent, severity }, nameOf) => {
    const apart =
      severity === 'error'
        ? 'They have no class in common, but any package that they share holds a mix of both releases.'
        : 'They have no class in common, so each caller gets the one that it was built for.';
    const versions = unique(copies.map(({ version, jar }) => version ?? jar));
    const labels = copies.map(({ version, jar, embedded }) =>
      embedded ? `${version ?? 'one'} inside ${nameOf(jar)}` : (version ?? nameOf(jar)),
    );
    return {
      title: `${NUMBERS[versions.length] ?? versions.length} versions of ${library}: ${listed(unique(labels), 4)}`,
      details: sharesClasses ? winnerSentence(winner, orderDependent, nameOf) : [apart],
      table: {
        head: ['jar', 'version', 'classes'],
        rows: copies.map(({ jar, version, embedded, classCount }) => [
          `${embedded ? 'inside ' : ''}${nameOf(jar)}`,
          version ?? 'unknown',
          grouped(classCount),
        ]),
      },
    };
  },

  'version-skew': ({ facts: { family, basis, members } }, nameOf) => {
    const byVersion = [...groupBy(members, ({ version }) => version ?? 'unknown')];
    if (basis === 'scala-suffix') {
      return {
        title: `Jars for different Scala versions: ${listed(members.map(({ jar }) => nameOf(jar)))}`,
        details: ['Scala 2.12 and 2.13, like any two such lines, are not binary compatible.'],
      };
    }
    return {
      title: `${family} modules have different versions: ${listed(
        byVersion.map(([version]) => version),
        4,
      )}`,
      details: [WHY_TOGETHER[basis]],
      table: {
        head: ['version', 'jars'],
        rows: byVersion.map(([version, same]) => [
          version,
          listed(
            same.map(({ jar }) => nameOf(jar)),
            2,
          ),
        ]),
      },
    };
  },

  'version-mislabel': ({ jars: [jar], facts: { claims } }, nameOf) => ({
    title: `${nameOf(jar)} is labelled with different versions`,
    details: [
      `${listed(
        claims.map(({ source, version }) => `${source === 'file-name' ? 'the file name' : source} says ${version}`),
        4,
      ).replace(/^t/, 'T')}.`,
    ],
    advice: 'If the file was renamed or replaced by hand, fetch it again.',
  }),

  'fat-jar': ({ jars: [jar], facts: { libraries, lostProviders, lostLog4jPlugins } }, nameOf) => {
    const exposed = libraries.filter(({ relocated }) => relocated === false);
    const shown = exposed.length > 0 ? exposed : libraries;
    const clashes = unique(libraries.flatMap(({ clashesWith }) => clashesWith));
    const what = listed(
      shown.map(({ artifact, version }) => (version ? `${artifact} ${version}` : artifact)),
      2,
    );
    const isRelocated = libraries.every(({ relocated }) => relocated);
    return {
      title:
        libraries.length === 0
          ? `${nameOf(jar)} lost ${lostProviders.length > 0 ? 'service providers' : "Log4j's plugins"} when it was merged`
          : `${nameOf(jar)} bundles a ${isRelocated ? 'relocated ' : ''}copy of ${what}`,
      details: [
        ...(clashes.length > 0 ? [`The same classes are in ${listed(clashes.map(nameOf))}.`] : []),
        ...reportedVersionSentence(shown),
        ...[...groupBy(lostProviders, ({ service }) => service)].map(
          ([service, lost]) =>
            `The merged services file of ${service} does not list ${listed(lost.map(({ provider }) => provider))}, so ${lost.length > 1 ? 'they are' : 'it is'} never found.`,
        ),
        ...(lostLog4jPlugins
          ? ["Its Log4j2Plugins.dat lacks Log4j's own plugins, so Log4j cannot read a configuration."]
          : []),
      ],
      items: libraries.length > 3 ? itemsOf(libraries, libraryText) : undefined,
      advice:
        lostProviders.length > 0 || lostLog4jPlugins
          ? 'Have the build merge these files, and not overwrite them.'
          : undefined,
    };
  },

  'required-version': ({ facts: { package: name, required, candidates } }, nameOf) => ({
    title:
      candidates.length === 0
        ? `Package ${name}, required at ${required}, is absent`
        : `Package ${name} is not compatible with ${required}`,
    details: requirementLines({ candidates }, nameOf),
  }),
};
