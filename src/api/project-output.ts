import type { Model } from '../classpath/model.js';
import { buildFileIn, buildHint } from '../discover/build-module.js';
import { DiskPath } from '../discover/location.js';
import { identityOf, mayBeSameArtifact } from '../libraries/identity.js';
import { dependenciesOf } from '../libraries/needs.js';
import type { Jar } from '../scan/jar.js';
import { JarclashError } from '../support/errors.js';
import { listed } from '../support/words.js';

function projectOf(folder: DiskPath): DiskPath | undefined {
  if (!folder.isDirectory()) return undefined;
  if (folder.name === 'target') return buildFileIn(folder.resolve('..'), 'maven');
  const isGradles = folder.name === 'libs' && folder.resolve('..').name === 'build';
  return isGradles ? buildFileIn(folder.resolve('..', '..'), 'gradle') : buildFileIn(folder);
}

/**
 * A project's folder, or the one that it builds into, has its own jar and mostly not its dependencies, so a pass would
 * say nothing. Throws if the jar's pom proves that.
 */
export function projectOutputNotes(inputs: readonly string[], { jars }: Model, cwd: string): string[] {
  const folder = inputs.length === 1 ? DiskPath.of(inputs[0], cwd) : undefined;
  const buildFile = folder && projectOf(folder);
  const isPlain = (jar: Jar): boolean =>
    jar.loader.kind === 'class-path' && jar.classPath.length === 0 && identityOf(jar).otherPoms.length === 0;
  if (!buildFile || !jars.every(isPlain)) return [];
  const absent = jars
    .flatMap(dependenciesOf)
    .filter((each) => !each.optional && !jars.some((jar) => mayBeSameArtifact(each, identityOf(jar))));
  if (folder.name !== 'target' || absent.length === 0)
    return [`${folder.shown} belongs to a project, whose dependencies it may lack. ${buildHint(buildFile)}`];
  const names = listed(absent.map(({ artifact }) => artifact));
  throw new JarclashError(
    `${folder.shown} has the project's own jar, but not ${names}, which it depends on. ${buildHint(buildFile)}`,
  );
}
