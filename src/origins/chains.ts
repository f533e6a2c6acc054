import type { ChainLink } from '../contract/build.js';
import { type Dependency, type DependencyGraph, type GraphNode, libraryOf } from '../formats/dependencies/graph.js';

/** The module's own dependencies, without those that are only for tests or compiling. */
export function directIn({ root }: DependencyGraph): Dependency[] {
  return root.dependencies.filter(({ isAside }) => !isAside);
}

/** The shortest way to each node that these dependencies lead to, and that is not `barred`. */
export function waysFrom(start: readonly Dependency[], barred?: ReadonlySet<GraphNode>): Map<GraphNode, Dependency[]> {
  const ways = new Map<GraphNode, Dependency[]>();
  const extend = (way: readonly Dependency[], next: readonly Dependency[]): void => {
    for (const step of next) if (!ways.has(step.to) && !barred?.has(step.to)) ways.set(step.to, [...way, step]);
  };
  extend([], start);
  for (const [node, way] of ways) extend(way, node.dependencies);
  return ways;
}

/** The shortest way through each of the module's own dependencies, and then to each dependent whose version was dropped. */
export function waysTo(graph: DependencyGraph, target: GraphNode): Dependency[][] {
  const direct = directIn(graph);
  const shortest = direct.flatMap((start) => [waysFrom([start]).get(target) ?? []]).filter(({ length }) => length > 0);
  const dropped = [...waysFrom(direct)].flatMap(([node, way]) => {
    const step = node.dependencies.find(({ to, asked }) => to === target && asked);
    return step && !shortest.some((known) => known.at(-1) === step) ? [[...way, step]] : [];
  });
  return [...shortest.sort((a, b) => a.length - b.length), ...dropped];
}

export function linksOf(way: readonly Dependency[]): ChainLink[] {
  return way.map(({ to, asked }, index) =>
    asked && index === way.length - 1
      ? { library: libraryOf(to), version: asked, chosen: to.version }
      : { library: libraryOf(to), version: to.version },
  );
}
