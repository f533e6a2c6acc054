import { beforeAll, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { ERROR_OF } from '../../src/linkage/fault.js';
import { describeWith } from '../support/index.js';
import { errorIn, referencesIn, runMains } from './run-mains.js';
import { type Staged, scenarios, stageAll } from './scenarios/index.js';

const numbered = scenarios.map((scenario, index) => ({ ...scenario, index }));
let staged: Staged[];

it('has a scenario for each kind of break that javac can set up', () => {
  const kinds = scenarios.map(({ kind }) => kind as string);
  expect(Object.keys(ERROR_OF).filter((kind) => !kinds.includes(kind))).toEqual([
    'circular-hierarchy',
    'not-a-subtype',
    'other-generator',
  ]);
});

for (const java of [17, 25] as const) {
  describeWith(['jdk17', `jdk${java}`], `jarclash predicts what Java ${java} throws`, () => {
    let traces: string[];
    beforeAll(() => {
      staged ??= stageAll(scenarios);
      traces = runMains([...staged.map(({ broken }) => broken), ...staged.map(({ healthy }) => healthy)], java);
    });

    it.each(numbered)('$name', async ({ kind, index, isWordedOtherwise }) => {
      const { cwd, broken, healthy } = staged[index];
      const predicted = async (inputs: string[]) =>
        referencesIn((await analyze({ inputs, cwd, java })).findings).map(({ kind, error }) => ({ kind, error }));
      expect(traces[staged.length + index]).toBe('');
      expect(await predicted(healthy)).toEqual([]);
      if (kind) {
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
