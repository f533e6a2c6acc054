import type { Jar } from '../scan/jar.js';
import type { Assumptions } from './assumptions.js';

export interface Decision {
  /** The jars whose coming first makes the check fail. */
  ifFirst: Jar[];
  /** The rivals of those, whose coming first lets it pass. */
  passesWith: Jar[];
}

/** The steps from `given` to this order, the last first. */
function stepsTo(order: Assumptions, given: Assumptions): Assumptions[] {
  const steps: Assumptions[] = [];
  for (let step = order; step !== given && step.parent; step = step.parent) steps.push(step);
  return steps;
}

/** Tells from the orders in which a check fails and passes which jars make the difference. */
export function decidingJars(
  failing: readonly Assumptions[],
  passing: readonly Assumptions[],
  given: Assumptions,
  culprit: Jar | undefined,
): Decision {
  const passingSteps = passing.flatMap((order) => stepsTo(order, given));
  const avoided = new Set(passingSteps.flatMap(({ beaten }) => beaten));
  const [ifFirst, beaten] = [new Set<Jar>(), new Set<Jar>()];
  for (const order of failing) {
    const steps = stepsTo(order, given);
    // A step matters only if its jars come later in some order that passes. The culprit's is the most telling.
    const telling = steps.filter(({ winners }) => winners.some((jar) => avoided.has(jar)));
    const step = telling.find(({ winners }) => culprit && winners.includes(culprit)) ?? telling[0] ?? order;
    for (const jar of step.winners) ifFirst.add(jar);
    for (const each of steps) for (const jar of each.beaten) beaten.add(jar);
  }
  const passesWith = new Set(passingSteps.flatMap(({ winners }) => winners));
  const inOrder = (jars: Iterable<Jar>): Jar[] => [...jars].sort((a, b) => a.place.index - b.place.index);
  const cures = inOrder(passesWith).filter((jar) => beaten.has(jar));
  const clearCures = cures.filter((jar) => !ifFirst.has(jar));
  return { ifFirst: inOrder(ifFirst), passesWith: clearCures.length > 0 ? clearCures : cures };
}
