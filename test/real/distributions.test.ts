import { join } from 'node:path';
import { extract } from 'tar';
import { expect, it } from 'vitest';
import { fetchArtifacts } from '../../scripts/lib/maven.js';
import { analyze, type Report } from '../../src/index.js';
import { findingsOf } from '../support/audit.js';
import { describeWith, java, projectRoot, tempDir } from '../support/index.js';

const leftOut = ({ notes }: Report): string[] =>
  notes.flatMap((note) => /^Skipped .*\/(\S+): it/.exec(note)?.[1] ?? []);
const applications = ({ loaders }: Report): string[] => loaders.map(({ name }) => name.replace(/.*\d\//, ''));

function unpacked(file: string): string {
  const cwd = tempDir();
  extract({ file, cwd, sync: true });
  return cwd;
}

describeWith(['maven', 'jdk17'], 'shipped products', () => {
  it("audits Tomcat's tar.gz as it does its folder", async () => {
    const [file] = fetchArtifacts(['org.apache.tomcat:tomcat:11.0.24:tar.gz']);
    const report = await analyze({ inputs: [file] });
    expect(report.passed).toBe(true);
    expect(applications(report)).toEqual(expect.arrayContaining(['bin', 'lib', 'webapps/examples']));
    expect(leftOut(report)).toEqual(['commons-daemon-native.tar.gz', 'tomcat-native.tar.gz']);
    const folder = await analyze({ cwd: unpacked(file), inputs: ['apache-tomcat-11.0.24'] });
    expect(folder.findings.map(({ message }) => message)).toEqual(report.findings.map(({ message }) => message));
  });

  it("audits Artemis's zip", async () => {
    const report = await analyze({ inputs: fetchArtifacts(['org.apache.activemq:apache-artemis:2.40.0:zip:bin']) });
    expect(report.passed).toBe(true);
    expect(applications(report)).toEqual(['lib', 'web/console.war']);
    expect(report.classpath.filter(({ kind }) => kind === 'jar')).toHaveLength(112);
    expect(leftOut(report)).toEqual(['activemq-client-5.19.0.jar']);
  });

  it("audits Keycloak's top folder, and its fast-jar in the order of Quarkus's own loader", async () => {
    const cwd = unpacked(fetchArtifacts(['org.keycloak:keycloak-quarkus-dist:26.4.7:tar.gz'])[0]);
    const report = await analyze({ cwd, inputs: ['keycloak-26.4.7'] });
    expect(applications(report)).toEqual(['bin/client', 'bin/client/lib', 'lib/lib/deployment', 'lib/quarkus-run.jar']);
    expect(new Set(report.classpath.map(({ path }) => path)).size).toBe(436);
    expect(leftOut(report)).toEqual(['data.zip']);

    const root = join(cwd, 'keycloak-26.4.7/lib');
    const direct = await analyze({ inputs: [join(root, 'quarkus-run.jar')] });
    expect(direct.classpath).toHaveLength(342);
    const duplicates = findingsOf(direct, 'duplicate-class');
    expect(duplicates.flatMap(({ jars }) => jars).join()).not.toContain('-bytecode.jar');
    const names = ['io.vertx.core.impl.ContextInternal', ...duplicates.map(({ facts }) => facts.classes[0].name)];
    const probe = join(projectRoot, 'test/real/QuarkusSources.java');
    const { stdout, stderr } = java(['-cp', join(root, 'lib/boot/*'), probe, root, ...names]);
    const winners = duplicates.map(({ facts }) => facts.winner?.replace(/.*\//, ''));
    expect(stdout.trim().split(/\r?\n/), stderr).toEqual(['transformed-bytecode.jar', ...winners]);
  });
});
