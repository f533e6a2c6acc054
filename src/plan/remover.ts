import type { Advised } from '../advice/advise.js';
import { type Audit, auditWithout } from '../audit/audit.js';
import { keyOfJars } from '../classpath/overlaps.js';
import type { AuditOptions } from '../contract/options.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate } from '../support/collections.js';
import { type NewError, newErrors } from './new-errors.js';
import { type RemovalStep, type Round, removalSteps } from './removal-steps.js';

/** Works out rounds of removals, and holds each to a whole audit without its jars. */
export class Remover {
  private readonly vetoes = new Map<string, string>();
  private attempts = 0;

  constructor(private readonly options: AuditOptions) {}

  round(audited: Audit, wanted: readonly Advised[]): Round & { after?: Audit } {
    for (;;) {
      this.options.signal?.throwIfAborted();
      const round = removalSteps(wanted, this.vetoes);
      if (round.steps.length === 0) return round;
      const { after, errors } = this.attempt(audited, round.steps);
      if (errors.length === 0) return { ...round, after };
      // Each costs an audit, and the search for every error starts with the same halves.
      const known = new Map<number, NewError[]>();
      const errorsUpTo = (count: number): NewError[] =>
        getOrCreate(known, count, () => this.attempt(audited, round.steps.slice(0, count)).errors);
      for (const error of errors) {
        const isNamed = ({ path }: Jar): boolean => error.jars.includes(path);
        const removing = round.steps.filter(({ removed }) => removed.some(isNamed));
        const suspects = removing.length > 0 ? removing : round.steps.filter(({ involved }) => involved.some(isNamed));
        const culprit = this.firstToCause(error, errorsUpTo, round.steps, suspects);
        this.vetoes.set(keyOfJars(culprit.removed), error.harm);
      }
    }
  }

  private attempt(audited: Audit, steps: readonly RemovalStep[]): { after: Audit; errors: NewError[] } {
    const gone = new Set(steps.flatMap(({ removed }) => removed));
    const { onActivity: tell } = this.options;
    const prefix = `Checking the plan, try ${++this.attempts}.`;
    const onActivity = tell && ((activity: string): void => tell(`${prefix} ${activity}`));
    const after = auditWithout(audited, gone, { ...this.options, onActivity }, this.vetoes);
    return { after, errors: newErrors(audited.findings, after.findings, [...gone]) };
  }

  /** Mostly one step alone has to do with the error's jars. Otherwise the steps are halved until it is found. */
  private firstToCause(
    error: NewError,
    errorsUpTo: (count: number) => NewError[],
    steps: RemovalStep[],
    suspects: RemovalStep[],
  ): RemovalStep {
    if (suspects.length === 1) return suspects[0];
    let [sound, harmful] = [0, steps.length];
    while (harmful - sound > 1) {
      const middle = (sound + harmful) >> 1;
      if (
        errorsUpTo(middle).some(({ harm, jars }) => harm === error.harm && jars.some((jar) => error.jars.includes(jar)))
      )
        harmful = middle;
      else sound = middle;
    }
    return steps[harmful - 1];
  }
}
