import { ALL_GUARDS } from '../kernel/layout.js';
import { getOrCreate } from '../support/collections.js';
import { type Graph, NO_ARRIVAL, type Node } from './graph.js';
import { PathFlag, unnamed } from './path-flags.js';

export interface Path {
  /** From the entry point on. */
  steps: string[];
  /** How many steps after the entry point are left out. */
  omitted: number;
}

/** Far more than a reader follows. Without a bound, a chain of broken calls would give a report of quadratic size. */
const MOST_STEPS = 50;

/** A path, by its last step. Paths share what they start with. */
interface Step {
  label: string;
  before: Step | undefined;
  first: string;
  length: number;
}

/** Reads the paths along which flags have come out of the graph. */
export class Paths {
  /** By flag, and then by arrival. */
  private readonly known = new Map<number, Map<number, Step | undefined>>();

  constructor(private readonly graph: Graph) {}

  to(node: Node, flag: number): Path {
    const last = this.stepAt(this.graph.latestArrivalAt(node), flag);
    const steps: string[] = [];
    for (let step = last; step?.before && steps.length < MOST_STEPS - 1; step = step.before) steps.push(step.label);
    if (last) steps.push(last.first);
    return { steps: steps.reverse(), omitted: (last?.length ?? 0) - steps.length };
  }

  /** The nodes on the way, from the last one back. */
  *nodesTo(node: Node, flag: number): Iterable<Node> {
    const { graph } = this;
    for (let arrival = graph.latestArrivalAt(node); arrival !== NO_ARRIVAL; ) {
      yield graph.nodeOfArrival(arrival);
      arrival = graph.causeOf(flag, arrival) ?? graph.causeOf(PathFlag.runs, arrival) ?? NO_ARRIVAL;
    }
  }

  private stepAt(latest: number, flag: number): Step | undefined {
    const { graph } = this;
    // An open call brings back an error that a catch-all took.
    const wanted = [flag, unnamed(flag & ALL_GUARDS), PathFlag.runs];
    const way: [arrival: number, known: Map<number, Step | undefined>][] = [];
    let step: Step | undefined;
    for (let arrival = latest; arrival !== NO_ARRIVAL; arrival = graph.causeOf(wanted[0], arrival) ?? NO_ARRIVAL) {
      while (wanted.length > 1 && graph.causeOf(wanted[0], arrival) === undefined) wanted.shift();
      const known = getOrCreate(this.known, wanted[0], () => new Map<number, Step | undefined>());
      step = known.get(arrival);
      if (step) break;
      way.push([arrival, known]);
    }
    for (const [arrival, known] of way.reverse()) {
      const label = graph.labelOf(graph.nodeOfArrival(arrival));
      // That a class loads goes without saying before one of its methods.
      const before = step && `${label}.`.startsWith(`${step.label}.`) ? step.before : step;
      if (label !== undefined)
        step = { label, before, first: before?.first ?? label, length: (before?.length ?? 0) + 1 };
      known.set(arrival, step);
    }
    return step;
  }
}
