import type { Scope } from '../../classpath/scope.js';
import type { Alternative } from '../../discover/build-module.js';
import { libraryOf } from '../../formats/dependencies/graph.js';
import { parseJarName } from '../../formats/jar-name.js';
import { nodeOf } from '../../libraries/graph-nodes.js';
import type { Jar } from '../../scan/jar.js';
import type { Move, Repository } from './repository.js';
import type { Exchange } from './trial.js';

export function alternativesIn({ loader }: Scope): Alternative[] {
  return loader.modules?.flatMap(({ alternatives = [] }) => alternatives) ?? [];
}

function slotOf(fileName: string): string {
  const { artifact, classifier } = parseJarName(fileName);
  return `${artifact}:${classifier}`;
}

/** What the build would exchange with its dependency at that version, whose own jar comes first. Undefined if a jar cannot be read. */
export async function exchangeOf(
  { dependency, classPath }: Alternative,
  scope: Scope,
  repository: Repository,
): Promise<Exchange | undefined> {
  const libraries = scope.audited.filter((jar) => !jar.location.isFolder && nodeOf(jar));
  const own = libraries.find((jar) => [nodeOf(jar)].some((node) => node && libraryOf(node) === dependency));
  if (!own) return undefined;
  const leaving = new Set(
    libraries.filter(({ location }) => !classPath.some(({ name }) => name === location.fileName)),
  );
  const moves: Move[] = [];
  for (const file of classPath.filter(({ name }) => !libraries.some(({ location }) => location.fileName === name))) {
    const from: Jar | undefined = [...leaving].find(({ location }) => slotOf(location.fileName) === slotOf(file.name));
    const { artifact, version = '' } = parseJarName(file.name);
    const to = await repository.open({ file, artifact, version }, from ?? own);
    if (!to) return undefined;
    if (from) leaving.delete(from);
    moves.push({ from: from ?? own, to, version, isAdded: !from });
  }
  const first = moves.find(({ from, isAdded }) => from === own && !isAdded);
  return (
    first && { moves: [first, ...moves.filter((move) => move !== first)], dropped: [...leaving], isResolved: true }
  );
}
