import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { describeWith, findGradle, findMaven, outputOf, projectRoot, run, writeFiles } from '../support/index.js';
import { pathWithoutNode, serveNode, start } from './no-node.js';
import { CHAIN, dependencyXml, edit, gradleProject, MATCHERS, mavenProject, offered, version } from './projects.js';

const STACK_TRACE = /^\s+at [\w.$]+\(/m;

type Result = Awaited<ReturnType<typeof start>>;
const expectPass = ({ status, output }: Result) => expect(status, output).toBe(0);

function expectFailure({ status, output }: Result, ...texts: (string | RegExp)[]) {
  for (const text of texts) expect(output).toMatch(text);
  expect(output).not.toMatch(STACK_TRACE);
  expect(status).toBe(1);
}

it("has the package's version in every pom of the plugins, and in the docs", () => {
  for (const file of ['plugins', 'plugins/launcher', 'plugins/maven', 'plugins/gradle', 'plugins/gradle-marker']
    .map((each) => `${each}/pom.xml`)
    .concat('docs/builds.md', 'README.md'))
    expect(/<version>(.*?)</.exec(readFileSync(join(projectRoot, file), 'utf8'))?.[1], file).toBe(version);
});

describeWith(['maven', 'gradle', 'jdk17'], 'the plugins', () => {
  let server: Awaited<ReturnType<typeof serveNode>>;
  let noNode: string;

  beforeAll(async () => {
    outputOf(run(process.execPath, ['scripts/build-plugins.js', '--quiet', 'install'], { cwd: projectRoot }));
    server = await serveNode();
    noNode = pathWithoutNode();
  });
  afterAll(() => server.close());

  describe('for Maven', () => {
    const mvn = (cwd: string, args: string[], path?: string) => start(findMaven(), ['-B', '-ntp', ...args], cwd, path);

    it.each(['on the PATH', 'fetched'])(
      'fails, passes with a baseline or with the offered text, with Node %s',
      async (node) => {
        const cwd = mavenProject();
        const settings = [`-Djarclash.nodeDownloadRoot=${server.root}`, `-Djarclash.nodeChecksum=${server.checksum}`];
        const maven = (...args: string[]) =>
          node === 'fetched' ? mvn(cwd, [...args, ...settings], noNode) : mvn(cwd, args);
        const [pom, before] = [join(cwd, 'app/pom.xml'), server.requests.length];

        const first = await maven('verify', '-T', '3');
        expectFailure(
          first,
          CHAIN,
          /Move httpcore-4.1.jar and httpcore-nio-4.1.jar to \S+ 4.4.13.\s+Checked/,
          'on project app: jarclash found class path conflicts',
        );
        expect(existsSync(join(cwd, 'app/target/jarclash/jarclash.html'))).toBe(true);
        const [{ locations }] = JSON.parse(readFileSync(join(cwd, 'app/target/jarclash/jarclash.sarif'), 'utf8'))
          .runs[0].results;
        const { artifactLocation, region } = locations[0].physicalLocation;
        expect(artifactLocation.uri).toBe('app/pom.xml');
        expect(readFileSync(pom, 'utf8').split('\n')[region.startLine - 1]).toContain('<artifactId>core<');

        expectPass(await maven('package', 'jarclash:baseline'));
        expectPass(await maven('verify'));
        const accepted = readFileSync(pom, 'utf8');
        edit(pom, (text) => text.replace('</dependencies>', `${MATCHERS.map(dependencyXml).join('')}$&`));
        const again = await maven('verify');
        expectFailure(again, 'hamcrest-all-1.3.jar');
        expect(again.output).not.toMatch(CHAIN);

        for (const suffix of ['', '-test']) rmSync(join(cwd, `app/jarclash-baseline${suffix}.json`));
        const exclusion = offered(
          first.output,
          'In app/pom.xml, exclude commons-logging from the dependency on com.acme:core',
        );
        const pin = offered(first.output, 'In app/pom.xml, pin httpcore 4.4.13');
        edit(pom, () =>
          accepted.replace('<artifactId>core</artifactId>', `$&${exclusion}`).replace('</project>', `${pin}$&`),
        );
        expectPass(await maven('verify'));
        expect(server.requests.length - before).toBe(node === 'fetched' ? 1 : 0);
      },
    );

    it("works inside one module, with the project's configuration, another scope, and skip", async () => {
      const top = writeFiles(mavenProject(), {
        'jarclash.config.json':
          '{ "rules": { "duplicate-class": "off", "version-conflict": "off", "fat-jar": "off" } }',
      });
      edit(join(top, 'pom.xml'), (text) => text.replace(/<scope>.*?<\/scope>/, ''));
      const cwd = join(top, 'core');
      const forTests = MATCHERS.map((id) => dependencyXml(`${id}:test`)).join('');
      edit(join(cwd, 'pom.xml'), (text) => text.replace('</dependencies>', `${forTests}$&`));
      const check = (...args: string[]) => mvn(cwd, ['compile', 'jarclash:check', ...args]);
      expectPass(await check('-Djarclash.scope=test'));
      rmSync(join(top, 'jarclash.config.json'));
      expectFailure(await check('-Djarclash.scope=test'), 'In core/pom.xml');
      expectPass(await check('-Djarclash.scope=test', '-Djarclash.skip'));
      expectPass(await check());
    });

    it("records the notes that an execution's own failOn names", async () => {
      const cwd = mavenProject();
      edit(join(cwd, 'pom.xml'), (text) =>
        text.replace(/(<failOn>.*<\/failOn>)(.*<execution>)/s, '$2<configuration>$1</configuration>'),
      );
      edit(join(cwd, 'web/pom.xml'), (text) =>
        text.replace('</dependencies>', `${MATCHERS.map(dependencyXml).join('')}$&`),
      );
      expectPass(await mvn(cwd, ['package', 'jarclash:baseline']));
      expect(readFileSync(join(cwd, 'web/jarclash-baseline.json'), 'utf8')).toContain('hamcrest-all');
      expectPass(await mvn(cwd, ['verify']));
    });

    it('audits the test class path too, and a module again only once it has changed', async () => {
      const cwd = join(mavenProject(), 'core');
      const skipped = async () => {
        const result = await mvn(cwd, ['verify']);
        expectPass(result);
        return result.output.match(/Unchanged since it passed/g)?.length ?? 0;
      };
      expect([await skipped(), await skipped()]).toEqual([0, 2]);
      writeFiles(cwd, { 'src/test/resources/more.txt': 'For the tests alone' });
      expect(await skipped()).toBe(1);
      const forTests = MATCHERS.map((id) => dependencyXml(`${id}:test`)).join('');
      edit(join(cwd, 'pom.xml'), (text) => text.replace('</dependencies>', `${forTests}$&`));
      for (const _ of ['first', 'again'])
        expectFailure(await mvn(cwd, ['verify']), /The test class path:\n.*Failed/, 'hamcrest-all-1.3.jar');
    });

    it('uses no Node with the wrong checksum, fetches none offline, and goes through a proxy', async () => {
      const other = await serveNode();
      const proxy = `<settings><proxies><proxy><host>127.0.0.1</host><port>${other.port}</port><nonProxyHosts>*.*.*.org</nonProxyHosts></proxy></proxies></settings>`;
      const cwd = writeFiles(join(mavenProject(), 'web'), { 'proxy.xml': proxy });
      const check = (root: string, ...args: string[]) =>
        mvn(cwd, ['jarclash:check', `-Djarclash.nodeDownloadRoot=${root}`, ...args], noNode);
      try {
        const checksum = `-Djarclash.nodeChecksum=${other.checksum}`;
        expectFailure(await check(other.root, checksum, '--offline'), 'There is no Node, and the build is offline.');
        expect(other.requests).toEqual([]);
        expectFailure(
          await check(other.root, `-Djarclash.nodeChecksum=${'0'.repeat(64)}`),
          `has the SHA-256 ${other.checksum}`,
        );
        expectPass(await check(other.root, checksum, '--global-settings', 'proxy.xml'));
        // Only a proxy is given a whole address.
        expect(other.requests.at(-1)).toMatch(/^http:/);
      } finally {
        other.close();
      }
    });
  });

  it('for Gradle, is found by its id in a plugins block', async () => {
    const cwd = gradleProject();
    edit(
      join(cwd, 'settings.gradle'),
      (text) => `pluginManagement { repositories { mavenLocal(); mavenCentral() } }\n${text}`,
    );
    edit(
      join(cwd, 'build.gradle'),
      (text) => `plugins { id 'jarclash' version '${version}' }\n${text.slice(text.indexOf('allprojects'))}`,
    );
    expectFailure(await start(findGradle(), ['--no-daemon', 'jarclash'], cwd), CHAIN);
  });

  it('for Gradle, with no Node on the PATH: fails, passes with a baseline or with the offered text, and is then up to date', async () => {
    const cwd = gradleProject();
    const node = `allprojects { jarclash { nodeDownloadRoot = '${server.root}'; nodeChecksum = '${server.checksum}' } }`;
    edit(join(cwd, 'build.gradle'), (text) => `${text}\n${node}`);
    const gradle = (task: string) => start(findGradle(), ['--no-daemon', '--console=plain', task], cwd, noNode);
    const file = join(cwd, 'app/build.gradle');

    const first = await gradle('check');
    expectFailure(first, CHAIN, 'jarclash found class path conflicts');
    expectPass(await gradle('jarclashBaseline'));
    expectPass(await gradle('check'));
    const accepted = readFileSync(file, 'utf8');
    edit(file, (text) => `${text}\ndependencies { ${MATCHERS.map((id) => `implementation '${id}'`).join('; ')} }`);
    expectFailure(await gradle('check'), 'hamcrest-all-1.3.jar');

    rmSync(join(cwd, 'app/jarclash-baseline.json'));
    const exclusion = offered(
      first.output,
      'In app/build.gradle, exclude commons-logging from the dependency on com.acme:core',
    );
    edit(
      file,
      () => accepted.replace('{ }', `{${exclusion}\n}`) + offered(first.output, 'In app/build.gradle, pin httpcore'),
    );
    expectPass(await gradle('check'));
    expect((await gradle('check')).output).toContain(':app:jarclash UP-TO-DATE');
  });
});
