import { describe, expect, it } from 'vitest';
import { render } from '../../src/index.js';
import { referencesIn } from '../linkage/run-mains.js';
import { auditLib, type Jars } from '../support/audit.js';
import type { ClassSpec, JarSpec } from '../support/index.js';

const GONE = 'invokestatic org.lib.Api.gone()V';
const ABSENT = 'new net.absent.Thing';
const LIBRARY: Jars = {
  'lib-1.0.jar': {
    id: 'org.lib:lib:1.0',
    classes: ['org.lib.Api'],
    manifest: { 'Export-Package': 'org.lib;version="1.0.0"' },
  },
};
/** It uses only `org.user.Front`, so what lies below the root package of user.jar is not reached. */
const TOP: Jars = { 'top.jar': { classes: [{ name: 'org.top.Main', calls: ['new org.user.Front'] }] } };
const CALLS_USER = 'invokestatic org.user.Caller.main([Ljava/lang/String;)V';
const APP: Jars = { 'app.jar': { classes: [{ name: 'app.Main', calls: [CALLS_USER] }] } };

function user(caller: Partial<ClassSpec>, { classes = [], ...spec }: JarSpec = {}): Jars {
  const own = ['org.user.Front', { name: 'org.user.Caller', ...caller }, ...classes];
  return { 'user-7.jar': { id: 'org.user:user:7', classes: own, ...spec } };
}

const unreached = (calls: string[], spec?: JarSpec): Jars => ({
  ...TOP,
  ...user({ name: 'org.user.impl.Caller', calls }, spec),
});
const overriding = (method: string): Jars => ({
  ...TOP,
  ...user({
    name: 'org.user.impl.Caller',
    extends: 'org.lib.Api',
    methods: [{ method, calls: ['invokespecial org.lib.Api.gone()V'] }],
  }),
});
const importing = (header: string): JarSpec => ({ manifest: { 'Import-Package': header } });

async function judged(jars: Jars, options = {}) {
  const { findings } = await auditLib({ ...LIBRARY, ...jars }, options);
  return referencesIn(findings).map(({ severity, evidence }) => [severity, ...evidence].join(' '));
}

describe('in a bare directory, a broken reference', () => {
  const mail = { 'mail.jar': { classes: ['jakarta.mail.Message'] } };
  const db = { 'db-4.0.jar': { classes: ['org.db.Api'] } };
  const toDb = ['invokestatic org.db.Api.gone()V'];
  const optional = { dependencies: [{ id: 'org.lib:lib', optional: true }] };

  // biome-ignore format: a table, one case a line
  it.each<[string, string, Jars]>([
    ['in a jar that nothing else uses', 'error reached', user({ calls: [GONE] })],
    ['in the root package of a jar that another uses', 'error reached', { ...TOP, ...user({ calls: [GONE] }) }],
    ['in a provider that a library registers', 'error reached', { ...TOP, ...user({ name: 'org.user.impl.Caller', methods: [{ method: '<init>()V', calls: [GONE] }] }, { files: { 'META-INF/services/org.user.Front': 'org.user.impl.Caller' } }) }],
    ['to a package that a module of another release had', 'error family-out-of-step reached', { ...user({ calls: ['new org.user.api.gone.Thing'] }, { dependencies: [`org.user:user-api:\${project.version}`, { id: 'org.user:user-extras:7', optional: true }] }), 'user-api-8.jar': { id: 'org.user:user-api:8', classes: ['org.user.api.Kept'] } }],
    ['between two libraries that were merged', 'error same-jar reached', { 'all.jar': { classes: [{ name: 'org.gen.Writer', calls: ['invokestatic net.asm.Tracer.gone()V'] }, 'net.asm.Tracer'] } }],
    ['between two that its project relocated', 'info same-jar', { 'all.jar': { classes: [{ name: 'org.core.gen.Writer', calls: ['invokestatic org.core.asm.Tracer.gone()V'] }, 'org.core.asm.Tracer'] } }],
    ['in a class that nothing loads', 'warning not-reached', user({ modifiers: 'package', calls: [GONE] })],
    ['that no path leads to', 'warning not-reached', unreached([GONE])],
    ['that is the super call in an override of the missing method', 'info not-reached', overriding('gone()V')],
    ['that is a super call in another method', 'warning not-reached', overriding('other()V')],
    ['whose pom declares a newer version', 'warning declared-newer not-reached', unreached([GONE], { dependencies: ['org.lib:lib:2.0'] })],
    ['whose pom declares an older version', 'warning not-reached', unreached([GONE], { dependencies: ['org.lib:lib:0.9'] })],
    ['whose bundle imports a newer version', 'warning declared-newer not-reached', unreached([GONE], importing('a.b,org.lib;version="[1.1,2)"'))],
    ['whose bundle imports an older version', 'warning declared-older not-reached', unreached([GONE], importing('org.lib;version="[0.5,1)"'))],
    ['whose bundle accepts the version', 'warning not-reached', unreached([GONE], importing('org.lib;version="[0.5,1]"'))],
    ['whose bundle may do without a newer version', 'warning declared-newer declared-optional not-reached', unreached([GONE], importing('org.lib;version=2;resolution:=optional'))],
    ['in an adapter to an optional library', 'warning declared-optional reached', user({ calls: [GONE] }, optional)],
    ['to a class that a present library lacks', 'error reached', user({ calls: ['new org.lib.Gone'] })],
    ['to a package that a library lacks for its age', 'error declared-newer reached', user({ calls: ['new org.lib.later.Gone'] }, { dependencies: ['org.lib:lib:2.0'] })],
    ['to a package below that of a library', 'info', user({ calls: ['new org.lib.module.Gone'] })],
    ['against the very version that is declared', 'info family-in-step', user({ calls: [GONE] }, { dependencies: ['org.lib:lib:1.0'] })],
    ['within one jar', 'info same-jar', user({ calls: ['invokestatic org.user.Front.gone()V'] })],
    ['in a package that is named like another major version', 'error reached', { ...db, ...user({ name: 'org.user.db3.Caller', calls: toDb }) }],
    ['to a package that is there under another version', 'error reached', { 'db.jar': { classes: ['org.db.v4.Api'] }, ...user({ calls: ['new org.db.v3.Api'] }) }],
    ['to such a package, from a jar that knows both', 'info', { 'db.jar': { classes: ['org.db.v4.Api'] }, ...user({ calls: ['new org.db.v3.Api', 'ldc org.db.v4.Api'] }) }],
    ['to a library that lives beside its successor', 'info', { 'db.jar': { classes: ['org.db3.Api'] }, ...user({ calls: ['new org.db.Api'] }) }],
    ['to another specification in the same package', 'info', { 'jsr.jar': { classes: ['javax.spec.One'] }, ...user({ calls: ['new javax.spec.Other'] }) }],
    ['to a specification below the package of one that is too old', 'info', { 'servlet-2.jar': { id: 'api:servlet:2', classes: ['javax.servlet.Servlet'] }, ...user({ calls: ['new javax.servlet.jsp.JspPage'] }, { dependencies: ['api:servlet:3'] }) }],
    ['to a package that this one gained later', 'error declared-newer reached', { 'servlet-2.jar': { id: 'api:servlet:2', classes: ['javax.servlet.Servlet'] }, ...user({ calls: ['new javax.servlet.descriptor.Later'] }, { dependencies: ['api:servlet:3'] }) }],
    ['to more of a specification that it uses', 'error reached', { 'jsr.jar': { classes: ['javax.spec.One'] }, ...user({ calls: ['new javax.spec.Other', 'ldc javax.spec.One'] }) }],
    ['to a package that shares only org.apache with an older library', 'info', { 'old-1.jar': { id: 'old:old:1', classes: ['org.apache.Stray'] }, ...user({ calls: ['new org.apache.other.Thing'] }, { dependencies: ['old:old:2'] }) }],
    ['to a package that a library lacks, below the range of the pom', 'error declared-newer reached', user({ calls: ['new org.lib.later.Gone'] }, { dependencies: ['org.lib:lib:[2.0,3.0)'] })],
    ['to a library that the pom requires and the bundle calls optional', 'error reached', user({ calls: [GONE] }, { dependencies: ['org.lib:lib:0.9'], ...importing('org.lib;resolution:=optional') })],
    ['to an absent one like that', 'warning declared-required reached', user({ calls: [ABSENT] }, { dependencies: ['net.absent:absent:1'], ...importing('net.absent;resolution:=optional') })],
    ['to an absent library that the jar above may have excluded', 'info declared-required', { ...TOP, ...user({ calls: [ABSENT] }, { dependencies: ['net.absent:absent:1'] }) }],
    ['in a class that is too new to load', 'info guarded', user({ calls: [GONE], java: 21 }, { classes: ['org.user.A', 'org.user.B'] })],
    ['to an absent library', 'info', user({ calls: [ABSENT] })],
    ['to an absent library that the pom requires', 'warning declared-required reached', user({ calls: [ABSENT] }, { dependencies: ['net.absent:absent:1'] })],
    ['to a package of its own project that a required module is named for', 'warning declared-required reached', user({ calls: ['new org.user.notes.Note'] }, { dependencies: ['org.user:user-notes-api:7'] })],
    ['to another package of its own project', 'info', user({ calls: ['new org.user.migrate.Tool'] }, { dependencies: ['org.user:user-notes-api:7'] })],
    ['to a class that Java SE dropped', 'warning removed-from-jdk reached', user({ calls: ['ldc javax.xml.bind.JAXB'] })],
    ['to a tool that the JDK dropped', 'info removed-from-jdk', user({ calls: ['ldc com.sun.javadoc.Doclet'] })],
    ['to javax where jakarta is there', 'error jakarta-twin reached', { ...mail, ...user({ calls: ['ldc javax.mail.Message'] }) }],
    ['to javax from a jar that tests for that API', 'warning jakarta-twin reached', { ...mail, ...user({ calls: ['ldc javax.mail.Message'] }, { classes: [{ name: 'org.user.Probe', calls: ['ldc javax.mail.Message'], catches: 'java.lang.NoClassDefFoundError' }] }) }],
    ['the same, where the API is an early release of the wanted one', 'error jakarta-twin reached', { 'mail.jar': { id: 'jakarta.mail:jakarta.mail-api:1.6.7', classes: ['javax.mail.Message'] }, ...user({ calls: ['ldc jakarta.mail.Message'] }, { classes: [{ name: 'org.user.Probe', calls: ['ldc jakarta.mail.Message'], catches: 'java.lang.NoClassDefFoundError' }] }) }],
    ['to javax from a jar that knows jakarta too', 'info jakarta-twin', { ...mail, ...user({ calls: ['ldc javax.mail.Message', 'ldc jakarta.mail.Message'] }) }],
  ])('%s is %s', async (_, expected, jars) => {
    expect(await judged(jars, { java: 17 })).toEqual([expected]);
  });

  it('is a note in a binding that SLF4J 2 ignores', async () => {
    const binding = {
      classes: [{ name: 'org.slf4j.impl.StaticLoggerBinder', calls: ['invokestatic org.slf4j.LoggerFactory.gone()V'] }],
    };
    const withApi = (...classes: string[]) =>
      judged({ 'binding.jar': binding, 'api.jar': { classes: ['org.slf4j.LoggerFactory', ...classes] } });
    expect(await withApi('org.slf4j.spi.SLF4JServiceProvider')).toEqual(['info guarded']);
    expect(await withApi()).toEqual(['error reached']);
  });

  it('names the jar with the other namespace as the cause', async () => {
    const { findings } = await auditLib({ ...mail, ...user({ calls: ['ldc javax.mail.Message'] }) });
    expect(findings).toMatchObject([
      {
        message: 'user-7.jar needs 1 javax class that mail.jar has only under jakarta',
        facts: { library: 'lib/mail.jar' },
      },
    ]);
  });
});

describe('with an application', () => {
  it('follows --entry', async () => {
    const jars = unreached([GONE, ABSENT]);
    expect(await judged(jars, { entry: ['org.top'] })).toEqual(['warning not-reached', 'info']);
    expect(await judged(jars, { entry: ['org.user.impl.Caller'] })).toEqual(['error own-code', 'error own-code']);
  });

  it('does not take a jar that nothing uses at its word', async () => {
    const jars = {
      'app.jar': { classes: ['app.Main'] },
      ...user({ calls: [GONE] }, { dependencies: ['org.lib:lib:2'] }),
    };
    expect(await judged(jars, { entry: ['app'] })).toEqual(['warning declared-newer not-reached']);
  });

  it("counts a provider of the JDK's services as an entry point", async () => {
    const provider = { implements: ['java.lang.Runnable'], methods: [{ method: 'run()V', calls: [GONE] }] };
    const files = { 'META-INF/services/java.lang.Runnable': 'org.user.Caller\n' };
    expect(await judged({ ...TOP, ...user(provider, { files }) }, { entry: ['org.top'] })).toEqual(['error reached']);
  });

  it.each([
    [8, 'warning removed-from-jdk reached'],
    [11, 'info removed-from-jdk'],
  ])('judges a path with a choice to JAXB, from a jar for Java %i, as %s', async (java, expected) => {
    const run = { method: 'run()V', calls: ['ldc javax.xml.bind.JAXB'] };
    const classes = [{ name: 'org.user.Task', implements: ['java.lang.Runnable'], methods: [run], java }];
    const files = { 'META-INF/services/java.lang.Runnable': 'org.user.Task\n' };
    const jars = { 'app.jar': { classes: ['app.Main'] }, 'user.jar': { classes, files } };
    expect(await judged(jars, { entry: ['app'], java: 17 })).toEqual([expected]);
  });

  it.each(['text', 'markdown', 'html', 'sarif', 'junit'] as const)('shows the path in %s', async (format) => {
    const report = await auditLib({ ...LIBRARY, ...APP, ...user({ calls: [GONE] }) }, { entry: ['app'] });
    expect(referencesIn(report.findings)[0].path).toEqual([
      'app.Main.main',
      'org.user.Caller.main',
      'org.lib.Api.gone',
    ]);
    expect((await render(report, format)).replaceAll('`', '')).toContain('Main.main → Caller.main → Api.gone');
  });

  it('shortens a long path in the middle, but not in the JSON', async () => {
    const step = (n: number) => (n < 9 ? `invokestatic org.user.S${n}.main([Ljava/lang/String;)V` : GONE);
    const classes = Array.from({ length: 9 }, (_, n) => ({ name: `org.user.S${n}`, calls: [step(n + 1)] }));
    const report = await auditLib(
      { ...LIBRARY, ...APP, ...user({ calls: [step(0)] }, { classes }) },
      { entry: ['app'] },
    );
    expect(referencesIn(report.findings)[0].path).toHaveLength(12);
    expect(await render(report, 'text')).toContain(
      'Main.main → Caller.main → (7 more calls) → S7.main → S8.main → Api.gone',
    );
  });
});

it("a class that misses its own member, as a compiler's stub does, is no finding", async () => {
  expect(await judged(user({ calls: ['invokestatic org.user.Caller.gone()V'] }))).toEqual([]);
});
