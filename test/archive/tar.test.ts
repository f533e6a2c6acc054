import { execFileSync } from 'node:child_process';
import { linkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { describeWith, jar, jarclash, tempDir } from '../support/index.js';
import { tar } from '../support/tar.js';

const copy = (source, files = {}) => jar({ classes: [{ name: 'x.A', source }], files }, { stored: true });
const LONG = 'long'.repeat(30);

/** A web app whose lib is a link, with a jar that is mostly a hole, and jars that are links to files of other names. */
function application() {
  const cwd = tempDir({
    'p/web/WEB-INF/web.xml': '<web-app/>',
    'p/shared/plain.jar': copy('Plain.java'),
    'p/shared/holes.jar': copy('Holes.java', { 'zeros.bin': Buffer.alloc(300_000) }),
    [`p/store/${LONG}/blob`]: copy('Soft.java'),
    'p/store/other': copy('Hard.java'),
  });
  symlinkSync('../../shared', join(cwd, 'p/web/WEB-INF/lib'));
  symlinkSync(`../store/${LONG}/blob`, join(cwd, 'p/shared/soft.jar'));
  linkSync(join(cwd, 'p/store/other'), join(cwd, 'p/shared/hard.jar'));
  execFileSync('fallocate', ['--dig-holes', 'p/shared/holes.jar'], { cwd });
  return cwd;
}

async function webAppIn(cwd, input) {
  const { classpath, findings } = await analyze({ cwd, inputs: [input] });
  const inWebApp = classpath.filter(({ loader }) => loader.endsWith('p/web'));
  return {
    jars: inWebApp.map(({ path, classCount }) => `${path.split('/').at(-1)} ${classCount}`).sort(),
    rules: [...new Set(findings.map(({ rule }) => rule))],
  };
}

describeWith(['gnutar', 'bsdtar'], 'a tar is audited as the folder that it was made from', () => {
  it.each([
    'tar --format gnu',
    'tar --format gnu -S',
    'tar --format oldgnu -S -z',
    'tar --format pax -S --sparse-version 0.0',
    'tar --format pax -S --sparse-version 0.1',
    'tar --format pax -S --sparse-version 1.0',
    'bsdtar --format gnutar',
    'bsdtar --format pax',
  ])('%s', async (command) => {
    const cwd = application();
    const [program, ...flags] = command.split(' ');
    execFileSync(program, ['-cf', 'p.tar', ...flags, 'p'], { cwd });
    const fromFolder = await webAppIn(cwd, 'p');
    expect(fromFolder.jars).toEqual(['hard.jar 1', 'holes.jar 1', 'plain.jar 1', 'soft.jar 1']);
    expect(await webAppIn(cwd, 'p.tar')).toEqual(fromFolder);
  });

  it.each([
    ['p.tar.xz', '-J', 'xz'],
    ['p.tar.bz2', '-j', 'bzip2'],
  ])('but %s is named for its compression', (name, flag, compression) => {
    const cwd = application();
    execFileSync('bsdtar', ['-cf', name, flag, 'p'], { cwd });
    const { status, stdout, stderr } = jarclash([name], { cwd, env: { COLUMNS: '400' } });
    expect(stdout + stderr).toContain(`compressed with ${compression}, and only gzip is read; unpack it`);
    expect(status).not.toBe(0);
  });
});

describe('a link in a tar', () => {
  const files = { 'p/lib/a.jar': copy('A.java'), 'p/web/WEB-INF/web.xml': '<web-app/>' };
  const audit = (links) => {
    const cwd = tempDir({ 'p.tar': tar(files, links) });
    const { status, stdout, stderr } = jarclash(['p.tar'], { cwd, env: { COLUMNS: '400' } });
    return { passed: status === 0, text: stdout + stderr };
  };

  it.each([
    [{ 'p/web/WEB-INF/lib': '/opt/lib' }, 'WEB-INF/lib is a link to /opt/lib, which is not in the tar'],
    [{ 'p/lib/b.jar': '../../../b.jar' }, 'a link to no file of the tar'],
    [{ 'p/lib/b.jar': 'c.jar', 'p/lib/c.jar': 'b.jar' }, 'a link to no file of the tar'],
  ])('that cannot be followed is named, and does not pass: %j', (links, words) => {
    expect(audit(links)).toEqual({ passed: false, text: expect.stringContaining(words) });
  });

  it('to a folder above it is followed once', () => {
    expect(audit({ 'p/lib/again': '..' }).passed).toBe(true);
  });
});
