import { describe, expect, it } from 'vitest';
import { type AnalyzeOptions, analyze, type Fix, loadConfig, render } from '../../src/index.js';
import { auditLib, findingsOf, type Jars } from '../support/audit.js';
import { type ClassSpec, type JarSpec, jar, tempDir, under } from '../support/index.js';

const withMethods = (name: string, ...methods: string[]): ClassSpec => ({
  name,
  methods: methods.map((method) => `static ${method}()V`),
});
const calling = (name: string, ...targets: string[]): ClassSpec => ({
  name,
  calls: targets.map((target) => `invokestatic ${target}()V`),
});
const lib = (version: string, ...methods: string[]): JarSpec => ({
  id: `org.acme:lib:${version}`,
  classes: [withMethods('org.acme.lib.Lib', ...methods)],
});
const client = (version: string, method: string, declared?: string, name = 'one'): JarSpec => ({
  id: `org.${name}:${name}:${version}`,
  classes: [calling(`org.${name}.Client`, `org.acme.lib.Lib.${method}`)],
  dependencies: declared ? [`org.acme:lib:${declared}`] : [],
});

async function fixOf(jars: Jars, options?: AnalyzeOptions): Promise<Fix | undefined> {
  return (await auditLib(jars, options)).findings[0].fix;
}

describe('the version and the direction', () => {
  it('raise a library to what any of its users requires, broken or not', async () => {
    const fix = await fixOf({
      'one-1.0.jar': client('1.0', 'recent', '2.0'),
      'two-1.0.jar': client('1.0', 'old', '2.4', 'two'),
      'lib-1.0.jar': lib('1.0', 'old'),
    });
    expect(fix).toMatchObject({ jar: 'lib/lib-1.0.jar', version: '2.4', direction: 'newer' });
    expect(fix?.message).toBe('Raise lib-1.0.jar to at least 2.4, which two-1.0.jar asks for.');
    expect(JSON.stringify(fix)).not.toContain('grounds');
  });

  it('upgrade the caller first where the library is too new', async () => {
    const fix = await fixOf({ 'one-1.0.jar': client('1.0', 'old', '2.0'), 'lib-3.0.jar': lib('3.0', 'recent') });
    expect(fix).toMatchObject({ jar: 'lib/one-1.0.jar', direction: 'newer', mustNotNeed: ['org.acme.lib.Lib.old'] });
    expect(fix?.message).toMatch(/^Replace one-1.0.jar with a newer release.*take lib-3.0.jar back to 2.0/);
  });

  it('take the library back where the caller is own code', async () => {
    const jars = { 'one-1.0.jar': client('1.0', 'old', '2.0'), 'lib-3.0.jar': lib('3.0', 'recent') };
    expect(await fixOf(jars, { entry: ['org.one'] })).toMatchObject({
      jar: 'lib/lib-3.0.jar',
      version: '2.0',
      direction: 'older',
    });
  });

  it('say what the release must have where no version is known', async () => {
    expect(await fixOf({ 'one-1.0.jar': client('1.0', 'recent'), 'lib-1.0.jar': lib('1.0', 'old') })).toMatchObject({
      jar: 'lib/lib-1.0.jar',
      version: null,
      direction: undefined,
      mustHave: ['org.acme.lib.Lib.recent'],
    });
  });

  it('give the types of a member whose name the present release has too', async () => {
    const calls = ['invokestatic org.acme.lib.Lib.old(Ljava/net/URL;[I)Z'];
    const caller = { id: 'org.one:one:1.0', classes: [{ name: 'org.one.Client', calls }] };
    const fix = await fixOf({ 'one-1.0.jar': caller, 'lib-1.0.jar': lib('1.0', 'old') });
    expect(fix?.message).toContain('a release that has boolean org.acme.lib.Lib.old(URL, int[]).');
  });
});

describe('a direction that no pom gives', () => {
  const packedIn = (year: number, spec: JarSpec): JarSpec => ({ ...spec, zip: { day: [year, 6, 1] } });
  const library = lib('1.0', 'other');

  it.each<[string, JarSpec, string]>([
    ['caller if the library was packed after it', packedIn(2021, library), 'lib/one-1.0.jar'],
    ['library if it was packed before', packedIn(2003, library), 'lib/lib-1.0.jar'],
    [
      'library if it has the date of a reproducible build',
      { ...library, zip: { day: [2010, 1, 1] } },
      'lib/lib-1.0.jar',
    ],
  ])('names no direction, and replaces the %s', async (_, spec, upgraded) => {
    const fix = await fixOf({ 'one-1.0.jar': packedIn(2008, client('1.0', 'gone')), 'lib-1.0.jar': spec });
    expect(fix).toMatchObject({
      jar: upgraded,
      direction: undefined,
      message: expect.stringContaining('The jars do not show'),
    });
  });

  it.each([
    ['1.0', 'Raise lib-1.0.jar to at least 2.1, which one-1.0.jar asks for.'],
    ['3.0', 'If there is none, take lib-3.0.jar back to 2.1.'],
  ])("comes from the caller's META-INF/DEPENDENCIES, for release %s", async (version, advice) => {
    const list = [
      "From: 'Acme' (https://acme.example/)",
      '  - A namesake (https://other.example/) org.other:lib:jar:9.0',
      '  - The library (https://acme.example/lib) org.acme:lib:bundle:2.1',
      '    License: Apache License, Version 2.0',
    ].join('\r\n');
    const fix = await fixOf({
      'one-1.0.jar': { ...client('1.0', 'gone'), files: { 'META-INF/DEPENDENCIES': list } },
      [`lib-${version}.jar`]: lib(version, 'other'),
    });
    expect(fix?.message).toContain(advice);
  });

  it("does not ask the library for another jar's class that inherits the member", async () => {
    const heir = { ...calling('org.one.Client', 'org.one.Client.inherited'), extends: 'org.acme.lib.Lib' };
    const fix = await fixOf({ 'one-1.0.jar': { id: 'org.one:one:1.0', classes: [heir] }, 'lib-1.0.jar': library });
    expect(fix).toMatchObject({ jar: 'lib/lib-1.0.jar', mustHave: ['inherited'] });
  });
});

describe('a Scala that is older than its libraries', () => {
  const jars = {
    'cats_2.13-2.0.jar': { classes: [calling('cats.Show', 'scala.Predef.recent')] },
    'scala-library-2.12.5.jar': { classes: ['scala.Predef'] },
  };

  it('is raised', async () => {
    expect(await fixOf(jars)).toMatchObject({ jar: 'lib/scala-library-2.12.5.jar', version: '2.13', isUpgrade: true });
  });

  it('stays where another library is built for it', async () => {
    const fix = await fixOf({ ...jars, 'spark_2.12-3.0.jar': { classes: ['spark.Job'] } });
    expect(fix).toMatchObject({ action: 'align', jars: ['lib/cats_2.13-2.0.jar'], version: '2.12' });
  });
});

describe('a family that is in no table', () => {
  const engine = (version: string, range: string, method: string): JarSpec => ({
    classes: [calling('org.kit.engine.Engine', `org.kit.commons.Util.${method}`)],
    manifest: { 'Bundle-Version': version, 'Import-Package': `org.kit.commons;version="${range}"` },
  });
  const commons = (version: string): JarSpec => ({
    classes: [withMethods('org.kit.commons.Util', 'old')],
    manifest: { 'Bundle-Version': version, 'Export-Package': `org.kit.commons;version="${version}"` },
  });

  it('is found from Import-Package', async () => {
    const { findings } = await auditLib({
      'kit-platform-engine-1.13.4.jar': engine('1.13.4', '[1.13,2)', 'recent'),
      'kit-platform-commons-1.9.3.jar': commons('1.9.3'),
    });
    expect(findings[0]).toMatchObject({
      rule: 'version-skew',
      facts: { family: 'kit-platform', basis: 'jars' },
      fix: { action: 'align', version: '1.13.4', jars: ['lib/kit-platform-commons-1.9.3.jar'] },
    });
    expect(findings[1].causedBy).toBe(findings[0].id);
  });

  const rest = { 'kit-api-1.32.0.jar': { classes: ['org.kit.api.Api'] } };
  const user = (target: string): JarSpec => ({ classes: [calling('org.kit.trace.Tracer', target)] });

  const planOf = async (jars: Jars, ...started: string[]) => {
    const calls = started.map((name) => `invokestatic ${name}.main([Ljava/lang/String;)V`);
    const app = { 'app.jar': { classes: [{ name: 'app.Main', calls }] } };
    return (await auditLib({ ...app, ...rest, ...jars }, { entry: ['app'] })).plan;
  };

  it('is found where the caller is the odd one, and leaves a module of the same release alone', async () => {
    const jars = {
      'kit-common-1.32.0.jar': { classes: ['org.kit.common.Util'] },
      'kit-events-1.32.0-alpha.jar': { classes: [calling('org.kit.events.Event', 'org.kit.trace.Tracer.recent')] },
      'kit-trace-1.18.0.jar': user('org.kit.common.Util.gone'),
    };
    expect(await planOf(jars, 'org.kit.trace.Tracer', 'org.kit.events.Event')).toMatchObject([
      { action: 'align', version: '1.32.0', jars: ['lib/kit-trace-1.18.0.jar'] },
    ]);
  });

  it('is found where a whole package of the project is absent', async () => {
    const jars = {
      'kit-common-1.25.0.jar': { classes: ['org.kit.common.Util'] },
      'kit-trace-1.32.0.jar': user('org.kit.logs.Log.write'),
    };
    expect(await planOf(jars, 'org.kit.trace.Tracer')).toMatchObject([
      { action: 'align', version: '1.32.0', jars: ['lib/kit-common-1.25.0.jar'] },
    ]);
  });

  it('is blamed for a member that a module in step inherited from one that is not', async () => {
    const { passed, plan } = await auditLib({
      'kit-trace-1.32.0.jar': user('org.kit.wire.Wire.write'),
      'kit-wire-1.32.0.jar': { classes: [{ name: 'org.kit.wire.Wire', extends: 'org.kit.common.Base' }] },
      'kit-common-1.25.0.jar': { classes: ['org.kit.common.Base'] },
    });
    expect(passed).toBe(false);
    expect(plan).toMatchObject([{ action: 'align', jars: ['lib/kit-common-1.25.0.jar'] }]);
  });

  it.each([
    ['nothing breaks, and the range holds', engine('1.9.3', '[1.9,2)', 'old'), '1.9.3', '1.13.4'],
    ['the module has a version line of its own', engine('5.2.0', '[1.13,2)', 'recent'), '5.2.0', '1.9.3'],
  ])('is no skew where %s', async (_, caller, callerVersion, version) => {
    const report = await auditLib({
      [`kit-engine-${callerVersion}.jar`]: caller,
      [`kit-commons-${version}.jar`]: commons(version),
    });
    expect(findingsOf(report, 'version-skew')).toEqual([]);
  });
});

describe('javax and jakarta', () => {
  const user = (namespace: string): JarSpec => ({
    classes: [calling('org.docs.Filter', `${namespace}.servlet.Servlet.run`)],
  });
  const servlet = (namespace: string): ClassSpec => withMethods(`${namespace}.servlet.Servlet`, 'run');

  it('replace a javax library in a jakarta application, and leave the container', async () => {
    const report = await auditLib({
      'docs-3.0.jar': user('javax'),
      'server-10.1.jar': { classes: [servlet('jakarta'), 'org.server.Main'] },
    });
    expect(report.findings[0].fix).toMatchObject({ jar: 'lib/docs-3.0.jar', direction: 'newer' });
    expect(report.findings[0].fix?.message).toContain('built for jakarta');
    expect(await render(report, 'text')).not.toContain('Add the jar');
  });

  it('raise an API jar that is still javax, unless it is the container', async () => {
    const docs = { 'docs-4.0.jar': user('jakarta') };
    expect(await fixOf({ ...docs, 'api-4.0.jar': { classes: [servlet('javax')] } })).toMatchObject({
      jar: 'lib/api-4.0.jar',
      direction: 'newer',
      mustHave: ['jakarta.servlet.Servlet'],
    });
    const server = { 'server-9.0.jar': { classes: [servlet('javax'), 'org.server.Main'] } };
    expect(await fixOf({ ...docs, ...server })).toBeUndefined();
  });
});

describe('--repository', () => {
  const packed = (jars: Jars) => Object.fromEntries(Object.entries(jars).map(([name, spec]) => [name, jar(spec)]));
  const audit = (jars: Jars, releases: Jars, files = {}) => {
    const cwd = tempDir({ ...under('lib', packed(jars)), ...under('repo', packed(releases)), ...files });
    return analyze({ cwd, inputs: ['lib'], repository: ['repo'] });
  };
  const tooOld = { 'one-1.0.jar': client('1.0', 'recent'), 'lib-1.0.jar': lib('1.0', 'old') };
  const tooNew = { 'one-1.0.jar': client('1.0', 'old', '2.0'), 'lib-3.0.jar': lib('3.0', 'recent') };

  it("checks a release in Maven's layout, and passes over another group's", async () => {
    const { findings } = await audit(tooOld, {
      'org/acme/lib/1.5/lib-1.5.jar': lib('1.5', 'old'),
      'org/acme/lib/2.0/lib-2.0.jar': lib('2.0', 'recent'),
      'org/other/lib/1.9/lib-1.9.jar': { classes: lib('1.9', 'recent').classes },
    });
    expect(findings[0].fix).toMatchObject({
      verified: true,
      version: '2.0',
      use: ['repo/org/acme/lib/2.0/lib-2.0.jar'],
      message: 'Replace lib-1.0.jar with lib-2.0.jar. Checked: it links.',
    });
  });

  it('passes over a release that breaks another caller', async () => {
    const jars = { ...tooOld, 'two-1.0.jar': client('1.0', 'old', undefined, 'two') };
    const breaking = { 'lib-1.9.jar': lib('1.9', 'recent') };
    expect((await audit(jars, breaking)).findings[0].fix?.verified).toBe(false);
    const { findings } = await audit(jars, { ...breaking, 'lib-1.5.jar': lib('1.5', 'old', 'recent') });
    expect(findings[0].fix).toMatchObject({ verified: true, version: '1.5' });
  });

  it('upgrades the caller if it can, and else takes the library back', async () => {
    const older = { 'lib-2.0.jar': lib('2.0', 'old') };
    const both = await audit(tooNew, { ...older, 'one-2.0.jar': client('2.0', 'recent', '3.0') });
    expect(both.findings[0].fix).toMatchObject({ verified: true, jar: 'lib/one-1.0.jar', version: '2.0' });
    expect((await audit(tooNew, older)).findings[0].fix).toMatchObject({
      verified: true,
      jar: 'lib/lib-3.0.jar',
      direction: 'older',
    });
  });

  it('does not credit a removal with what a replacement cures', async () => {
    const twice = (version: string): JarSpec => ({
      id: `org.b:b:${version}`,
      classes: [withMethods('b.B', `v${version}`)],
    });
    const report = await audit(
      { ...tooOld, 'b-1.jar': twice('1'), 'b-2.jar': twice('2') },
      { 'lib-2.0.jar': lib('2.0', 'recent') },
    );
    expect(await render(report, 'text')).toContain('After these steps, no error or warning is left.');
  });

  it('brings along what the new release needs', async () => {
    const { findings, plan } = await audit(tooNew, {
      'one-2.0.jar': client('2.0', 'latest', '4.0'),
      'lib-4.0.jar': lib('4.0', 'latest'),
    });
    expect(findings[0].fix).toMatchObject({ verified: true, use: ['repo/one-2.0.jar', 'repo/lib-4.0.jar'] });
    expect(plan).toEqual([findings[0].fix]);
  });

  it("adds what the new release's pom requires, though no path of calls leads there", async () => {
    const classes = [withMethods('org.acme.lib.Lib', 'recent'), calling('org.acme.lib.Spare', 'net.help.Help.run')];
    const { plan } = await audit(tooOld, {
      'lib-2.0.jar': { ...lib('2.0'), classes, dependencies: ['net.help:helper:1.0'] },
      'helper-1.0.jar': { id: 'net.help:helper:1.0', classes: [withMethods('net.help.Help', 'run')] },
    });
    expect(plan).toMatchObject([{ verified: true, use: ['repo/lib-2.0.jar', 'repo/helper-1.0.jar'] }]);
  });

  it('reads that pom from beside a release that embeds none', async () => {
    const classes = [withMethods('org.acme.lib.Lib', 'recent'), calling('org.acme.lib.Spare', 'net.help.Help.run')];
    const id = (group: string, artifact: string, version: string) =>
      `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`;
    const pom = `<project>${id('org.acme', 'lib', '2.0')}<dependencies><dependency>${id('net.help', 'helper', '1.0')}</dependency></dependencies></project>`;
    const releases = {
      'org/acme/lib/2.0/lib-2.0.jar': { classes },
      'helper-1.0.jar': { id: 'net.help:helper:1.0', classes: [withMethods('net.help.Help', 'run')] },
    };
    const { plan } = await audit(tooOld, releases, { 'repo/org/acme/lib/2.0/lib-2.0.pom': pom });
    expect(plan).toMatchObject([{ verified: true, use: ['repo/org/acme/lib/2.0/lib-2.0.jar', 'repo/helper-1.0.jar'] }]);
  });

  it('has a step for modules that differ only in their patch release, if that breaks them', async () => {
    const module = (name: string, version: string, spec: ClassSpec): JarSpec => ({
      id: `org.pdf:${name}:${version}`,
      classes: [spec],
    });
    const { findings, plan } = await auditLib({
      'box-2.0.27.jar': {
        ...module('box', '2.0.27', calling('org.pdf.box.Page', 'org.pdf.font.Font.recent')),
        // biome-ignore lint/suspicious/noTemplateCurlyInString: a Maven property
        dependencies: ['org.pdf:font:${project.version}'],
      },
      'font-2.0.7.jar': module('font', '2.0.7', withMethods('org.pdf.font.Font')),
    });
    expect(findings[0]).toMatchObject({ rule: 'version-skew', severity: 'info' });
    expect(plan).toMatchObject([{ action: 'align', jars: ['lib/font-2.0.7.jar'], version: '2.0.27' }]);
  });

  it('finds a library that goes on under another name', async () => {
    const { plan } = await audit(
      { ...tooOld, 'one-1.0.jar': { ...client('1.0', 'recent'), dependencies: ['org.next:successor:4.0'] } },
      { 'successor-4.0.jar': { ...lib('4.0', 'recent'), id: 'org.next:successor:4.0' } },
    );
    expect(plan).toMatchObject([{ verified: true, jar: 'lib/lib-1.0.jar', library: 'org.next:successor' }]);
  });

  it('checks the move of a family', async () => {
    const common = (...methods: string[]): JarSpec => ({ classes: [withMethods('io.netty.util.Timer', ...methods)] });
    const { findings } = await audit(
      {
        'netty-handler-4.1.9.jar': { classes: [calling('io.netty.handler.Handler', 'io.netty.util.Timer.start')] },
        'netty-common-4.1.5.jar': common(),
      },
      { 'netty-common-4.1.9.jar': common('start') },
    );
    expect(findings[0].fix).toMatchObject({ action: 'align', verified: true, use: ['repo/netty-common-4.1.9.jar'] });
  });

  it.each([
    ['goes', [], ['lib/pdf-io-3.0.0.jar']],
    ['stays if another jar needs it', [calling('app.Main', 'org.pdf.io.Io.read')], undefined],
  ])('a module that the older release does not have %s', async (_, others, remove) => {
    const font = (version: string, ...classes: ClassSpec[]): JarSpec => ({
      id: `org.pdf:pdf-font:${version}`,
      classes,
    });
    const { plan } = await audit(
      {
        'pdf-box-2.0.1.jar': {
          id: 'org.pdf:pdf-box:2.0.1',
          classes: [calling('org.pdf.box.Page', 'org.pdf.font.Font.old')],
          dependencies: ['org.pdf:pdf-font:2.0.1'],
        },
        'pdf-font-3.0.0.jar': font('3.0.0', calling('org.pdf.font.Font', 'org.pdf.io.Io.read')),
        'pdf-io-3.0.0.jar': { id: 'org.pdf:pdf-io:3.0.0', classes: [withMethods('org.pdf.io.Io', 'read')] },
        'other.jar': { classes: ['app.Other', ...others] },
      },
      { 'pdf-font-2.0.1.jar': font('2.0.1', withMethods('org.pdf.font.Font', 'old')) },
    );
    expect(plan?.flatMap((step) => (step.action !== 'none' && step.remove) || [])).toEqual(remove ?? []);
  });

  const kit = (name: string, version: string, ...classes: ClassSpec[]): Jars => ({
    [`kit-${name}-${version}.jar`]: { id: `org.kit:kit-${name}:${version}`, classes },
  });
  const tiedTo = (jars: Jars, ...names: string[]): Jars => {
    // biome-ignore lint/suspicious/noTemplateCurlyInString: a Maven property
    const dependencies = names.map((name) => `org.kit:kit-${name}:`.concat('${project.version}'));
    return Object.fromEntries(Object.entries(jars).map(([name, spec]) => [name, { ...spec, dependencies }]));
  };
  const api = (version: string, method: string): Jars => kit('api', version, withMethods('org.kit.api.Api', method));
  const impl = (version: string, method: string): Jars =>
    tiedTo(kit('impl', version, calling('org.kit.impl.Impl', `org.kit.api.Api.${method}`)), 'api');

  it('moves a family of which the newer release has given up a module', async () => {
    const oldApi = kit('api', '1.0.0', calling('org.kit.api.Api', 'org.kit.shaded.Cache.get'));
    const { plan } = await audit(
      {
        ...impl('2.0.0', 'recent'),
        ...tiedTo(oldApi, 'shaded'),
        ...kit('shaded', '1.0.0', withMethods('org.kit.shaded.Cache', 'get')),
      },
      api('2.0.0', 'recent'),
    );
    expect(plan).toMatchObject([
      { verified: true, use: ['repo/kit-api-2.0.0.jar'], remove: ['lib/kit-shaded-1.0.0.jar'] },
    ]);
  });

  it('prefers the release of a family that also mends its other callers', async () => {
    const { plan, afterPlan } = await audit(
      {
        ...impl('1.0.0', 'old'),
        ...api('2.0.0', 'recent'),
        'app.jar': { classes: [calling('app.Main', 'org.kit.api.Api.old')] },
      },
      { ...impl('3.0.0', 'recent'), ...api('3.0.0', 'recent'), ...api('1.0.0', 'old') },
    );
    expect(plan).toMatchObject([{ verified: true, use: ['repo/kit-api-1.0.0.jar'] }]);
    expect(afterPlan?.left).toEqual([]);
  });

  it('checks a newer Scala, and leaves no warning against the one that goes', async () => {
    const unused = { name: 'cats.Hidden', calls: ['ldc extra.Front'], modifiers: 'package' };
    const { findings, plan, afterPlan } = await audit(
      {
        'cats_2.13-2.0.jar': { classes: [calling('cats.Show', 'scala.Predef.recent'), unused] },
        'extra_2.13-1.0.jar': { classes: ['extra.Front', calling('extra.impl.Extra', 'scala.Predef.recent')] },
        'scala-library-2.12.5.jar': { classes: ['scala.Predef'] },
      },
      { 'scala-library-2.13.9.jar': { classes: [withMethods('scala.Predef', 'recent')] } },
    );
    expect(findings.map(({ severity }) => severity)).toEqual(['error', 'error', 'warning']);
    expect(plan).toMatchObject([{ verified: true, use: ['repo/scala-library-2.13.9.jar'] }]);
    expect(afterPlan?.left).toEqual([]);
  });

  it('names a jar that it cannot read, and a folder that is not there', async () => {
    const { notes } = await audit(tooOld, {}, { 'repo/lib-2.0.jar': '<html>' });
    expect(notes.join()).toContain('repo/lib-2.0.jar was not tried');
    await expect(audit(tooOld, {})).rejects.toThrow('--repository repo does not exist.');
  });

  it("starts at the configuration's folder", async () => {
    const cwd = tempDir({ 'ci/jarclash.config.json': '{ "repository": ["releases"] }' });
    const { options } = await loadConfig({ cwd, file: 'ci/jarclash.config.json' });
    expect(options.repository).toEqual(['ci/releases']);
  });
});
