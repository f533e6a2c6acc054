import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyze, which } from '../../src/index.js';
import { describeWith, jar, marked, probeLoaders, tempDir, type ZipOptions } from '../support/index.js';
import { fuzzing, mutationsOf } from './mutations.js';

const NAMES = ['a.A', 'b.B'];
const SHAPES: ZipOptions[] = [{}, { zip64: true }, { prefix: '#!/bin/sh\n', comment: 'note' }];
const mutants = fc.oneof(...SHAPES.map((shape) => mutationsOf(jar({ files: marked('m', ...NAMES) }, shape))));

/** Errors about a class's contents are left out: jarclash does not check all that the JVM's parser does. */
const isUnread = (answer: string | null): boolean => answer === null || answer === '!ClassNotFoundException';

for (const release of [17, 25] as const) {
  describeWith(`jdk${release}`, `mutated jars on Java ${release}`, () => {
    it('pass only if the JVM reads their classes, and are called skipped only if it reads none', async () => {
      const samples = fc.sample(mutants, { ...fuzzing, numRuns: 10 * fuzzing.numRuns });
      const cwd = tempDir(Object.fromEntries(samples.map((bytes, index) => [`${index}.jar`, bytes])));
      const questions = samples.map((_, index) => ({ classPath: [join(cwd, `${index}.jar`)], names: NAMES }));
      const verdicts = new Set<boolean>();
      for (const [index, loads] of probeLoaders(questions, release).entries()) {
        const options = { cwd, classPath: `${index}.jar`, java: release };
        const { passed, findings } = await analyze(options);
        const label = `${JSON.stringify(loads)} from ${samples[index].toString('base64')}`;
        verdicts.add(passed);
        if (findings.some(({ facts }) => 'effect' in facts && facts.effect === 'skipped')) {
          expect.soft(Object.values(loads), label).not.toContain('m');
        }
        // A class whose entry was renamed is rightly absent.
        for (const name of passed ? NAMES.filter((each) => isUnread(loads[each])) : []) {
          expect.soft((await which(name, options)).winner, label).toBeNull();
        }
      }
      expect(verdicts).toEqual(new Set([true, false]));
    });
  });
}
