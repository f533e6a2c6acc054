// Renames real jars to 1.jar, 2.jar and so on, and asks what they are.
import { linkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { contentHash } from '../lib/content-hash.js';
import { fetchArtifacts, fetchJars } from '../lib/maven.js';
import { applications } from './applications.js';
import { sampled } from './cases.js';
import { libraryOf } from './coordinates.js';
import { readOutcomes } from './outcomes.js';
import { buildOnce, cache } from './stage.js';

/** The oldest and the newest release of each library that the recorded applications have or move to, in two halves. */
export function jarsToRename(part, count) {
  const all = applications.flatMap((app) => {
    const { jars = [], moves = [] } = readOutcomes(app) ?? {};
    return [...jars, ...moves.flatMap(({ add = [] }) => add)];
  });
  const sorted = [...new Set(all)].filter((jar) => jar.split(':').length === 3).sort();
  const libraries = [...new Set(sorted.map(libraryOf))].filter((_, index) => index % 2 === Number(part === 'unseen'));
  const ends = libraries.flatMap((library) => {
    const releases = sorted.filter((jar) => libraryOf(jar) === library);
    return [...new Set([releases[0], releases.at(-1)])];
  });
  return sampled(ends, count);
}

function staged(coordinates) {
  const [jars, poms] = [fetchJars(coordinates), fetchArtifacts(coordinates.map((each) => `${each}:pom`))];
  return buildOnce(join(cache, 'renamed', contentHash(coordinates)), (folder) => {
    mkdirSync(join(folder, 'lib'));
    for (const [index, each] of coordinates.entries()) {
      const [group, artifact, version] = each.split(':');
      const release = join(folder, 'repository', ...group.split('.'), artifact, version);
      mkdirSync(release, { recursive: true });
      linkSync(jars[index], join(folder, 'lib', `${index + 1}.jar`));
      linkSync(jars[index], join(release, `${artifact}-${version}.jar`));
      linkSync(poms[index], join(release, `${artifact}-${version}.pom`));
    }
  });
}

const TOO_COMMON = /^(org|com|net|api|core|java|javax|jakarta|apache|impl|commons?)$/;
const wordsOf = (text) => (text.toLowerCase().match(/[a-z]{3,}/g) ?? []).filter((word) => !TOO_COMMON.test(word));
const numbersOf = (version) => /\d+(\.\d+)*/.exec(version)?.[0].replace(/(\.0)+$/, '');

/** A name is recognizable if it has a telling word of the coordinates. A version is wrong if its numbers are not the release's. */
export async function identify(coordinates, listJars) {
  const cwd = staged(coordinates);
  const [alone, helped] = [
    await listJars({ cwd, inputs: ['lib'] }),
    await listJars({ cwd, inputs: ['lib'], repository: ['repository'] }),
  ];
  return coordinates.map((jar, index) => {
    const [entry, known] = [alone, helped].map(({ classpath }) =>
      classpath.find(({ path }) => path === `lib/${index + 1}.jar`),
    );
    const letters = entry.identity.name.toLowerCase().replace(/[^a-z]/g, '');
    const isByPom = libraryOf(jar) === `${entry.group}:${entry.artifact}`;
    return {
      jar,
      said: `${entry.identity.name} ${entry.version} (${entry.identity.source}, ${entry.identity.versionSource})`,
      isNamed: isByPom || wordsOf(libraryOf(jar)).some((word) => letters.includes(word)),
      hasVersion: entry.version !== null,
      isWrong: entry.version !== null && numbersOf(entry.version) !== numbersOf(jar.split(':')[2]),
      isFound: [known.group, known.artifact, known.version].join(':') === jar,
    };
  });
}

export function identityReport(part, results) {
  const count = (field) => results.filter((each) => each[field]).length;
  const faults = results.filter(
    ({ isNamed, isWrong, isFound }) => part === 'seen' && (!isNamed || isWrong || !isFound),
  );
  return [
    ...faults.map(
      ({ jar, said, isFound }) => `${jar} is called ${said}${isFound ? '' : ', and is not found in the repository'}`,
    ),
    `${part}: of ${results.length} jars, ${count('isNamed')} get a recognizable name, ${count('hasVersion')} a version and ${count('isWrong')} a wrong one. With a repository ${count('isFound')} get their coordinates.`,
  ];
}
