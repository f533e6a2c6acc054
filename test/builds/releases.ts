/** A Maven repository of small libraries, in which only some newer releases cure a conflict. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { type JarSpec, jar, tempDir, under } from '../support/index.js';
import { dependencyXml } from './projects.js';

const GROUP = 'test.jarclash';

/** It brings a `common` that calls what its `base` has dropped. */
export const OUTDATED = `${GROUP}:starter:1.0.0`;
/** It was built against a release of `base` that the repository lacks. */
export const AHEAD = `${GROUP}:ahead:1.0`;

export const STARTER_USER = {
  'src/main/java/app/Use.java': `package app; public class Use {
    public static void main(String[] args) { org.starter.Starter.main(args); } }`,
};

const calling = (name: string, target: string): JarSpec => ({ classes: [{ name, calls: [`invokestatic ${target}`] }] });
const starter = calling('org.starter.Starter', 'org.common.Common.main([Ljava/lang/String;)V');

/** Each release of the starter, with the `common` that it brings. There is no common 1.5. */
const STARTERS: Record<string, string> = {
  ...Object.fromEntries(Array.from({ length: 11 }, (_, patch) => [`1.0.${patch}`, '1.0'])),
  '1.1.0': '1.5',
  '1.2.0': '1.0',
  '1.2.1': '1.0',
  '1.9.0-RC1': '2.0',
  '1.10.0': '2.0',
  '2.0.0': '2.0',
};

type Release = [id: string, spec: JarSpec, ...needs: string[]];

const RELEASES: Release[] = [
  ['base:2.0', { classes: [{ name: 'org.base.Base', methods: ['static recent()V'] }] }],
  ['ahead:1.0', calling('org.ahead.Ahead', 'org.base.Base.future()V'), 'base:9.0'],
  ['common:1.0', calling('org.common.Common', 'org.base.Base.dropped()V')],
  ['common:2.0', calling('org.common.Common', 'org.base.Base.recent()V')],
  ...Object.entries(STARTERS).map(
    ([version, common]): Release => [`starter:${version}`, starter, `common:${common}`, 'base:2.0'],
  ),
];

/** Its address. */
export function releasesRepository(): string {
  const files = RELEASES.flatMap(([id, spec, ...needs]) => {
    const [artifact, version] = id.split(':');
    const path = `${artifact}/${version}/${artifact}-${version}`;
    const pom = `<project><modelVersion>4.0.0</modelVersion><groupId>${GROUP}</groupId><artifactId>${artifact}</artifactId>
      <version>${version}</version><dependencies>${needs.map((each) => dependencyXml(`${GROUP}:${each}`)).join('')}</dependencies></project>`;
    return [
      [`${path}.jar`, jar(spec)],
      [`${path}.pom`, pom],
    ];
  });
  const versions = Object.keys(STARTERS).map((version) => `<version>${version}</version>`);
  const metadata = `<metadata><groupId>${GROUP}</groupId><artifactId>starter</artifactId>
    <versioning><versions>${versions.join('')}</versions></versioning></metadata>`;
  const all = { ...Object.fromEntries(files), 'starter/maven-metadata.xml': metadata };
  return pathToFileURL(tempDir(under(GROUP.replace('.', '/'), all))).href;
}

/** For a module with the OUTDATED starter. */
export function expectLowestCure(output: string, reports: string): void {
  expect(output).toMatch(/Raise starter-1.0.0.jar to 1.10.0, which brings common-2.0.jar.\s+Checked/);
  const { alternatives } = JSON.parse(readFileSync(join(reports, 'module.json'), 'utf8'));
  expect(alternatives.map(({ version }) => version)).toEqual(['1.0.10', '1.2.0', '1.10.0', '2.0.0']);
}
