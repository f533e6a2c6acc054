import { expect, it } from 'vitest';
import { splitPathList } from '../../src/formats/path-list.js';

it.each([
  ['a.jar', ['a.jar']],
  ['a.jar:lib/*', ['a.jar', 'lib/*']],
  ['/opt/a.jar:/opt/b.jar', ['/opt/a.jar', '/opt/b.jar']],
  ['a:b', ['a', 'b']],
  ['.:/opt/a.jar', ['.', '/opt/a.jar']],
  [':a.jar:', ['', 'a.jar', '']],
  ['C:\\lib\\a.jar', ['C:\\lib\\a.jar']],
  ['c:/lib/a.jar', ['c:/lib/a.jar']],
  ['C:\\a.jar;D:\\my lib\\*', ['C:\\a.jar', 'D:\\my lib\\*']],
])('splits %s', (list, paths) => expect(splitPathList(list)).toEqual(paths));
