// A Maven repository with every release that an application's recorded moves use, each with its pom.
import { copyFileSync, linkSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { contentHash } from '../lib/content-hash.js';
import { fetchArtifacts, fetchJars } from '../lib/maven.js';
import { artifactOf, fileNameOf, versionOf } from './coordinates.js';
import { buildOnce, cache } from './stage.js';

export const pathInRepository = (coordinate) =>
  [...coordinate.split(':')[0].split('.'), artifactOf(coordinate), versionOf(coordinate), fileNameOf(coordinate)].join(
    '/',
  );

export function releasesOf({ jars, moves }) {
  return [...new Set([...jars, ...moves.flatMap(({ add }) => add ?? [])])].sort();
}

export const pomOf = (coordinate) => `${coordinate.split(':', 3).join(':')}:pom`;

export function stageRepository(app, releases) {
  return buildOnce(join(cache, 'repositories', `${app.name}-${contentHash([releases, 'poms'])}`), (folder) => {
    const poms = fetchArtifacts(releases.map(pomOf));
    for (const [index, path] of fetchJars(releases).entries()) {
      const target = join(folder, pathInRepository(releases[index]));
      mkdirSync(dirname(target), { recursive: true });
      linkSync(path, target);
      copyFileSync(
        poms[index],
        join(dirname(target), `${artifactOf(releases[index])}-${versionOf(releases[index])}.pom`),
      );
    }
  });
}
