import { type Artifact, DependencyGraph } from './graph.js';

/** One line of `mvn dependency:tree`. The module itself has depth 0. */
export interface TreeEntry extends Artifact {
  depth: number;
  type: string;
  scope?: string;
  /** The version that its dependent declares, where `version` is another. */
  asked?: string;
}

const LOG_PREFIX = /^.*?\[INFO\] /;
/** The branches are drawn in ASCII, or with -Dtokens=extended in box characters. Each level takes three columns. */
const BRANCHES = /^((?:[|│ ] {2})*(?:[+\\]-|[├└]─) )?\(?([\w.-]+(?::[^\s:()]+){3,5})(.*)$/;

function entryOf(line: string): TreeEntry | undefined {
  const [, branches = '', id, rest] = BRANCHES.exec(line.replace(LOG_PREFIX, '').trimEnd()) ?? [];
  if (!id || (branches === '' && rest !== '')) return undefined;
  const [group, artifact, type, ...others] = id.split(':');
  const scope = branches === '' ? undefined : others.pop();
  const [listed, classifier] = others.reverse();
  if (listed === undefined) return undefined;
  const chosen = /omitted for conflict with ([^\s;)]+)/.exec(rest)?.[1];
  const asked = /version managed from ([^\s;)]+)/.exec(rest)?.[1] ?? (chosen && listed);
  return { depth: branches.length / 3, group, artifact, type, classifier, version: chosen ?? listed, scope, asked };
}

/** The tree of each module, from a console log or from -DoutputFile. */
export function parseMavenTrees(lines: readonly string[]): TreeEntry[][] {
  const trees: TreeEntry[][] = [];
  for (const entry of lines.flatMap((line) => entryOf(line) ?? [])) {
    if (entry.depth === 0) trees.push([entry]);
    else trees.at(-1)?.push(entry);
  }
  return trees;
}

export function graphOfTree([root, ...entries]: readonly TreeEntry[]): DependencyGraph {
  const graph = new DependencyGraph(root, 'maven');
  const above = [graph.root];
  for (const entry of entries) {
    const { depth, scope, asked } = entry;
    const isAside = depth === 1 && scope !== 'compile' && scope !== 'runtime';
    if (depth <= above.length)
      above.splice(depth, above.length, graph.link(above[depth - 1], entry, { asked, isAside }));
  }
  return graph;
}
