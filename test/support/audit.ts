import { type AnalyzeOptions, analyze, type Report, type RuleName } from '../../src/index.js';
import { tempDir } from './files.js';
import { type JarSpec, jar, under } from './jar.js';

export type Jars = Record<string, JarSpec>;

/** A new directory with the jars in its lib/. */
export function libDir(jars: Jars): string {
  return tempDir(under('lib', Object.fromEntries(Object.entries(jars).map(([name, spec]) => [name, jar(spec)]))));
}

/** Audits the jars as one directory, in which their order is unknown. */
export function auditLib(jars: Jars, options: AnalyzeOptions = {}): Promise<Report> {
  return analyze({ cwd: libDir(jars), inputs: ['lib'], ...options });
}

export function findingsOf<Rule extends RuleName>({ findings }: Report, rule: Rule) {
  return findings.filter((finding) => finding.rule === rule) as Extract<Report['findings'][number], { rule: Rule }>[];
}

/** `com.acme.C0`, `com.acme.C1` and so on. A `source` changes their bytes and keeps their API. */
export function manyClasses(packageName: string, count: number, source?: string) {
  return Array.from({ length: count }, (_, index) => ({ name: `${packageName}.C${index}`, source }));
}
