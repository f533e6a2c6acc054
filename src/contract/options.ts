import type { Container } from './jars.js';
import type { FailOn } from './report.js';

export interface Progress {
  /** Archives that have been listed, and how many are known so far. */
  done: number;
  total: number;
}

/** What to read, and how the JVM will be run. docs/cli.md describes each option under its flag. */
export interface ScanOptions {
  inputs?: readonly string[];
  /** Where relative paths start, and what paths in results are relative to. Default: the process's. */
  cwd?: string;
  classPath?: string;
  modulePath?: string;
  provided?: readonly string[];
  container?: Container;
  order?: 'given' | 'unknown';
  exclude?: readonly string[];
  java?: number;
  systemProperties?: Readonly<Record<string, string>>;
  jaxpProperties?: string;
  endorsed?: readonly string[];
  threads?: number;
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

export interface AuditOptions extends ScanOptions {
  /** Each as `package@version`. */
  require?: readonly string[];
  entry?: readonly string[];
  quick?: boolean;
}

export interface AnalyzeOptions extends AuditOptions {
  failOn?: readonly FailOn[];
}

export interface WhichOptions extends ScanOptions {
  /** Each as `package@version`, or as a bare version for the package that is asked about. */
  require?: readonly string[];
}
