import { delimiter } from 'node:path';
import { describe, expect, it } from 'vitest';
import { type AnalyzeOptions, analyze, type Report } from '../../src/index.js';
import { manyClasses } from '../support/audit.js';
import { classFiles } from '../support/class-file.js';
import { type ClassSpec, itWith, type JarSpec, jar, java, mavenFiles, tempDir, under } from '../support/index.js';
import type { Files } from '../support/zip.js';

type Jars = Record<string, JarSpec>;

function layOut(jars: Jars, own: Files = {}): string {
  const lib = Object.fromEntries(Object.entries(jars).map(([name, spec]) => [name, jar(spec)]));
  return tempDir({ ...under('lib', lib), ...under('classes', own) });
}

function audit(jars: Jars, own?: Files, options: AnalyzeOptions = {}): Promise<Report> {
  return analyze({ cwd: layOut(jars, own), inputs: own ? ['classes', 'lib'] : ['lib'], ...options });
}

/** Every jar that the plan or any finding would remove. */
function removedBy({ plan = [], findings }: Report): string[] {
  const fixes = [...plan, ...findings.flatMap(({ fix }) => fix ?? [])];
  return [...new Set(fixes.flatMap((fix) => (fix.action === 'remove' ? fix.remove : [])))].sort();
}

const reasonsIn = ({ findings }: Report): string => findings.map(({ fix }) => fix?.message).join('\n');
const core = (...methods: string[]): ClassSpec => ({
  name: 'lib.Core',
  methods: methods.map((name) => `static ${name}()V`),
});
const MAIN: ClassSpec = { name: 'app.Main', calls: ['invokestatic lib.Core.recent()V'] };
const APP = classFiles([MAIN]);
const newer: JarSpec = { id: 'org:lib:2.0', classes: [core('recent')] };
const older = (...classes: (string | ClassSpec)[]): JarSpec => ({ id: 'org:lib:1.0', classes: [core(), ...classes] });

describe('an older release', () => {
  const versions = (old: JarSpec, more: Jars = {}): Jars => ({ 'lib-1.0.jar': old, 'lib-2.0.jar': newer, ...more });

  it('goes with what nothing uses, which is counted', async () => {
    const old = { ...older('lib.A', 'lib.legacy.B'), files: { 'lib/old.txt': '', 'META-INF/LICENSE': '' } };
    expect((await audit(versions(old), APP)).plan).toMatchObject([
      {
        remove: ['lib/lib-1.0.jar'],
        loses: { classes: 2, resources: 1 },
        message: expect.stringContaining('2 classes and 1 resource exist only in this jar'),
      },
    ]);
  });

  const signature = { 'user.jar': { classes: [{ name: 'user.Bean', methods: ['take(Llib/Old;)V'] }] } };

  it('stays for a type in a signature', async () => {
    const report = await audit(versions(older('lib.Old'), signature), APP);
    expect(removedBy(report)).toEqual([]);
    expect(reasonsIn(report)).toContain('loses lib.Old, which user.Bean has in a signature');
  });

  itWith('jdk17', 'is needed by a JVM that reflects on that signature', () => {
    const source =
      'class Look { public static void main(String[] a) throws Exception { Class.forName("user.Bean").getMethods(); } }';
    const cwd = layOut(versions(older('lib.Old'), signature), { 'Look.java': source });
    const run = (...jars: string[]) => java(['-cp', jars.join(delimiter), 'classes/Look.java'], { cwd });
    expect(run('lib/*').status).toBe(0);
    expect(run('lib/user.jar', 'lib/lib-2.0.jar').stderr).toContain('NoClassDefFoundError: lib/Old');
  });

  it('stays for a class that own settings name', async () => {
    const report = await audit(versions(older('lib.Old')), { ...APP, 'app.properties': 'handler=lib.Old\n' });
    expect(removedBy(report)).toEqual([]);
    expect(reasonsIn(report)).toContain('loses lib.Old, which app.properties names');
  });

  it('stays for a provider that another jar declares', async () => {
    const declares = {
      'user.jar': { classes: ['user.A'], files: { 'META-INF/services/java.lang.Runnable': 'lib.Old' } },
    };
    const old = older({ name: 'lib.Old', implements: ['java.lang.Runnable'], methods: ['run()V'] });
    expect(removedBy(await audit(versions(old, declares), APP))).toEqual([]);
  });

  it('stays for the only provider of a service', async () => {
    const old = older({ name: 'lib.Old', implements: ['java.lang.Runnable'], methods: ['run()V'] });
    const report = await audit(versions({ ...old, files: { 'META-INF/services/java.lang.Runnable': 'lib.Old' } }), APP);
    expect(reasonsIn(report)).toContain('loses lib.Old, a provider of java.lang.Runnable');
  });

  it('stays for a jar that only its Class-Path brings in', async () => {
    const jars = versions(
      { ...older(), manifest: { 'Class-Path': 'more/extra.jar' } },
      { 'more/extra.jar': { classes: ['x.X'] } },
    );
    const report = await audit(jars, APP, { inputs: ['classes', 'lib/lib-1.0.jar', 'lib/lib-2.0.jar'] });
    expect(reasonsIn(report)).toContain('loses extra.jar');
  });

  it('is no alternative to one with which it has no class in common', async () => {
    const report = await audit({
      'api-1.0.jar': { id: 'org:api:1.0', classes: ['javax.tx.Manager'] },
      'api-2.0.jar': { id: 'org:api:2.0', classes: ['jakarta.tx.Manager'] },
    });
    expect(removedBy(report)).toEqual([]);
  });

  it('is told by other signs than its number, in another group', async () => {
    const release = (id: string, java: number): JarSpec => ({
      id,
      classes: manyClasses('plexus', 12).map((spec) => ({ ...spec, java })),
    });
    const report = await audit({
      'inject-plexus-1.4.2.jar': release('org.old:inject-plexus:1.4.2', 6),
      'new-plexus-1.0.0.jar': release('org.new:new-plexus:1.0.0', 8),
    });
    expect(removedBy(report)).toEqual(['lib/inject-plexus-1.4.2.jar']);
    expect(report.plan?.[0].gradle).toBe("exclude group: 'org.old', module: 'inject-plexus'");
  });

  describe('where the newer one lacks a supertype', () => {
    // Behind a choice in a library, so that the absence by itself is only a note.
    const own = classFiles([{ name: 'app.Main', calls: ['invokestatic user.Api.go()V'] }]);
    const user: ClassSpec[] = [
      {
        name: 'user.Api',
        methods: [{ method: 'static go()V', calls: ['invokeinterface user.Task.run()V on user.Job'] }],
      },
      { name: 'user.Task', modifiers: 'interface', methods: ['abstract run()V'] },
      {
        name: 'user.Job',
        implements: ['user.Task'],
        methods: [{ method: 'run()V', calls: ['invokestatic lib.Core.run()V'] }],
      },
    ];
    const jars = (old: Partial<ClassSpec>, next: Partial<ClassSpec>, ...more: ClassSpec[]): Jars => ({
      'user.jar': { classes: user },
      'lib-1.0.jar': { id: 'org:lib:1.0', classes: [{ ...core('run'), ...old }] },
      'lib-2.0.jar': { id: 'org:lib:2.0', classes: [{ ...core('run'), ...next }, ...more] },
    });
    const direct = jars({}, { implements: ['absent.Face'] });
    const throughNewClass = jars({}, { extends: 'lib.Base' }, { name: 'lib.Base', implements: ['absent.Face'] });

    it.each([direct, throughNewClass])('stays, and the newer one goes', async (set) => {
      const report = await audit(set, own);
      expect(report.findings.filter(({ rule }) => rule === 'missing-class')).toMatchObject([{ severity: 'info' }]);
      expect(removedBy(report)).toEqual(['lib/lib-2.0.jar']);
    });

    itWith('jdk17', 'is the only one that a JVM can run', () => {
      for (const set of [direct, throughNewClass]) {
        const cwd = layOut(set, own);
        const run = (lib: string) =>
          java(['-cp', ['classes', 'lib/user.jar', lib].join(delimiter), 'app.Main'], { cwd });
        expect(run('lib/lib-1.0.jar').status).toBe(0);
        expect(run('lib/lib-2.0.jar').stderr).toContain('NoClassDefFoundError: absent/Face');
      }
    });

    it('goes if its own copy of the class lacks one too', async () => {
      const report = await audit(jars({ implements: ['absent.Old'] }, { implements: ['absent.Face'] }), own);
      expect(removedBy(report)).toEqual(['lib/lib-1.0.jar']);
    });

    it('goes if nothing loads the class', async () => {
      const idle = classFiles([{ name: 'app.Main', calls: [] }]);
      expect(removedBy(await audit(direct, idle))).toEqual(['lib/lib-1.0.jar']);
    });
  });

  it('stays where the newer one is too new for Java', async () => {
    const tooNew = { id: 'org:lib:2.0', classes: [{ ...core(), java: 21 }] };
    const inputs = ['lib/lib-1.0.jar', 'lib/lib-2.0.jar'];
    const report = await audit({ 'lib-1.0.jar': older(), 'lib-2.0.jar': tooNew }, undefined, { inputs, java: 17 });
    expect(removedBy(report)).toEqual(['lib/lib-2.0.jar']);
    expect(report.afterPlan).toMatchObject({ left: [], passed: true });
  });
});

describe('a jar that shares classes with another', () => {
  const shared = (source: string) => manyClasses('api', 9, source);
  const pair = (one: JarSpec): Jars => ({ 'one.jar': one, 'two.jar': { classes: [...shared('Two'), 'two.Own'] } });
  const plainApp = classFiles(['app.Main']);

  it('stays for its Main-Class', async () => {
    const one = { classes: [...shared('One'), 'api.Launcher'], manifest: { 'Main-Class': 'api.Launcher' } };
    expect(removedBy(await audit(pair(one), plainApp))).toEqual([]);
  });

  it('stays for a whole package', async () => {
    expect(removedBy(await audit(pair({ classes: [...shared('One'), 'api.more.A'] }), plainApp))).toEqual([]);
  });

  it('stays for what a container finds in it', async () => {
    const one = { classes: shared('One'), files: { 'META-INF/resources/app.js': '' } };
    expect(removedBy(await audit(pair(one), plainApp))).toEqual([]);
  });

  it('stays for a public class, unless an application is in sight that does not use it', async () => {
    const jars = pair({ classes: [...shared('One'), 'api.Extra'] });
    expect(removedBy(await audit(jars))).toEqual([]);
    expect(removedBy(await audit(jars, plainApp))).toEqual(['lib/one.jar']);
  });

  it("is relocated or reordered where a parent's older copy hides its own", async () => {
    const job = {
      classes: [MAIN, core('recent')],
      manifest: { 'Main-Class': 'app.Main' },
      files: mavenFiles('org:lib:2.0'),
    };
    const options = { inputs: ['lib/job.jar'], provided: ['lib/lib-1.0.jar'] };
    const report = await audit({ 'job.jar': job, 'lib-1.0.jar': older() }, undefined, options);
    expect(removedBy(report)).toEqual([]);
    expect(report.findings[0].fix).toMatchObject({ action: 'none', hiddenBy: ['lib/lib-1.0.jar'] });
    expect(reasonsIn(report)).toContain('Relocate');
  });
});

describe('of several logging bindings', () => {
  const BINDER = 'org.slf4j.impl.StaticLoggerBinder';
  const binding = (source: string, marker: string): JarSpec => ({ classes: [{ name: BINDER, source }, marker] });
  const api = { 'slf4j-api.jar': { classes: ['org.slf4j.LoggerFactory', 'org.slf4j.helpers.NOPLoggerFactory'] } };
  const simple = { 'simple.jar': binding('Simple', 'org.slf4j.impl.SimpleLogger') };
  const jul = { 'jul.jar': binding('Jul', 'org.slf4j.impl.JDK14LoggerFactory') };

  it.each([
    ['simplelogger.properties', 'lib/jul.jar'],
    ['logging.properties', 'lib/simple.jar'],
  ])('the one that %s configures stays', async (file, removed) => {
    const report = await audit({ ...api, ...simple, ...jul }, { ...classFiles(['app.Main']), [file]: '' });
    expect(removedBy(report)).toEqual([removed]);
    expect(report.plan?.[0]).not.toHaveProperty('choiceAmong');
  });

  it('a no-op never stays', async () => {
    const nop = { classes: [{ name: BINDER, calls: ['new org.slf4j.helpers.NOPLoggerFactory'] }] };
    expect(removedBy(await audit({ ...api, 'a-nop.jar': nop, ...simple }))).toEqual(['lib/a-nop.jar']);
  });

  it('one whose framework is absent never stays', async () => {
    const log4j = { 'a-log4j.jar': binding('Log4j', 'org.slf4j.impl.Log4jLoggerFactory') };
    expect(removedBy(await audit({ ...api, ...log4j, ...simple }))).toEqual(['lib/a-log4j.jar']);
  });

  it("the choice is the user's where nothing decides", async () => {
    expect((await audit({ ...api, ...simple, ...jul })).plan).toMatchObject([
      { choiceAmong: ['lib/jul.jar', 'lib/simple.jar'], message: expect.stringContaining('The choice is yours') },
    ]);
  });

  it('one that is merged into a library does not take the library with it', async () => {
    const fat = { classes: [{ name: BINDER, source: 'Fat' }, 'org.broker.Broker'] };
    const report = await audit(
      { ...api, ...simple, 'broker-all.jar': fat },
      { ...classFiles(['app.Main']), 'simplelogger.properties': '' },
    );
    expect(removedBy(report)).toEqual([]);
  });
});

it("keeps a module that has to move with its family, though a stranger has the old release's classes", async () => {
  const shared = manyClasses('org.w3.dom', 4);
  const { plan } = await audit({
    'netty-handler-4.1.9.jar': { classes: ['io.netty.handler.Handler'] },
    'netty-common-4.1.5.jar': { classes: ['io.netty.util.Timer', ...shared] },
    'apis-1.0.jar': { classes: ['io.netty.util.Timer', ...shared, ...manyClasses('org.apis', 20)] },
  });
  expect(plan).toMatchObject([{ action: 'align', jars: ['lib/netty-common-4.1.5.jar'] }]);
});
