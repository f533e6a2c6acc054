import type { Chain } from '../contract/build.js';
import { type Dependency, type DependencyGraph, type GraphNode, libraryOf } from '../formats/dependencies/graph.js';
import { groupBy, memoized } from '../support/collections.js';

/** The module's own dependencies, without those that are only for tests or compiling. */
export function directIn({ root }: DependencyGraph): Dependency[] {
  return root.dependencies.filter(({ isAside }) => !isAside);
}

/** A chain of dependencies, by its last one. Ways share what they start with. */
export interface Way {
  step: Dependency;
  before: Way | undefined;
  first: Dependency;
  length: number;
}

/** Far more than a real graph has. Without a bound, a deep one would give a report of quadratic size. */
const MOST_LINKS = 50;

function extended(before: Way | undefined, step: Dependency): Way {
  return { step, before, first: before?.first ?? step, length: (before?.length ?? 0) + 1 };
}

/** The shortest way to each node that these dependencies lead to, and that is not `barred`. */
export function waysFrom(start: readonly Dependency[], barred?: ReadonlySet<GraphNode>): Map<GraphNode, Way> {
  const ways = new Map<GraphNode, Way>();
  const extend = (way: Way | undefined, next: readonly Dependency[]): void => {
    for (const step of next) if (!ways.has(step.to) && !barred?.has(step.to)) ways.set(step.to, extended(way, step));
  };
  extend(undefined, start);
  for (const [node, way] of ways) extend(way, node.dependencies);
  return ways;
}

export const waysThrough = memoized((start: Dependency) => waysFrom([start]));

const droppedIn = memoized((graph: DependencyGraph) => {
  const dropped = [...waysFrom(directIn(graph))].flatMap(([{ dependencies }, way]) =>
    dependencies.flatMap((step) => (step.asked ? extended(way, step) : [])),
  );
  return groupBy(dropped, ({ step }) => step.to);
});

/** The shortest way through each of the module's own dependencies, and then to each dependent whose version was dropped. */
export function waysTo(graph: DependencyGraph, target: GraphNode): Way[] {
  const shortest = directIn(graph).flatMap((start) => waysThrough(start).get(target) ?? []);
  const dropped = droppedIn(graph)
    .get(target)
    ?.filter(({ step }) => !shortest.some((known) => known.step === step));
  return [...shortest.sort((a, b) => a.length - b.length), ...(dropped ?? [])];
}

export function linksOf(way: Way): Pick<Chain, 'links' | 'omittedLinks'> {
  const steps: Dependency[] = [];
  for (let each = way; each.before && steps.length < MOST_LINKS - 1; each = each.before) steps.unshift(each.step);
  const links = [way.first, ...steps].map(({ to, asked }, index) =>
    asked && index === steps.length
      ? { library: libraryOf(to), version: asked, chosen: to.version }
      : { library: libraryOf(to), version: to.version },
  );
  return { links, omittedLinks: way.length - links.length || undefined };
}
