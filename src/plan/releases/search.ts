import { type Problem, problemsOf } from '../../advice/problems.js';
import { isBuiltHere } from '../../advice/replaceable.js';
import type { Audit } from '../../audit/audit.js';
import type { Scope } from '../../classpath/scope.js';
import type { Fix } from '../../contract/fix.js';
import type { AuditOptions } from '../../contract/options.js';
import { identityOf } from '../../libraries/identity.js';
import { ownCode } from '../../reach/entry-points.js';
import { type NameOf, shortNames } from '../../report/jar-names.js';
import type { Jar } from '../../scan/jar.js';
import { memoized, unique } from '../../support/collections.js';
import { alternativesIn, exchangeOf } from './alternatives.js';
import { Candidates } from './candidates.js';
import { checkedFix } from './checked-fix.js';
import type { Move, Repository } from './repository.js';
import { leftOver, newlyRequired } from './side-effects.js';
import { type Defect, type Defects, defectsOf, type Exchange, jarsAfter, Trial } from './trial.js';

/** Each trial is an audit. */
const MOST_TRIALS = 10;
/** How often a release may bring in what it needs, which may need more in its turn. */
const MOST_ROUNDS = 2;

interface Attempt extends Exchange {
  /** The errors and warnings that it leaves, with the steps before it. */
  left: Defects;
  /** It passes without those steps too. */
  standsAlone: boolean;
  /** Only linking has shown all this so far. */
  isProvisional?: boolean;
}

/** What the attempts at one problem share. */
interface Task {
  jars: readonly Jar[];
  movable: readonly Jar[];
  candidates: Candidates;
  due: Defects;
  trialsLeft: number;
}

interface Step extends Attempt {
  fix: Fix;
  due: Defects;
}

function mayBeReplaced({ cause, severity }: Problem): boolean {
  const isSkew = cause.rule === 'version-skew' && cause.fix?.action === 'replace';
  return severity !== 'info' && (cause.fix?.action === 'align' || isSkew || 'references' in cause.facts);
}

/** What must be gone: the problem's worst references, and a family's being out of step. */
function toCure({ cause, consequences, severity }: Problem): Defects {
  const all = [...defectsOf([cause, ...consequences])];
  const worst = all.filter(([, defect]) => defect.severity === severity);
  return new Map([...(worst.length > 0 ? worst : all), ...defectsOf(cause.rule === 'version-skew' ? [cause] : [])]);
}

function cures(due: Defects, left: Defects): boolean {
  return ![...due.keys()].some((key) => left.has(key));
}

/** Finds, problem by problem, releases that work with those found before. */
class ReleaseSearch {
  private readonly steps: Step[] = [];
  private readonly moved = new Set<Jar>();
  private readonly jarsOf = memoized((scope: Scope) => {
    const own = new Set(ownCode(scope, this.options.entry ?? []).map(({ jar }) => jar));
    const replaceable = scope.audited.filter(
      (jar) => identityOf(jar).version && !own.has(jar) && !isBuiltHere(scope, jar),
    );
    return { replaceable, byPath: new Map(scope.jars.map((jar) => [jar.path, jar])) };
  });
  private readonly known: Defects;
  private readonly nameOf: NameOf;

  /** With `trustsLinking`, releases that mend a problem's references and break no other wait for one audit of them all. */
  constructor(
    private readonly repository: Repository,
    private readonly audited: Audit,
    private readonly options: AuditOptions,
    private readonly trustsLinking: boolean,
  ) {
    this.known = defectsOf(audited.findings);
    this.nameOf = shortNames(audited.classpath.map(({ path }) => path));
  }

  /** Undefined if that audit finds fault with them. */
  async fixes(): Promise<Map<string, Fix> | undefined> {
    const { steps } = this;
    const { findings } = this.audited;
    const fixes = new Map<string, Fix>();
    for (const problem of problemsOf(findings).filter(mayBeReplaced)) {
      const fix = await this.fixFor(problem);
      if (fix) fixes.set(problem.cause.id, fix);
    }
    const isProvisional = steps.at(-1)?.isProvisional;
    const left = isProvisional ? this.trialAfterSteps({ moves: [], dropped: [] }).defects(this.options) : this.left;
    if (isProvisional && (this.newErrorsIn(left).length > 0 || !steps.every(({ due }) => cures(due, left))))
      return undefined;
    for (const finding of findings.filter(
      ({ id, facts, fix }) => !fixes.has(id) && 'references' in facts && !fix?.verified,
    )) {
      const due = defectsOf([finding]);
      const step =
        due.size > 0 && steps.find(({ moves }) => moves.some(({ from }) => finding.jars.includes(from.path)));
      if (step && cures(due, left)) fixes.set(finding.id, step.fix);
    }
    return fixes;
  }

  private get left(): Defects {
    return this.steps.at(-1)?.left ?? this.known;
  }

  private async fixFor(problem: Problem): Promise<Fix | undefined> {
    const scope = this.audited.advice.get(problem.cause.id)?.[0].context.scope;
    const due = toCure(problem);
    if (!scope || due.size === 0) return undefined;
    const earlier = this.steps.find(({ left }) => cures(due, left));
    if (earlier) return earlier.fix;

    const { byPath, replaceable } = this.jarsOf(scope);
    const movable = replaceable.filter((jar) => !this.moved.has(jar));
    const candidates = new Candidates(this.repository, movable, byPath, scope.symbols);
    const task = { jars: scope.jars, movable, candidates, due, trialsLeft: MOST_TRIALS };
    // Two problems may have one jar at their root. Releases that end only one could stand in the way of the other.
    const stillBroken = ({ left, moves }: Attempt): number => {
      const successors = moves.filter(({ from }) => problem.cause.jars.includes(from.path)).map(({ to }) => to.path);
      const paths = [...problem.cause.jars, ...successors];
      return [...left.values()].filter(
        ({ severity, linkage }) => severity === 'error' && paths.includes(linkage?.library ?? ''),
      ).length;
    };
    let best = await this.lowestAlternative(scope, problem, due);
    for await (const moves of best ? [] : candidates.of(problem)) {
      const passed = await this.attempt(moves, task);
      if (passed && (!best || stillBroken(passed) < stillBroken(best))) best = passed;
      if (task.trialsLeft <= 0 || (best && stillBroken(best) === 0)) break;
    }
    if (!best) return undefined;
    const fix = checkedFix(problem, best, this.nameOf, best.standsAlone);
    this.steps.push({ ...best, fix, due });
    for (const jar of [...best.dropped, ...best.moves.flatMap(({ from, isAdded }) => (isAdded ? [] : from))])
      this.moved.add(jar);
    return fix;
  }

  /** The first of the class paths that the build resolved for newer releases of a dependency, that passes. */
  private async lowestAlternative(scope: Scope, { cause }: Problem, due: Defects): Promise<Attempt | undefined> {
    for (const alternative of alternativesIn(scope)) {
      const exchange = await exchangeOf(alternative, scope, this.repository);
      const touched = exchange ? [...exchange.moves.map(({ from }) => from), ...exchange.dropped] : [];
      if (
        !exchange ||
        !touched.some(({ path }) => cause.jars.includes(path)) ||
        touched.some((jar) => this.moved.has(jar))
      )
        continue;
      const trial = this.trialAfterSteps(exchange);
      const left = trial.leavesBroken(due) ? due : trial.defects(this.options);
      if (cures(due, left) && this.newErrorsIn(left).length === 0)
        return { ...exchange, left, standsAlone: this.steps.length === 0 };
    }
    return undefined;
  }

  /** Tries the moves, and again with what they turn out to need. Undefined unless that passes. */
  private async attempt(first: readonly Move[], task: Task): Promise<Attempt | undefined> {
    const { movable, candidates, due } = task;
    const made = this.steps.flatMap(({ moves }) => moves);
    const gone = this.steps.flatMap(({ dropped }) => dropped);
    const jars = jarsAfter(task.jars, made).filter((jar) => !gone.includes(jar));
    const moves = [...first];
    const isNew = ({ to }: Move): boolean =>
      ![...made, ...moves].some((move) => identityOf(move.to).artifact === identityOf(to).artifact);
    for (let round = 0; round <= MOST_ROUNDS && task.trialsLeft-- > 0; round++) {
      moves.push(...(await newlyRequired(this.repository, moves, jarsAfter(jars, moves))));
      const dropped = await leftOver(this.repository, moves, jars, movable);
      const alone = new Trial({ moves, dropped }, this.audited);
      const mended = this.trustsLinking && alone.mended();
      if (mended && [...due.keys()].every((key) => mended.has(key))) {
        const left = new Map(this.left);
        for (const key of mended) left.delete(key);
        return { moves, dropped, left, standsAlone: true, isProvisional: true };
      }
      const trial = made.length > 0 ? this.trialAfterSteps({ moves, dropped }) : alone;
      if (trial.leavesBroken(due)) break;
      const left = trial.defects(this.options);
      if (!cures(due, left)) break;
      const fresh = this.newErrorsIn(left);
      if (fresh.length === 0) {
        const leftAlone = trial === alone ? left : alone.defects(this.options);
        return { moves, dropped, left, standsAlone: cures(due, leftAlone) && this.newErrorsIn(leftAlone).length === 0 };
      }
      const count = moves.length;
      for (const facts of unique(fresh.flatMap(({ linkage }) => linkage ?? [])))
        moves.push(...(await candidates.following(facts, moves)).filter(isNew));
      if (moves.length === count) break;
    }
    return undefined;
  }

  private trialAfterSteps(exchange: Exchange): Trial {
    const all = [...this.steps, exchange];
    return new Trial(
      { moves: all.flatMap(({ moves }) => moves), dropped: all.flatMap(({ dropped }) => dropped) },
      this.audited,
    );
  }

  private newErrorsIn(left: Defects): Defect[] {
    return [...left].flatMap(([key, each]) =>
      each.severity === 'error' && this.known.get(key)?.severity !== 'error' ? each : [],
    );
  }
}

/** The checked fixes, by the id of the cause, and of each finding whose references they turn out to mend too. */
export async function checkedFixes(
  repository: Repository,
  audited: Audit,
  options: AuditOptions,
): Promise<Map<string, Fix>> {
  const search = (trustsLinking: boolean) => new ReleaseSearch(repository, audited, options, trustsLinking).fixes();
  return (await search(true)) ?? (await search(false)) ?? new Map();
}
