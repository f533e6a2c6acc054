// The applications of the Java 8 era, chosen by a model without any audit. Change none for what jarclash says of it.
// Only a first measurement of the unseen part is published. For another, move that part to the seen one and add new ones.
import { linkSync } from 'node:fs';
import { join } from 'node:path';
import { contentHash } from '../../lib/content-hash.js';
import { fetchArtifacts } from '../../lib/maven.js';
import { buildOnce, cache, stage } from '../stage.js';
import { isWebApp, WAR } from '../war.js';
import { seen } from './seen.js';
import { unseen } from './unseen.js';

export const FROM = 8;
export const TARGETS = [11, 17, 21, 25];

export const applications = Object.entries({ seen, unseen }).flatMap(([part, apps]) =>
  apps.map((app) => ({ folder: app.name, main: 'app.Main', release: FROM, ...app, part })),
);

/** `{ cwd, inputs }` of an application with its `jars`. A published WAR stays as it was published. */
export function stageApplication(app, jars) {
  const name = `java8/${app.folder}`;
  const cwd = app.war
    ? buildOnce(join(cache, 'staged', name, contentHash(app.war)), (folder) =>
        linkSync(fetchArtifacts([app.war])[0], join(folder, WAR)),
      )
    : stage({ ...app, name }, jars).cwd;
  return { cwd, inputs: isWebApp(app) ? [WAR] : ['classes', 'lib'] };
}
