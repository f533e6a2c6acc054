import type { DependencyGraph, GraphNode } from '../formats/dependencies/graph.js';
import { compareVersions } from '../formats/version.js';
import type { Jar } from '../scan/jar.js';
import { groupBy, memoized } from '../support/collections.js';
import { identityOf } from './identity.js';

function fileNameOf({ artifact, version, classifier }: GraphNode): string {
  return `${[artifact, version, classifier].filter(Boolean).join('-')}.jar`;
}

/** Finds a jar in a graph: by the name that a build gives its file, or else by what the jar says of itself. */
export const nodesIn = memoized(({ nodes }: DependencyGraph) => {
  const byFileName = groupBy(nodes, fileNameOf);
  const byArtifact = groupBy(nodes, ({ artifact }) => artifact);
  return (jar: Jar): GraphNode | undefined => {
    const { fileName, isFolder } = jar.location;
    if (isFolder) return byArtifact.get(fileName)?.[0];
    const { group, artifact, version = '' } = identityOf(jar);
    // Gradle prints no version for a project.
    const isRelease = (node: GraphNode): boolean => node.version === '' || compareVersions(node.version, version) === 0;
    const named = byFileName.get(fileName) ?? byArtifact.get(artifact)?.filter(isRelease) ?? [];
    return named.find((node) => node.group === group) ?? named[0];
  };
});

/** The version of the library that the caller asked for, where its build chose another. */
export function droppedVersion(caller: Jar, library: Jar): string | undefined {
  const graph = caller.loader.modules?.[0].graph;
  if (!graph) return undefined;
  const [from, to] = [caller, library].map(nodesIn(graph));
  return from?.dependencies.find((dependency) => dependency.to === to)?.asked;
}
