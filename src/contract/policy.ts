import type { RuleName } from './facts.js';
import type { Severity } from './severity.js';

/** What is known and meant. All the keys that it has must match. docs/configuration.md has the patterns. */
export interface Ignore {
  rule?: RuleName;
  /** With several patterns, each must match another jar of the finding. */
  jar?: string | readonly string[];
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

export interface BaselineOutcome {
  file: string;
  /** Findings that it took out. */
  accepted: number;
  /** Entries for findings that are gone. */
  stale: number;
}
