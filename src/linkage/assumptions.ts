import type { Jar } from '../scan/jar.js';
import { getOrCreate, groupBy } from '../support/collections.js';

/** Contenders have no order among them, but for those in one chain of Class-Path links. */
function isChainedBefore(a: Jar, b: Jar): boolean {
  return a.place.chain === b.place.chain && a.loader === b.loader && a.place.index < b.place.index;
}

/**
 * What has been assumed about the order of jars: a chain of "one of these jars comes before all of those".
 * Branching only where rival copies give different answers covers every order without trying permutations.
 */
export class Assumptions {
  /** Tells it from the others that branch from the same root. */
  readonly number: number;
  private readonly counter: { next: number };
  private readonly possibleByRivals = new Map<readonly Jar[], readonly number[]>();
  private branchesByRivals: Map<readonly Jar[], Map<string, Assumptions[]>> | undefined;

  constructor(
    readonly parent?: Assumptions,
    readonly winners: readonly Jar[] = [],
    readonly beaten: readonly Jar[] = [],
  ) {
    this.counter = parent?.counter ?? { next: 0 };
    this.number = this.counter.next++;
  }

  /** The positions of the rivals that can still come first. */
  possible(rivals: readonly Jar[]): readonly number[] {
    return this.possibleByRivals.get(rivals) ?? this.findPossible(rivals);
  }

  /** One branch for each answer that the possible rivals give. `answers` has one per rival. */
  branches(rivals: readonly Jar[], answers: readonly number[]): Assumptions[] {
    const possible = this.possible(rivals);
    // Equal partitions share their branches, and with them all that is cached by branch.
    let partition = '';
    for (const index of possible) partition += String.fromCharCode(answers.indexOf(answers[index]));
    this.branchesByRivals ??= new Map();
    const byPartition = getOrCreate(this.branchesByRivals, rivals, () => new Map());
    return getOrCreate(byPartition, partition, () =>
      [...groupBy(possible, (index) => answers[index]).values()].map((indexes) => {
        const winners = indexes.map((index) => rivals[index]);
        return new Assumptions(
          this,
          winners,
          rivals.filter((jar) => !winners.includes(jar)),
        );
      }),
    );
  }

  private findPossible(rivals: readonly Jar[]): readonly number[] {
    const later = this.jarsAfter(rivals);
    const open: number[] = [];
    for (let index = 0; index < rivals.length; index++) {
      const jar = rivals[index];
      if (!later.some((other) => other === jar || isChainedBefore(other, jar))) open.push(index);
    }
    const possible = open.length > 0 ? open : [0];
    this.possibleByRivals.set(rivals, possible);
    return possible;
  }

  /** The jars that are assumed to come after one of these, directly or through others. */
  private jarsAfter(jars: readonly Jar[]): Jar[] {
    const later: Jar[] = [];
    const followed: Assumptions[] = [];
    const isLedTo = (winner: Jar): boolean => {
      const leads = (jar: Jar): boolean => jar === winner || isChainedBefore(jar, winner);
      return jars.some(leads) || later.some(leads);
    };
    for (let count = -1; count !== followed.length; ) {
      count = followed.length;
      for (let step: Assumptions = this; step.parent; step = step.parent) {
        if (followed.includes(step) || !step.winners.every(isLedTo)) continue;
        followed.push(step);
        for (const jar of step.beaten) later.push(jar);
      }
    }
    return later;
  }
}
