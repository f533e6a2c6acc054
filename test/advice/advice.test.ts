import { describe, expect, it } from 'vitest';
import { type AnalyzeOptions, analyze, type Finding } from '../../src/index.js';
import { type ClassSpec, type JarSpec, jar, mavenFiles, tempDir } from '../support/index.js';

const lib = (...methods: string[]): ClassSpec[] => [
  { name: 'org.acme.lib.Lib', methods: methods.map((name) => `static ${name}()V`) },
];
const version = (number: string, ...methods: string[]): JarSpec => ({
  id: `org.acme:lib:${number}`,
  classes: lib(...methods),
});
const caller = (name: string, ...methods: string[]): ClassSpec => ({
  name,
  calls: methods.map((method) => `invokestatic org.acme.lib.Lib.${method}()V`),
});
const app = (...methods: string[]): JarSpec => ({
  classes: [caller('app.Main', ...methods)],
  manifest: { 'Main-Class': 'app.Main' },
});

async function audit(jars: Record<string, JarSpec>, options: AnalyzeOptions = {}) {
  const cwd = tempDir(Object.fromEntries(Object.entries(jars).map(([name, spec]) => [name, jar(spec)])));
  const { findings } = await analyze({ inputs: ['.'], cwd, ...options });
  const of = (rule: string) => findings.find((finding) => finding.rule === rule) as Finding;
  return { findings, of, causes: findings.filter(({ causedBy }) => !causedBy).map(({ rule }) => rule) };
}

describe('two versions of a library', () => {
  const versions = { 'lib-1.0.jar': version('1.0', 'old'), 'lib-2.0.jar': version('2.0', 'recent') };

  it('are one problem, with the duplicates and the broken call under it', async () => {
    const { findings, of, causes } = await audit({ 'app.jar': app('recent'), ...versions });
    expect(causes).toEqual(['version-conflict']);
    expect(findings[0]).toBe(of('version-conflict'));
    for (const rule of ['duplicate-class', 'missing-member']) expect(of(rule).causedBy).toBe(findings[0].id);
    expect(findings[0].fix).toMatchObject({
      action: 'remove',
      remove: ['lib-1.0.jar'],
      verified: true,
      maven: expect.stringMatching(/^<dependencyManagement>.*<artifactId>lib<\/artifactId><version>2\.0</),
      gradle: "configurations.all { resolutionStrategy.force 'org.acme:lib:2.0' }",
    });
    expect(of('missing-member').fix).toEqual(findings[0].fix);
  });

  it('keep the lower one where the callers need that', async () => {
    const { of } = await audit({ 'app.jar': app('old'), ...versions });
    expect(of('version-conflict').fix).toMatchObject({ remove: ['lib-2.0.jar'], verified: true });
  });

  it('keep the hidden one where only that links', async () => {
    const { of } = await audit(
      { 'app.jar': app('old'), ...versions },
      { inputs: ['app.jar', 'lib-2.0.jar', 'lib-1.0.jar'] },
    );
    expect(of('version-conflict').fix).toMatchObject({ remove: ['lib-2.0.jar'], verified: true });
  });

  it('keep the one of three that suits every caller', async () => {
    const { of } = await audit({
      'app.jar': app('old', 'recent'),
      ...versions,
      'lib-1.5.jar': version('1.5', 'old', 'recent'),
    });
    expect(of('version-conflict').fix).toMatchObject({ remove: ['lib-1.0.jar', 'lib-2.0.jar'], verified: true });
  });

  it('have no removal that helps where each is needed', async () => {
    const { of } = await audit({ 'app.jar': app('old', 'recent'), ...versions });
    expect(of('version-conflict').fix).toMatchObject({
      action: 'none',
      verified: false,
      message: expect.stringMatching(/^This is a choice.*lib-1.0.jar breaks.*Lib.old.*lib-2.0.jar breaks.*Lib.recent/),
      attempts: [
        { remove: ['lib-1.0.jar'], breaks: 1, example: 'app.jar needs org.acme.lib.Lib.old' },
        { remove: ['lib-2.0.jar'], breaks: 1, example: 'app.jar needs org.acme.lib.Lib.recent' },
      ],
    });
    expect(of('missing-member').fix).toBeUndefined();
  });

  it('do not lose a class that only the lower one has', async () => {
    const older = { ...version('1.0', 'run'), classes: [...lib('run'), 'org.acme.lib.Legacy'] };
    const user = { classes: [{ name: 'app.Main', calls: ['new org.acme.lib.Legacy'] }] };
    const { of } = await audit({
      'app.jar': user,
      'lib-1.0.jar': older,
      'lib-2.0.jar': version('2.0', 'run', 'recent'),
    });
    expect(of('version-conflict').fix).toMatchObject({ remove: ['lib-2.0.jar'], verified: true });
  });

  it('do not uncover a hidden copy that cannot load', async () => {
    const newer = { id: 'org.acme:lib:2.0', classes: [{ ...lib('run', 'recent')[0], extends: 'org.absent.Base' }] };
    const jars = { 'app.jar': app('run'), 'lib-1.0.jar': version('1.0', 'run'), 'lib-2.0.jar': newer };
    const { of } = await audit(jars, { inputs: Object.keys(jars) });
    expect(of('version-conflict').fix).toMatchObject({ remove: ['lib-2.0.jar'], verified: true });
  });

  it('get an unverified fix, and no linkage finding, from --quick', async () => {
    const { findings, of } = await audit({ 'app.jar': app('old'), ...versions }, { quick: true });
    expect(of('missing-member')).toBeUndefined();
    expect(of('version-conflict').fix).toMatchObject({ action: 'remove', message: expect.stringContaining('--quick') });
    expect(findings.filter(({ fix }) => fix?.verified)).toEqual([]);
  });
});

describe('a copy inside a fat jar', () => {
  const tool = Array.from({ length: 5 }, (_, index) => `org.tool.Tool${index}`);
  const fat = { id: 'org.tool:tool:3.0', classes: [...tool, ...lib('old')], files: mavenFiles('org.acme:lib:1.0') };
  const jars = { 'tool-3.0.jar': fat, 'lib-2.0.jar': version('2.0', 'recent') };

  it('cannot be excluded', async () => {
    const { findings, of, causes } = await audit({ 'app.jar': app('recent'), ...jars });
    expect(causes).toEqual(['fat-jar']);
    expect(of('missing-member').causedBy).toBe(of('fat-jar').id);
    expect(of('fat-jar').fix).toMatchObject({
      action: 'none',
      embeddedIn: ['tool-3.0.jar'],
      message: expect.stringContaining('cannot be excluded'),
    });
    expect(findings.filter(({ fix }) => fix?.action === 'remove')).toEqual([]);
  });

  it('can be the one that stays', async () => {
    const { of } = await audit({ 'app.jar': app('old'), ...jars });
    expect(of('fat-jar').fix).toMatchObject({ remove: ['lib-2.0.jar'], verified: true });
  });
});

describe('one library in the wrong version', () => {
  const client = (name: string, declared: string): JarSpec => ({
    id: `org.${name}:${name}:1.0`,
    classes: [caller(`org.${name}.Client`, 'recent')],
    dependencies: [`org.acme:lib:${declared}`],
  });

  it('is raised to the highest version that its callers declare', async () => {
    const { findings, causes } = await audit({
      'one-1.0.jar': client('one', '2.9'),
      'two-1.0.jar': client('two', '2.10'),
      'lib-1.0.jar': version('1.0', 'old'),
    });
    expect(causes).toEqual(['missing-member']);
    expect(findings[0].fix).toMatchObject({
      action: 'replace',
      jar: 'lib-1.0.jar',
      version: '2.10',
      isUpgrade: true,
      verified: false,
      neededBy: ['one-1.0.jar', 'two-1.0.jar'],
      maven: '<dependency><groupId>org.acme</groupId><artifactId>lib</artifactId><version>2.10</version></dependency>',
      gradle: "implementation 'org.acme:lib:2.10'",
    });
  });

  it('is not taken back to the older release that its caller declares: the caller moves up', async () => {
    const { of } = await audit({ 'one-1.0.jar': client('one', '2.0'), 'lib-3.0.jar': version('3.0', 'other') });
    expect(of('missing-member').fix).toMatchObject({
      action: 'replace',
      jar: 'one-1.0.jar',
      version: null,
      direction: 'newer',
    });
  });

  it('is aligned with its family', async () => {
    const member = (artifact: string, number: string, classes: ClassSpec[]): JarSpec => ({
      id: `io.netty:${artifact}:${number}`,
      classes,
    });
    const { of, causes } = await audit({
      'netty-handler-4.1.100.Final.jar': member('netty-handler', '4.1.100.Final', [
        { name: 'io.netty.handler.Handler', calls: ['invokestatic io.netty.util.Timer.start()V'] },
      ]),
      'netty-common-4.1.50.Final.jar': member('netty-common', '4.1.50.Final', [{ name: 'io.netty.util.Timer' }]),
    });
    expect(causes).toEqual(['version-skew']);
    expect(of('missing-member').causedBy).toBe(of('version-skew').id);
    expect(of('version-skew').fix).toMatchObject({
      action: 'align',
      version: '4.1.100.Final',
      jars: ['netty-common-4.1.50.Final.jar'],
      maven: expect.stringMatching(/netty-bom.*4\.1\.100\.Final.*<scope>import/),
      gradle: "implementation platform('io.netty:netty-bom:4.1.100.Final')",
    });
  });

  it('gets no snippet from coordinates that could break out of a build file', async () => {
    const { of } = await audit({ 'one-1.0.jar': client('one', "2.0'+exec+'"), 'lib-1.0.jar': version('1.0', 'old') });
    expect(of('missing-member').fix?.action).toBe('replace');
    expect(of('missing-member').fix?.gradle).toBeUndefined();
  });
});

describe('--entry', () => {
  const jars = { 'shop.jar': { classes: [caller('shop.web.Cart', 'run'), 'shop.admin.Panel'] } };

  it.each(['shop.web.Cart', 'shop.web', 'shop'])('%s makes an absent library an error', async (entry) => {
    expect((await audit(jars)).of('missing-class').severity).toBe('info');
    expect((await audit(jars, { entry: [entry] })).of('missing-class')).toMatchObject({
      severity: 'error',
      facts: { references: [{ evidence: ['own-code'] }] },
    });
  });

  it('leaves code that it does not reach a note', async () => {
    expect((await audit(jars, { entry: ['shop.admin'] })).of('missing-class').severity).toBe('info');
  });

  it('is refused if it names nothing', async () => {
    await expect(audit(jars, { entry: ['sho'] })).rejects.toThrow('--entry sho names no class or package');
  });
});
