import { describe, expect, it } from 'vitest';
import { parsePomDependencies } from '../../src/formats/pom.js';
import { parseRepositoryPath } from '../../src/formats/repository-path.js';
import { analyze } from '../../src/index.js';
import { auditLib, findingsOf } from '../support/audit.js';
import { type Files, type JarSpec, jar, mavenFiles, tempDir } from '../support/index.js';

async function audit(path: string, spec: JarSpec = {}, beside: Files = {}) {
  const cwd = tempDir({ [path]: jar({ classes: ['com.acme.Api'], ...spec }), ...beside });
  return analyze({ cwd, inputs: [path] });
}

const idOf = ({ classpath: [{ group, artifact, version }] }) => `${group ?? ''}:${artifact}:${version ?? ''}`;
const manifest = (key: string, value: string): JarSpec => ({ manifest: { [key]: value } });

describe('a jar is named', () => {
  it.each<[string, string, JarSpec?]>([
    ['io.grpc.grpc-api-1.60.0.jar', 'io.grpc:grpc-api:1.60.0'],
    ['org.ow2.asm.asm-9.6.jar', 'org.ow2.asm:asm:9.6'],
    ['com.github.ben-manes.caffeine.caffeine-3.1.8.jar', 'com.github.ben-manes.caffeine:caffeine:3.1.8'],
    ['jakarta.ws.rs.jakarta.ws.rs-api-3.1.0.jar', 'jakarta.ws.rs:jakarta.ws.rs-api:3.1.0'],
    ['org.scala-lang.modules.scala-xml_2.13-2.1.0.jar', 'org.scala-lang.modules:scala-xml_2.13:2.1.0'],
    ['lib/main/org.jetbrains.annotations-24.0.jar', 'org.jetbrains:annotations:24.0'],
    ['org.osgi.core-4.3.0.jar', ':org.osgi.core:4.3.0'],
    ['jakarta.inject-api-2.0.1.jar', ':jakarta.inject-api:2.0.1'],
    ['org.acme.acme-1.0.jar', ':org.acme.acme:1.0', manifest('Bundle-SymbolicName', 'org.acme.acme;singleton:=true')],
    ['netty-4.1-common-2.10.0.jar', ':netty-4.1-common:2.10.0', manifest('Implementation-Version', '2.10.0')],
    ['client-4.3-2.10.0-alpha.jar', ':client-4.3:2.10.0-alpha', manifest('Bundle-Version', '2.10.0.alpha')],
    ['log4j-1.2-api.jar', 'org.log:log4j-1.2-api:2.17.2', { id: 'org.log:log4j-1.2-api:2.17.2' }],
    ['org.log.log4j-1.2-api-2.17.jar', 'org.log:log4j-1.2-api:2.17', { id: 'org.log:log4j-1.2-api:2.17' }],
    [
      'sisu-inject.jar',
      'org.eclipse.sisu:org.eclipse.sisu.inject:0.3.4',
      {
        id: 'org.eclipse.sisu:org.eclipse.sisu.inject:0.3.4',
        classes: ['org.eclipse.sisu.A', 'org.sonatype.inject.B'],
      },
    ],
    ['.m2/repository/org/other/tool/1.0/tool-1.0.jar', 'org.other:tool:1.0'],
    ['mirror/com/acme/text/csv-4.3/1.0/csv-4.3-1.0-data.jar', 'com.acme.text:csv-4.3:1.0'],
    [`cache/org.other/tool/1.0/${'a1'.repeat(20)}/tool-1.0.jar`, 'org.other:tool:1.0'],
    ['downloads/tool/1.0/tool-1.0.jar', ':tool:1.0'],
  ])('%s', async (path, id, spec) => {
    const report = await audit(path, spec);
    expect(idOf(report)).toBe(id);
    expect(report.findings).toEqual([]);
  });

  it('not after a merged library that happens to have its version', async () => {
    const spec = { classes: ['org.shop.Main', 'com.acme.csv.Parser'], files: mavenFiles('com.acme:csv:1.0') };
    expect((await auditLib({ 'shop-1.0.jar': spec })).classpath).toMatchObject([
      { artifact: 'shop', embedded: [{ artifact: 'csv' }] },
    ]);
  });

  it('by a Windows path, and by that of a deployed snapshot', () => {
    expect(parseRepositoryPath('D:\\m2\\org\\a\\1-SNAPSHOT\\a-1-20240101.120000-3-tests.jar')).toMatchObject({
      above: ['D:', 'm2', 'org'],
      artifact: 'a',
      classifier: 'tests',
      pomName: 'a-1-20240101.120000-3.pom',
    });
  });
});

describe('the pom beside a jar', () => {
  const pom = mavenFiles('org.other:tool:1.0', ['org.csv:csv:2.5'])['META-INF/maven/org.other/tool/pom.xml'];
  const spec = { classes: [{ name: 'tool.Main', calls: ['new org.csv.Parser'] }] };
  const [maven, gradle] = ['any/org/other/tool/1.0', 'any/org.other/tool/1.0'];

  it.each([
    [maven, maven],
    [`${gradle}/${'a'.repeat(40)}`, `${gradle}/${'b'.repeat(40)}`],
  ])('in %s gives its group and its needs', async (jarFolder, pomFolder) => {
    const report = await audit(`${jarFolder}/tool-1.0.jar`, spec, { [`${pomFolder}/tool-1.0.pom`]: pom });
    expect(idOf(report)).toBe('org.other:tool:1.0');
    expect(findingsOf(report, 'missing-class')).toMatchObject([
      { facts: { requiredLibrary: 'org.csv:csv', declaredVersion: '2.5' } },
    ]);
  });

  it.each<Files>([{ [`${maven}/tool-1.0.pom`]: '<html>' }, { [`${maven}/tool-1.0.pom/`]: '' }])(
    'is passed over if it cannot be read',
    async (beside) => {
      expect(idOf(await audit(`${maven}/tool-1.0.jar`, {}, beside))).toBe(':tool:1.0');
    },
  );
});

describe('a property in a pom', () => {
  const parse = (properties: string, dependency: string) =>
    parsePomDependencies(
      Buffer.from(
        `<project><groupId>org.acme</groupId><artifactId>tool</artifactId><properties>${properties}</properties><dependencies><dependency>${dependency}</dependency></dependencies></project>`.replaceAll(
          '#',
          '$',
        ),
      ),
    );

  it('is filled in within ids and versions', () => {
    const ids = '<groupId>#{project.groupId}.x</groupId><artifactId>#{project.artifactId}-core_#{scala}</artifactId>';
    expect(
      parse('<scala>2.13</scala><line>4.#{n}</line><n>1</n>', `${ids}<version>#{line}.Final</version>`),
    ).toMatchObject([{ group: 'org.acme.x', artifact: 'tool-core_2.13', version: '4.1.Final' }]);
  });

  it('cannot grow without end', () => {
    expect(parse(`<a>${'#{a}'.repeat(60)}</a>`, '<version>#{a}</version>')).toMatchObject([{ version: undefined }]);
  });
});
