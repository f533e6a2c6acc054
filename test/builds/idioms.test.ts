import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { type Files, jar, tempDir, writeFiles } from '../support/index.js';
import { packed, SHOP } from './shop.js';

const CORE = '<groupId>org.web</groupId><artifactId>core</artifactId>';

/** As a plugin describes it: the client asks for core 4.4, and gets 4.1. */
async function planOf(files: Files, more: (cwd: string) => object = () => ({})) {
  const cwd = tempDir({ ...packed('repo'), ...files });
  const [buildFile] = Object.keys(files);
  const description = {
    tool: buildFile.endsWith('.xml') ? 'maven' : 'gradle',
    name: 'shop',
    id: 'com.acme:shop:1',
    buildFile: `../${buildFile}`,
    classPath: ['client-4.5', 'core-4.1'].map((name) => ({ path: `../repo/${name}.jar` })),
    provided: [],
    hasSources: false,
    dependencies: [
      { from: 'com.acme:shop:1', to: 'org.web:client:4.5' },
      { from: 'org.web:client:4.5', to: 'org.web:core:4.1', asked: '4.4' },
    ],
    ...more(cwd),
  };
  writeFiles(cwd, { 'module.json': JSON.stringify(description) });
  return (await analyze({ cwd, build: 'module.json' })).plan ?? [];
}

const changesOf = async (...given: Parameters<typeof planOf>) => (await planOf(...given))[0].changes ?? [];

describe("a version that the build's own files set is changed there", () => {
  it.each([
    [
      'build.gradle',
      "force 'org.web:core:4.1' // as in 'org.web:core:4.1'",
      "force 'org.web:core:4.4' // as in 'org.web:core:4.1'",
    ],
    [
      'build.gradle',
      "api group: 'org.web', name: 'core', version: '4.1'",
      "api group: 'org.web', name: 'core', version: '4.4'",
    ],
    ['build.gradle', 'ext.web = \'4.1\'\nimplementation "org.web:core:$web"', "ext.web = '4.4'"],
    ['build.gradle.kts', 'val web by extra("4.1")\napi("org.web:core:$web!!")', 'val web by extra("4.4")'],
    ['gradle.properties', 'web = 4.1\r\n', 'web = 4.4'],
    [
      'gradle/libs.versions.toml',
      'a = { group = "org.web", name = "core", version = "4.1" }',
      'a = { group = "org.web", name = "core", version = "4.4" }',
    ],
  ])('%s: %s', async (file, text, gradle) => {
    const uses = file === 'gradle.properties' ? 'api "org.web:core:$web"' : '';
    const files = { [file.startsWith('build') ? file : 'build.gradle']: uses, [file]: `\ufeff\r\n${text}` };
    expect(await changesOf(files)).toMatchObject([{ action: 'edit-lines', files: [file], lines: [2, 2], gradle }]);
  });

  it('in the property of a parent pom, whatever its line ends and letters', async () => {
    const changes = await changesOf({
      'app/pom.xml': '<project><parent><artifactId>top</artifactId></parent></project>',
      'pom.xml': `\r\n<project><artifactId>top</artifactId><!-- é 🙂 -->\r\n<properties>\r\n<v4.1> 4.1 </v4.1>\r\n</properties>
        <dependencyManagement><dependencies><dependency>${CORE}<version>\${v4.1}</version></dependency></dependencies></dependencyManagement></project>`,
    });
    expect(changes).toMatchObject([{ files: ['pom.xml'], lines: [4, 4], maven: '<v4.1> 4.4 </v4.1>' }]);
  });

  it('and with a rule, where it is not found and something holds the version down', async () => {
    const [{ gradle }] = await changesOf({ 'build.gradle': "/* force 'org.web:core:4.1' */" }, () => ({
      hasConstraints: true,
    }));
    expect(gradle).toContain('useVersion("4.4")');
  });
});

it('offers no text for a release that the build could not fetch', async () => {
  const [step] = await planOf({ 'pom.xml': '<project/>' }, () => ({ unresolved: ['org.web:core:4.4'] }));
  expect([step.changes, step.maven]).toEqual([undefined, undefined]);
  expect(step.message).toContain("The build's repositories do not have org.web:core:4.4");
});

describe('a culprit that another dependency brings in', () => {
  const client = (version: string, calls: string[]) =>
    jar({ id: `org.web:client:${version}`, classes: [{ name: 'org.web.client.Client', calls }] });
  const files = {
    'build.gradle': "implementation 'org.ui:ui:1.0'",
    ...Object.fromEntries(
      ['1.0', '1.1', '1.2', '1.3'].map((version) => [`repo/ui-${version}.jar`, jar({ classes: ['org.ui.Ui'] })]),
    ),
    'repo/client-4.6.jar': client('4.6', SHOP['client-4.5.jar'].classes[0].calls),
    'repo/client-5.0.jar': client('5.0', []),
  };
  const described = {
    classPath: ['ui-1.0', 'client-4.5', 'core-4.1'].map((name) => ({ path: `../repo/${name}.jar` })),
    dependencies: [
      { from: 'com.acme:shop:1', to: 'org.ui:ui:1.0' },
      { from: 'org.ui:ui:1.0', to: 'org.web:client:4.5' },
      { from: 'org.web:client:4.5', to: 'org.web:core:4.1' },
    ],
  };

  it('has that dependency raised', async () => {
    expect(await changesOf(files, () => described)).toMatchObject([{ action: 'raise', dependency: 'org.ui:ui' }]);
  });

  it('to the lowest release that links, of those that the build resolved', async () => {
    const alternatives = (cwd: string) =>
      Object.entries({ '1.1': '4.6', '1.2': '5.0', '1.3': '5.0' }).map(([version, brought]) => ({
        dependency: 'org.ui:ui',
        version,
        classPath: [`ui-${version}`, `client-${brought}`, 'core-4.1'].map((name) => join(cwd, `repo/${name}.jar`)),
      }));
    expect(await planOf(files, (cwd) => ({ ...described, alternatives: alternatives(cwd) }))).toMatchObject([
      {
        verified: true,
        message: 'Raise ui-1.0.jar to 1.2, which brings client-5.0.jar. Checked: it links.',
        changes: [{ gradle: "implementation 'org.ui:ui:1.2'" }],
      },
    ]);
  });
});
