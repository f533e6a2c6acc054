import { beforeAll, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { ERROR_OF } from '../../src/linkage/fault.js';
import { describeWith } from '../support/index.js';
import { errorIn, referencesIn, runMains } from './run-mains.js';
import { type Staged, scenarios, stageAll } from './scenarios/index.js';
import type { Scenario } from './scenarios/scenario.js';

/** Java 8 and 11 share their classes, and so do the later releases, so that javac runs only twice. */
function scenariosFor(java: number): Scenario[] {
  if (java >= 17) return scenarios;
  return scenarios
    .filter(({ since = 8 }) => since <= java)
    .map((each) => ({ ...each, release: each.since ?? 8, ...(java === 8 && each.on8) }));
}

it('has a scenario for each kind of break that javac can set up', () => {
  const kinds = scenarios.map(({ kind }) => kind as string);
  expect(Object.keys(ERROR_OF).filter((kind) => !kinds.includes(kind))).toEqual([
    'circular-hierarchy',
    'not-a-subtype',
    'other-generator',
    // The JVMs of test/upgrade judge these.
    'closed-member',
    'hidden-field',
    'unsupported-call',
    'loader-cast',
    'old-class-reader',
    'ignored-annotation',
    'no-script-engine',
  ]);
});

for (const java of [8, 11, 17, 21, 25] as const) {
  describeWith(['jdk17', `jdk${java}`], `jarclash predicts what Java ${java} throws`, () => {
    const numbered = scenariosFor(java).map((scenario, index) => ({ ...scenario, index }));
    let staged: Staged[];
    let traces: string[];
    beforeAll(() => {
      staged = stageAll(numbered);
      traces = runMains([...staged.map(({ broken }) => broken), ...staged.map(({ healthy }) => healthy)], java);
    });

    it.each(numbered)('$name', async ({ kind, index, isWordedOtherwise, throws }) => {
      const { cwd, broken, healthy } = staged[index];
      const predicted = async (inputs: string[]) =>
        referencesIn((await analyze({ inputs, cwd, java })).findings).map(({ kind, error }) => ({ kind, error }));
      expect(traces[staged.length + index]).toBe('');
      expect(await predicted(healthy)).toEqual([]);
      if (throws) {
        expect(errorIn(traces[index])).toMatch(new RegExp(`^${throws}: `));
        expect(await predicted(broken)).toMatchObject([{ kind }]);
      } else if (kind) {
        const thrown = errorIn(traces[index]);
        const error = isWordedOtherwise ? expect.stringMatching(`^${thrown.split(':')[0]}: `) : thrown;
        expect(await predicted(broken)).toEqual([{ kind, error }]);
      } else {
        expect(traces[index]).toBe('');
        expect(await predicted(broken)).toEqual([]);
      }
    });
  });
}
