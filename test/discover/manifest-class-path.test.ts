import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { differential, type Scenario } from '../support/differential.js';
import { type Files, jar, jarFiles, marked, under } from '../support/index.js';

const pointing = (classPath: string, files?: Files): Buffer => jar({ manifest: { 'Class-Path': classPath }, files });
const holding = (mark: string, ...names: string[]): Buffer => jar({ files: marked(mark, ...names) });
const urlOf = (directory: string): URL => pathToFileURL(join(directory, 'lib/b.jar'));

/** app.jar names one item. Is the jar at `path` found through it? */
function item(name: string, text: string | ((directory: string) => string), path: string, isFound: boolean): Scenario {
  return {
    name,
    files: (directory) => ({
      'app.jar': pointing(typeof text === 'string' ? text : text(directory), marked('app', 'a.A')),
      [path]: holding('target', 'b.B'),
    }),
    classPath: ['app.jar'],
    loads: { 'a.A': 'app', 'b.B': isFound ? 'target' : null },
  };
}

differential([
  {
    name: 'items come right after their jar, depth first',
    files: {
      'app.jar': pointing('first.jar second.jar', marked('app', 'p.W')),
      'first.jar': pointing('deep.jar', marked('first', 'p.W')),
      'deep.jar': holding('deep', 'p.X'),
      'second.jar': holding('second', 'p.X', 'p.Y'),
      'next.jar': holding('next', 'p.Y', 'p.Z'),
    },
    classPath: ['app.jar', 'next.jar'],
    loads: { 'p.W': 'app', 'p.X': 'deep', 'p.Y': 'second', 'p.Z': 'next' },
  },
  {
    name: 'the first visit counts',
    files: {
      'app.jar': pointing('last.jar'),
      'middle.jar': holding('middle', 'a.A'),
      'last.jar': holding('last', 'a.A'),
    },
    classPath: ['app.jar', 'middle.jar', 'last.jar'],
    loads: { 'a.A': 'last' },
  },
  {
    name: 'a cycle is harmless',
    files: { 'a.jar': pointing('b.jar a.jar', marked('a', 'a.A')), 'b.jar': pointing('a.jar', marked('b', 'b.B')) },
    classPath: ['a.jar'],
    loads: { 'a.A': 'a', 'b.B': 'b', 'c.C': null },
  },
  {
    name: 'items are relative to their jar',
    files: {
      'bin/app.jar': pointing('../lib/b.jar c.jar'),
      'lib/b.jar': holding('b', 'b.B'),
      'c.jar': holding('c', 'c.C'),
    },
    classPath: ['bin/app.jar'],
    loads: { 'b.B': 'b', 'c.C': null },
  },

  item('%20 is a space', 'my%20lib.jar', 'my lib.jar', true),
  item('a space separates', 'my lib.jar', 'my lib.jar', false),
  item('a plus is literal', 'c++.jar', 'c++.jar', true),
  item('an absolute path works', (directory) => urlOf(directory).pathname, 'lib/b.jar', true),
  item('a file URL works', (directory) => urlOf(directory).href, 'lib/b.jar', true),
  item('a zip works', 'b.zip', 'b.zip', true),
  item('a wildcard does not work', 'lib/*', 'lib/b.jar', false),
  item('a comma does not separate', 'b.jar,c.jar', 'b.jar', false),
  item('a missing file is passed over', 'absent.jar b.jar', 'b.jar', true),
  item('an item with another known scheme is passed over', 'mailto:nobody b.jar', 'b.jar', true),

  {
    name: 'a directory needs a trailing slash',
    files: {
      'app.jar': pointing('with/ without'),
      ...under('with', marked('slash', 'a.A')),
      ...under('without', marked('bare', 'b.B')),
    },
    classPath: ['app.jar'],
    loads: { 'a.A': 'slash', 'b.B': null },
  },
  {
    name: "a directory's own manifest is ignored",
    files: {
      ...under('classes', jarFiles({ manifest: { 'Class-Path': '../b.jar b.jar' }, files: marked('classes', 'a.A') })),
      'b.jar': holding('b', 'b.B'),
    },
    classPath: ['classes'],
    loads: { 'a.A': 'classes', 'b.B': null },
  },
  {
    name: 'a drive letter drops the jar that names it',
    files: { 'app.jar': pointing('C:/x.jar', marked('app', 'a.A')), 'next.jar': holding('next', 'a.A') },
    classPath: ['app.jar', 'next.jar'],
    loads: { 'a.A': 'next' },
    broken: 'app.jar',
  },
  {
    name: 'a bad escape makes look-ups throw',
    files: { 'app.jar': pointing('100%.jar', marked('app', 'a.A')), 'next.jar': holding('next', 'b.B') },
    classPath: ['app.jar', 'next.jar'],
    loads: { 'a.A': 'app', 'b.B': '!IllegalArgumentException' },
    broken: 'app.jar',
    on25: { loads: { 'a.A': 'app', 'b.B': 'next' }, broken: undefined },
  },
  {
    name: 'items of a linked jar lie beside its target',
    files: {
      'real/app.jar': pointing('b.jar'),
      'real/b.jar': holding('target', 'b.B'),
      'b.jar': holding('link', 'b.B'),
    },
    links: { 'app.jar': 'real/app.jar' },
    classPath: ['app.jar'],
    loads: { 'b.B': 'target' },
  },
  {
    name: 'a jar index turns Class-Path off, until Java drops the index',
    files: {
      'app.jar': pointing('b.jar', {
        ...marked('app', 'a.A'),
        'META-INF/INDEX.LIST': 'JarIndex-Version: 1.0\n\napp.jar\na\n\n',
      }),
      'b.jar': holding('b', 'b.B'),
    },
    classPath: ['app.jar'],
    loads: { 'a.A': 'app', 'b.B': null },
    on25: { loads: { 'a.A': 'app', 'b.B': 'b' } },
  },
  {
    name: 'a jar index leads to the items that it lists',
    files: {
      'app.jar': pointing('b.jar', { 'META-INF/INDEX.LIST': 'JarIndex-Version: 1.0\n\napp.jar\n\nb.jar\nb\n\n' }),
      'b.jar': holding('b', 'b.B'),
    },
    classPath: ['app.jar'],
    loads: { 'b.B': 'b' },
  },
]);
