import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { analyze, which } from '../../src/index.js';
import { tempDir, writeFiles } from './files.js';
import { jar } from './jar.js';
import { describeWith } from './needs.js';
import { type Loads, probeLoaders } from './probe.js';
import type { Files } from './zip.js';

/** A class path, and what loads from it. The JVM and jarclash are both held to it. */
export interface Scenario {
  name: string;
  /** A function gets the directory that the files will be in. */
  files: Files | ((directory: string) => Files);
  /** Targets by link. */
  links?: Record<string, string>;
  classPath: string[];
  loads: Loads;
  /** The jar that jarclash must report as an error, since the JVM skips it or cannot use it. */
  broken?: string;
  /** What differs on Java 25. */
  on25?: Pick<Scenario, 'loads' | 'broken'>;
}

const ARCHIVE_RULES = ['unreadable-archive', 'invalid-manifest'];
const CALLER = 'caller.jar';
const NO_SUCH_MARK = 'noSuchMark';

const onRelease = (scenario: Scenario, release: number): Scenario => ({
  ...scenario,
  ...(release === 25 && scenario.on25),
});
const isMark = (answer: string | null): answer is string => answer !== null && !answer.startsWith('!');

/** Calls each expected mark and one that no copy has, so the broken calls show which copy jarclash links against. */
function callerOf(loads: Loads): Buffer {
  const calls = Object.entries(loads)
    .filter(([name, mark]) => isMark(mark) && !name.includes('/'))
    .flatMap(([name, mark]) => [mark, NO_SUCH_MARK].map((method) => `invokestatic ${name}.${method}()V`));
  return jar({ classes: [{ name: 'caller.Caller', calls }] });
}

function layOut(scenario: Scenario): string {
  const directory = tempDir({ [CALLER]: callerOf(scenario.loads) });
  writeFiles(directory, typeof scenario.files === 'function' ? scenario.files(directory) : scenario.files);
  for (const [link, target] of Object.entries(scenario.links ?? {}))
    symlinkSync(join(directory, target), join(directory, link));
  return directory;
}

async function expectJarclashToAgree(scenario: Scenario, release: number): Promise<void> {
  const options = {
    cwd: layOut(scenario),
    inputs: [],
    classPath: [CALLER, ...scenario.classPath].join(delimiter),
    java: release,
  };
  const { findings, passed } = await analyze(options);
  const broken = findings.filter(({ rule, severity }) => ARCHIVE_RULES.includes(rule) && severity === 'error');
  expect
    .soft([...new Set(broken.flatMap(({ jars }) => jars))], 'jars reported as broken')
    .toEqual(scenario.broken ? [scenario.broken] : []);
  if (scenario.broken) expect.soft(passed).toBe(false);

  const brokenCalls = findings.flatMap(({ facts }) => ('references' in facts ? facts.references : []));
  for (const [name, mark] of Object.entries(scenario.loads)) {
    if (mark?.startsWith('!')) continue;
    const { winner } = await which(name, options);
    expect.soft(winner, `where ${name} loads from`).toEqual(mark === null ? null : expect.any(String));
    if (mark === null || name.includes('/')) continue;
    const missing = brokenCalls.filter(({ owner }) => owner.replaceAll('/', '.') === name).map((call) => call.name);
    expect.soft(missing, `what ${name} lacks, if its copy is "${mark}"`).toEqual([NO_SUCH_MARK]);
  }
}

/** Tests each scenario on Java 17 and Java 25, one JVM for all of them, and against jarclash. */
export function differential(scenarios: Scenario[]): void {
  for (const release of [17, 25] as const) {
    describeWith(`jdk${release}`, `Java ${release}`, () => {
      let answers: Loads[];
      beforeAll(() => {
        const questions = scenarios.map((scenario) => {
          const directory = layOut(scenario);
          return {
            classPath: scenario.classPath.map((path) => join(directory, path)),
            names: Object.keys(scenario.loads),
          };
        });
        answers = probeLoaders(questions, release);
      });
      for (const [index, scenario] of scenarios.entries()) {
        it(scenario.name, () => expect(answers[index]).toEqual(onRelease(scenario, release).loads));
      }
    });
  }
  describe('jarclash', () => {
    for (const scenario of scenarios) {
      it(scenario.name, () => expectJarclashToAgree(scenario, 17));
      if (scenario.on25) it(`${scenario.name}, for Java 25`, () => expectJarclashToAgree(onRelease(scenario, 25), 25));
    }
  });
}
