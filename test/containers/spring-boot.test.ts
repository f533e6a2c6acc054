import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { toXml } from '../../scripts/lib/maven.js';
import { jars } from '../../src/index.js';
import { askClasses, expectAgreement, linesOf } from '../classpath/jvm/ask.js';
import {
  classFiles,
  describeWith,
  findMaven,
  jar,
  java,
  outputOf,
  readFiles,
  run,
  runJdkTool,
  tempDir,
  under,
  writeFiles,
  zip,
} from '../support/index.js';
import { errorRules } from './servers.js';
import { GUARD_QUESTIONS, guardedJars, PAIR_QUESTIONS, pairedJars, rulesShownBy, titled } from './web-apps.js';

const PLUGINS = {
  jar: 'org.apache.maven.plugins:maven-jar-plugin:3.4.2',
  war: 'org.apache.maven.plugins:maven-war-plugin:3.4.0',
  boot: 'org.springframework.boot:spring-boot-maven-plugin',
};
const QUESTIONS = [
  ...PAIR_QUESTIONS,
  ...[
    'own.Both',
    'bare.Only',
    'listed.Only',
    'release.Versioned',
    'release.Only',
    'org.w3c.dom.Node',
    'org.w3c.dom.Extra',
    'org.slf4j.Marker',
  ].map((name) => `class ${name}`),
  'resource own.txt',
];

const libraries = () => ({
  ...pairedJars,
  ...guardedJars(),
  'main.jar': titled('main', {
    classes: ['own.Both', 'release.Versioned', 'org.w3c.dom.Node', 'org.w3c.dom.Extra', 'org.slf4j.Marker'],
    manifest: { 'Multi-Release': 'false' },
    files: { 'own.txt': '', ...under('META-INF/versions/11', classFiles(['release.Versioned', 'release.Only'])) },
  }),
  'listed.jar': titled('listed', { classes: ['listed.Only'], files: { 'listed/': '' } }),
  'bare.jar': jar({ classes: ['bare.Only'], manifest: null }),
});

/** Jars of the system scope need no repository. In a WAR they go to lib-provided, and SLF4J goes to lib. */
function pom(packaging, version, localJars, published) {
  const local = Object.keys(localJars).map(
    (name) =>
      `<dependency>${toXml(`test:${name.replace('.jar', '')}:1`)}<scope>system</scope><systemPath>\${basedir}/lib/${name}</systemPath></dependency>`,
  );
  const plugin = (id, settings) => `<plugin>${toXml(id)}<configuration>${settings}</configuration></plugin>`;
  return `<project><modelVersion>4.0.0</modelVersion>${toXml('test:app:1')}<packaging>${packaging}</packaging>
    <dependencies>${local.join('')}<dependency>${toXml(published)}</dependency></dependencies>
    <build><plugins>
      ${plugin(PLUGINS[packaging], '<failOnMissingWebXml>false</failOnMissingWebXml><archive><manifest><addDefaultImplementationEntries>true</addDefaultImplementationEntries></manifest></archive>')}
      ${plugin(`${PLUGINS.boot}:${version}`, '<mainClass>Ask</mainClass><includeSystemScope>true</includeSystemScope>')}
    </plugins></build></project>`;
}

function build(packaging, version, localJars: object = libraries(), published = 'org.slf4j:slf4j-api:2.0.17') {
  const classes = { ...readFiles(askClasses()), ...classFiles(['own.Both']), 'own.txt': '' };
  const cwd = tempDir({
    'pom.xml': pom(packaging, version, localJars, published),
    ...under('lib', libraries()),
    ...under('target/classes', classes),
  });
  outputOf(
    run(
      findMaven() as string,
      ['-B', '-q', `${PLUGINS[packaging]}:${packaging}`, `${PLUGINS.boot}:${version}:repackage`],
      { cwd },
    ),
  );
  return readFileSync(join(cwd, 'target', `app-1.${packaging}`));
}

describeWith(['jdk17', 'maven'], 'the Spring Boot Maven plugin', () => {
  it.each(['jar', 'war'])('makes a %s that loads as predicted once its tools have extracted it', (packaging) => {
    const archive = `app.${packaging}`;
    // The tools need spring-core, and refuse a lib-provided.
    const cwd = tempDir({ [archive]: build(packaging, '3.5.7', {}, 'org.springframework:spring-core:6.2.12') });
    outputOf(java(['-Djarmode=tools', '-jar', archive, 'extract'], { cwd }));
    const questions = ['class own.Both', 'class org.springframework.util.Assert', 'resource own.txt'];
    const answers = linesOf(outputOf(java(['-jar', `app/${archive}`, ...questions], { cwd })));
    return expectAgreement(questions, answers, { cwd, inputs: [`app/${archive}`] });
  });

  it.each([
    [[], ['-jar', 'app.jar']],
    [['--launcher'], ['org.springframework.boot.loader.launch.JarLauncher']],
  ])('makes layers that are one application, with %j', async (flags, start) => {
    const cwd = tempDir({ 'app.jar': build('jar', '3.5.7', {}, 'org.springframework:spring-core:6.2.12') });
    outputOf(java(['-Djarmode=tools', '-jar', 'app.jar', 'extract', '--layers', ...flags], { cwd }));
    const image = tempDir();
    for (const layer of readdirSync(join(cwd, 'app'))) cpSync(join(cwd, 'app', layer), image, { recursive: true });
    const questions = ['class own.Both', 'class org.springframework.util.Assert', 'resource own.txt'];
    const answers = linesOf(outputOf(java([...start, ...questions], { cwd: image })));
    expect(answers.filter((answer) => /^(!|$)/.test(answer))).toEqual([]);

    const filesIn = async (options) => {
      const { loaders, classpath } = await jars(options);
      return { loaders: loaders.length, names: classpath.map(({ path }) => basename(path)) };
    };
    const asRun = await filesIn({ cwd: image, inputs: [flags.length > 0 ? '.' : 'app.jar'] });
    expect(asRun.names).toContain('spring-core-6.2.12.jar');
    expect(await filesIn({ cwd, inputs: ['app'] })).toEqual(asRun);
  });

  describe.each([
    { version: '3.5.7', packaging: 'jar', root: 'BOOT-INF', launcher: 'launch.JarLauncher' },
    { version: '2.7.18', packaging: 'jar', root: 'BOOT-INF', launcher: 'JarLauncher' },
    { version: '3.5.7', packaging: 'war', root: 'WEB-INF', launcher: 'launch.WarLauncher' },
  ])('a $packaging of $version', ({ version, packaging, root, launcher }) => {
    const archive = `app.${packaging}`;
    let cwd: string;
    const ask = (input, questions) => {
      const start = input.endsWith(packaging)
        ? ['-jar', input]
        : ['-cp', input, `org.springframework.boot.loader.${launcher}`];
      return linesOf(outputOf(java([...start, ...questions], { cwd })));
    };
    const expectAsPredicted = (input, questions) =>
      expectAgreement(questions, ask(input, questions), { cwd, inputs: [input] });

    beforeAll(() => {
      cwd = tempDir({ [archive]: build(packaging, version), 'exploded/': '' });
      outputOf(runJdkTool('jar', ['xf', `../${archive}`], { cwd: join(cwd, 'exploded') }));
      const files = readFiles(join(cwd, 'exploded'));
      const lines = linesOf(files[`${root}/classpath.idx`].toString()).filter((line) => !/echo|bravo/.test(line));
      const reindexed = { [`${root}/classes/`]: '', ...files, [`${root}/classpath.idx`]: lines.reverse().join('\n') };
      writeFiles(cwd, {
        ...under('reindexed', reindexed),
        [`reindexed.${packaging}`]: zip(reindexed, { stored: true }),
      });
    });

    it('loads as predicted when packed', () => expectAsPredicted(archive, QUESTIONS));
    it('loads as predicted when exploded', () => expectAsPredicted('exploded', QUESTIONS));
    it('follows a changed index when exploded', () => expectAsPredicted('reindexed', PAIR_QUESTIONS));
    it('ignores it when packed', () => expectAsPredicted(`reindexed.${packaging}`, PAIR_QUESTIONS));

    it.each([archive, 'exploded'])('enforces what the rules say for %s', async (input) => {
      const shown = rulesShownBy(ask(input, GUARD_QUESTIONS));
      expect(shown).toContain('sealed-package');
      const rules = await errorRules({ cwd, inputs: [input] });
      expect(rules.filter((rule) => /seal|sign/.test(rule))).toEqual(shown);
    });

    it('has a defined order', async () => {
      expect((await jars({ cwd, inputs: [archive] })).loaders).toEqual([
        { name: archive, kind: 'spring-boot', ordered: true },
      ]);
    });
  });
});
