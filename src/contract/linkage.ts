import type { Severity } from './severity.js';

export type BreakKind =
  | 'missing-class'
  | 'missing-method'
  | 'missing-field'
  | 'expected-class'
  | 'expected-interface'
  | 'expected-static'
  | 'expected-instance'
  | 'inaccessible-class'
  | 'inaccessible-member'
  | 'final-field'
  | 'abstract-instantiation'
  | 'abstract-call'
  | 'lambda-mismatch'
  | 'extends-interface'
  | 'implements-class'
  | 'extends-final'
  | 'extends-sealed'
  | 'overrides-final'
  | 'unimplemented-method'
  | 'conflicting-defaults'
  | 'circular-hierarchy'
  | 'not-a-subtype'
  | 'inaccessible-implementation'
  | 'other-generator'
  | 'closed-member'
  | 'unsupported-call'
  | 'loader-cast'
  | 'old-class-reader'
  | 'ignored-annotation'
  | 'no-script-engine'
  | 'hidden-field';

/** What raised or lowered a reference's severity. docs/reference.md explains each. */
export type Evidence =
  | 'own-code'
  | 'reached'
  | 'not-reached'
  | 'guarded'
  | 'other-copy-links'
  | 'declared-newer'
  | 'declared-older'
  | 'family-out-of-step'
  | 'family-in-step'
  | 'declared-optional'
  | 'declared-required'
  | 'same-jar'
  | 'removed-from-jdk'
  | 'later-jdk'
  | 'jdk-internal'
  | 'jakarta-twin'
  // Only reports that were saved by an earlier release have these.
  | 'other-version-adapter'
  | 'dead-code'
  | 'peripheral'
  | 'never-called';

export interface BrokenReference {
  from: string;
  /** As the bytecode names it. */
  owner: string;
  name?: string;
  descriptor?: string;
  kind: BreakKind;
  /** What the JVM throws, in its words. */
  error: string;
  /** `verification`, `signature` and `annotation` load a class that no instruction may come to. */
  place: 'supertype' | 'static-initializer' | 'code' | 'verification' | 'signature' | 'annotation';
  severity: Severity;
  evidence: Evidence[];
  /** It is only in methods that catch linkage errors or may test for a member, whether or not that guards it. */
  nearGuard?: boolean;
  /** For an error or a warning that code leads to: the entry point, each method on the way, and what is broken. */
  path?: string[];
  /** How many steps after the entry point a very long path leaves out. */
  omittedSteps?: number;
  /** Absent if it breaks in every order; else the jars whose loading first breaks it. */
  ifFirst?: string[];
  /** Jars with a hidden copy that would have linked. */
  linksWith?: string[];
}

export interface LinkageFacts {
  caller: string;
  /** The jar that is not as the caller expects; "jdk"; or null where the library is absent. */
  library: string | null;
  /** The library's version that the caller was built for, by the build's graph or by what the caller itself says. */
  declaredVersion?: string;
  /** An absent library that the caller's pom.xml requires, as `group:artifact`. */
  requiredLibrary?: string;
  /** A jar that is named for the absent library, and has no classes. */
  emptyJar?: string;
  /** The worst first. */
  references: BrokenReference[];
}
