import type { Scope } from '../classpath/scope.js';
import type { Jar } from '../scan/jar.js';

export interface Option {
  /** Which of the rivals comes first, and all that is assumed once it does. */
  index: number;
  assumptions: Assumptions;
}

/**
 * What has been assumed about the order of jars: a chain of "this jar comes before those".
 * Branching only where a class is contested covers every order without trying permutations.
 */
export class Assumptions {
  private readonly optionsByRivals = new Map<readonly Jar[], Option[]>();

  constructor(
    private readonly scope: Scope,
    readonly parent?: Assumptions,
    readonly winner?: Jar,
    readonly beaten: readonly Jar[] = [],
  ) {}

  /** The rivals that can still come first. If only one can, nothing more is assumed. */
  options(rivals: readonly Jar[]): Option[] {
    return this.optionsByRivals.get(rivals) ?? this.findOptions(rivals);
  }

  private findOptions(rivals: readonly Jar[]): Option[] {
    const later = this.jarsAfter(rivals);
    const open = rivals.flatMap((jar, index) => (later.has(jar) ? [] : [index]));
    const branch = (index: number): Option => {
      const beaten = rivals.filter((jar) => jar !== rivals[index]);
      return { index, assumptions: new Assumptions(this.scope, this, rivals[index], beaten) };
    };
    const options = open.length > 1 ? open.map(branch) : [{ index: open[0] ?? 0, assumptions: this }];
    this.optionsByRivals.set(rivals, options);
    return options;
  }

  /** The jars that are assumed to come after one of these, directly or through others. */
  private jarsAfter(jars: readonly Jar[]): Set<Jar> {
    const later = new Set<Jar>();
    const pending = new Set<Assumptions>();
    for (let step: Assumptions = this; step.parent; step = step.parent) pending.add(step);
    for (let size = -1; size !== pending.size; ) {
      size = pending.size;
      for (const step of pending) {
        const winner = step.winner as Jar;
        const leadsToWinner = (jar: Jar): boolean => jar === winner || this.scope.precedes(jar, winner, '');
        if (!jars.some(leadsToWinner) && ![...later].some(leadsToWinner)) continue;
        pending.delete(step);
        for (const jar of step.beaten) later.add(jar);
      }
    }
    for (const jar of jars) {
      if (!later.has(jar) && [...later].some((other) => this.scope.precedes(other, jar, ''))) later.add(jar);
    }
    return later;
  }
}
