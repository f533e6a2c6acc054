import type { Scope } from '../classpath/scope.js';
import type { BuildChange } from '../contract/build.js';
import type { BuildModule } from '../discover/build-module.js';
import { type DependencyGraph, type GraphNode, libraryOf } from '../formats/dependencies/graph.js';
import { nodesIn } from '../libraries/graph-nodes.js';
import { groupBy, memoized } from '../support/collections.js';

/** A change before it has any wording. */
export interface ChangeDraft extends Omit<BuildChange, 'message' | 'maven' | 'gradle'> {
  /** For `edit-lines`: what they become, and whether that leaves the version to Spring Boot. */
  text?: string;
  isUndone?: boolean;
  /** For `set-property`. */
  property?: { name: string; value: string };
  /** In Gradle, a BOM is imported with Spring's plugin and not as a platform. */
  isManagedBySpring?: boolean;
  /** What is declared goes by its alias in the catalog. */
  usesCatalog?: boolean;
}

/** Without `files`, it is made in the module's own build file. */
export type Edit = Omit<ChangeDraft, 'modules' | 'files'> & { files?: string[] };

/** A module that has the problem. */
export interface Site {
  module: BuildModule;
  scope: Scope;
}

export function versioned(node: GraphNode, version = node.version): string {
  return `${libraryOf(node)}:${version}`;
}

const jarsIn = memoized((scope: Scope) =>
  memoized((graph: DependencyGraph) => {
    const placed = scope.audited.map((jar) => ({ path: jar.path, node: nodesIn(graph)(jar) }));
    return {
      byPath: groupBy(placed, ({ path }) => path),
      byLibrary: groupBy(placed, ({ node }) => node && libraryOf(node)),
    };
  }),
);

/** The jars of the site that are a release of the node's library. */
export function releasesOf({ module, scope }: Site, node: GraphNode): { path: string; node: GraphNode | undefined }[] {
  return jarsIn(scope)(module.graph).byLibrary.get(libraryOf(node)) ?? [];
}

/** Undefined if the graph lacks one of the jars, since a part of a fix may do harm. */
export function nodesOf({ module, scope }: Site, paths: readonly string[]): GraphNode[] | undefined {
  const nodes = paths.flatMap((path) => jarsIn(scope)(module.graph).byPath.get(path) ?? []).map(({ node }) => node);
  return nodes.length > 0 && nodes.every((node) => node !== undefined) ? nodes : undefined;
}
