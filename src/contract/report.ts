import type { Origin } from './build.js';
import type { FactsByRule, RuleName } from './facts.js';
import type { Fix } from './fix.js';
import type { ClasspathEntry, LoaderEntry } from './jars.js';
import type { JaxpFactoryReport } from './jaxp.js';
import type { BaselineOutcome, IgnoreOutcome } from './policy.js';
import type { Severity } from './severity.js';
import type { Usage } from './usage.js';

export interface FindingOf<Rule extends RuleName> {
  /** The same between runs and machines, and never derived from wording. */
  id: string;
  rule: Rule;
  severity: Severity;
  jars: string[];
  /** Tells apart the findings of one rule about the same jars. It holds no version and no path. */
  subject: string;
  message: string;
  orderDependent: boolean;
  /** The id of the finding that explains this one. A cause has no cause itself. */
  causedBy?: string;
  /** With `--build`, the modules that have it. */
  modules?: string[];
  facts: FactsByRule[Rule];
  fix?: Fix;
}

export type Finding = { [Rule in RuleName]: FindingOf<Rule> }[RuleName];

export type FailOn = Severity | 'never' | RuleName;

export interface Summary {
  error: number;
  warning: number;
  info: number;
  /** Findings that an ignore or the baseline took out of `findings`. */
  suppressed: number;
}

export interface AfterPlan {
  /** Its checked steps were simulated together. */
  verified: boolean;
  /** The ids of the errors and warnings that are left after those steps, as a run without the removed jars gives them. */
  left: string[];
  /** The verdict and the counts of that run. Absent where a checked step is a replacement. */
  passed?: boolean;
  summary?: Summary;
}

/** What every command's result starts with. */
export interface ResultHeader {
  schemaVersion: 1;
  java: number;
  javaAssumed: boolean;
  /** What the user should know about the run, such as jars that were left out. */
  notes: string[];
}

export interface Report extends ResultHeader {
  command: 'check';
  /** Goes up when the same jars get other severities or groups of findings. A report without it has format 1. */
  findingsFormat?: number;
  passed: boolean;
  failOn: FailOn[];
  quick: boolean;
  /** As they were given. */
  inputs: string[];
  loaders: LoaderEntry[];
  classpath: ClasspathEntry[];
  /** Only if it was asked for. */
  usage?: Usage;
  /** Each cause before its consequences, and the worst cause first. */
  findings: Finding[];
  /** What to do, in order. A report saved by an earlier release has none. */
  plan?: Fix[];
  afterPlan?: AfterPlan;
  /** What brings in each jar of a problem that is more than a note, or that fails the run. */
  origins?: Origin[];
  jaxp: JaxpFactoryReport[];
  summary: Summary;
  /** Null if none was used. */
  baseline: BaselineOutcome | null;
  ignores: IgnoreOutcome;
}
