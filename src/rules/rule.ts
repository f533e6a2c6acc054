import type { JaxpSettings } from '../classpath/jaxp.js';
import type { Scope } from '../classpath/scope.js';
import type { FactsByRule, RuleName } from '../contract/facts.js';
import type { Severity } from '../contract/severity.js';
import type { Reachability } from '../reach/reachability.js';
import type { Jar } from '../scan/jar.js';
import type { JudgedBreak } from '../verdict/judge.js';

export interface Requirement {
  packageName: string;
  version: string;
}

export interface RuleContext {
  scope: Scope;
  /** The jars of the scope's loaders, with those that are not loaded. */
  found: readonly Jar[];
  /** What `--entry` names. */
  entry: readonly string[];
  /** A quick run has parsed few classes, has no breaks, and cannot tell what runs. */
  isQuick: boolean;
  breaks: readonly JudgedBreak[];
  reach?: Reachability;
  jaxp: JaxpSettings;
  requirements: readonly Requirement[];
}

/** A finding before it has an id, a cause, a fix or any wording. */
export interface Observation<Name extends RuleName> {
  severity: Severity;
  jars: readonly Jar[];
  subject?: string;
  orderDependent?: boolean;
  facts: FactsByRule[Name];
}

export interface Rule<Name extends RuleName> {
  name: Name;
  check(context: RuleContext): Observation<Name>[];
}

export type Draft = { [Name in RuleName]: Observation<Name> & { rule: Name } }[RuleName];
export type DraftOf<Name extends RuleName> = Extract<Draft, { rule: Name }>;

export function pathsOf(jars: readonly Jar[]): string[] {
  return jars.map(({ path }) => path);
}

/** The path of the only jar; null where there are several or none. */
export function onlyPath(jars: readonly Jar[]): string | null {
  return jars.length === 1 ? jars[0].path : null;
}
