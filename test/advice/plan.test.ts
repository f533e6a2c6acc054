import fc from 'fast-check';
import { expect, it } from 'vitest';
import { analyze, type Report } from '../../src/index.js';
import { twoLibraries, writeSet } from '../linkage/random-jars.js';
import { auditLib } from '../support/audit.js';
import { type JarSpec, jar, tempDir, under, zip } from '../support/index.js';

const RUNS = { seed: 11, numRuns: Number(process.env.JARCLASH_RUNS ?? 40) };

const removalsOf = ({ plan = [] }: Report): string[] =>
  plan.flatMap((fix) => (fix.action === 'remove' ? fix.remove : []));

function release(name: string, version: string, methods: string[], calls: string[] = []): Record<string, JarSpec> {
  const api = { name: `${name}.Api`, methods: methods.map((method) => `static ${method}()V`) };
  const user = { name: `${name}.User`, calls: calls.map((method) => `invokestatic ${method}()V`) };
  return { [`${name}-${version}.jar`]: { id: `org.${name}:${name}:${version}`, classes: [api, user] } };
}

const twice = (name: string) => ({ ...release(name, '1.0', []), ...release(name, '2.0', ['recent']) });

it('has each removal once, and says that nothing is left', async () => {
  const report = await auditLib({ ...twice('a'), ...twice('b') });
  expect(removalsOf(report)).toEqual(['lib/a-1.0.jar', 'lib/b-1.0.jar']);
  expect(report.afterPlan).toMatchObject({ verified: true, left: [], passed: true });
});

it('has a removal that only an earlier one makes possible', async () => {
  const report = await auditLib({
    ...release('a', '1.0', ['old']),
    ...release('a', '2.0', ['recent']),
    ...release('b', '1.0', [], ['a.Api.old']),
    ...release('b', '2.0', ['recent'], ['a.Api.recent']),
  });
  expect(removalsOf(report)).toEqual(['lib/b-1.0.jar', 'lib/a-1.0.jar']);
  expect(report.afterPlan?.left).toEqual([]);
  expect(report.plan?.map((step) => 'needsEarlierSteps' in step)).toEqual([false, true]);
  expect(report.plan?.[1].message).toMatch(/^Remove a-1.0.jar, after the plan's earlier removals\./);
  // No finding says that nothing helps, where the plan does.
  expect(report.findings.filter(({ fix }) => fix?.action === 'none')).toEqual([]);
});

it('does not say that a step keeps a jar which an earlier step removes', async () => {
  const api = (methods: string[]) => ['Log', 'Factory'].map((name) => ({ name: `log.${name}`, methods }));
  const report = await auditLib({
    'log-1.0.jar': { id: 'org.log:log:1.0', classes: [...api([]), 'log.Impl'] },
    'log-2.0.jar': { id: 'org.log:log:2.0', classes: [...api(['a()V']), 'log.Impl'] },
    'all-1.0.jar': { id: 'org.all:all:1.0', classes: [...api(['a()V', 'b()V']), 'log.Impl', 'app.Main'] },
  });
  expect(removalsOf(report).sort()).toEqual(['lib/log-1.0.jar', 'lib/log-2.0.jar']);
  expect(JSON.stringify(report.plan)).not.toContain('keeps the older log 1.0');
});

it.each(['given', 'unknown'] as const)('keeps the copy that fits the other jars, order %s', async (order) => {
  const jars = {
    ...release('a', '1.0', ['old']),
    ...release('b', '1.0', [], ['a.Api.old']),
    ...release('b', '2.0', ['recent'], ['a.Api.recent']),
    'app.jar': { classes: [{ name: 'app.Main', calls: ['invokestatic b.User.main([Ljava/lang/String;)V'] }] },
  };
  const report = await auditLib(jars, { order, entry: ['app'] });
  expect(report.plan).toMatchObject([{ remove: ['lib/b-2.0.jar'] }]);
  expect(report.findings.flatMap(({ fix }) => fix?.action ?? [])).not.toContain('replace');
});

it('puts replacements after removals, and none for a jar that goes', async () => {
  const report = await auditLib({
    ...twice('a'),
    ...release('b', '1.0', []),
    'c-1.0.jar': { ...release('c', '1.0', [], ['b.Api.recent'])['c-1.0.jar'], dependencies: ['org.b:b:2.0'] },
  });
  expect(report.plan).toMatchObject([{ remove: ['lib/a-1.0.jar'] }, { action: 'replace', jar: 'lib/b-1.0.jar' }]);
  const left = report.findings.filter(({ id }) => report.afterPlan?.left.includes(id));
  expect(left.map(({ rule }) => rule)).toEqual(['missing-member']);
});

it('has no step for what is ignored, or for a note', async () => {
  const same = { classes: ['same.A'] };
  const jars = { ...twice('a'), ...twice('b'), 'one.jar': same, 'two.jar': same };
  const report = await auditLib(jars, { ignore: [{ jar: 'a-*.jar', reason: 'Known.' }] });
  expect(removalsOf(report)).toEqual(['lib/b-1.0.jar']);
});

it('has a step for a note that fails the run', async () => {
  const same = { classes: ['same.A'] };
  const report = await auditLib({ 'one.jar': same, 'two.jar': same }, { failOn: ['duplicate-class'] });
  expect(report).toMatchObject({ passed: false, plan: [{ action: 'remove' }], afterPlan: { passed: true } });
});

it('is not called checked after a quick run', async () => {
  const report = await auditLib(twice('a'), { quick: true });
  expect(report).toMatchObject({ plan: [{ verified: false }], afterPlan: { verified: false } });
});

it("keeps an EAR's library that another of its applications needs", async () => {
  const built = (jars: Record<string, JarSpec>) =>
    Object.fromEntries(Object.entries(jars).map(([name, spec]) => [name, jar(spec)]));
  const war = (jars: Record<string, JarSpec>) => zip(under('WEB-INF/lib', built(jars)));
  const ear = zip({
    ...under('lib', built(release('a', '1.0', ['old']))),
    'one.war': war({ ...release('a', '2.0', ['recent']), ...release('b', '1.0', [], ['a.Api.recent']) }),
    'two.war': war(release('c', '1.0', [], ['a.Api.old'])),
  });
  expect(removalsOf(await analyze({ cwd: tempDir({ 'app.ear': ear }), inputs: ['app.ear'] }))).toEqual([]);
});

it.each(['given', 'unknown'] as const)('gives with --exclude what it promised, order %s', async (order) => {
  let withRemovals = 0;
  const property = fc.asyncProperty(twoLibraries, async (set) => {
    const { cwd, libraries } = writeSet(set);
    const options = { cwd, inputs: ['app.jar', ...libraries], entry: ['app'], order };
    const report = await analyze(options);
    const exclude = removalsOf(report);
    expect(new Set(exclude).size).toBe(exclude.length);
    const offered = report.findings.flatMap(({ fix, severity }) =>
      fix?.action === 'remove' && severity !== 'info' ? fix.remove : [],
    );
    expect(exclude).toEqual(expect.arrayContaining([...new Set(offered)]));
    if (exclude.length === 0) return;
    withRemovals++;
    const after = await analyze({ ...options, exclude });
    const left = after.findings.filter(({ severity }) => severity !== 'info').map(({ id }) => id);
    expect(report.afterPlan).toEqual({ verified: true, left, passed: after.passed, summary: after.summary });
    expect(removalsOf(after)).toEqual([]);
    // The second run no longer knows which releases were removed, so only the first is bound by that.
    const kept = new Set(libraries.filter((jar) => exclude.some((gone) => gone[0] === jar[0])));
    expect(report.plan?.filter(({ jar, direction }) => kept.has(jar) && direction === 'older')).toEqual([]);
  });
  await fc.assert(property, RUNS);
  expect(withRemovals).toBeGreaterThan(RUNS.numRuns / 4);
});
