import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { referencesIn } from '../linkage/run-mains.js';
import { compile, describeWith, fetchJars, fetchSet, java, tempDir } from '../support/index.js';

const MAIN = 'package app; public class Main { public static void main(String[] a) { new WordsLexer(null); } }';
const runtimeOf = (version: string): string => fetchJars([`org.antlr:antlr4-runtime:${version}`])[0];

function generatedBy(version: string): string {
  const cwd = tempDir({ 'WordsLexer.g4': "lexer grammar WordsLexer; WORD: [a-z]+; SPACE: ' ';" });
  const tool = join(fetchSet(`antlr-${version}`, [`org.antlr:antlr4:${version}`]), '*');
  java(['-cp', tool, 'org.antlr.v4.Tool', '-package', 'app', 'WordsLexer.g4'], { cwd });
  const sources = { 'app.Main': MAIN, 'app.WordsLexer': readFileSync(join(cwd, 'WordsLexer.java'), 'utf8') };
  return compile(sources, { classPath: [runtimeOf(version)] }).directory;
}

describeWith(['jdk17', 'maven'], 'a generated ANTLR lexer', () => {
  it.each([
    ['4.9.3', { '4.5.3': true, '4.7.2': false, '4.9.3': false, '4.13.1': true }],
    ['4.13.1', { '4.9.3': true, '4.10.1': false }],
  ])('of %s fails on the runtimes that refuse its ATN', async (version, runtimes) => {
    const classes = generatedBy(version);
    for (const [runtime, fails] of Object.entries(runtimes)) {
      const inputs = [classes, runtimeOf(runtime)];
      const { status, stderr } = java(['-cp', inputs.join(delimiter), 'app.Main']);
      const findings = (await analyze({ inputs })).findings.filter(({ rule }) => rule === 'incompatible-class');
      expect(status !== 0).toBe(fails);
      expect(findings).toMatchObject(fails ? [{ severity: 'error', facts: { declaredVersion: version } }] : []);
      for (const { error } of referencesIn(findings))
        for (const part of error.split(': ')) expect(stderr).toContain(part);
    }
  });
});
