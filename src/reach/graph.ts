import { ALL_GUARDS } from '../kernel/layout.js';
import { requireMemory } from '../support/memory.js';
import { unlessMalformed } from './classes.js';
import { ALWAYS, Exposure, unnamed } from './exposure.js';

const VISITS_PER_CHECK = 4096;

/** Says that one thing leads to another, and which bits of exposure pass. */
export type Link = (to: Node, passes: number) => void;

/** Bits that came to a node from another, which then had just the arrivals up to `cause`. */
interface Arrival {
  node: Node;
  bits: number;
  cause: Arrival | undefined;
  earlier: Arrival | undefined;
}

/** Something that can happen: a method runs, a class loads, a name is looked up, a reference breaks. */
export class Node {
  exposed = 0;
  /** The latest arrival. */
  arrival: Arrival | undefined;
  /** In pairs: where it leads, and the bits that pass. Unknown until it is reached. */
  edges: (Node | number)[] | undefined;
  isQueued = false;
  /** The bits that can arrive here at all. */
  admits = ALWAYS;

  /** Links all that it leads to. */
  expand(_link: Link): void {}

  /** How a path names it, if it does. */
  label(): string | undefined {
    return undefined;
  }

  /** Called whenever more has arrived. */
  grow(): void {}
}

/** A file or a list that starts code by name. */
export class NamedNode extends Node {
  constructor(
    override readonly expand: (link: Link) => void,
    override readonly label: () => string,
  ) {
    super();
  }
}

/** Spreads exposure breadth first, so that paths are short. */
export class Graph {
  private queue: Node[] = [];
  private visits = 0;

  offer(to: Node, bits: number, from?: Node): void {
    const fresh = bits & to.admits & ~to.exposed;
    if (fresh === 0) return;
    to.exposed |= fresh;
    to.arrival = { node: to, bits: fresh, cause: from?.arrival, earlier: to.arrival };
    if (!to.isQueued) this.queue.push(to);
    to.isQueued = true;
  }

  spread(): void {
    while (this.queue.length > 0) {
      const round = this.queue;
      this.queue = [];
      for (const node of round) this.visit(node);
    }
  }

  private visit(node: Node): void {
    if (++this.visits % VISITS_PER_CHECK === 0) requireMemory();
    node.isQueued = false;
    const edges = node.edges ?? expanded(node);
    for (let at = 0; at < edges.length; at += 2)
      this.offer(edges[at] as Node, node.exposed & (edges[at + 1] as number), node);
    node.grow();
  }
}

function expanded(node: Node): (Node | number)[] {
  const edges: (Node | number)[] = [];
  const link: Link = (to, passes) => {
    if (edges.at(-2) !== to || edges.at(-1) !== passes) edges.push(to, passes);
  };
  unlessMalformed(() => node.expand(link));
  // A copy has no room to grow, which a million short lists would waste.
  node.edges = edges.slice();
  return node.edges;
}

function arrivalOf(bits: number, latest: Arrival): Arrival | undefined {
  let arrival: Arrival | undefined = latest;
  while (arrival && !(arrival.bits & bits)) arrival = arrival.earlier;
  return arrival;
}

/** The labels on a path along which the bit came to the node, from its entry point on. */
export function pathTo(node: Node, bit: number): string[] {
  const labels: string[] = [];
  // An open call brings back an error that a catch-all took.
  const wanted = [bit, unnamed(bit & ALL_GUARDS), Exposure.runs];
  for (let latest = node.arrival; latest; ) {
    const text = latest.node.label();
    // That a class loads goes without saying before one of its methods.
    if (text !== undefined && !`${labels.at(-1)}.`.startsWith(`${text}.`)) labels.push(text);
    while (wanted.length > 1 && !arrivalOf(wanted[0], latest)) wanted.shift();
    latest = arrivalOf(wanted[0], latest)?.cause;
  }
  return labels.reverse();
}
