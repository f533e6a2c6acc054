import { type Problem, problemsOf } from '../../advice/problems.js';
import { isBuiltHere } from '../../advice/replaceable.js';
import type { Fix } from '../../contract/fix.js';
import type { AuditOptions } from '../../contract/options.js';
import type { Finding } from '../../contract/report.js';
import { identityOf } from '../../libraries/identity.js';
import { ownCode } from '../../reach/entry-points.js';
import { shortNames } from '../../report/jar-names.js';
import type { Jar } from '../../scan/jar.js';
import { unique } from '../../support/collections.js';
import type { Audit } from '../audit.js';
import { Candidates } from './candidates.js';
import { checkedFix } from './checked-fix.js';
import type { Move, Shelf } from './shelf.js';
import { leftOver, newlyRequired } from './side-effects.js';
import { type Exchange, type Fault, faultsAfter, faultsOf, jarsAfter } from './trial.js';

/** Each trial is an audit. */
const MOST_TRIALS = 10;
/** How often a release may bring in what it needs, which may need more in its turn. */
const MOST_ROUNDS = 2;

interface Attempt extends Exchange {
  /** The errors and warnings that it leaves, with the steps before it. */
  left: Fault[];
  /** It passes without those steps too. */
  standsAlone: boolean;
}

/** What the attempts at one problem share. */
interface Task {
  jars: readonly Jar[];
  movable: readonly Jar[];
  candidates: Candidates;
  cures(left: readonly Fault[]): boolean;
  trialsLeft: number;
}

interface Step extends Attempt {
  fix: Fix;
}

function mayBeReplaced({ cause, severity }: Problem): boolean {
  const isSkew = cause.rule === 'version-skew' && cause.fix?.action === 'replace';
  return severity !== 'info' && (cause.fix?.action === 'align' || isSkew || 'references' in cause.facts);
}

/** What must be gone: the problem's worst references, and a family's being out of step. */
function toCure({ cause, consequences, severity }: Problem): Set<string> {
  const faults = [cause, ...consequences].flatMap((finding) => faultsOf(finding));
  const worst = faults.some((fault) => fault.severity === severity) ? severity : undefined;
  const skew = cause.rule === 'version-skew' ? faultsOf(cause) : [];
  return new Set([...faults.filter((fault) => !worst || fault.severity === worst), ...skew].map(({ key }) => key));
}

/** Finds, problem by problem, releases that work with those found before. */
export class ReleaseSearch {
  private readonly steps: Step[] = [];
  private readonly knownErrors: ReadonlySet<string>;

  constructor(
    private readonly shelf: Shelf,
    private readonly audited: Audit,
    private readonly options: AuditOptions,
  ) {
    const faults = audited.findings.flatMap((finding) => faultsOf(finding));
    this.knownErrors = new Set(faults.filter(({ severity }) => severity === 'error').map(({ key }) => key));
  }

  /** The checked fixes, by the id of the cause, and of each finding whose references they turn out to mend too. */
  async fixesFor(findings: readonly Finding[]): Promise<Map<string, Fix>> {
    const fixes = new Map<string, Fix>();
    for (const problem of problemsOf(findings).filter(mayBeReplaced)) {
      const fix = await this.fixFor(problem);
      if (fix) fixes.set(problem.cause.id, fix);
    }
    const left = new Set(this.steps.at(-1)?.left.map(({ key }) => key));
    for (const finding of findings.filter(
      ({ id, facts, fix }) => !fixes.has(id) && 'references' in facts && !fix?.verified,
    )) {
      const faults = faultsOf(finding);
      const step = this.steps.find(({ moves }) => moves.some(({ from }) => finding.jars.includes(from.path)));
      if (step && faults.length > 0 && !faults.some(({ key }) => left.has(key))) fixes.set(finding.id, step.fix);
    }
    return fixes;
  }

  private async fixFor(problem: Problem): Promise<Fix | undefined> {
    const { classpath } = this.audited;
    const scope = this.audited.advice.get(problem.cause.id)?.[0].context.scope;
    const due = toCure(problem);
    if (!scope || due.size === 0) return undefined;
    const cures = (left: readonly Fault[]): boolean => !left.some(({ key }) => due.has(key));
    const earlier = this.steps.find(
      ({ moves, left }) => moves.some(({ from }) => scope.jars.includes(from)) && cures(left),
    );
    if (earlier) return earlier.fix;

    const made = this.steps.flatMap(({ moves }) => moves);
    const own = ownCode(scope, this.options.entry ?? []).map(({ jar }) => jar);
    const fixed = new Set([
      ...own,
      ...this.steps.flatMap(({ dropped }) => dropped),
      ...made.flatMap(({ from, isAdded }) => (isAdded ? [] : from)),
    ]);
    const movable = scope.audited.filter(
      (jar) => identityOf(jar).version && !fixed.has(jar) && !isBuiltHere(scope, jar),
    );
    const byPath = new Map(scope.jars.map((jar) => [jar.path, jar]));
    const candidates = new Candidates(this.shelf, movable, byPath, scope.symbols);
    const task = { jars: scope.jars, movable, candidates, cures, trialsLeft: MOST_TRIALS };
    // Two problems may have one jar at their root. Releases that end only one could stand in the way of the other.
    const stillBroken = ({ left, moves }: Attempt): number => {
      const successors = moves.filter(({ from }) => problem.cause.jars.includes(from.path)).map(({ to }) => to.path);
      const paths = [...problem.cause.jars, ...successors];
      return left.filter(({ severity, linkage }) => severity === 'error' && paths.includes(linkage?.library ?? ''))
        .length;
    };
    let best: Attempt | undefined;
    for await (const moves of candidates.of(problem)) {
      const passed = await this.attempt(moves, task);
      if (passed && (!best || stillBroken(passed) < stillBroken(best))) best = passed;
      if (task.trialsLeft <= 0 || (best && stillBroken(best) === 0)) break;
    }
    if (!best) return undefined;
    const fix = checkedFix(problem, best, shortNames(classpath.map(({ path }) => path)), best.standsAlone);
    this.steps.push({ ...best, fix });
    return fix;
  }

  /** Tries the moves, and again with what they turn out to need. Undefined unless that passes. */
  private async attempt(first: readonly Move[], task: Task): Promise<Attempt | undefined> {
    const { movable, candidates, cures } = task;
    const made = this.steps.flatMap(({ moves }) => moves);
    const gone = this.steps.flatMap(({ dropped }) => dropped);
    const jars = jarsAfter(task.jars, made).filter((jar) => !gone.includes(jar));
    const moves = [...first];
    const isNew = ({ to }: Move): boolean =>
      ![...made, ...moves].some((move) => identityOf(move.to).artifact === identityOf(to).artifact);
    for (let round = 0; round <= MOST_ROUNDS && task.trialsLeft-- > 0; round++) {
      moves.push(...(await newlyRequired(this.shelf, moves, jarsAfter(jars, moves))));
      const dropped = await leftOver(this.shelf, moves, jars, movable);
      const left = faultsAfter(
        { moves: [...made, ...moves], dropped: [...gone, ...dropped] },
        this.audited,
        this.options,
      );
      if (!cures(left)) break;
      const fresh = this.newErrorsIn(left);
      if (fresh.length === 0) {
        const alone = made.length > 0 ? faultsAfter({ moves, dropped }, this.audited, this.options) : left;
        return { moves, dropped, left, standsAlone: cures(alone) && this.newErrorsIn(alone).length === 0 };
      }
      const count = moves.length;
      for (const facts of unique(fresh.flatMap(({ linkage }) => linkage ?? [])))
        moves.push(...(await candidates.following(facts, moves)).filter(isNew));
      if (moves.length === count) break;
    }
    return undefined;
  }

  private newErrorsIn(faults: readonly Fault[]): Fault[] {
    return faults.filter(({ key, severity }) => severity === 'error' && !this.knownErrors.has(key));
  }
}
