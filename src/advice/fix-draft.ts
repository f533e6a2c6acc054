import type { Scope } from '../classpath/scope.js';
import type { Fix } from '../contract/fix.js';
import type { JudgedBreak } from '../reach/judge.js';
import type { Jar } from '../scan/jar.js';
import type { RemovalSimulator } from './removal.js';

/** A fix before it has any wording. */
export type FixDraft = Fix extends infer Each
  ? Each extends Fix
    ? Omit<Each, 'message' | 'maven' | 'gradle'>
    : never
  : never;

export interface FixContext {
  scope: Scope;
  /** The credible breaks, by the jar that they are blamed on. */
  credibleByLibrary: ReadonlyMap<Jar | undefined, readonly JudgedBreak[]>;
  /** Absent in a quick run, whose fixes stay unverified. */
  simulator?: RemovalSimulator;
}
