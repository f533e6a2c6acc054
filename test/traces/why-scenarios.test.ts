import { beforeAll, expect, it } from 'vitest';
import { render, why } from '../../src/index.js';
import { runMains } from '../linkage/run-mains.js';
import { type Staged, scenarios, stageAll } from '../linkage/scenarios/index.js';
import { describeWith } from '../support/index.js';

const failing = scenarios.filter(({ kind }) => kind).map((scenario, index) => ({ ...scenario, index }));
let staged: Staged[];

for (const java of [17, 25] as const) {
  describeWith(
    ['jdk17', `jdk${java}`],
    `why explains what Java ${java} throws, and only with the jars that throw it`,
    () => {
      let traces: string[];
      beforeAll(() => {
        staged ??= stageAll(scenarios.filter(({ kind }) => kind));
        traces = runMains(
          staged.map(({ broken }) => broken),
          java,
        );
      });

      it.each(failing)('$name', async ({ kind, index }) => {
        const { cwd, broken, healthy } = staged[index];
        const result = await why(traces[index], { inputs: broken, cwd });
        expect(result.errors, traces[index]).toMatchObject([{ explained: true, references: [{ kind }] }]);
        const isAbsent = result.errors[0].reason.endsWith('which no jar has.');
        expect(result.errors[0].jars.toSorted()).toEqual(isAbsent ? ['app.jar'] : ['app.jar', 'lib-2.0.jar']);
        expect(await render(result, 'text')).toMatch(
          /Fix: (Replace lib-2\.0\.jar|Add the jar)|For this error: Have lib-2\.0\.jar load/,
        );
        expect((await why(traces[index], { inputs: healthy, cwd })).errors).toMatchObject([
          { explained: false, jars: [] },
        ]);
      });
    },
  );
}
