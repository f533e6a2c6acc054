import { ALL_GUARDS } from '../kernel/layout.js';
import { IntList } from '../support/int-list.js';
import { unlessMalformed } from './classes.js';
import { ALWAYS, Exposure, unnamed } from './exposure.js';

/**
 * Something that can happen: a method runs, a class loads, a name is looked up, a reference breaks.
 * There are millions, so each is a number, and what is known of it lies in typed arrays.
 */
export type Node = number;
export const NO_NODE: Node = 0;

/** Says that one thing leads to another, and which bits of exposure pass. */
export type Link = (to: Node, passes: number) => void;

/** What one node stands for, or several in a row. */
export interface Subject {
  /** The bits that can arrive at all. */
  readonly admits: number;
  /** Links all that the node leads to. Returns true if `repeat` can do so again, so that no links need be kept. */
  expand(node: Node, link: Link): boolean;
  repeat(node: Node, link: Link): void;
  /** How a path names it, if it does. */
  label(node: Node): string | undefined;
  /** Called whenever more has arrived. */
  grow(node: Node): void;
}

/** A subject that does nothing, for others to extend. */
export class Inert implements Subject {
  readonly admits = ALWAYS;

  expand(_node: Node, _link: Link): boolean {
    return true;
  }

  repeat(): void {}

  label(): string | undefined {
    return undefined;
  }

  grow(): void {}
}

/** A file or a list that starts code by name. */
class Named extends Inert {
  constructor(
    private readonly name: string,
    private readonly start: (link: Link) => void,
  ) {
    super();
  }

  override expand(_node: Node, link: Link): boolean {
    this.start(link);
    return false;
  }

  override label(): string {
    return this.name;
  }
}

/** The words of a node: the bits that have yet to arrive, its latest arrival, where its edges start, and its subject. */
const [OPEN, ARRIVAL, EDGES, SUBJECT, NODE_WORDS] = [0, 1, 2, 3, 4];
/** The words of an arrival: bits that came to a node from another, which then had just the arrivals up to the cause. */
const [NODE, BITS, CAUSE, EARLIER, ARRIVAL_WORDS] = [0, 1, 2, 3, 4];
const QUEUED = ALWAYS + 1;
const NONE = 0;
/** In place of where a node's edges start. */
const NOT_KEPT = -1;
const VISITS_PER_REPORT = 4096;

/** Spreads exposure breadth first, so that paths are short. */
export class Graph {
  private readonly nodes: IntList;
  private readonly arrivals: IntList;
  /** Per node a run of targets, which NO_NODE ends. The complement of some bits says what passes to those after it. */
  private readonly edges = new IntList();
  private readonly subjects: Subject[] = [];
  private queue = new IntList();
  private round = new IntList();
  private visits = 0;
  /** The node that is being expanded, what has come to it, and what passes along its last edge. */
  private current = NO_NODE;
  private currentBits = 0;
  private lastPasses = ALWAYS;

  /** `onVisits` is called every so often. */
  constructor(
    expectedNodes: number,
    private readonly onVisits: (count: number) => void,
  ) {
    this.nodes = new IntList(expectedNodes * NODE_WORDS);
    this.arrivals = new IntList(expectedNodes * ARRIVAL_WORDS);
    this.add(new Inert());
    this.arrivals.extend(ARRIVAL_WORDS);
    this.edges.push(NO_NODE);
  }

  /** Returns the first of the new nodes. */
  add(subject: Subject, count = 1): Node {
    const start = this.nodes.extend(count * NODE_WORDS);
    const { items, length } = this.nodes;
    for (let at = start; at < length; at += NODE_WORDS) {
      items[at + OPEN] = subject.admits;
      items[at + SUBJECT] = this.subjects.length;
    }
    this.subjects.push(subject);
    return start / NODE_WORDS;
  }

  named(name: string, start: (link: Link) => void): Node {
    return this.add(new Named(name, start));
  }

  exposed(node: Node): number {
    return this.subjectOf(node).admits & ~this.nodes.items[node * NODE_WORDS + OPEN];
  }

  /** The same, where the caller knows what the node admits. */
  exposedOf(node: Node, admits: number): number {
    return admits & ~this.nodes.items[node * NODE_WORDS + OPEN];
  }

  offer(to: Node, bits: number, from: Node = NO_NODE): void {
    const fresh = bits & this.nodes.items[to * NODE_WORDS + OPEN];
    if (fresh !== 0) this.arrive(to, fresh, from);
  }

  spread(): void {
    while (this.queue.length > 0) {
      [this.round, this.queue] = [this.queue, this.round];
      const { items, length } = this.round;
      for (let at = 0; at < length; at++) this.visit(items[at]);
      this.round.length = 0;
    }
  }

  /** What last led to the node. */
  labelOfCause(node: Node): string | undefined {
    return this.labelAt(this.arrivals.items[this.nodes.items[node * NODE_WORDS + ARRIVAL] + CAUSE]);
  }

  /** The labels on a path along which the bit came to the node, from its entry point on. */
  pathTo(node: Node, bit: number): string[] {
    const labels: string[] = [];
    // An open call brings back an error that a catch-all took.
    const wanted = [bit, unnamed(bit & ALL_GUARDS), Exposure.runs];
    for (let latest = this.nodes.items[node * NODE_WORDS + ARRIVAL]; latest !== NONE; ) {
      const text = this.labelAt(latest);
      // That a class loads goes without saying before one of its methods.
      if (text !== undefined && !`${labels.at(-1)}.`.startsWith(`${text}.`)) labels.push(text);
      while (wanted.length > 1 && this.arrivalOf(wanted[0], latest) === NONE) wanted.shift();
      latest = this.arrivals.items[this.arrivalOf(wanted[0], latest) + CAUSE];
    }
    return labels.reverse();
  }

  free(): void {
    for (const list of [this.nodes, this.arrivals, this.edges, this.queue, this.round]) list.free();
  }

  private subjectOf(node: Node): Subject {
    return this.subjects[this.nodes.items[node * NODE_WORDS + SUBJECT]];
  }

  private labelAt(arrival: number): string | undefined {
    const node = this.arrivals.items[arrival + NODE];
    return this.subjectOf(node).label(node);
  }

  private arrivalOf(bits: number, latest: number): number {
    const { items } = this.arrivals;
    let arrival = latest;
    while (arrival !== NONE && !(items[arrival + BITS] & bits)) arrival = items[arrival + EARLIER];
    return arrival;
  }

  private arrive(to: Node, bits: number, from: Node): void {
    const nodes = this.nodes.items;
    const at = to * NODE_WORDS;
    const arrival = this.arrivals.extend(ARRIVAL_WORDS);
    const { items } = this.arrivals;
    items[arrival + NODE] = to;
    items[arrival + BITS] = bits;
    items[arrival + CAUSE] = nodes[from * NODE_WORDS + ARRIVAL];
    items[arrival + EARLIER] = nodes[at + ARRIVAL];
    nodes[at + ARRIVAL] = arrival;
    if (!(nodes[at + OPEN] & QUEUED)) this.queue.push(to);
    nodes[at + OPEN] = (nodes[at + OPEN] & ~bits) | QUEUED;
  }

  private visit(node: Node): void {
    if (++this.visits % VISITS_PER_REPORT === 0) this.onVisits(this.visits);
    const at = node * NODE_WORDS;
    const { items } = this.nodes;
    const subject = this.subjectOf(node);
    items[at + OPEN] &= ~QUEUED;
    this.current = node;
    this.currentBits = subject.admits & ~items[at + OPEN];
    if (items[at + EDGES] === NONE) this.expand();
    else if (items[at + EDGES] === NOT_KEPT) subject.repeat(node, this.pass);
    else this.follow(items[at + EDGES]);
    subject.grow(node);
  }

  private follow(start: number): void {
    const { items } = this.edges;
    for (let at = start, passes = ALWAYS; items[at] !== NO_NODE; at++) {
      if (items[at] < 0) passes = ~items[at];
      else this.pass(items[at], passes);
    }
  }

  private expand(): void {
    const { edges, current } = this;
    const start = edges.length;
    this.lastPasses = ALWAYS;
    const canRepeat = unlessMalformed(this.expandCurrent);
    if (canRepeat) edges.length = start;
    else edges.push(NO_NODE);
    this.nodes.items[current * NODE_WORDS + EDGES] = canRepeat ? NOT_KEPT : start;
  }

  private readonly expandCurrent = (): boolean => this.subjectOf(this.current).expand(this.current, this.link);

  private readonly pass: Link = (to, passes) => this.offer(to, this.currentBits & passes, this.current);

  /** An edge is kept only while something more could come along it. */
  private readonly link: Link = (to, passes) => {
    const open = passes & this.nodes.items[to * NODE_WORDS + OPEN];
    if (open & this.currentBits) this.arrive(to, open & this.currentBits, this.current);
    if (!(open & ~this.currentBits)) return;
    if (passes !== this.lastPasses) this.edges.push(~passes);
    this.lastPasses = passes;
    this.edges.push(to);
  };
}
