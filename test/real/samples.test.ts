import { delimiter, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { describeWith, jarclashJson, java, outputOf, projectRoot, readFiles, run, tempDir } from '../support/index.js';

const samples = join(projectRoot, 'samples');

function runShop(app: string, first: string[]) {
  const classPath = ['classes', ...first.map((name) => `lib/${name}.jar`), 'lib/*'].join(delimiter);
  return java(['-cp', classPath, 'com.example.shop.Shop'], { cwd: join(samples, app, 'WEB-INF') });
}

describe('jarclash on the samples', () => {
  it('finds nothing in the healthy app', () => {
    expect(jarclashJson(['samples/healthy'])).toMatchObject({ status: 0, json: { findings: [] } });
  });

  it('finds each problem of the conflicted app', () => {
    const { status, json } = jarclashJson(['samples/conflicted']);
    const found = json.findings.map(
      ({ rule, jars }) => `${rule} ${jars.map((path) => path.replace(/.*\//, '')).sort()}`,
    );
    expect(status).toBe(1);
    expect(found).toEqual(
      expect.arrayContaining([
        'version-conflict money-1.4.0.jar,money-2.1.0.jar',
        expect.stringMatching(/^missing-member billing-3\.0\.0\.jar,money-1\.4\.0\.jar/),
        'split-package a-1.1.1.jar,b-2.2.2.jar',
        expect.stringMatching(/^fat-jar .*reports-all-5\.0\.0\.jar/),
        'version-skew json-bind-2.12.0.jar,json-core-2.9.0.jar',
      ]),
    );
  });
});

describeWith('jdk17', 'a JVM on the samples', () => {
  it('runs the healthy app', () => {
    expect(outputOf(runShop('healthy', []))).toMatch(
      /B is 2\.2\.2\s+csv 1\.8\.0 writes "tea, green",2\s+{"total":1200}/,
    );
  });

  it('breaks the conflicted app when the old jars load first', () => {
    const { stdout, stderr } = runShop('conflicted', ['money-1.4.0', 'reports-all-5.0.0']);
    expect(stdout).toMatch(/A is 1\.1\.1, B is 1\.1\.1\s+csv 5\.0\.0 writes tea, green,2/);
    expect(stderr).toMatch(/NoSuchMethodError: .*Money\.plusPercent/);
  });

  it('runs the conflicted app when the new jars load first', () => {
    expect(outputOf(runShop('conflicted', ['money-2.1.0', 'csv-1.8.0']))).toContain('{"total":1200}');
  });

  it('rebuilds the committed files byte for byte', () => {
    const output = tempDir();
    outputOf(run(process.execPath, ['scripts/build-samples.js', output], { cwd: projectRoot }));
    for (const app of ['conflicted', 'healthy'])
      expect(readFiles(join(output, app))).toEqual(readFiles(join(samples, app)));
  });
});
