import { ALL_GUARDS } from '../kernel/layout.js';
import { freeBuffer } from '../support/free-buffer.js';
import { IntList } from '../support/int-list.js';
import type { Graph, Node, Sources } from './graph.js';
import { PathFlag, unnamed } from './path-flags.js';

/** The words of a node: its entry in the slice, where its sources are kept, and the flags that can no longer arrive. */
const [ENTRY, SOURCES, SETTLED, NODE_WORDS] = [0, 1, 2, 3];
/** The words of an entry: its node, the entry that it may lead to, when it was last of use, and whether it waits. */
const [NODE, PARENT, CHECKED, WAITS, ENTRY_WORDS] = [0, 1, 2, 3, 4];
/** The words before a node's sources: where the plain ones end, and then the objects and the calls of a dispatch. */
const [PLAIN_END, OBJECTS_END, CALLS_END, SOURCES_HEADER] = [0, 1, 2, 3];
const NO_ENTRY = -1;

/**
 * Decides whether a flag comes to some nodes. It builds their backward slice breadth first, from an index and with no
 * code read, and stops at each node that is proven to be reached. From there the graph passes flags forward, exactly,
 * and only within the slice. So a method is interpreted only if it runs and may lead to what was asked about.
 */
export class Search implements Sources {
  private readonly state = new IntList();
  private readonly sources = new IntList();
  private readonly slice = new IntList();
  private dispatch: readonly (readonly Node[])[] = [];
  private wanted = 0;
  private reached = 0;
  private visits = 0;

  constructor(private readonly graph: Graph) {
    this.sources.push(0);
  }

  /** Afterwards, each node has one of the flags if any path brings it. If not, it has all that it can of the weaker ones. */
  decide(targets: readonly Node[], flags: number): void {
    this.wanted = flags;
    // A guard takes only an error off a path, and whether the path is there at all is then part of the answer.
    this.reached = flags & ALL_GUARDS ? PathFlag.runs : flags;
    // Whatever a round proves can make other parts of the slice needless, or open a dispatch.
    while (this.round(targets));
    const settled = flags | unnamed(flags & ALL_GUARDS) | this.reached;
    for (let entry = 0; entry < this.slice.length; entry += ENTRY_WORDS)
      this.state.items[this.slice.items[entry + NODE] * NODE_WORDS + SETTLED] |= settled;
  }

  /** Forgets what it has refuted, for when there are more entry points. */
  reset(): void {
    for (let at = SETTLED; at < this.state.length; at += NODE_WORDS) this.state.items[at] = 0;
  }

  readonly add = (node: Node): void => this.sources.push(node);

  addDispatch(objects: readonly Node[], calls: readonly Node[]): void {
    this.dispatch = [objects, calls];
  }

  free(): void {
    for (const list of [this.state, this.sources, this.slice]) freeBuffer(list.items);
  }

  /** Returns whether it got any further. */
  private round(targets: readonly Node[]): boolean {
    const { graph, slice } = this;
    const before = this.visits;
    slice.length = 0;
    for (const node of targets) this.enter(node, NO_ENTRY);
    for (let entry = 0; entry < slice.length; entry += ENTRY_WORDS) {
      const node = slice.items[entry + NODE];
      if (this.isNeedless(entry)) {
        this.state.items[node * NODE_WORDS + ENTRY] = NO_ENTRY;
        continue;
      }
      if (!(graph.admits(node) & this.wanted)) continue;
      if (graph.isPending(node)) this.passOn(entry);
      if (graph.hasAny(node, this.wanted) || this.isSettled(node)) continue;
      this.enterSources(entry);
      // Looking for its sources may have shown that it is an entry point.
      if (graph.isPending(node)) this.passOn(entry);
    }
    return this.visits > before;
  }

  private isSettled(node: Node): boolean {
    const { graph, wanted } = this;
    const settled = this.state.items[node * NODE_WORDS + SETTLED];
    const isDead = (settled & PathFlag.runs) !== 0 && !graph.hasAny(node, PathFlag.runs);
    return isDead || (settled & wanted) === wanted;
  }

  /** Visits an entry, and then those of the slice that this brings something new to, the way to its target first. */
  private passOn(first: number): void {
    const { graph, slice } = this;
    const { arrived } = graph;
    for (const stack = [first]; stack.length > 0; ) {
      const entry = stack.pop() as number;
      if (!graph.isPending(slice.items[entry + NODE]) || this.isNeedless(entry)) continue;
      arrived.length = 0;
      graph.visit(slice.items[entry + NODE]);
      this.visits++;
      for (let at = 0; at < arrived.length; at++) {
        const other = this.entryOf(arrived.items[at]);
        if (other !== NO_ENTRY) stack.push(other);
      }
      const parent = slice.items[entry + PARENT];
      if (parent === NO_ENTRY) continue;
      stack.push(parent);
      if (slice.items[parent + WAITS] && !graph.hasAny(slice.items[parent + NODE], this.wanted))
        this.enterSources(parent);
    }
  }

  /** Whether something that the entry was taken in for is proven by now. */
  private isNeedless(entry: number): boolean {
    const { items } = this.slice;
    let above = items[entry + PARENT];
    for (; above !== NO_ENTRY; above = items[above + PARENT]) {
      if (this.graph.hasAny(items[above + NODE], this.wanted)) return true;
      if (items[above + CHECKED] === this.visits) break;
    }
    for (let each = items[entry + PARENT]; each !== above; each = items[each + PARENT])
      items[each + CHECKED] = this.visits;
    return false;
  }

  private entryOf(node: Node): number {
    const entry = node * NODE_WORDS < this.state.length ? this.state.items[node * NODE_WORDS + ENTRY] : NO_ENTRY;
    return entry >= 0 && entry < this.slice.length && this.slice.items[entry + NODE] === node ? entry : NO_ENTRY;
  }

  private enter(node: Node, parent: number): void {
    const { state, slice } = this;
    if (this.entryOf(node) !== NO_ENTRY) return;
    if (node * NODE_WORDS >= state.length) state.extend(this.graph.size * NODE_WORDS - state.length);
    const entry = slice.extend(ENTRY_WORDS);
    state.items[node * NODE_WORDS + ENTRY] = entry;
    slice.items[entry + NODE] = node;
    slice.items[entry + PARENT] = parent;
    slice.items[entry + CHECKED] = -1;
    slice.items[entry + WAITS] = 0;
  }

  /** As in rapid type analysis, a virtual call counts only once an object is made. That keeps the slice small. */
  private enterSources(entry: number): void {
    const start = this.sourcesOf(this.slice.items[entry + NODE]);
    const { items } = this.sources;
    const [objects, calls, end] = [items[start + PLAIN_END], items[start + OBJECTS_END], items[start + CALLS_END]];
    const isMade = this.isAnyReached(objects, calls);
    const isCalled = isMade && this.isAnyReached(calls, end);
    const plainEnd = isMade === isCalled ? calls : objects;
    for (let at = start + SOURCES_HEADER; at < plainEnd; at++) this.enter(items[at], entry);
    for (let at = calls; isMade && at < end; at++) this.enter(items[at], entry);
    this.slice.items[entry + WAITS] = Number(objects < end && !isCalled);
  }

  private isAnyReached(start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (this.graph.hasAny(this.sources.items[at], this.reached)) return true;
    return false;
  }

  private sourcesOf(node: Node): number {
    const { sources } = this;
    const known = this.state.items[node * NODE_WORDS + SOURCES];
    if (known !== 0) return known;
    const start = sources.extend(SOURCES_HEADER);
    this.graph.findSources(node, this);
    sources.items.fill(sources.length, start, start + SOURCES_HEADER);
    for (const [index, nodes] of this.dispatch.entries()) {
      for (const each of nodes) sources.push(each);
      sources.items[start + OBJECTS_END + index] = sources.length;
    }
    this.dispatch = [];
    this.state.items[node * NODE_WORDS + SOURCES] = start;
    return start;
  }
}
