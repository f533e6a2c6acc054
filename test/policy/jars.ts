import { type AnalyzeOptions, analyze, type Report } from '../../src/index.js';
import { type ClassSpec, type Files, jar, tempDir, under } from '../support/index.js';

/** `name-version.jar`, as Maven builds it. */
export function library(name: string, version: string, ...classes: (string | ClassSpec)[]): Files {
  return { [`${name}-${version}.jar`]: jar({ id: `org.${name}:${name}:${version}`, classes }) };
}

/** A class whose API differs from that of one with other methods. */
export function having(name: string, ...methods: string[]): ClassSpec {
  return { name, methods: methods.map((method) => `static ${method}()V`) };
}

export function calling(name: string, ...targets: string[]): ClassSpec {
  return { name, calls: targets.map((target) => `invokestatic ${target}()V`) };
}

/** A new project with these jars in lib/. */
export function project(...jars: Files[]): string {
  return tempDir(under('lib', Object.assign({}, ...jars)));
}

export function audit(cwd: string, options: AnalyzeOptions = {}): Promise<Report> {
  return analyze({ cwd, inputs: ['lib'], ...options });
}

export function rulesIn({ findings }: Pick<Report, 'findings'>): string[] {
  return findings.map(({ rule }) => rule).sort();
}

/** Two unrelated libraries that both hold shared.Util, each with its own API. */
export const left = library('left', '1.0', 'org.left.L', having('shared.Util', 'a'));
export const right = library('right', '1.0', 'org.right.R', having('shared.Util', 'b'));

/** Two versions of one library, and a caller that needs the newer. */
export const oldMoney = library('money', '1.0', having('org.money.Money', 'add'));
export const newMoney = library('money', '2.0', having('org.money.Money', 'add', 'tax', 'round'));
export const billing = library('billing', '1.0', calling('org.billing.Bill', 'org.money.Money.tax'));
