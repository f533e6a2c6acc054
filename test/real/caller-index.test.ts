import { afterEach, expect, it, vi } from 'vitest';
import { shopClasses } from '../../scripts/bench/sets.js';
import { analyze } from '../../src/index.js';
import { type Graph, NO_ARRIVAL } from '../../src/reach/graph.js';
import { PathFlag } from '../../src/reach/path-flags.js';
import { Program } from '../../src/reach/program.js';
import { getOrCreate } from '../../src/support/collections.js';
import { describeWith, fetchSet } from '../support/index.js';

async function wholeGraphOf(inputs: string[]): Promise<Graph> {
  const spy = vi.spyOn(Program.prototype, 'nodesOf');
  await analyze({ inputs, java: 17 });
  const { graph } = spy.mock.contexts.at(-1) as Program;
  spy.mockRestore();
  for (let node = 0; node < graph.size; node++) if (graph.isPending(node)) graph.arrived.push(node);
  graph.spread(PathFlag.runs);
  return graph;
}

function sourcesOf(graph: Graph, node: number): Set<number> {
  const found = new Set<number>();
  graph.findSources(node, { add: (source) => void found.add(source), addDispatch() {} });
  return found;
}

/** Not if it is an entry point, or a named thing that leads nowhere, such as a native method. */
function needsSources(graph: Graph, node: number): boolean {
  let leadsOn = graph.labelOf(node) === undefined;
  graph.forEachEdge(node, () => {
    leadsOn = true;
  });
  return leadsOn && graph.causeOf(PathFlag.runs, graph.latestArrivalAt(node)) !== NO_ARRIVAL;
}

// The search goes backward, so it would never find a path over an edge that is known only forward.
describeWith(['maven', 'jdk17'], 'every edge of the call graph is found from its end too', () => {
  afterEach(() => void vi.restoreAllMocks());

  it.each([
    ['with jars alone', () => [fetchSet('boot3')]],
    ['with own classes', () => [shopClasses(), fetchSet('shop')]],
  ])('%s', async (_, inputs) => {
    const graph = await wholeGraphOf(inputs());
    const known = new Map<number, Set<number>>();
    const lost: string[] = [];
    let edges = 0;
    for (let from = 0, { size } = graph; from < size; from++) {
      if (!graph.hasAny(from, PathFlag.runs)) continue;
      graph.forEachEdge(from, (to, passes) => {
        edges++;
        if (to === from || passes === 0 || getOrCreate(known, to, () => sourcesOf(graph, to)).has(from)) return;
        if (needsSources(graph, to)) lost.push(`${graph.labelOf(from)} → ${graph.labelOf(to)}`);
      });
    }
    expect(edges).toBeGreaterThan(30_000);
    expect(lost.slice(0, 20)).toEqual([]);
  });
});
