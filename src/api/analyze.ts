import type { AnalyzeOptions } from '../contract/options.js';
import { FINDINGS_FORMAT } from '../contract/policy.js';
import type { Report } from '../contract/report.js';
import { quickMayMiss } from '../policy/quick.js';
import { leavesUnread, standingAlone } from '../policy/suppression.js';
import { fails, summarize } from '../policy/verdict.js';
import { unreadNote, unusedIgnoreNote } from '../report/wording/policy.js';
import { audit } from './audit.js';
import { loaderEntries } from './inventory.js';
import { jaxpReports } from './jaxp-report.js';
import { applyPolicy, checkedFailOn } from './policy.js';

/** Audits a class path. Rejects with JarclashError if the job cannot be done. */
export async function analyze(options: AnalyzeOptions): Promise<Report> {
  const { quick = false } = options;
  const failOn = await checkedFailOn(options);
  const hasBaseline = options.baseline !== undefined || options.updateBaseline;
  const gate = hasBaseline ? new (await import('./baseline.js')).BaselineGate(options, failOn) : undefined;
  const audited = await audit(options);
  const { header, model, classpath } = audited;

  const policed = await applyPolicy(audited.findings, classpath, options);
  const gated = await gate?.apply(policed.findings, classpath);
  const findings = standingAlone(gated?.findings ?? policed.findings, audited.findings);
  const unused = policed.unused.filter(({ rule }) => !quick || (rule !== undefined && !quickMayMiss(rule)));
  const reported = new Set(findings.map(({ id }) => id));
  const unread = audited.findings.filter((finding) => leavesUnread(finding) && !reported.has(finding.id));
  return {
    ...header,
    notes: [...header.notes, ...unread.map(unreadNote), ...unused.map(unusedIgnoreNote), ...(gated?.notes ?? [])],
    command: 'check',
    findingsFormat: FINDINGS_FORMAT,
    passed: !findings.some((finding) => fails(finding, failOn)),
    failOn,
    quick,
    inputs: [...(options.inputs ?? []), options.classPath ?? [], options.modulePath ?? []].flat(),
    loaders: loaderEntries(model),
    classpath,
    findings,
    jaxp: jaxpReports(audited),
    summary: summarize(findings, policed.ignored + (gated?.outcome.accepted ?? 0)),
    baseline: gated?.outcome ?? null,
    ignores: { ignored: policed.ignored, unused },
  };
}
