import type { ClasspathEntry } from './jars.js';
import type { FailOn, Finding } from './report.js';

export interface DiffSide {
  /** As it was given. */
  input: string;
  java: number;
  classpath: ClasspathEntry[];
}

/** The changed line of a build file that is behind a jar's coming, or its new version. */
export interface BuildEdit {
  jar: string;
  file: string;
  line: number;
}

export interface DiffResult {
  schemaVersion: 1;
  command: 'diff';
  /** No introduced finding is at or above `failOn`. */
  passed: boolean;
  failOn: FailOn[];
  notes: string[];
  old: DiffSide;
  new: DiffSide;
  jars: {
    added: ClasspathEntry[];
    removed: ClasspathEntry[];
    /** One library in another version. */
    changed: { old: ClasspathEntry; new: ClasspathEntry }[];
  };
  /** Without `--since`, each is the line of the dependency that brings the jar in, as far as the new report has it. */
  edits?: BuildEdit[];
  /** Findings of the new side that the old one lacks, or has only in a smaller form. */
  introduced: Finding[];
  /** Findings of the old side that are gone. */
  cured: Finding[];
  /** How many findings of the new side the old one has too. */
  unchanged: number;
}
