import { delimiter } from 'node:path';
import type { BrokenReference, Finding } from '../../src/index.js';
import { compileForJava8, java, outputOf } from '../support/index.js';

/** The stack trace of app.Main on each class path, or '' where it runs to its end. One JVM runs them all. */
export function runMains(classPaths: string[][], jdk = 17): string[] {
  const runner = compileForJava8(new URL('RunMains.java', import.meta.url));
  const input = classPaths.map((paths) => paths.join(delimiter)).join('\n');
  return outputOf(java(['-cp', runner, 'RunMains'], { input, jdk }))
    .split('\f')
    .slice(0, -1);
}

/**
 * A trace's first line, without the notes on loaders and the numbers of lambdas, which vary from run to run.
 * An absent array class becomes its element, as jarclash names it, and Java 8's wrapper around an error goes.
 */
export function errorIn(trace: string): string {
  return trace
    .split(/\r?\n/, 1)[0]
    .replace(/^(java\.lang\.BootstrapMethodError: )?java\.lang\./, '')
    .replace(/ \([^()]* in (unnamed )?module .*\)$/, '')
    .replace(/ with classloader \S+ @\w+/g, '')
    .replace(/: \[+L(.*);$/, ': $1')
    .replace(/\$\$Lambda[$\d]*\/\w+/, () => '$$Lambda');
}

export function referencesIn(findings: Finding[]): BrokenReference[] {
  return findings.flatMap(({ facts }) => ('references' in facts ? facts.references : []));
}
