import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { fetchMaven } from '../../scripts/lib/build-tool-releases.js';
import { describeWith, findJdk, findMaven, projectRoot, tempDir, writeFiles } from '../support/index.js';
import { applyPrintedChanges } from './apply.js';
import { pathWithoutNode, serveNode, start } from './no-node.js';
import { expectFailure, expectPass, installPlugins, QUICK_START } from './plugin-runs.js';
import { CHAIN, dependencyXml, documented, edit, MATCHERS, mavenProject, version } from './projects.js';
import { AHEAD, expectLowestCure, OUTDATED, releasesRepository, STARTER_USER } from './releases.js';

/** Without a release, it is the Maven on the PATH. */
function mavenIn(cwd: string, { release = '', jdk = 17, PATH = process.env.PATH ?? '' } = {}) {
  const program = release ? join(fetchMaven(release), 'mvn') : findMaven();
  // A fetched JDK does not know the system's certificates.
  const trust = `-Djavax.net.ssl.trustStore=${join(findJdk(17), 'lib/security/cacerts')}`;
  const env = { PATH, JAVA_HOME: findJdk(jdk), MAVEN_OPTS: `${process.env.MAVEN_OPTS ?? ''} ${QUICK_START} ${trust}` };
  // Maven 4 would first ask each repository that any pom names for a list of its groups.
  const options = ['-B', '-ntp', '-Daether.remoteRepositoryFilter.prefixes=false'];
  return (...args: string[]) => start(program, [...options, ...args], cwd, env);
}

function addDependencies(pom: string, ids: string[]): void {
  edit(pom, (text) => text.replace('</dependencies>', `${ids.map(dependencyXml).join('')}$&`));
}

async function servedNode() {
  const server = await serveNode();
  onTestFinished(() => void server.close());
  return server;
}

it("has the package's version in every pom of the plugins, and in the docs", () => {
  for (const file of ['plugins', 'plugins/launcher', 'plugins/maven', 'plugins/gradle', 'plugins/gradle-marker']
    .map((each) => `${each}/pom.xml`)
    .concat('docs/builds.md', 'README.md'))
    expect(/<version>(.*?)</.exec(readFileSync(join(projectRoot, file), 'utf8'))?.[1], file).toBe(version);
});

describeWith(['maven', 'jdk8', 'jdk17'], 'the Maven plugin', () => {
  beforeAll(installPlugins);

  it('on Maven 3.9 and JDK 8, with a fetched Node: fails, and passes with a baseline or the printed change', async () => {
    const [cwd, server] = [mavenProject(), await servedNode()];
    const node = `<nodeDownloadRoot>${server.root}</nodeDownloadRoot><nodeChecksum>${server.checksum}</nodeChecksum>`;
    edit(join(cwd, 'pom.xml'), (text) => text.replaceAll('>11<', '>8<').replace(/<scope>.*?<\/scope>/, node));
    const maven = mavenIn(cwd, { release: '3.9.16', jdk: 8, PATH: pathWithoutNode() });
    const pom = join(cwd, 'app/pom.xml');
    const original = readFileSync(pom, 'utf8');

    const first = await maven('verify', '-T', '3');
    expectFailure(
      first,
      CHAIN,
      /Move httpcore-4.1.jar and httpcore-nio-4.1.jar to \S+ 4.4.13.\s+Checked/,
      'on project app: jarclash found class path conflicts',
    );
    expect(existsSync(join(cwd, 'app/target/jarclash/jarclash.html'))).toBe(true);
    const [{ results }] = JSON.parse(readFileSync(join(cwd, 'app/target/jarclash/jarclash.sarif'), 'utf8')).runs;
    const { artifactLocation, region } = results[0].locations[0].physicalLocation;
    expect(artifactLocation.uri).toBe('app/pom.xml');
    expect(original.split('\n')[region.startLine - 1]).toContain('<artifactId>core<');

    expectPass(await maven('package', 'jarclash:baseline'));
    addDependencies(pom, MATCHERS);
    const again = await maven('verify');
    expectFailure(again, 'hamcrest-all-1.3.jar');
    expect(again.output).not.toMatch(CHAIN);

    rmSync(join(cwd, 'app/jarclash-baseline.json'));
    edit(pom, () => original);
    applyPrintedChanges(first.output, cwd);
    expectPass(await maven('verify'));
    expect(server.requests).toHaveLength(1);
  });

  it("on Maven 4: records a shaded module as verify sees it, with the notes of an execution's failOn", async () => {
    const cwd = mavenProject();
    const shade = `<build><plugins><plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.0</version>
      <configuration><createDependencyReducedPom>false</createDependencyReducedPom></configuration>
      <executions><execution><goals><goal>shade</goal></goals></execution></executions></plugin></plugins></build>`;
    edit(join(cwd, 'core/pom.xml'), (text) => text.replace('</project>', `${shade}$&`));
    edit(join(cwd, 'pom.xml'), (text) =>
      text.replace(/(<failOn>.*<\/failOn>)<scope>.*<\/scope>(.*<execution>)/s, '$2<configuration>$1</configuration>'),
    );
    addDependencies(join(cwd, 'web/pom.xml'), MATCHERS);
    const maven = mavenIn(cwd, { release: '4.0.0-rc-5' });

    expectPass(await maven('package', 'jarclash:baseline'));
    expect(readFileSync(join(cwd, 'web/jarclash-baseline.json'), 'utf8')).toContain('hamcrest-all');
    expect(readFileSync(join(cwd, 'app/jarclash-baseline.json'), 'utf8')).toMatch(/["/:]core\b/);
    const verified = await maven('verify');
    expectPass(verified);
    expect(verified.output).not.toMatch(/no longer/);
  });

  it('on Maven 4: finds the lowest release that links, and with since fails only on what is new', async () => {
    const cwd = tempDir({
      ...STARTER_USER,
      'pom.xml': `<project><modelVersion>4.0.0</modelVersion><groupId>com.acme</groupId><artifactId>shop</artifactId><version>1</version>
        <properties><maven.compiler.release>11</maven.compiler.release></properties>
        <repositories><repository><id>releases</id><url>${releasesRepository()}</url>
          <releases><checksumPolicy>ignore</checksumPolicy></releases></repository></repositories>
        <dependencies>\n${dependencyXml(OUTDATED)}</dependencies>
        <build><plugins>${documented('xml').replace(/<failOn>.*<\/scope>/, '<failOn>warning</failOn>')}</plugins></build></project>`,
    });
    const maven = mavenIn(cwd, { release: '4.0.0-rc-5' });
    const check = () => maven('compile', 'jarclash:check', '-Djarclash.since=base/jarclash.json');
    const reports = join(cwd, 'target/jarclash');

    const first = await check();
    expectFailure(first, /There is no .*base.jarclash.json, so all findings count/);
    expectLowestCure(first.output, reports);
    cpSync(join(reports, 'jarclash.json'), join(cwd, 'base/jarclash.json'));
    expectPass(await check(), 'from base/jarclash.json');

    addDependencies(join(cwd, 'pom.xml'), [AHEAD]);
    writeFiles(cwd, { 'jarclash.config.json': '{ "entry": ["app", "org.ahead"] }' });
    const third = await check();
    expectFailure(third, 'Failed on 1 new problem', 'ahead-1.0.jar');
    expect(third.output).not.toContain('common-1.0.jar');
    expect(readFileSync(join(reports, 'jarclash-diff.md'), 'utf8')).toContain('ahead-1.0.jar');
    const [audit, diff] = ['', '-diff'].map(
      (end) => JSON.parse(readFileSync(join(reports, `jarclash${end}.sarif`), 'utf8')).runs[0],
    );
    const line =
      readFileSync(join(cwd, 'pom.xml'), 'utf8')
        .split('\n')
        .findIndex((text) => text.includes('>ahead<')) + 1;
    expect(diff.results).toMatchObject([
      { locations: [{ physicalLocation: { artifactLocation: { uri: 'pom.xml' }, region: { startLine: line } } }] },
    ]);
    expect([audit, diff].map(({ automationDetails }) => automationDetails.id)).toEqual([
      'jarclash/shop,module.json/',
      'jarclash/diff/target/jarclash/jarclash.json/',
    ]);
    expect(JSON.parse(readFileSync(join(reports, 'module.json'), 'utf8')).unresolved).toEqual([
      'test.jarclash:base:9.0',
    ]);
  });

  it('inside one module: audits both class paths, and each again only once something that it reads has changed', async () => {
    const top = writeFiles(mavenProject(), {
      'jarclash.config.json': `{ // "provided": ["@list"]
        "rules": { "duplicate-class": "off", "version-conflict": "off", "fat-jar": "off" },
        "jaxpProperties": "conf/jaxp.properties", }`,
      'conf/jaxp.properties': '',
    });
    const cwd = join(top, 'core');
    addDependencies(
      join(cwd, 'pom.xml'),
      MATCHERS.map((id) => `${id}:test`),
    );
    const check = (...args: string[]) => mavenIn(cwd)('process-test-resources', 'jarclash:check', ...args);
    const skipped = async () => {
      const result = await check();
      expectPass(result);
      return result.output.match(/Unchanged since it passed/g)?.length ?? 0;
    };
    expect(await skipped()).toBe(0);
    writeFiles(cwd, { 'src/test/resources/more.txt': 'For the tests alone' });
    expect(await skipped()).toBe(1);
    writeFiles(top, { 'conf/jaxp.properties': '# Changed' });
    expect(await skipped()).toBe(0);
    rmSync(join(top, 'jarclash.config.json'));
    for (const _ of ['first', 'again'])
      expectFailure(await check(), /The test class path:\n.*Failed/, 'hamcrest-all-1.3.jar', 'In core/pom.xml');
    expectPass(await check('-Djarclash.skip'));
  });

  it('uses no Node with the wrong checksum, fetches none offline, and goes through a proxy', async () => {
    const server = await servedNode();
    const proxy = `<settings><proxies><proxy><host>127.0.0.1</host><port>${server.port}</port><nonProxyHosts>*.*.*.org</nonProxyHosts></proxy></proxies></settings>`;
    const maven = mavenIn(writeFiles(join(mavenProject(), 'web'), { 'proxy.xml': proxy }), { PATH: pathWithoutNode() });
    const check = (checksum: string, ...args: string[]) =>
      maven(
        'jarclash:check',
        `-Djarclash.nodeDownloadRoot=${server.root}`,
        `-Djarclash.nodeChecksum=${checksum}`,
        ...args,
      );
    expectFailure(await check(server.checksum, '--offline'), 'There is no Node, and the build is offline.');
    expect(server.requests).toEqual([]);
    expectFailure(await check('0'.repeat(64)), `has the SHA-256 ${server.checksum}`);
    expectPass(await check(server.checksum, '--global-settings', 'proxy.xml'));
    // Only a proxy is given a whole address.
    expect(server.requests.at(-1)).toMatch(/^http:/);
  });
});
