// A Maven repository with every release that an application's recorded moves use.
import { linkSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { contentHash } from '../lib/content-hash.js';
import { fetchJars } from '../lib/maven.js';
import { artifactOf, fileNameOf, versionOf } from './coordinates.js';
import { buildOnce, cache } from './stage.js';

export const pathInRepository = (coordinate) =>
  [...coordinate.split(':')[0].split('.'), artifactOf(coordinate), versionOf(coordinate), fileNameOf(coordinate)].join(
    '/',
  );

export function releasesOf({ jars, moves }) {
  return [...new Set([...jars, ...moves.flatMap(({ add }) => add ?? [])])].sort();
}

export function stageRepository(app, releases) {
  return buildOnce(join(cache, 'repositories', `${app.name}-${contentHash(releases)}`), (folder) => {
    for (const [index, path] of fetchJars(releases).entries()) {
      const target = join(folder, pathInRepository(releases[index]));
      mkdirSync(dirname(target), { recursive: true });
      linkSync(path, target);
    }
  });
}
