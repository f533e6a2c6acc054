import type { RuleName } from './facts.js';
import type { Severity } from './severity.js';

/** What is known and meant. All the keys that it has must match. docs/reference.md has the patterns. */
export interface Ignore {
  rule?: RuleName;
  /** Some jar of the finding is one of these. */
  jar?: string | readonly string[];
  /** Every jar of the finding is one of these. */
  between?: readonly string[];
  class?: string | readonly string[];
  package?: string | readonly string[];
  reason: string;
}

export type RuleSettings = Readonly<Partial<Record<RuleName, Severity | 'off'>>>;

export interface IgnoreOutcome {
  /** Findings that an ignore took out whole. */
  ignored: number;
  /** The ignores that matched nothing. */
  unused: Ignore[];
}

/** Goes up when a release gives the same jars other severities or groups, so that older records can be told apart. */
export const FINDINGS_FORMAT = 3;

/** Where a baseline is written when no file is named. */
export const DEFAULT_BASELINE = 'jarclash-baseline.json';

export interface BaselineOutcome {
  file: string;
  /** Findings that it took out. */
  accepted: number;
  /** Entries for findings that are gone. */
  stale: number;
}
