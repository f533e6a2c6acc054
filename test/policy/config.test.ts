import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze, loadConfig } from '../../src/index.js';
import { configJsonSchema } from '../../src/policy/config-schema.js';
import { projectRoot, tempDir, under } from '../support/index.js';
import { left, right } from './jars.js';

const NAME = 'jarclash.config.json';
const read = (content: string | Buffer) => loadConfig({ cwd: tempDir({ [NAME]: content }) });

describe('the configuration', () => {
  it('may have comments and trailing commas, or nothing at all', async () => {
    expect(await read('// Why\n{ "java": 21, /* and */ "failOn": ["warning",], "$schema": "x", }')).toEqual({
      file: NAME,
      options: { java: 21, failOn: ['warning'] },
    });
    expect((await read('// Nothing yet\n')).options).toEqual({});
  });

  it('is the nearest one upwards, and its paths start at its own folder', async () => {
    const config = {
      inputs: ['lib', 'mods/**/*.jar', '@args', 'a.jar:b/*', '/opt/x.jar', 'C:\\x.jar', 'win\\y.jar'],
      classPath: 'classes;lib/*',
      provided: ['tomcat/lib'],
      jaxpProperties: 'jaxp.properties',
      baseline: 'b.json',
    };
    const root = tempDir({ [NAME]: '{ "java": 8 }', [`app/${NAME}`]: JSON.stringify(config), 'app/src/main/': '' });
    expect(await loadConfig({ cwd: join(root, 'app/src/main') })).toEqual({
      file: `../../${NAME}`,
      options: {
        inputs: [
          '../../lib',
          '../../mods/**/*.jar',
          '@../../args',
          expect.stringMatching(/^\.\.\/\.\.\/a\.jar[:;]\.\.\/\.\.\/b\/\*$/),
          '/opt/x.jar',
          'C:\\x.jar',
          '../../win/y.jar',
        ],
        classPath: '../../classes;../../lib/*',
        provided: ['../../tomcat/lib'],
        jaxpProperties: '../../jaxp.properties',
        baseline: '../../b.json',
      },
    });
  });

  it('gives the same jars from any folder, also one whose name looks like a glob', async () => {
    const config = JSON.stringify({ inputs: ['lib/*.jar'], exclude: ['lib/right-*'] });
    const root = tempDir(under('app (copy)', { [NAME]: config, ...under('lib', { ...left, ...right }) }));
    for (const [folder, file] of [
      ['.', `app (copy)/${NAME}`],
      ['app (copy)', undefined],
      ['app (copy)/lib', undefined],
    ]) {
      const cwd = join(root, folder ?? '');
      const { classpath } = await analyze({ ...(await loadConfig({ cwd, file })).options, cwd });
      expect(
        classpath.map(({ artifact }) => artifact),
        folder,
      ).toEqual(['left']);
    }
  });

  it.each([
    ['{\n  "failon": []\n}', '2:3: "failon" is not a known key. Did you mean "failOn"?'],
    ['{ "failOn": ["eror"] }', '1:14: "failOn[0]" does not take "eror". Did you mean "error"?'],
    ['{ "failOn": "error" }', '1:13: "failOn" takes a list of severities or rules, in [ ].'],
    ['{ "failOn": [] }', '1:13: "failOn" is empty.'],
    ['{ "java": "17" }', '1:11: "java" takes a number from 8 up, such as 17.'],
    ['{ "java": 7 }', '1:11: "java" takes a number from 8 up'],
    ['{ "container": "jety" }', '1:16: "container" does not take "jety". Did you mean "jetty"?'],
    [
      '{ "rules": { "duplicate-classes": "off" } }',
      '1:14: "rules.duplicate-classes" is not a known key. Did you mean "duplicate-class"?',
    ],
    ['{ "rules": { "fat-jar": "warn" } }', '1:25: "rules.fat-jar" does not take "warn". Did you mean "warning"?'],
    ['{ "ignore": [\n { "jar": "a" }] }', '2:2: "ignore[0].reason" is missing.'],
    [
      '{ "ignore": [{ "jar": "a", "reasn": "x" }] }',
      '1:28: "ignore[0].reasn" is not a known key. Did you mean "reason"?',
    ],
    ['{ "ignore": [{ "jar": "a", "reason": " " }] }', '1:38: "ignore[0].reason" is empty.'],
    ['{ "ignore": [{ "jar": 5, "reason": "x" }] }', '1:23: "ignore[0].jar" takes a pattern or a list of patterns.'],
    ['{ "ignore": [{ "reason": "x" }] }', '1:14: "ignore[0]" would ignore everything.'],
    ['{ "java": 17,\n  "java": 21 }', '2:3: The key "java" is there twice.'],
    ['{ "java": 17\n  "quick": true }', '2:3: This is not JSON: comma expected.'],
    ['{ java: 17 }', '1:3: This is not JSON: unexpected text; keys and strings need double quotes.'],
    ['{ "inputs": ["C:\\lib"] }', '1:14: This is not JSON: unknown escape'],
    ['{ "schemaVersion": 2, "later": 1 }', '1:20: "schemaVersion" is 2'],
    ['null', '1:1: The file takes an object'],
  ])('%j is rejected with its place', async (content, message) => {
    await expect(read(content)).rejects.toThrow(`${NAME}:${message}`);
  });

  it('is rejected where a legacy code page would garble a value, but not for a comment', async () => {
    await expect(read(Buffer.from('{ "inputs": ["bücher"] }', 'latin1'))).rejects.toThrow(
      '1:14: "inputs[0]" has a character that is not UTF-8',
    );
    expect((await read(Buffer.from('{ "java": 21 } // für uns', 'latin1'))).options).toEqual({ java: 21 });
  });

  it('is rejected when it is nested without end', async () => {
    await expect(read('['.repeat(100_000))).rejects.toThrow('nested too deeply');
  });

  it('has a JSON schema that is current (node scripts/config-schema.js writes it)', () => {
    expect(readFileSync(join(projectRoot, 'schemas/config.schema.json'), 'utf8')).toBe(configJsonSchema());
  });
});
