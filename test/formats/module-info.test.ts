import { beforeAll, expect, it } from 'vitest';
import { parseModuleInfo } from '../../src/formats/module-info.js';
import { classFile, compile, describeWith, outputOf, readFiles, runJdkTool, tempDir } from '../support/index.js';

describeWith('jdk17', 'a descriptor that the JDK wrote', () => {
  let compiled: ReturnType<typeof compile>;

  beforeAll(() => {
    compiled = compile({
      'module-info.java': `module com.abc {
        requires java.sql; requires static java.compiler;
        exports a.api; exports a.spi to java.sql; opens a.impl to java.sql, java.compiler;
        uses a.spi.Plugin; provides a.spi.Plugin with a.impl.One, a.impl.Two;
      }`,
      'a.api.Api': 'package a.api; public class Api {}',
      'a.spi.Plugin': 'package a.spi; public interface Plugin {}',
      'a.impl.One': 'package a.impl; public class One implements a.spi.Plugin {}',
      'a.impl.Two': 'package a.impl; public class Two extends One {}',
    });
  });

  it('gives what the source declares', () => {
    const version = expect.stringMatching(/^17\b/);
    expect(parseModuleInfo(compiled.files['module-info.class'])).toEqual({
      name: 'com.abc',
      requires: [
        { name: 'java.base', isStatic: false, version },
        { name: 'java.sql', isStatic: false, version },
        { name: 'java.compiler', isStatic: true, version },
      ],
      exports: ['a/api', 'a/spi'],
      packages: undefined,
      provides: [{ service: 'a.spi.Plugin', providers: ['a.impl.One', 'a.impl.Two'] }],
    });
  });

  it('gives the version and the packages that the jar tool adds', () => {
    const cwd = tempDir();
    const args = ['--create', '--file', 'm.jar', '--module-version', '1.2', '-C', compiled.directory, '.'];
    outputOf(runJdkTool('jar', args, { cwd }));
    outputOf(runJdkTool('jar', ['xf', 'm.jar'], { cwd }));
    const { version, packages } = parseModuleInfo(readFiles(cwd)['module-info.class']);
    expect([version, packages.sort()]).toEqual(['1.2', ['a/api', 'a/impl', 'a/spi']]);
  });

  it('gives nothing when cut short, and never throws when damaged', () => {
    const bytes = compiled.files['module-info.class'];
    for (let at = 0; at < bytes.length; at++) {
      expect(parseModuleInfo(bytes.subarray(0, at))).toBeUndefined();
      expect(() => parseModuleInfo(Buffer.from(bytes).fill(0xff, at, at + 1))).not.toThrow();
    }
  });
});

it('gives nothing for an ordinary class', () => {
  expect(parseModuleInfo(classFile('a.A'))).toBeUndefined();
});
