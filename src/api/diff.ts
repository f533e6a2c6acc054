import { resolve } from 'node:path';
import { LIMITS } from '../archive/limits.js';
import { ARCHIVE } from '../archive/names.js';
import type { BuildEdit, DiffResult, DiffSide } from '../contract/diff.js';
import type { AnalyzeOptions, DiffOptions } from '../contract/options.js';
import { FINDINGS_FORMAT } from '../contract/policy.js';
import type { Finding, Report } from '../contract/report.js';
import { holdsText } from '../discover/file-kind.js';
import { DiskPath } from '../discover/location.js';
import { readTextFile } from '../discover/text-file.js';
import { fails } from '../policy/fail-on.js';
import { footprintsOf } from '../policy/footprint.js';
import { jarChanges } from '../policy/jar-changes.js';
import { quickMayMiss, quickSkips } from '../policy/quick.js';
import type { SavedReport } from '../policy/saved-report.js';
import { leavesUnread, standingAlone } from '../policy/suppression.js';
import { describe } from '../report/wording/describe.js';
import { growthNotes, newlySeenNote, regradedNote, unreadNote } from '../report/wording/policy.js';
import { unique } from '../support/collections.js';
import { JarclashError } from '../support/errors.js';
import { counted, listed } from '../support/words.js';
import { analyze } from './analyze.js';
import { applyPolicy, checkedFailOn, compareWith } from './policy.js';

/** The text of the input, if it is a saved report. */
function savedText(input: string, cwd: string): string | undefined {
  const file = DiskPath.of(input, cwd);
  if (!file.stats()?.isFile() || ARCHIVE.test(input)) return undefined;
  const isJson = /\.json$/i.test(input);
  if (!isJson && !holdsText(file)) return undefined;
  const text = readTextFile(file, 'input', LIMITS.savedBytes);
  return isJson || /^\s*\{/.test(text) ? text : undefined;
}

/** The options may be a whole configuration, whose own inputs and baseline have no part in a side's audit. */
export function auditAlone(options: DiffOptions): AnalyzeOptions {
  const unset = ['classPath', 'modulePath', 'build', 'graph', 'baseline', 'updateBaseline', 'rules', 'ignore'];
  return { ...options, ...Object.fromEntries(unset.map((name) => [name, undefined])) };
}

async function reportOf(source: string | Report, options: DiffOptions): Promise<SavedReport> {
  if (typeof source !== 'string') {
    if (source?.command === 'check') return source;
    throw new JarclashError('diff takes two inputs, saved reports or results of analyze().');
  }
  const text = savedText(source, resolve(options.cwd ?? '.'));
  if (text === undefined) {
    const report = await analyze({ ...auditAlone(options), inputs: [source] });
    return { ...report, findingsFormat: FINDINGS_FORMAT };
  }
  const report = (await import('../policy/saved-report.js')).parseSavedReport(text, source);
  for (const [index, finding] of report.findings.entries()) {
    try {
      footprintsOf([finding], []);
      describe(finding).items?.slice(0);
    } catch {
      throw new JarclashError(`${source}: "findings[${index}].facts" are not those of a ${finding.rule}.`);
    }
  }
  return report;
}

interface Side {
  report: SavedReport;
  /** After the rule settings and the ignores. */
  findings: Finding[];
  notes: string[];
  side: DiffSide;
}

async function sideOf(source: string | Report, options: DiffOptions): Promise<Side> {
  options.signal?.throwIfAborted();
  const report = await reportOf(source, options);
  const { java, classpath, summary } = report;
  const input = typeof source === 'string' ? source : listed(source.inputs);
  const { findings } = await applyPolicy(report.findings, classpath, options);
  const lacking = `${input} was saved without ${counted(summary.suppressed, 'suppressed finding')}, so the comparison lacks them.`;
  const notes = [...report.notes, ...(summary.suppressed > 0 ? [lacking] : [])];
  return { report, findings, notes, side: { input, java, classpath } };
}

function declarationsOf({ added, changed }: DiffResult['jars'], { origins = [] }: SavedReport): BuildEdit[] {
  const paths = new Set([...added, ...changed.map((pair) => pair.new)].map(({ path }) => path));
  return origins
    .filter(({ jar }) => paths.has(jar))
    .flatMap(({ jar, chains }) =>
      chains.flatMap(({ file, line }) => (file && line ? { jar, file, line } : [])).slice(0, 1),
    );
}

/** Compares two inputs, saved JSON reports or results of `analyze`. Findings are matched as a baseline's are. */
export async function diff(
  before: string | Report,
  after: string | Report,
  options: DiffOptions = {},
): Promise<DiffResult> {
  const failOn = await checkedFailOn(options);
  const old = await sideOf(before, options);
  const now = await sideOf(after, options);
  const notes = unique([...old.notes, ...now.notes]);
  const isUneven = old.report.quick !== now.report.quick;
  if (isUneven) notes.push('Only one side was audited with --quick, so linkage findings are not compared.');
  if (old.side.java !== now.side.java) notes.push(`The target went from Java ${old.side.java} to ${now.side.java}.`);
  const [earlier, current] = [old, now].map(({ findings }) =>
    findings.filter(({ rule }) => !isUneven || !quickSkips(rule)),
  );

  const footprints = footprintsOf(earlier, old.side.classpath);
  const isOtherFormat = old.report.findingsFormat !== now.report.findingsFormat;
  const { fresh, grown, gone, regraded, newlySeen } = compareWith(
    { findings: footprints, isOtherFormat },
    current,
    now.side.classpath,
    failOn,
  );
  const isOldEarlier = (old.report.findingsFormat ?? 1) < (now.report.findingsFormat ?? 1);
  if (regraded > 0) notes.push(regradedNote((isOldEarlier ? old : now).side.input, regraded));
  if (newlySeen > 0 && isOldEarlier) notes.push(newlySeenNote(old.side.input, newlySeen));
  const goneOnes = new Set(gone);
  const isCured = ({ rule }: Finding, index: number): boolean =>
    goneOnes.has(footprints[index]) && !(isUneven && now.report.quick && quickMayMiss(rule));
  const unread = now.report.findings.filter((each) => leavesUnread(each) && !fresh.some(({ id }) => id === each.id));
  const jars = jarChanges(old.side.classpath, now.side.classpath);
  const edits = declarationsOf(jars, now.report);
  return {
    schemaVersion: 1,
    command: 'diff',
    passed: !fresh.some((finding) => fails(finding, failOn)),
    failOn,
    notes: [...notes, ...unread.map(unreadNote), ...growthNotes(grown, old.side.input)],
    old: old.side,
    new: now.side,
    jars,
    ...(edits.length > 0 && { edits }),
    introduced: standingAlone(fresh, now.report.findings),
    cured: standingAlone(earlier.filter(isCured), old.report.findings),
    unchanged: current.length - fresh.length,
  };
}
