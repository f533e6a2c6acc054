import { describe, expect, it } from 'vitest';
import { Kernel } from '../../src/kernel/instance.js';
import { parsePack } from '../../src/kernel/parser.js';
import { classFile, classFiles, cliPath, run, tempDir, zip } from '../support/index.js';

describe('a trap in the kernel', () => {
  it('is the fault of one class, and the others of its pack are parsed', () => {
    const kernel = new Kernel();
    const real = kernel.call;
    real.startParser();
    let calls = 0;
    // No known input traps, so the second class is read from outside the kernel's memory.
    const addClass = (packed, ...rest) => real.addClass(++calls === 2 ? -1024 : packed, ...rest);
    Object.assign(kernel, { call: { ...real, addClass } });
    const classes = ['a.A', 'a.B', 'a.C'].map((name) => classFile(name));
    const pack = { bytes: Buffer.concat(classes), sizes: classes.flatMap(({ length }) => [length, length, 0]) };
    expect(parsePack(pack, true, kernel).starts).toEqual([0, 'it cannot be parsed', expect.any(Number)]);
  });
});

describe('a run that the kernel has no room for', () => {
  const classes = Array.from({ length: 400 }, (_, index) => ({
    name: `p.C${index}`,
    fields: [`${'f'.repeat(30_000)}${index}:I`],
  }));
  const cwd = tempDir({ 'a.jar': zip(classFiles(classes), { stored: true }) });
  const withNode = (flag: string, threads: string) =>
    run(process.execPath, [flag, cliPath, 'a.jar', '--threads', threads], { cwd });

  it.each(['1', '2'])('gives no verdict, and says what to do, with %s threads', (threads) => {
    const { status, stdout, stderr } = withNode('--wasm-max-mem-pages=160', threads);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^jarclash: There are too many different classes[^\n]*--quick\.\n$/);
    expect(withNode('--wasm-max-mem-pages=1000', threads).status).toBe(0);
  });

  it('says so if Node has no WebAssembly', () => {
    const { status, stderr } = run(
      process.execPath,
      ['--import', 'data:text/javascript,delete globalThis.WebAssembly', cliPath, 'a.jar'],
      { cwd },
    );
    expect(status).toBe(2);
    expect(stderr).toMatch(/^jarclash: WebAssembly is needed[^\n]*\n$/);
  });
});
