import { problemsOf } from '../advice/problems.js';
import type { Audit } from '../audit/audit.js';
import { loaderEntries } from '../audit/inventory.js';
import type { Fix } from '../contract/fix.js';
import type { AnalyzeOptions } from '../contract/options.js';
import { FINDINGS_FORMAT } from '../contract/policy.js';
import type { Report } from '../contract/report.js';
import { replacementChecker } from '../plan/checked-replacements.js';
import { makePlan } from '../plan/plan.js';
import { fails, summarize } from '../policy/fail-on.js';
import { quickMayMiss } from '../policy/quick.js';
import { leavesUnread, standingAlone } from '../policy/suppression.js';
import { unreadNote, unusedIgnoreNote } from '../report/wording/policy.js';
import { memoized } from '../support/collections.js';
import { audit } from './audit.js';
import { jaxpReports } from './jaxp.js';
import { inputsOf } from './load.js';
import { originsOf, withChanges } from './origins.js';
import { applyPolicy, checkedFailOn } from './policy.js';

/** Audits a class path. Rejects with JarclashError if the job cannot be done. */
export async function analyze(options: AnalyzeOptions): Promise<Report> {
  const { quick = false } = options;
  const failOn = await checkedFailOn(options);
  const hasBaseline = options.baseline !== undefined || options.updateBaseline;
  const gate = hasBaseline ? new (await import('./baseline.js')).BaselineGate(options, failOn) : undefined;
  const audited = await audit(options);
  const { header, model, classpath } = audited;

  const withCheckedReplacements = replacementChecker(audited, options);
  const report = async (each: Audit, triesReleases = true) => {
    const all = triesReleases ? await withCheckedReplacements(each) : each.findings;
    const policed = await applyPolicy(all, each.classpath, options);
    const gated = await gate?.apply(policed.findings, each.classpath);
    const findings = standingAlone(gated?.findings ?? policed.findings, all);
    const failing = new Set(findings.filter((finding) => fails(finding, failOn)));
    const summary = summarize(findings, policed.ignored + (gated?.outcome.accepted ?? 0));
    return { audited: each, policed, gated, findings, failing, passed: failing.size === 0, summary };
  };
  const first = await report(audited);
  const { policed, gated, passed, summary } = first;
  // A baseline that is being updated accepts everything, so no plan comes to write it a second time.
  const planned = await makePlan(first, report, options);
  const hasGraph = model.scopes.some(({ loader }) => loader.modules);
  const changed = memoized((fix: Fix): Fix => (hasGraph ? withChanges(fix, planned.scopesOf(fix)) : fix));
  const findings = planned.findings.map((each) => (each.fix ? { ...each, fix: changed(each.fix) } : each));
  const notable = problemsOf(findings)
    .map(({ cause, consequences }) => [cause, ...consequences])
    .filter((all) => all.some((finding) => finding.severity !== 'info' || fails(finding, failOn)));
  const unused = policed.unused.filter(({ rule }) => !quick || (rule !== undefined && !quickMayMiss(rule)));
  const reported = new Set(findings.map(({ id }) => id));
  const unread = audited.findings.filter((finding) => leavesUnread(finding) && !reported.has(finding.id));
  return {
    ...header,
    notes: [...header.notes, ...unread.map(unreadNote), ...unused.map(unusedIgnoreNote), ...(gated?.notes ?? [])],
    command: 'check',
    findingsFormat: FINDINGS_FORMAT,
    passed,
    failOn,
    quick,
    inputs: inputsOf(options),
    loaders: loaderEntries(model),
    classpath,
    usage:
      options.usage && !quick ? (await import('../usage/unused.js')).usageOf(model, options.entry ?? []) : undefined,
    findings,
    plan: planned.plan.map(changed),
    afterPlan: planned.afterPlan,
    origins: originsOf(notable.flat(), audited, quick),
    jaxp: jaxpReports(audited),
    summary,
    baseline: gated?.outcome ?? null,
    ignores: { ignored: policed.ignored, unused },
  };
}
