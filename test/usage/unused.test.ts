import { describe, expect, it } from 'vitest';
import { applications } from '../../scripts/accuracy/applications.js';
import { sampled } from '../../scripts/accuracy/cases.js';
import { trim } from '../../scripts/accuracy/unused.js';
import { render, unused } from '../../src/index.js';
import { classFile, describeWith, jar, jarclash, jarclashJson, tempDir, under, zip } from '../support/index.js';

const LIB = {
  'called.jar': jar({ classes: [{ name: 'called.Api', methods: [{ method: 'idle()V', calls: ['new deep.Part'] }] }] }),
  'deep.jar': jar({ classes: ['deep.Part'] }),
  'configured.jar': jar({ classes: ['configured.Bean'] }),
  'stray.jar': jar({ classes: [{ name: 'stray.Old', calls: ['new helper.Older'] }] }),
  'helper.jar': jar({ classes: ['helper.Older'] }),
};
const OWN = {
  'app/Main.class': classFile({ name: 'app.Main', calls: ['new called.Api'] }),
  'beans.xml': '<bean class="configured.Bean"/>',
};
const application = (more = {}) => ({
  cwd: tempDir({ ...under('classes', OWN), ...under('lib', { ...LIB, ...more }) }),
  inputs: ['classes', 'lib'],
});
const pathsOf = (list) => list.map(({ path }) => path);

describe('unused', () => {
  it('lists what no class of a jar in use, and no settings file, names', async () => {
    expect(await unused(application())).toMatchObject({
      isKnown: true,
      unused: ['helper.jar', 'stray.jar'].map((name) => ({ path: `lib/${name}`, size: LIB[name].length })),
      byName: [],
    });
  });

  it.each([
    ['it is a JDBC driver', { classes: [{ name: 'db.Driver', implements: ['java.sql.Driver'] }] }],
    ['it is a Java agent', { classes: ['spy.Agent'], manifest: { 'Premain-Class': 'spy.Agent' } }],
    ['it is a provider of called.Api', { classes: ['p.Impl'], files: { 'META-INF/services/called.Api': 'p.Impl' } }],
    ['a build tool or an IDE runs tests with it', { classes: ['org.junit.platform.launcher.core.LauncherFactory'] }],
    [
      'a build tool or an IDE runs tests with it',
      { classes: ['e.Engine'], files: { 'META-INF/services/org.junit.platform.engine.TestEngine': 'e.Engine' } },
    ],
    ['it is a tag library', { classes: ['t.Tag'], files: { 'META-INF/t.tld': '<taglib/>' } }],
    ['it has web resources', { files: { 'META-INF/resources/a.css': '' } }],
  ])('sets a jar apart if %s', async (reason, spec) => {
    const result = await unused(application({ 'x.jar': jar(spec) }));
    expect(result.byName).toMatchObject([{ path: 'lib/x.jar', reason }]);
    expect(pathsOf(result.unused)).not.toContain('lib/x.jar');
  });

  it.each([
    ['META-INF/x.versions.properties', '', true],
    ['META-INF/x.versions.properties', 'x.versions.properties', false],
    ['META-INF/plugins/x', '', false],
  ])('lists a jar with %s, where a jar in use names "%s": %s', async (file, text, isListed) => {
    const reader = jar({ classes: ['deep.Part'], files: { 'reader.xml': `<file>${text}</file>` } });
    const result = await unused(
      application({ 'x.jar': jar({ classes: ['x.X'], files: { [file]: '' } }), 'deep.jar': reader }),
    );
    expect(pathsOf(result.unused).includes('lib/x.jar')).toBe(isListed);
  });

  it('keeps what such a jar needs', async () => {
    const driver = jar({ classes: [{ name: 'db.Driver', implements: ['java.sql.Driver'], calls: ['new stray.Old'] }] });
    expect((await unused(application({ 'x.jar': driver }))).unused).toEqual([]);
  });

  it("starts from a web app's descriptor", async () => {
    const xml = '<web-app><listener><listener-class>called.Api</listener-class></listener></web-app>';
    const cwd = tempDir({ 'a.war': zip({ 'WEB-INF/web.xml': xml, ...under('WEB-INF/lib', LIB) }) });
    const listed = pathsOf((await unused({ cwd, inputs: ['a.war'] })).unused);
    expect(listed).toEqual(['configured', 'helper', 'stray'].map((name) => `a.war!/WEB-INF/lib/${name}.jar`));
  });

  it('takes a class log as evidence', async () => {
    const { cwd, inputs } = application({ 'run.log': '[info][class,load] stray.Old source: file:/a/lib/stray.jar\n' });
    expect((await unused({ cwd, inputs, classLog: 'lib/run.log' })).unused).toEqual([]);
  });

  it('says that it cannot know from jars alone', async () => {
    const result = await unused({ ...application(), inputs: ['lib'] });
    expect(result).toMatchObject({ isKnown: false, unused: [], byName: [] });
    expect(pathsOf(result.notUsedByOtherJars)).toEqual(['lib/called.jar', 'lib/configured.jar', 'lib/stray.jar']);
    expect(await render(result, 'text')).toContain('nothing shows which jars the application uses');
  });

  it('exits 0, and check does not fail on what it lists', () => {
    const { cwd, inputs } = application();
    expect(jarclashJson(['unused', ...inputs], { cwd })).toMatchObject({ status: 0, json: { unused: [{}, {}] } });
    expect(jarclash([...inputs, '--fail-on', 'info'], { cwd }).status).toBe(0);
  });
});

describeWith(['maven', 'jdk17', 'zip'], 'a real application runs without all that unused lists', () => {
  // `npm run accuracy -- --unused` tries them all.
  const some = sampled(
    applications.filter(({ part }) => part === 'seen'),
    4,
  );
  it('and the strays that are dropped in are listed', async () => {
    const results = [];
    for (const app of some) results.push(await trim(app, unused));
    expect(results.map(({ run }) => run.outcome)).toEqual(some.map(() => 'works'));
    expect(results.flatMap(({ removed }) => removed)).not.toEqual([]);
    expect(results.flatMap(({ asUnused }) => asUnused).length).toBeGreaterThan(
      results.flatMap(({ strays }) => strays).length / 2,
    );
  });
});
