import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type AnalyzeOptions, analyze } from '../../src/index.js';
import { type ClassSpec, itWith, jar, tempDir } from '../support/index.js';
import { errorIn, referencesIn, runMains } from './run-mains.js';

const CALL = 'invokestatic lib.Lib.run()V';
const main = (...calls: string[]): ClassSpec[] => [{ name: 'app.Main', calls }];
const WITH_RUN = [{ name: 'lib.Lib', methods: ['static run()V'] }];
const WITHOUT_RUN = [{ name: 'lib.Lib' }];

function setOf(jars: Record<string, ClassSpec[]>) {
  const cwd = tempDir(Object.fromEntries(Object.entries(jars).map(([name, classes]) => [name, jar({ classes })])));
  const inputs = Object.keys(jars);
  const findings = async (options: AnalyzeOptions = {}) => (await analyze({ inputs, cwd, ...options })).findings;
  return {
    paths: inputs.map((name) => join(cwd, name)),
    findings,
    references: async (options?: AnalyzeOptions) => referencesIn(await findings(options)),
  };
}

describe('copies of a class', () => {
  itWith('jdk17', 'a copy that never loads breaks nothing, and one that may load does', async () => {
    const set = setOf({ 'good.jar': main(), 'bad.jar': main(CALL), 'lib.jar': WITHOUT_RUN });
    const [inOrder, reversed] = runMains([set.paths, set.paths.toReversed()]);
    expect(inOrder).toBe('');
    expect(await set.references()).toEqual([]);
    expect(await set.references({ order: 'unknown' })).toMatchObject([
      { error: errorIn(reversed), ifFirst: ['bad.jar'] },
    ]);
  });

  it('linksWith names the hidden copies that fit, and no others', async () => {
    const other = [{ name: 'lib.Lib', methods: ['static stop()V'] }];
    const set = setOf({ 'app.jar': main(CALL), 'old.jar': WITHOUT_RUN, 'other.jar': other, 'new.jar': WITH_RUN });
    expect(await set.references()).toMatchObject([{ ifFirst: undefined, linksWith: ['new.jar'] }]);
    expect(await set.references({ order: 'unknown' })).toMatchObject([
      { ifFirst: ['old.jar', 'other.jar'], linksWith: ['new.jar'] },
    ]);
  });

  it('linksWith finds a hidden copy of a distant superclass', async () => {
    const chain = [
      { name: 'mid.Low', extends: 'mid.High' },
      { name: 'mid.High', extends: 'lib.Lib' },
    ];
    const set = setOf({
      'app.jar': main('invokestatic mid.Low.run()V'),
      'mid.jar': chain,
      'old.jar': WITHOUT_RUN,
      'new.jar': WITH_RUN,
    });
    expect((await set.findings()).find(({ rule }) => rule === 'missing-member')).toMatchObject({
      causedBy: expect.any(String),
      facts: { library: 'old.jar', references: [{ owner: 'mid.Low', linksWith: ['new.jar'] }] },
    });
  });

  it("blames the superclass's jar for what a class of the caller's own jar no longer inherits", async () => {
    const app = [...main('invokestatic app.Sub.run()V'), { name: 'app.Sub', extends: 'lib.Lib' }];
    expect(await setOf({ 'app.jar': app, 'lib.jar': WITHOUT_RUN }).findings()).toMatchObject([
      { rule: 'missing-member', facts: { caller: 'app.jar', library: 'lib.jar', references: [{ owner: 'app.Sub' }] } },
    ]);
  });
});

describe('cyclic hierarchies', () => {
  const type = (name: string, supertype: string, modifiers?: string): ClassSpec[] => [
    modifiers ? { name, modifiers, implements: [supertype] } : { name, extends: supertype },
  ];
  const sets = () => [
    setOf({ 'app.jar': main('invokestatic a.A.run()V'), 'a.jar': type('a.A', 'b.B'), 'b.jar': type('b.B', 'a.A') }),
    setOf({
      'app.jar': main('ldc a.A'),
      'a.jar': type('a.A', 'b.B', 'interface'),
      'b.jar': type('b.B', 'a.A', 'interface'),
    }),
    setOf({ 'app.jar': main('getstatic a.A.n:I'), 'a.jar': type('a.A', 'a.A') }),
    setOf({
      'app.jar': [...main('new app.Sub'), ...type('app.Sub', 'a.A')],
      'a.jar': type('a.A', 'b.B'),
      'b.jar': type('b.B', 'a.A'),
    }),
  ];

  itWith('jdk17', 'are reported for the classes in the cycle, and for nothing that uses them', async () => {
    const all = sets();
    const traces = runMains(all.map(({ paths }) => paths));
    for (const [index, set] of all.entries()) {
      const references = await set.references();
      expect(references.map(({ error }) => error)).toContain(errorIn(traces[index]));
      expect(references.filter(({ kind, from }) => kind !== 'circular-hierarchy' || from.startsWith('app'))).toEqual(
        [],
      );
    }
  });
});

describe('the JDK', () => {
  const thread = { name: 'app.Worker', extends: 'java.lang.Thread' };
  const cases: [what: string, classes: ClassSpec[], brokenOn: number][] = [
    ['a method that it dropped', main('invokevirtual java.lang.Thread.resume()V on java.lang.Thread'), 25],
    ['an inherited method that it dropped', [...main('invokevirtual app.Worker.resume()V on app.Worker'), thread], 25],
    ['a class that it dropped', main('invokestatic java.lang.Compiler.enable()V'), 25],
    ['a method that it gained later', main('invokevirtual java.lang.Thread.threadId()J on java.lang.Thread'), 17],
    ['a method that it made final', [...main('new app.Worker'), { ...thread, methods: ['isVirtual()Z'] }], 25],
  ];

  for (const java of [17, 25] as const) {
    itWith(['jdk17', `jdk${java}`], `is the release that --java ${java} names`, async () => {
      const all = cases.map(([, classes]) => setOf({ 'app.jar': classes }));
      const traces = runMains(
        all.map(({ paths }) => paths),
        java,
      );
      for (const [index, [what, , brokenOn]] of cases.entries()) {
        expect(traces[index] !== '', what).toBe(brokenOn === java);
        const expected = { facts: { library: 'jdk', references: [{ error: errorIn(traces[index]) }] } };
        expect(await all[index].findings({ java }), what).toMatchObject(brokenOn === java ? [expected] : []);
      }
    });
  }

  it('lacks the covariant ByteBuffer.flip on Java 8, in the words of Java 8', async () => {
    const set = setOf({ 'app.jar': main('invokevirtual java.nio.ByteBuffer.flip()Ljava/nio/ByteBuffer;') });
    expect(await set.references({ java: 11 })).toEqual([]);
    expect(await set.references({ java: 8 })).toMatchObject([
      { error: 'NoSuchMethodError: java.nio.ByteBuffer.flip()Ljava/nio/ByteBuffer;' },
    ]);
  });
});
