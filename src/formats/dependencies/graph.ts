import { getOrCreate } from '../../support/collections.js';

export type BuildTool = 'maven' | 'gradle';

export interface Artifact {
  group: string;
  artifact: string;
  version: string;
  classifier?: string;
}

export interface Dependency {
  to: GraphNode;
  /** The version that was asked for, where the build chose another. */
  asked?: string;
  /** For tests or compiling only. */
  isAside?: boolean;
}

export interface GraphNode extends Artifact {
  dependencies: Dependency[];
}

/** A range, or one of Gradle's rich versions such as {strictly 1.0}, names no release. */
const RELEASE = /^\w[\w.-]*$/;

export function libraryOf({ group, artifact }: Artifact): string {
  return `${group}:${artifact}`;
}

/** Reads `group:artifact:version[:classifier]`. */
export function parseArtifact(id: string): Artifact {
  const [group, artifact = '', version = '', classifier] = id.split(':');
  return { group, artifact, version, classifier: classifier || undefined };
}

/** The dependencies of one module, as its build resolved them. */
export class DependencyGraph {
  readonly root: GraphNode;
  /** Gradle's, where there was a choice and no plain runtimeClasspath. */
  configuration: string | undefined;
  private readonly byId = new Map<string, GraphNode>();

  constructor(
    root: Artifact,
    readonly tool?: BuildTool,
    /** Gradle's path of the project, such as `:app`. */
    readonly projectPath?: string,
  ) {
    this.root = this.node(root);
  }

  get nodes(): GraphNode[] {
    return [...this.byId.values()];
  }

  node({ group, artifact, version, classifier }: Artifact): GraphNode {
    const id = [group, artifact, version, classifier].join(':');
    return getOrCreate(this.byId, id, () => ({ group, artifact, version, classifier, dependencies: [] }));
  }

  link(from: GraphNode, to: Artifact, { asked, isAside }: Omit<Dependency, 'to'> = {}): GraphNode {
    const node = this.node(to);
    if (node !== from && !from.dependencies.some((known) => known.to === node))
      from.dependencies.push({
        to: node,
        asked: asked !== to.version && RELEASE.test(asked ?? '') ? asked : undefined,
        isAside,
      });
    return node;
  }
}
