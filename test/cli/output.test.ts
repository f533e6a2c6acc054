import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { left, project, right } from '../policy/jars.js';
import {
  classFiles,
  cliPath,
  jarclash,
  readFiles,
  run,
  tempDir,
  under,
  withoutProgress,
  writeFiles,
} from '../support/index.js';

const onUnix = describe.skipIf(process.platform === 'win32');
const withFullDevice = it.skipIf(!existsSync('/dev/full'));

/** Runs a shell line in which `jarclash` is the built command. */
function shell(line: string, cwd: string) {
  return run('sh', ['-c', `jarclash() { "$NODE" "$CLI" "$@"; }; ${line}`], {
    cwd,
    env: { NODE: process.execPath, CLI: cliPath },
  });
}

/** Node's options to run this code before the command. */
function preloading(code: string): string[] {
  return ['--import', pathToFileURL(join(tempDir({ 'preload.mjs': code }), 'preload.mjs')).href];
}

describe('-o', () => {
  it('writes each format by its extension from one run, whatever the verdict', () => {
    const cwd = project(left, right);
    const starts = {
      'r.txt': /^Failed/,
      'r.json': /^\{\n {2}"schemaVersion": 1/,
      'r.html': /^<!doctype html>/i,
      'r.HTM': /^<!doctype html>/i,
      'r.md': /^#+ /m,
      'r.sarif': /"version": "2\.1\.0"/,
      'r.sarif.json': /"version": "2\.1\.0"/,
      'r.xml': /<testsuites/,
    };
    const outputs = Object.keys(starts).flatMap((name) => ['-o', `new/folder/${name}`]);
    const { status, stdout } = jarclash(['lib', ...outputs], { cwd });
    const written = readFiles(join(cwd, 'new/folder'));
    expect(status).toBe(1);
    expect(Object.keys(written).sort()).toEqual(Object.keys(starts).sort());
    for (const [name, start] of Object.entries(starts)) expect(String(written[name]), name).toMatch(start);
    expect(stdout).toBe(String(written['r.txt']));
  });

  it.each(['json', 'html', 'markdown', 'sarif', 'junit'])('--format %s has the same exit code', (format) => {
    expect(jarclash(['lib', '--format', format], { cwd: project(left, right) })).toMatchObject({
      status: 1,
      stderr: '',
    });
  });

  const files = {
    ...under('lib', { ...left, ...right }),
    ...under('classes', { ...classFiles(['a.A']), 'logback.xml': '<configuration/>' }),
    'app/WEB-INF/web.xml': '<web-app/>',
    'path.txt': 'lib/left-1.0.jar',
    'args.txt': '-cp lib/left-1.0.jar',
    'trace.txt': 'java.lang.NoClassDefFoundError: a/B',
    'old.json': '{}',
    'b.json': '{ "schemaVersion": 1, "accepted": [] }',
    'jarclash.config.json': '{}',
  };

  it.each([
    'lib -o lib/left-1.0.jar',
    'lib -o report.pdf',
    'jars lib -o report.html',
    'path.txt -o ./path.txt',
    '@args.txt -o args.txt',
    'why trace.txt lib -o trace.txt',
    'diff old.json lib -o old.json',
    'lib --baseline b.json -o b.json',
    'lib --update-baseline -o jarclash-baseline.json',
    'lib -o jarclash.config.json',
    'lib --update-baseline --baseline jarclash.config.json',
    'app -o app/WEB-INF/web.xml',
    'classes -o classes/logback.xml',
  ])('refuses "%s", and changes nothing', (line) => {
    const cwd = tempDir(files);
    const before = readFiles(cwd);
    const { status, stderr } = jarclash(line.split(' '), { cwd });
    expect(status).toBe(2);
    expect(stderr).toMatch(/Will not write|Cannot tell the format/);
    expect(readFiles(cwd)).toEqual(before);
  });
});

onUnix('a place that cannot take the output', () => {
  const cwd = project(left, right);

  it('a link to a jar is refused', () => {
    symlinkSync('lib/left-1.0.jar', join(cwd, 'link.json'));
    expect(jarclash(['lib', '-o', 'link.json'], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, 'lib/left-1.0.jar'))).toEqual(left['left-1.0.jar']);
  });

  it.each([
    ['lib', 1],
    ['--help', 0],
  ])('a closed pipe leaves the exit code of "%s" as it is', async (arg, status) => {
    const child = spawn(process.execPath, [cliPath, arg], { cwd });
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [status, null]]);
  });

  withFullDevice.each([
    'lib >/dev/full',
    '--help >/dev/full',
    'lib --update-baseline --baseline full.json',
    'lib -o full.json',
  ])('a full disk exits 2: %s', (line) => {
    const { status, stderr } = shell(`ln -sf /dev/full full.json; jarclash ${line}`, cwd);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^jarclash: Cannot write .*: no space left on the device\.\n$/);
  });

  withFullDevice('a full stderr still exits 2', () => {
    expect(shell('jarclash absent 2>/dev/full', cwd).status).toBe(2);
  });

  it('a disk that fills up halfway exits 2, and keeps the report that was there', () => {
    const cwd = writeFiles(project(left, right), { 'r.html': 'before' });
    expect(shell('ulimit -f 1; jarclash lib -o r.html', cwd).status).toBe(2);
    expect(readdirSync(cwd)).toEqual(['lib', 'r.html']);
    expect(readFileSync(join(cwd, 'r.html'), 'utf8')).toBe('before');
    expect(shell('ulimit -f 1; jarclash lib --format html >out.html', cwd).status).toBe(2);
  });
});

onUnix('Ctrl-C', () => {
  /** Sends the signal from within the first call of a file function that names such a file. */
  function interrupted(call: string, name: string, args: string[], cwd: string) {
    const preload = preloading(`
      import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const real = fs.${call};
      fs.${call} = (file, ...rest) => {
        if (String(file).includes('${name}')) process.kill(process.pid, 'SIGINT');
        return real(file, ...rest);
      };
      syncBuiltinESMExports();`);
    return once(spawn(process.execPath, [...preload, cliPath, ...args], { cwd, stdio: 'ignore' }), 'exit');
  }
  const writing = [[['lib', '-o', 'out.json']], [['lib', '--update-baseline', '--baseline', 'out.json']]];

  it.each(writing)('during the scan of %j leaves the old file', async (args) => {
    const cwd = writeFiles(project(left, right), { 'out.json': 'before' });
    expect(await interrupted('openSync', 'left-1.0.jar', args, cwd)).toEqual([null, 'SIGINT']);
    expect(readFileSync(join(cwd, 'out.json'), 'utf8')).toBe('before');
  });

  it.each(writing)('in the middle of the write of %j leaves a whole file and no scratch file', async (args) => {
    const cwd = project(left, right);
    expect(await interrupted('renameSync', 'out.json', args, cwd)).toEqual([null, 'SIGINT']);
    expect(readdirSync(cwd)).toEqual(['lib', 'out.json']);
    expect(JSON.parse(readFileSync(join(cwd, 'out.json'), 'utf8'))).toHaveProperty('schemaVersion');
  });
});

describe('a file that is there already', () => {
  it('is refused if it is a pom', () => {
    const cwd = writeFiles(project(left, right), { 'pom.xml': '<project/>' });
    expect(jarclash(['lib', '-o', 'pom.xml'], { cwd }).stderr).toContain('it is a build file');
    expect(readFileSync(join(cwd, 'pom.xml'), 'utf8')).toBe('<project/>');
  });

  it.skipIf(process.platform === 'win32')('stays private', () => {
    const cwd = project(left, right);
    writeFileSync(join(cwd, 'out.json'), '', { mode: 0o600 });
    jarclash(['lib', '-o', 'out.json'], { cwd });
    expect(statSync(join(cwd, 'out.json'))).toMatchObject({
      mode: 0o100600,
      size: expect.toSatisfy((size) => size > 0),
    });
  });
});

describe('progress of a slow run', () => {
  const slowClock = 'let now = 0; performance.now = () => (now += 60_000);';
  const slowly = (code: string) =>
    run(process.execPath, [...preloading(code), cliPath, 'lib', '--format', 'json'], { cwd: project(left, right) });

  it('goes to stderr as lines', () => {
    const result = slowly(slowClock);
    const { stdout, stderr } = result;
    expect(withoutProgress(result).stderr).toBe('');
    expect(stderr).toMatch(/^Reading jars: 1 of 2\nReading jars: 2 of 2\nLinking jars: 1 of 2\n/);
    expect(stderr).toContain('\nLooking for fixes: 1 of ');
    expect(JSON.parse(stdout).command).toBe('check');
  });

  it('is one line on a terminal, erased at the end', () => {
    const { stderr } = slowly(`${slowClock} process.stderr.isTTY = true;`);
    const lines = stderr.split('\r\x1b[K');
    expect(lines.slice(0, 4)).toEqual(['', 'Reading jars: 1 of 2', 'Reading jars: 2 of 2', 'Linking jars: 1 of 2']);
    expect(lines.at(-1)).toBe('');
    expect(stderr).not.toContain('\n');
  });
});
