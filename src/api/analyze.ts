import type { AnalyzeOptions } from '../contract/options.js';
import type { Report } from '../contract/report.js';
import { DEFAULT_FAIL_ON, fails, parseFailOn, summarize } from '../policy/verdict.js';
import { audit } from './audit.js';
import { loaderEntries } from './inventory.js';
import { jaxpReports } from './jaxp-report.js';

/** Audits a class path. Rejects with JarclashError if the job cannot be done. */
export async function analyze(options: AnalyzeOptions): Promise<Report> {
  const failOn = parseFailOn(options.failOn ?? DEFAULT_FAIL_ON);
  const audited = await audit(options);
  const { header, model, classpath, findings } = audited;
  return {
    ...header,
    command: 'check',
    passed: !findings.some((finding) => fails(finding, failOn)),
    failOn,
    quick: options.quick ?? false,
    inputs: [...(options.inputs ?? []), options.classPath ?? [], options.modulePath ?? []].flat(),
    loaders: loaderEntries(model),
    classpath,
    findings,
    jaxp: jaxpReports(audited),
    summary: summarize(findings, 0),
    baseline: null,
    ignores: { ignored: 0, unused: [] },
  };
}
