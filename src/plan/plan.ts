import type { Advised } from '../advice/advise.js';
import type { FixDraft } from '../advice/fix-draft.js';
import type { Audit } from '../audit/audit.js';
import type { Scope } from '../classpath/scope.js';
import type { Fix, RemoveFix } from '../contract/fix.js';
import type { AuditOptions } from '../contract/options.js';
import type { AfterPlan, Finding, Summary } from '../contract/report.js';
import { append, groupBy, memoized, unique } from '../support/collections.js';
import type { Round } from './removal-steps.js';
import { Remover } from './remover.js';
import { curedBy, replacementSteps } from './replacement-steps.js';

/** An audit as the user gets it, after ignores and the baseline. */
export interface Reported {
  audited: Audit;
  findings: Finding[];
  /** The findings that fail the run, which `--fail-on` can make notes do. */
  failing: ReadonlySet<Finding>;
  passed: boolean;
  summary: Summary;
}

export interface Planned {
  /** The same findings, with no fix that goes against the plan. */
  findings: Finding[];
  plan: Fix[];
  afterPlan: AfterPlan;
  /** The applications that a fix is for. */
  scopesOf(fix: Fix): Scope[];
}

function needingAction({ findings, failing }: Reported): Finding[] {
  return findings.filter((finding) => finding.severity !== 'info' || failing.has(finding));
}

/** The applications in which a finding is as bad as it is reported. */
function placesOf({ id }: Finding, { advice }: Audit): Advised[] {
  const all = advice.get(id) ?? [];
  return all.filter(({ draft }) => draft.severity === all[0].draft.severity);
}

function keyOf({ remove }: Pick<RemoveFix, 'remove'>): string {
  return remove.join('\0');
}

/** A removal that was sound by itself gives way to what the plan does about its finding. */
function inLineWithPlan(
  first: Reported,
  last: Reported,
  removals: readonly Fix[],
  revised: Round['revised'],
): Finding[] {
  const stepOf = new Map(
    removals.flatMap((step) => (step.action === 'remove' ? step.remove.map((path) => [path, step] as const) : [])),
  );
  const left = new Map(last.findings.map(({ id, fix }) => [id, fix]));
  const leftByRule = groupBy(needingAction(last), ({ rule }) => rule);
  const isLeft = ({ rule, jars }: Finding): boolean =>
    leftByRule.get(rule)?.some((other) => other.jars.every((path) => jars.includes(path))) ?? false;
  return first.findings.map((finding) => {
    const { id, fix, jars, severity } = finding;
    const step = jars.map((path) => stepOf.get(path)).find(Boolean);
    // What no removal cured by itself, several have. Nor does a jar that goes need another release.
    if (fix && fix.action !== 'remove' && step && !isLeft(finding)) return { ...finding, fix: step };
    if (fix?.action !== 'remove' || fix.remove.every((path) => stepOf.has(path))) return finding;
    const offered = first.audited.advice.get(id)?.[0].fix as FixDraft;
    if (!revised.has(offered) && !step && severity === 'info') return finding;
    const instead = revised.get(offered);
    if (instead?.action === 'none')
      return { ...finding, fix: finding.causedBy ? undefined : first.audited.word(instead) };
    return { ...finding, fix: left.has(id) ? left.get(id) : step };
  });
}

/** One ordered plan: the removals, checked together, and then the replacements that are still needed after them. */
export async function makePlan(
  first: Reported,
  report: (audited: Audit, triesReleases: boolean) => Promise<Reported>,
  options: AuditOptions,
): Promise<Planned> {
  const remover = new Remover(options);
  const roundAfter = (state: Reported): ReturnType<Remover['round']> =>
    remover.round(
      state.audited,
      needingAction(state).flatMap((finding) => placesOf(finding, state.audited)),
    );
  const removals: Fix[] = [];
  const gone = new Set<string>();
  const removedIn = new Map<string, Scope[]>();
  const { word, findings: unplanned } = first.audited;
  const standAlone = new Set(unplanned.flatMap(({ fix }) => (fix?.action === 'remove' ? keyOf(fix) : [])));
  let last = first;
  let round = roundAfter(first);
  const { revised } = round;
  while (round.after) {
    for (const { fix, scope } of round.steps) {
      append(removedIn, keyOf(fix), scope);
      // The modules of a build each have their own copy of a jar, and one step.
      if (removedIn.get(keyOf(fix))?.length !== 1) continue;
      const needsEarlierSteps = gone.size > 0 && !standAlone.has(keyOf(fix));
      removals.push(needsEarlierSteps ? word({ ...fix, needsEarlierSteps }, gone) : word(fix));
      for (const path of fix.remove) gone.add(path);
    }
    last = await report(round.after, false);
    round = roundAfter(last);
  }
  if (last !== first && options.repository?.length) last = await report(last.audited, true);
  const { passed, summary } = last;
  const unsolved = needingAction(last);
  // Modules that differ only in their patch release are a note, and yet the cause of an error.
  const causes = new Set(unsolved.map(({ causedBy }) => causedBy));
  const withCauses = last.findings.filter(({ id, severity }) => severity !== 'info' || causes.has(id));
  const replacements = replacementSteps(withCauses);
  const cured = curedBy(replacements, withCauses);
  const left = unsolved.flatMap((finding) => (cured.has(finding) || finding.severity === 'info' ? [] : finding.id));
  const byFix = memoized(({ findings }: Reported) => groupBy(findings, ({ fix }) => fix));
  const offeredIn = (fix: Fix, state: Reported): Scope[] =>
    (byFix(state).get(fix) ?? [])
      .flatMap((finding) => placesOf(finding, state.audited))
      .filter((place) => fix.action !== 'remove' || (place.fix?.action === 'remove' && keyOf(place.fix) === keyOf(fix)))
      .map(({ context }) => context.scope);
  return {
    scopesOf: (fix) =>
      (fix.action === 'remove' && removedIn.get(keyOf(fix))) ||
      unique([first, last].flatMap((each) => offeredIn(fix, each))),
    findings: inLineWithPlan(first, last, removals, revised),
    plan: [...removals, ...replacements],
    // No whole report is made with other releases in place, so its counts are not known.
    afterPlan: { verified: !options.quick, left, ...(cured.size === 0 && { passed, summary }) },
  };
}
