import { describe, expect, it } from 'vitest';
import { analyze, type Report, render } from '../../src/index.js';
import { type Files, jar, tempDir, zip } from '../support/index.js';
import { GRADLE_TREE, MAVEN_TREE, packed, SBOM, SHOP } from './shop.js';

const DROPPED = 'shop → client 4.5 → core 4.4 (4.1 was chosen)';
const EXCLUDE = 'In shop, exclude logging from the dependency on org.web:client.';

function audit(graph: string | Buffer, files: Files = {}): Promise<Report> {
  const cwd = tempDir({ ...packed('lib'), 'graph.txt': graph, ...files });
  return analyze({ cwd, inputs: ['lib'], graph: 'graph.txt' });
}

const changesOf = ({ plan = [] }: Report) => plan.flatMap(({ changes = [] }) => changes);
const messagesOf = (report: Report) =>
  changesOf(report)
    .map(({ message }) => message)
    .sort();
const inLog = (prefix: string) => `[INFO] Building shop 1.0\n${MAVEN_TREE.replace(/^/gm, prefix)}BUILD SUCCESS\n`;

describe('--graph', () => {
  it.each<[string, string | Buffer]>([
    ["Maven's file", MAVEN_TREE],
    ["Maven's console", inLog('[INFO] ')],
    ['a log with colours and times', inLog('12:00:01 [\x1b[1;34mINFO\x1b[m] ')],
    ["PowerShell's redirection", Buffer.from(`\ufeff${inLog('[INFO] ').replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['box characters', MAVEN_TREE.replaceAll('+- ', '├─ ').replaceAll('\\- ', '└─ ').replaceAll('|', '│')],
    ['several modules', `com.acme:other:jar:1.0\n\\- org.web:core:jar:4.1:compile\n${MAVEN_TREE}`],
    ['Gradle', GRADLE_TREE],
  ])('reads %s, and names the dependency to change', async (_, graph) => {
    const report = await audit(graph);
    expect(await render(report, 'text')).toContain(DROPPED);
    expect(messagesOf(report)).toEqual([EXCLUDE, 'In shop, pin core 4.4.']);
  });

  it('takes the dropped version for what the caller needs', async () => {
    const without = await analyze({ cwd: tempDir(packed('lib')), inputs: ['lib'] });
    expect(without.plan?.at(-1)).toMatchObject({ action: 'replace', version: null });
    expect((await audit(MAVEN_TREE)).plan?.at(-1)).toMatchObject({ jar: 'lib/core-4.1.jar', version: '4.4' });
  });

  it("has text for the graph's own tool, and for both if that is unknown", async () => {
    const textsOf = async (graph: string) =>
      changesOf(await audit(graph)).map(({ maven, gradle }) => [maven?.replace(/\s/g, ''), gradle])[0];
    const maven =
      '<exclusions><exclusion><groupId>org.log</groupId><artifactId>logging</artifactId></exclusion></exclusions>';
    const gradle = "exclude group: 'org.log', module: 'logging'";
    expect(await textsOf(MAVEN_TREE)).toEqual([maven, undefined]);
    expect(await textsOf(GRADLE_TREE)).toEqual([undefined, gradle]);
    expect(await textsOf(SBOM)).toEqual([maven, gradle]);
  });

  it('excludes a jar from each dependency that brings it, and keeps what only that jar brought', async () => {
    const tree = MAVEN_TREE.replace(
      '|  \\- org.web:core:jar:4.1:compile',
      '|  +- org.log:logging:jar:1.2:compile\n|  |  \\- org.extra:extra:jar:3:compile\n$&',
    );
    expect(messagesOf(await audit(tree, { 'lib/extra-3.jar': jar({ classes: ['org.extra.Extra'] }) }))).toEqual([
      'In shop, declare extra 3.',
      'In shop, exclude logging from the dependency on net.nio:nio.',
      EXCLUDE,
      'In shop, pin core 4.4.',
    ]);
  });

  it("deletes a dependency, or sets its version, where it is the module's own", async () => {
    const own = '$&\n+- org.web:core:jar:4.1:compile\n+- org.log:logging:jar:1.2:compile';
    expect(messagesOf(await audit(MAVEN_TREE.replace('com.acme:shop:jar:1.0', own)))).toEqual([
      'In shop, delete the dependency on org.log:logging.',
      EXCLUDE,
      'In shop, give the dependency on org.web:core the version 4.4.',
    ]);
  });

  it('names a release of jackson-annotations that exists, which has no patch number from 2.20 on', async () => {
    const modules = { annotations: '2.17.2', core: '2.17.2', databind: '2.21.1' };
    const idOf = ([name, version]) => `com.fasterxml.jackson.core:jackson-${name}:${version}`;
    const jars = Object.entries(modules).map(([name, version]) => [
      `lib/jackson-${name}-${version}.jar`,
      jar({ id: idOf([name, version]), classes: [`com.fasterxml.jackson.${name}.Some`] }),
    ]);
    const lines = Object.entries(modules).map((each) => `   +- ${idOf(each).replace(/:(?=\d)/, ':jar:')}:compile`);
    const tree = ['com.acme:shop:jar:1.0', '\\- com.acme:json:jar:1.0:compile', ...lines].join('\n');
    const cwd = tempDir({ ...Object.fromEntries(jars), 'graph.txt': tree });
    const [{ libraries }] = changesOf(await analyze({ cwd, inputs: ['lib'], graph: 'graph.txt' }));
    expect(libraries).toEqual([idOf(['annotations', '2.21']), idOf(['core', '2.21.1'])]);
  });

  it('puts no odd name into text that gets pasted', async () => {
    const report = await audit(SBOM.replace('"org.log"', `"x'); run('"`));
    expect(changesOf(report)).toEqual([]);
  });

  it.each(['markdown', 'html', 'sarif', 'junit'] as const)('shows the chain and the change in %s', async (format) => {
    const text = (await render(await audit(MAVEN_TREE), format)).replace(/<\/?(span|wbr|code)[^>]*>|`/g, '');
    expect(text).toContain(DROPPED);
    expect(text).toContain(EXCLUDE);
  });

  it('refuses a file with no graph, and says when the graph is of other jars', async () => {
    await expect(audit('{ "bomFormat": "CycloneDX" }')).rejects.toThrow('graph.txt holds no dependency graph.');
    const { notes } = await audit('a:b:jar:1\n\\- c:d:jar:1:compile\n');
    expect(notes).toEqual(['The graph in graph.txt has none of these jars, so it was not used.']);
  });
});

describe('SARIF', () => {
  const pom = `<project><artifactId>shop</artifactId>
    <dependencyManagement><dependencies><dependency><artifactId>client</artifactId></dependency></dependencies></dependencyManagement>
    <dependencies><!-- é <artifactId>client</artifactId> -->
      <dependency><groupId>org.web</groupId>
        <artifactId>client</artifactId></dependency></dependencies></project>`;
  const gradle = "dependencies {\n  // org.web:client:1\n  implementation 'org.web:client:4.5'\n}";
  const resultsOf = async (report: Report) =>
    JSON.parse(await render(report, 'sarif')).runs[0].results.filter(
      ({ level }: { level: string }) => level === 'error',
    );

  it.each([
    ['pom.xml', pom, MAVEN_TREE, 5],
    ['build.gradle', gradle, GRADLE_TREE, 3],
  ])("points at the dependency's line in %s, and leaves its hash to GitHub", async (uri, text, tree, startLine) => {
    const results = await resultsOf(await audit(tree, { [uri]: text }));
    expect(results.map(({ ruleId }: { ruleId: string }) => ruleId)).toContain('missing-member');
    for (const { locations, partialFingerprints } of results) {
      expect(locations[0].physicalLocation).toMatchObject({ artifactLocation: { uri }, region: { startLine } });
      expect(partialFingerprints).not.toHaveProperty('primaryLocationLineHash');
    }
  });

  it('gives an archive no line, so that GitHub does not hash it', async () => {
    const [{ locations, partialFingerprints }] = await resultsOf(await audit(MAVEN_TREE));
    expect(locations[0].physicalLocation).not.toHaveProperty('region');
    expect(partialFingerprints).toHaveProperty('primaryLocationLineHash');
  });
});

it("reads a Spring Boot jar's own bill of materials", async () => {
  const files = { ...packed('BOOT-INF/lib'), 'META-INF/sbom/application.cdx.json': SBOM };
  const report = await analyze({ cwd: tempDir({ 'shop.jar': zip(files, { stored: true }) }), inputs: ['shop.jar'] });
  expect(await render(report, 'text')).toContain('shop → client 4.5 → logging 1.2');
  expect(messagesOf(report)).toEqual([EXCLUDE]);
});

it('says, with no graph, which jars declare and use one', async () => {
  const client = { ...SHOP['client-4.5.jar'], id: 'org.web:client:4.5', dependencies: ['org.web:core:4.4'] };
  const cwd = tempDir(packed('lib', { ...SHOP, 'client-4.5.jar': client }));
  const text = await render(await analyze({ cwd, inputs: ['lib'] }), 'text', { width: 200 });
  expect(text).toContain('core-4.1.jar is declared by client-4.5.jar, and used by client-4.5.jar and nio-4.1.jar.');
});
