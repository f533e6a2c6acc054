import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import {
  compileFiles,
  describeWith,
  fetchJars,
  fetchSet,
  fetchSetJars,
  itWith,
  jarclash,
  jarclashJson,
  java,
  outputOf,
  tempDir,
} from '../support/index.js';

const HEALTHY = ['boot3', 'boot4', 'webflux', 'poi', 'kafka', 'grpc', 'hibernate'];
const SCREEN = { rows: 40, columns: 120 };

const linesOf = (text: string): string[] => text.trimEnd().split(/\r?\n/);
const textReportOf = (set: string): string[] => linesOf(jarclash(['.'], { cwd: fetchSet(set) }).stdout);

describeWith('maven', 'real applications', () => {
  it.each(HEALTHY)('%s passes with at most five warnings', (set) => {
    const { status, json } = jarclashJson(['.'], { cwd: fetchSet(set) });
    const messages = (level) =>
      json.findings.filter(({ severity }) => severity === level).map(({ message }) => message);
    expect(json.classpath).toHaveLength(fetchSetJars(set).length);
    expect(messages('error')).toEqual([]);
    expect(messages('warning').length, messages('warning').join('\n')).toBeLessThanOrEqual(5);
    expect(status).toBe(0);
  });

  it('fits the Spring Boot report on one screen', () => {
    const lines = textReportOf('boot3');
    expect(lines.join('\n')).toContain(`${fetchSetJars('boot3').length} jars`);
    expect(lines.length, lines.join('\n')).toBeLessThanOrEqual(SCREEN.rows);
    expect(lines.filter((line) => line.length > SCREEN.columns)).toEqual([]);
  });

  it('leads with the cause when two Guavas are dropped into Spring Boot', () => {
    const cwd = tempDir({ 'WEB-INF/lib/': '' });
    const guavas = fetchJars(['com.google.guava:guava:19.0', 'com.google.guava:guava:27.0-jre']);
    for (const path of [...fetchSetJars('boot3'), ...guavas])
      copyFileSync(path, join(cwd, 'WEB-INF/lib', basename(path)));

    const { status, json } = jarclashJson(['WEB-INF/lib'], { cwd });
    expect(status).toBe(1);
    expect(json.findings[0]).toMatchObject({ rule: 'version-conflict', severity: 'error' });
    expect(json.findings[0].jars.toSorted()).toEqual(guavas.map((path) => `WEB-INF/lib/${basename(path)}`));
    const text = jarclash(['WEB-INF/lib'], { cwd }).stdout;
    expect(linesOf(text).find((line) => /^(error|warning)/.test(line))).toMatch(/guava.*version-conflict/);
  });

  itWith('jdk17', "finds exactly the duplicate classes in Spark that Java's JarFile finds", () => {
    const lister = compileFiles(new URL('ListDuplicates.java', import.meta.url));
    const listed = linesOf(outputOf(java(['-cp', lister, 'ListDuplicates', ...fetchSetJars('spark')])));
    const { json } = jarclashJson(['.', '--java', '17'], { cwd: fetchSet('spark') });
    const reported = json.findings
      .filter(({ rule }) => rule === 'duplicate-class')
      .flatMap(({ facts }) => facts.classes.map(({ name }) => name));
    expect(listed.length).toBeGreaterThan(100);
    expect([...new Set(reported)].sort()).toEqual(listed);
  });

  it('keeps the Spark report to 200 lines', () => {
    const lines = textReportOf('spark');
    expect(lines.join('\n')).toContain(`${fetchSetJars('spark').length} jars`);
    expect(lines.length).toBeLessThanOrEqual(200);
  });
});
