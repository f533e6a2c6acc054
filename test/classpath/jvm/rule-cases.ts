import { delimiter, join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { type AnalyzeOptions, analyze, type RuleName } from '../../../src/index.js';
import { describeWith, java, type Tool, tempDir } from '../../support/index.js';
import { askClasses, askClassPaths, RELEASES } from './ask.js';
import { buildJars, type JarSource } from './build.js';

interface Outcome {
  /** Matches the JVM's answers. Default: none is an exception. */
  jvm?: RegExp;
  /** The rule's findings, each in part. Default: none. */
  finds?: object[];
}

export interface RuleCase extends Outcome {
  name: string;
  /** By file name, in class path order. A function gives a jar that is ready. */
  jars: Record<string, JarSource | (() => Buffer)>;
  /** The elements of the module path. Jars that they do not cover are the class path. */
  modulePath?: string[];
  /** Questions for Ask.java. */
  ask: string[];
  options?: AnalyzeOptions;
  on25?: Outcome;
}

const NO_EXCEPTION = /^(?!!)(?!.*\n!).+$/s;

function layOut(cases: RuleCase[]): string[] {
  const all = cases.flatMap(({ jars }) => Object.values(jars));
  const sources = [...new Set(all.filter((jar) => typeof jar !== 'function'))];
  const built = buildJars(sources);
  const bytesOf = (jar: (typeof all)[number]): Buffer =>
    typeof jar === 'function' ? jar() : built[sources.indexOf(jar)];
  return cases.map(({ jars }) =>
    tempDir(Object.fromEntries(Object.entries(jars).map(([name, jar]) => [name, bytesOf(jar)]))),
  );
}

function classPathOf({ jars, modulePath = [] }: RuleCase): string[] {
  return Object.keys(jars).filter((name) => !modulePath.some((element) => `${name}/`.startsWith(`${element}/`)));
}

/** A module path needs a JVM of its own, which may refuse to start. */
function launch(item: RuleCase, cwd: string, jdk: number): string {
  const modules = ['-p', (item.modulePath ?? []).join(delimiter), '--add-modules', 'ALL-MODULE-PATH'];
  const classPath = [askClasses(), ...classPathOf(item)].join(delimiter);
  const { status, stdout, stderr } = java([...modules, '-cp', classPath, 'Ask', ...item.ask], { cwd, jdk });
  return status === 0 ? stdout : `!${stdout}${stderr}`;
}

/** Holds JDK 17, JDK 25 and one rule to each case. */
export function ruleCases(rule: RuleName, cases: RuleCase[], needs: Tool[] = []): void {
  let folders: string[];
  for (const release of RELEASES) {
    describeWith(['jdk17', `jdk${release}`, ...needs], `${rule} on Java ${release}`, () => {
      const answers = new Map<RuleCase, string>();
      beforeAll(() => {
        folders ??= layOut(cases);
        const plain = cases.filter(({ modulePath }) => !modulePath);
        const inquiries = plain.map((item) => {
          const paths = classPathOf(item).map((name) => join(folders[cases.indexOf(item)], name));
          return { open: paths.join(delimiter), ask: item.ask };
        });
        for (const [index, lines] of askClassPaths(inquiries, release).entries())
          answers.set(plain[index], lines.join('\n'));
      });
      for (const [index, item] of cases.entries()) {
        it(item.name, async () => {
          const { jvm = NO_EXCEPTION, finds = [] } = (release === 25 && item.on25) || item;
          const cwd = folders[index];
          expect.soft(answers.get(item) ?? launch(item, cwd, release)).toMatch(jvm);
          const classPath = classPathOf(item).join(delimiter) || undefined;
          const modulePath = item.modulePath?.join(delimiter);
          const { findings } = await analyze({ cwd, classPath, modulePath, java: release, ...item.options });
          expect(findings.filter((finding) => finding.rule === rule)).toMatchObject(finds);
        });
      }
    });
  }
}

export const services = (service: string, text: string) => ({ [`META-INF/services/${service}`]: text });

/** A DocumentBuilderFactory to declare in `classes`. */
export const builderFactory = (name: string): string => `${name} extends javax.xml.parsers.DocumentBuilderFactory {
  public javax.xml.parsers.DocumentBuilder newDocumentBuilder() { return null; }
  public void setAttribute(String name, Object value) {}
  public Object getAttribute(String name) { return null; }
  public void setFeature(String name, boolean value) {}
  public boolean getFeature(String name) { return false; }
}`;
