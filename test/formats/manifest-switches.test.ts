import { describe, expect, it } from 'vitest';
import { parseManifest } from '../../src/formats/manifest.js';
import { parseClassPathItem, switchesOf } from '../../src/formats/manifest-switches.js';

const switches = (text: string) => switchesOf(Buffer.from(text), parseManifest(Buffer.from(text)));

describe('switchesOf', () => {
  it.each([
    ['multi-release: TRUE\n', true],
    ['Multi-Release: true \n', false],
    ['Multi-Release: tr\n ue\n', false],
    ['\nName: a/\nMulti-Release: true\n', false],
  ])('reads %j as multi-release: %s', (text, expected) => expect(switches(text).multiRelease).toBe(expected));

  it('splits Class-Path on white space, after joining its lines', () => {
    expect(switches('Class-Path:  a.jar \t lib/b\n .jar c.jar,d.jar\n').classPath).toEqual([
      'a.jar',
      'lib/b.jar',
      'c.jar,d.jar',
    ]);
  });

  it.each([
    ['Class-Path: a.jar\n', false],
    ['bad\n', false],
    ['Class-Path: a.jar\n\nbad\n', true],
    ['Multi-Release: true\nbad\n', true],
    ['Multi-Release: true\n\nbad\n', false],
  ])('reads %j as failing on open: %s', (text, expected) => expect(switches(text).failsOnOpen).toBe(expected));
});

describe('parseClassPathItem', () => {
  it.each([
    ['lib/my%20c++.jar', 'lib/my c++.jar', false],
    ['a.jar#part', 'a.jar', false],
    ['file:/opt/a.jar', '/opt/a.jar', false],
    ['file:///opt/a.jar', '/opt/a.jar', false],
    ['file://localhost/opt/a.jar', '/opt/a.jar', false],
    ['file:/C:/lib/a.jar', 'C:/lib/a.jar', false],
    ['config/', 'config/', true],
    ['.', '.', true],
    ['../..', '../..', true],
  ])('reads %s as a path', (item, path, isDirectory) => {
    expect(parseClassPathItem(item)).toEqual({ kind: 'path', path, isDirectory });
  });

  it.each([
    ['https://example.com/a.jar', 'remote'],
    ['file://server/share/a.jar', 'remote'],
    ['C:/lib/a.jar', 'unknown-scheme'],
    ['100%.jar', 'bad-escape'],
  ])('reads %s as %s', (item, kind) => expect(parseClassPathItem(item)).toEqual({ kind }));
});
