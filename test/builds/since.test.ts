import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { diffSince } from '../../src/index.js';
import { describeWith, findMaven, jarclash, outputOf, readFiles, run, tempDir, under } from '../support/index.js';
import { commitAll, dependencyXml, edit, MATCHERS } from './projects.js';

const MAIN = `package app; public class Main {
  public static void main(String[] args) throws Exception { org.apache.http.impl.client.HttpClients.createDefault().close(); } }`;

/** A committed project in a subfolder of its repository. It has a conflict already. */
function repository(): string {
  const dependencies = [
    'org.apache.httpcomponents:httpclient:4.5.13',
    'org.apache.httpcomponents:httpcore:4.4.13',
    ...MATCHERS,
  ];
  const pom = `<project><modelVersion>4.0.0</modelVersion><groupId>com.acme</groupId><artifactId>shop</artifactId><version>1</version>
    <properties><maven.compiler.source>11</maven.compiler.source><maven.compiler.target>11</maven.compiler.target></properties>
    <dependencies>\n${dependencies.map(dependencyXml).join('')}</dependencies></project>`;
  const top = tempDir(under('my shop', { 'pom.xml': pom, 'src/main/java/app/Main.java': MAIN }));
  commitAll(top);
  const cwd = join(top, 'my shop');
  outputOf(run(findMaven(), ['-B', '-q', 'compile'], { cwd }));
  return cwd;
}

describeWith(['maven', 'jdk17'], 'diff --build --since', () => {
  it('reports only what the change did, on the changed line, and touches neither the work tree nor .git', () => {
    const cwd = repository();
    edit(join(cwd, 'pom.xml'), (text) => text.replace('4.4.13', '4.1'));
    const [before, reports] = [readFiles(join(cwd, '..')), tempDir({})];
    const outputs = ['-o', join(reports, 'a.sarif'), '-o', join(reports, 'a.md')];
    const { status, stdout, stderr } = jarclash(
      ['diff', '--build', '--since', 'HEAD', '--fail-on', 'error,duplicate-class', ...outputs],
      { cwd },
    );
    expect(stdout, stderr).toMatch(/^Failed on 1 new problem: from HEAD to the work tree/);
    expect(stdout).toContain('httpcore moved from 4.4.13 to 4.1, and that breaks httpclient-4.5.13.jar');
    expect(stdout).not.toContain('hamcrest');
    expect(status).toBe(1);
    expect(readFiles(join(cwd, '..'))).toEqual(before);

    expect(readFileSync(join(reports, 'a.md'), 'utf8')).toContain('httpcore moved from `4.4.13` to `4.1`');
    const [{ results, automationDetails }] = JSON.parse(readFileSync(join(reports, 'a.sarif'), 'utf8')).runs;
    const { artifactLocation, region } = results[0].locations[0].physicalLocation;
    expect([automationDetails.id, artifactLocation.uri]).toEqual(['jarclash/diff/the%20work%20tree/', 'pom.xml']);
    expect(readFileSync(join(cwd, 'pom.xml'), 'utf8').split('\n')[region.startLine - 1]).toContain('<version>4.1<');
  });

  it('passes where nothing changed, and names a ref that git does not know', async () => {
    const cwd = repository();
    const result = await diffSince('HEAD', { cwd, failOn: ['info'] });
    expect(result).toMatchObject({ passed: true, introduced: [], cured: [], edits: [] });
    expect(result.old.classpath).toEqual(result.new.classpath);
    await expect(diffSince('origin/gone', { cwd })).rejects.toThrow('--since origin/gone: git knows no such commit');
  });
});

it.each([[['--build']], [['--since', 'HEAD']], [['a', 'b', '--since', 'HEAD']], [['a']]])('diff refuses %j', (args) => {
  expect(jarclash(['diff', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('or else "--build --since'),
  });
});
