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
  return memoized((jar: Jar): GraphNode | undefined => {
    const { fileName, isFolder } = jar.location;
    if (isFolder) return byArtifact.get(fileName)?.[0];
    const { group, artifact, version = '' } = identityOf(jar);
    // Gradle prints no version for a project.
    const isRelease = (node: GraphNode): boolean => node.version === '' || compareVersions(node.version, version) === 0;
    const named = byFileName.get(fileName) ?? byArtifact.get(artifact)?.filter(isRelease) ?? [];
    return named.find((node) => node.group === group) ?? named[0];
  });
});

export function nodeOf(jar: Jar): GraphNode | undefined {
  const graph = jar.loader.modules?.[0].graph;
  return graph && nodesIn(graph)(jar);
}

/** The version of the library that the caller asked for, where its build chose another. */
export function droppedVersion(caller: Jar, library: Jar): string | undefined {
  return nodeOf(caller)?.dependencies.find(({ to, asked }) => asked && to === nodeOf(library))?.asked;
}

/** The version that Spring Boot manages for a jar, where the build's own files set another. */
export function overriddenVersion(jar: Jar): string | undefined {
  const [node, setup] = [nodeOf(jar), jar.loader.modules?.[0].setup?.()];
  const managed = node && setup?.boot?.versionOf(node);
  return managed && managed !== node.version && setup?.pinsOf(node).length ? managed : undefined;
}
