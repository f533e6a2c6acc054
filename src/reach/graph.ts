import { unlessMalformed } from '../kernel/rejections.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { append } from '../support/collections.js';
import { freeBuffer } from '../support/free-buffer.js';
import { IntList } from '../support/int-list.js';
import { watchMemory } from '../support/memory.js';
import { ALWAYS, PathFlag } from './path-flags.js';

/**
 * Something that can happen: a method runs, a class loads, a file is read, a reference breaks.
 * There can be millions, so each is a number, and what is known of it lies in typed arrays.
 */
export type Node = number;
export const NO_NODE: Node = 0;

/** Names the other end of an edge, and the path flags that pass along it. */
export type Link = (node: Node, passes: number) => void;

/** Takes what may lead to a node. Too many sources only cost time, but one too few loses a path. */
export interface Sources {
  readonly add: (node: Node) => void;
  /** A virtual call, which takes both one of these objects and one of these calls. */
  addDispatch(objects: readonly Node[], calls: readonly Node[]): void;
}

/** What one node stands for, or several in a row. */
export interface Subject {
  /** The flags that can arrive at all, if not all can. */
  readonly admits?: number;
  readonly file?: LoadedFile;
  /** Links just what the node leads to. This may read and interpret code, so it waits until a question needs it. */
  expand?(node: Node, link: Link): void;
  sources?(node: Node, sources: Sources): void;
  /** How a path names it, if it does. */
  label?(node: Node): string | undefined;
  /** Passes on what has arrived, where that is more than following edges. */
  grow?(node: Node): void;
}

/** The words of a node: the flags that have yet to arrive, its latest arrival, where its edges start, and its subject. */
const [OPEN, ARRIVAL, EDGES, SUBJECT, NODE_WORDS] = [0, 1, 2, 3, 4];
/** The words of an arrival: flags that came to a node from another, which then had just the arrivals up to the cause. */
const [NODE, BITS, CAUSE, EARLIER, ARRIVAL_WORDS] = [0, 1, 2, 3, 4];
const PENDING = ALWAYS + 1;
export const NO_ARRIVAL = 0;
const NO_SOURCES: readonly Node[] = [];

/** The call graph, as far as it has been asked about, with what is proven of the paths to each node. */
export class Graph {
  /** The nodes at which flags have arrived, for whoever is moving them on. */
  readonly arrived = new IntList();
  private readonly nodes = new IntList();
  private readonly arrivals = new IntList();
  /** Per node a run of pairs, a target and what passes to it, which NO_NODE ends. */
  private readonly edges = new IntList();
  private readonly subjects: Subject[] = [];
  private readonly admitted = new IntList();
  private readonly preparations: (() => void)[] = [];
  private readonly namedIn = new Map<Node, Node[]>();

  constructor(private readonly onVisit: () => void) {
    this.add({});
    this.arrivals.extend(ARRIVAL_WORDS);
    this.edges.push(NO_NODE);
  }

  get size(): number {
    return this.nodes.length / NODE_WORDS;
  }

  /** Returns the first of the new nodes. */
  add(subject: Subject, count = 1): Node {
    watchMemory();
    const start = this.nodes.extend(count * NODE_WORDS);
    const { items, length } = this.nodes;
    for (let at = start, admits = subject.admits ?? ALWAYS; at < length; at += NODE_WORDS) {
      items[at + OPEN] = admits;
      items[at + SUBJECT] = this.subjects.length;
    }
    this.subjects.push(subject);
    this.admitted.push(subject.admits ?? ALWAYS);
    return start / NODE_WORDS;
  }

  /** A file that starts code by name. No class shows that it is in one, so each is read before any search. */
  addFile(name: string | undefined, start: (link: Link) => void, readers?: (sources: Sources) => void): Node {
    const node = this.add({ label: () => name, expand: (_, link) => start(link), sources: (_, to) => readers?.(to) });
    this.beforeSearch(() => this.forEachEdge(node, (to) => append(this.namedIn, to, node)));
    return node;
  }

  /** For work that an audit with no search can do without. */
  beforeSearch(prepare: () => void): void {
    this.preparations.push(prepare);
  }

  admits(node: Node): number {
    return this.admitted.items[this.nodes.items[node * NODE_WORDS + SUBJECT]];
  }

  /** The flags that are proven so far. */
  flagsOf(node: Node): number {
    return this.admits(node) & ~this.nodes.items[node * NODE_WORDS + OPEN];
  }

  hasAny(node: Node, flags: number): boolean {
    return this.nodes.items[node * NODE_WORDS + ARRIVAL] !== NO_ARRIVAL && (this.flagsOf(node) & flags) !== 0;
  }

  /** It has flags that it has not passed on. */
  isPending(node: Node): boolean {
    return (this.nodes.items[node * NODE_WORDS + OPEN] & PENDING) !== 0;
  }

  offer(to: Node, flags: number, from: Node = NO_NODE): void {
    const nodes = this.nodes.items;
    const at = to * NODE_WORDS;
    const fresh = flags & nodes[at + OPEN];
    if (fresh === 0) return;
    const arrival = this.arrivals.extend(ARRIVAL_WORDS);
    const { items } = this.arrivals;
    items[arrival + NODE] = to;
    items[arrival + BITS] = fresh;
    items[arrival + CAUSE] = nodes[from * NODE_WORDS + ARRIVAL];
    items[arrival + EARLIER] = nodes[at + ARRIVAL];
    nodes[at + ARRIVAL] = arrival;
    nodes[at + OPEN] = (nodes[at + OPEN] & ~fresh) | PENDING;
    this.arrived.push(to);
  }

  /** Passes the node's flags on by one step. */
  visit(node: Node): void {
    this.onVisit();
    watchMemory();
    this.nodes.items[node * NODE_WORDS + OPEN] &= ~PENDING;
    const flags = this.flagsOf(node);
    this.forEachEdge(node, (to, passes) => this.offer(to, flags & passes, node));
    this.subjectOf(node).grow?.(node);
  }

  /** Follows every path with this flag to its end, breadth first. */
  spread(flag: number = PathFlag.certain): void {
    const { arrived } = this;
    for (let at = 0; at < arrived.length; at++) {
      const node = arrived.items[at];
      if (this.isPending(node) && this.hasAny(node, flag)) this.visit(node);
    }
    arrived.length = 0;
  }

  forEachEdge(node: Node, visit: Link): void {
    const { edges } = this;
    let at = this.nodes.items[node * NODE_WORDS + EDGES];
    if (at === 0) {
      at = edges.length;
      unlessMalformed(() => this.subjectOf(node).expand?.(node, this.keepEdge));
      edges.push(NO_NODE);
      this.nodes.items[node * NODE_WORDS + EDGES] = at;
    }
    for (; edges.items[at] !== NO_NODE; at += 2) visit(edges.items[at], edges.items[at + 1]);
  }

  findSources(node: Node, sources: Sources): void {
    while (this.preparations.length > 0) this.preparations.pop()?.();
    for (const file of this.namedIn.get(node) ?? NO_SOURCES) sources.add(file);
    this.subjectOf(node).sources?.(node, sources);
  }

  labelOf(node: Node): string | undefined {
    return this.subjectOf(node).label?.(node);
  }

  fileOf(node: Node): LoadedFile | undefined {
    return this.subjectOf(node).file;
  }

  latestArrivalAt(node: Node): number {
    return this.nodes.items[node * NODE_WORDS + ARRIVAL];
  }

  nodeOfArrival(arrival: number): Node {
    return this.arrivals.items[arrival + NODE];
  }

  /** Where the flag came from, if it was at the node by the time of this arrival: the latest arrival there by then. */
  causeOf(flag: number, latest: number): number | undefined {
    const { items } = this.arrivals;
    let arrival = latest;
    while (arrival !== NO_ARRIVAL && !(items[arrival + BITS] & flag)) arrival = items[arrival + EARLIER];
    return arrival === NO_ARRIVAL ? undefined : items[arrival + CAUSE];
  }

  free(): void {
    for (const list of [this.nodes, this.arrivals, this.edges]) freeBuffer(list.items);
  }

  private subjectOf(node: Node): Subject {
    return this.subjects[this.nodes.items[node * NODE_WORDS + SUBJECT]];
  }

  private readonly keepEdge: Link = (to, passes) => {
    this.edges.push(to);
    this.edges.push(passes);
  };
}
