import type { Scope } from '../classpath/scope.js';
import type { Fix } from '../contract/fix.js';
import type { ClassTable } from '../linkage/class-table.js';
import type { Reachability } from '../reach/reachability.js';
import type { DraftOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import type { JudgedBreak } from '../verdict/judge.js';
import type { RemovalCheck } from './removal-check.js';

/** A fix before it has any wording. */
export type FixDraft = Fix extends infer Each
  ? Each extends Fix
    ? Omit<Each, 'message' | 'maven' | 'gradle'>
    : never
  : never;

export interface FixContext {
  scope: Scope;
  table?: ClassTable;
  /** The credible breaks, by the jar that they are blamed on. */
  credibleByLibrary: ReadonlyMap<Jar | undefined, readonly JudgedBreak[]>;
  /** The same, by the jar whose code they are in. */
  credibleByCaller: ReadonlyMap<Jar, readonly JudgedBreak[]>;
  /** The absent supertypes of classes, notes too, by the jar of those classes. */
  absentSupertypes: ReadonlyMap<Jar, readonly JudgedBreak[]>;
  reach?: Reachability;
  /** The families that are out of step. */
  skews: readonly DraftOf<'version-skew'>[];
  /** For this application, and then for each other of the run. */
  checks: readonly RemovalCheck[];
  systemProperties: Readonly<Record<string, string>>;
  /** Removals that a whole audit has shown to do harm, by `keyOfJars`, each with what it does. */
  vetoes: ReadonlyMap<string, string>;
}
