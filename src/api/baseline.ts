import { resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { ClasspathEntry } from '../contract/jars.js';
import type { AnalyzeOptions } from '../contract/options.js';
import { type BaselineOutcome, DEFAULT_BASELINE, FINDINGS_FORMAT } from '../contract/policy.js';
import type { FailOn, Finding } from '../contract/report.js';
import { DiskPath } from '../discover/location.js';
import { type Baseline, readBaseline, storedForm } from '../policy/baseline-file.js';
import { fails } from '../policy/fail-on.js';
import { footprintsOf } from '../policy/footprint.js';
import { quickMayMiss } from '../policy/quick.js';
import { renderJson } from '../report/json.js';
import { growthNotes, newlySeenNote, regradedNote, staleNote } from '../report/wording/policy.js';
import { writeAtomically } from '../support/atomic-write.js';
import { JarclashError } from '../support/errors.js';
import { isSameFile } from '../support/same-file.js';
import { counted } from '../support/words.js';
import { compareWith } from './policy.js';

const EMPTY: Baseline = { format: FINDINGS_FORMAT, quick: true, findings: [] };

export interface Gated {
  /** Those that the baseline does not accept. */
  findings: Finding[];
  outcome: BaselineOutcome;
  notes: string[];
}

interface Judged {
  fresh: Finding[];
  notes: string[];
  stale: number;
}

/** One run's use of a baseline. It is read before the scan, so that a wrong file costs none. */
export class BaselineGate {
  private readonly cwd: string;
  private readonly file: DiskPath;
  private readonly baseline: Baseline;

  constructor(
    private readonly options: AnalyzeOptions,
    private readonly failOn: readonly FailOn[],
  ) {
    const { baseline = DEFAULT_BASELINE, updateBaseline } = options;
    if (typeof baseline !== 'string' || baseline === '')
      throw new JarclashError('--baseline takes the name of a file.');
    this.cwd = resolve(options.cwd ?? '.');
    this.file = DiskPath.of(baseline, this.cwd);
    try {
      // A device or a pipe can be written to, but has no earlier baseline to read.
      this.baseline = updateBaseline && !this.file.stats()?.isFile() ? EMPTY : readBaseline(this.file);
    } catch (error) {
      if (!(error instanceof JarclashError)) throw error;
      if (!updateBaseline) throw new JarclashError(`${error.message} --update-baseline writes a new baseline.`);
      // A slip such as --baseline pom.xml must not cost the file.
      if (/\.(jar|war|ear|zip|class|xml|gradle|kts)$|^package(-lock)?\.json$/i.test(this.file.name))
        throw this.refusal('it is not one');
      this.baseline = EMPTY;
    }
  }

  async apply(findings: readonly Finding[], classpath: readonly ClasspathEntry[]): Promise<Gated> {
    const { fresh, notes, stale } = this.options.updateBaseline
      ? await this.update(findings, classpath)
      : this.compare(findings, classpath);
    return {
      findings: fresh,
      notes,
      outcome: { file: this.file.shown, accepted: findings.length - fresh.length, stale },
    };
  }

  /** A quick run cannot tell whether such an entry of a full run still holds. */
  private isBeyondRun({ rule }: { rule: string }): boolean {
    return this.options.quick === true && !this.baseline.quick && quickMayMiss(rule);
  }

  private compare(findings: readonly Finding[], classpath: readonly ClasspathEntry[]): Judged {
    const earlier = { findings: this.baseline.findings, isOtherFormat: this.baseline.format !== FINDINGS_FORMAT };
    const { fresh, grown, gone, regraded, newlySeen } = compareWith(earlier, findings, classpath, this.failOn);
    const stale = gone.filter((entry) => !this.isBeyondRun(entry));
    const notes = [...growthNotes(grown, 'the baseline'), ...(stale.length > 0 ? [staleNote(stale)] : [])];
    if (regraded > 0)
      notes.push(
        `${regradedNote('The baseline', regraded)} --no-baseline shows all, and --update-baseline records today's.`,
      );
    if (newlySeen > 0) notes.push(newlySeenNote('The baseline', newlySeen));
    if (this.baseline.quick && !this.options.quick)
      notes.push('The baseline was recorded with --quick, so it accepts no linkage findings.');
    return { fresh, notes, stale: stale.length };
  }

  private async update(findings: readonly Finding[], classpath: readonly ClasspathEntry[]): Promise<Judged> {
    const { inputs, provided, jaxpProperties, classLog, graph, quick = false, signal } = this.options;
    const archives = classpath.map(({ path }) => path.split('!/', 1)[0]);
    const read = [inputs, provided, jaxpProperties, classLog, graph, archives].flatMap((given) => given ?? []);
    if (read.some((input) => isSameFile(resolve(this.cwd, input.replace(/^@/, '')), this.file.absolute)))
      throw this.refusal('it is an input');
    // To accept a note changes nothing unless it can fail the run, and there may be thousands.
    const isWorthStoring = (finding: Finding): boolean => finding.severity !== 'info' || fails(finding, this.failOn);
    const stored = findings.filter(isWorthStoring);
    const kept = this.baseline.findings.filter((entry) => this.isBeyondRun(entry));
    // Entries that are kept as they are must be read as they were.
    const format = kept.length > 0 ? this.baseline.format : FINDINGS_FORMAT;
    const added = footprintsOf(
      compareWith({ findings: kept, isOtherFormat: false }, stored, classpath, this.failOn).fresh,
      classpath,
    );
    const text = renderJson(storedForm({ format, quick: quick && this.baseline.quick, findings: [...kept, ...added] }));
    // The audit gave the event loop no turn, so an abort may be waiting in it.
    await setImmediate();
    await setImmediate();
    signal?.throwIfAborted();
    writeAtomically(this.file.absolute, text, this.file.shown);
    const hint = this.options.baseline ? '' : ' Later runs need it in --baseline, or in the configuration.';
    const note = `Recorded ${counted(stored.length, 'finding')} in ${this.file.shown}.${hint}`;
    return { fresh: findings.filter((finding) => !isWorthStoring(finding)), notes: [note], stale: 0 };
  }

  private refusal(why: string): JarclashError {
    return new JarclashError(`Will not write the baseline to ${this.file.shown}: ${why}.`);
  }
}
