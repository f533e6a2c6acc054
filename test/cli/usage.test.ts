import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { explain } from '../../src/index.js';
import { billing, having, left, library, newMoney, oldMoney, project, right } from '../policy/jars.js';
import { jarclash, jarclashJson, tempDir, under, writeFiles } from '../support/index.js';

const cwd = project(left, right);

describe('help', () => {
  it('lists the commands, the options of an audit, examples and exit codes', () => {
    const { status, stdout, stderr } = jarclash(['--help']);
    expect([status, stderr]).toEqual([0, '']);
    for (const command of ['check', 'diff', 'jars', 'which', 'jaxp', 'why', 'explain'])
      expect(stdout).toMatch(new RegExp(`^  ${command} `, 'm'));
    for (const part of ['--fail-on', '--update-baseline', '--no-config', 'Examples:', 'Exit codes:'])
      expect(stdout).toContain(part);
  });

  it.each([[['diff', '--help']], [['help', 'which']]])('%j has examples of its own', (args) => {
    expect(jarclash(args).stdout).toMatch(/Examples:\n {2}jarclash (diff|which) /);
  });

  it('gives the version', () => {
    expect(jarclash(['--version'])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  });
});

describe('exit code 2, with a message and nothing on stdout', () => {
  it.each([
    ['', 'jarclash --help'],
    ['wich a.B lib', 'Did you mean "jarclash which"?'],
    ['absent', 'Cannot read absent: no such file'],
    ['lib --fail-om error', 'Did you mean --fail-on?'],
    ['lib --fail-on duplicate-classes', 'Did you mean "duplicate-class"?'],
    ['lib --format jsn', 'Did you mean "json"?'],
    ['jars lib --format html', 'It takes text, json or cyclonedx.'],
    ['lib --java seventeen', 'whole number'],
    ['lib --java 7', 'from 8 up'],
    ['lib --container jboss', 'It takes tomcat'],
    ['lib --order random', 'It takes given or unknown.'],
    ['lib --baseline absent.json', 'Cannot read the baseline absent.json'],
    ['lib --baseline --update-baseline', 'It takes the name of a file.'],
    ['lib --config absent.json', 'Cannot read the configuration absent.json'],
    ['lib --format pdf', 'does not take "pdf". It takes text,'],
    ['explain classloader', 'does not take "classloader". It takes broken-provider,'],
    ['explain NoSuchMethodException', 'does not take'],
    ['lib --add-exports sun.misc', 'takes module/package'],
    ['diff lib', 'diff takes two inputs'],
    ['diff lib lib lib', 'too many arguments'],
  ])('jarclash %s', (line, message) => {
    const { status, stdout, stderr } = jarclash(line.split(' ').filter(Boolean), { cwd });
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
    expect(stderr).toMatch(/^jarclash: /);
    expect(stderr).not.toMatch(/\n\s+at /);
  });
});

describe('exit codes 0 and 1', () => {
  const identical = project(left, library('right', '1.0', 'org.right.R', having('shared.Util', 'a')));

  it.each([
    ['check lib', cwd, 1],
    ['lib --fail-on never', cwd, 0],
    ['lib --fail-on split-package,fat-jar', cwd, 0],
    ['lib --fail-on ERROR --format md -v', cwd, 1],
    ['lib --fail-on None --format JSON --container WildFly --order Given', cwd, 0],
    ['-v', cwd, 0],
    ['lib --exclude right-*', cwd, 0],
    ['lib', identical, 0],
    ['lib --fail-on duplicate-class', identical, 1],
    ['lib --fail-on info', identical, 1],
    ['diff lib/left-1.0.jar lib', cwd, 1],
    ['diff lib lib/left-1.0.jar', cwd, 0],
    ['diff lib/left-1.0.jar lib --fail-on never', cwd, 0],
    ['which absent.Class lib', cwd, 1],
  ])('jarclash %s', (line, cwd, status) => {
    expect(jarclash(line.split(' '), { cwd })).toMatchObject({ status, stderr: '' });
  });
});

describe('arguments', () => {
  it.each([
    ['NoSuchMethodError', ['missing-member']],
    ['java.lang.NoClassDefFoundError: a/B', ['missing-class']],
    ['securityexception', ['broken-signature', 'sealed-package', 'signer-mismatch']],
    ['Fat-Jar', ['fat-jar']],
  ])('explain takes %s', (word, rules) => expect(explain(word).rules.map(({ rule }) => rule)).toEqual(rules));

  it('may put options before the command', () => {
    const args = ['--format', 'json', '-cp', 'lib/right-1.0.jar:lib/*', '--java', '1.8', 'which', 'shared.Util'];
    expect(JSON.parse(jarclash(args, { cwd }).stdout)).toMatchObject({ java: 8, winner: 'lib/right-1.0.jar' });
  });

  it('may name a folder like a command, as a value or as a path', () => {
    const cwd = tempDir({ ...under('jars', left), ...under('diff', right), ...under('jar', oldMoney) });
    const { json } = jarclashJson(['--provided', 'diff', 'jar', 'jars'], { cwd });
    expect(json).toMatchObject({ command: 'check', inputs: ['jar', 'jars'] });
  });
});

describe('the configuration', () => {
  const config = { inputs: ['lib'], java: 11, quick: true, failOn: ['never'], exclude: ['right-*'], require: ['a@1'] };
  const root = writeFiles(project(left, right), { 'jarclash.config.json': JSON.stringify(config), 'src/': '' });
  const cwd = join(root, 'src');

  it('is found upwards, and needs no arguments', () => {
    expect(jarclashJson([], { cwd })).toMatchObject({
      status: 0,
      json: { java: 11, quick: true, classpath: [{ path: '../lib/left-1.0.jar' }] },
    });
  });

  it('gives way to each flag', () => {
    const args = [
      '-cp',
      '../lib/*',
      '--java',
      '21',
      '--no-quick',
      '--fail-on',
      'error',
      '--exclude',
      'none',
      '--verbose',
    ];
    expect(jarclashJson(args, { cwd })).toMatchObject({
      status: 1,
      stderr: 'jarclash: Using ../jarclash.config.json.\n',
      json: { java: 21, quick: false, inputs: ['../lib/*'], classpath: [{}, {}] },
    });
  });

  it('is left out with --no-config, and replaced with --config', () => {
    expect(jarclashJson(['../lib', '--no-config'], { cwd }).json).toMatchObject({ java: 17, passed: false });
    const other = join(tempDir({ 'other.json': '{ "java": 25 }' }), 'other.json');
    expect(jarclashJson(['../lib', '--config', other], { cwd }).json).toMatchObject({ java: 25, passed: false });
  });

  it.each([['jars'], ['jaxp'], ['which', 'shared.Util'], ['why', '-']])('gives %s its scan options', (...args) => {
    const input = 'java.lang.NoClassDefFoundError: a/B';
    expect(jarclashJson(args, { cwd, input })).toMatchObject({ status: 0, json: { command: args[0], java: 11 } });
  });

  it('stops the run at a wrong key', () => {
    const cwd = tempDir({ 'jarclash.config.json': '{\n  "imputs": []\n}' });
    expect(jarclash([], { cwd })).toEqual({
      status: 2,
      stdout: '',
      stderr: 'jarclash: jarclash.config.json:2:3: "imputs" is not a known key. Did you mean "inputs"?\n',
    });
  });

  it('names a baseline, which fails only on what is new', () => {
    const cwd = writeFiles(project(left, right), {
      'jarclash.config.json': '{ "inputs": ["lib"], "baseline": "b.json" }',
    });
    expect(jarclash(['--update-baseline'], { cwd }).status).toBe(0);
    expect(jarclash(['--no-baseline'], { cwd }).status).toBe(1);
    writeFiles(cwd, under('lib', { ...oldMoney, ...newMoney, ...billing }));
    const { status, stdout } = jarclash([], { cwd });
    expect(status).toBe(1);
    expect(stdout).toContain('1 error, 0 warnings, 0 notes; baseline: 1 accepted, 0 stale');
    expect(stdout).not.toContain('left-1.0.jar');
  });
});
