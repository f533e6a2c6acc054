import type { RuleName } from '../../contract/facts.js';
import type { FindingOf } from '../../contract/report.js';
import type { NameOf } from '../jar-names.js';

/** A list that can be long, so its lines are made on demand. */
export interface Items {
  length: number;
  slice(start: number, end?: number): string[];
}

export interface Table {
  head: string[];
  rows: string[][];
}

/** A finding in words, for any format. Nothing in it is escaped yet. */
export interface Description {
  /** Stands alone, as the finding's `message`. */
  title: string;
  /** What will happen, and why. */
  details: string[];
  table?: Table;
  /** The classes, references or files, the most telling first. */
  items?: Items;
  /** What to do, for a finding that has no fix. */
  advice?: string;
}

export type Described<Rule extends RuleName> = Pick<
  FindingOf<Rule>,
  'rule' | 'severity' | 'jars' | 'orderDependent' | 'facts'
>;
export type Wording<Rules extends RuleName> = {
  [Rule in Rules]: (finding: Described<Rule>, nameOf: NameOf) => Description;
};

export function itemsOf<T>(values: readonly T[], text: (value: T) => string = String): Items {
  return { length: values.length, slice: (start, end) => values.slice(start, end).map((value) => text(value)) };
}
