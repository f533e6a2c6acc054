import { delimiter } from 'node:path';
import { describe, expect, it } from 'vitest';
import { which } from '../../src/index.js';
import { describeWith, type Files, jar, marked, probeLauncher, tempDir, under } from '../support/index.js';

interface Launch {
  name: string;
  /** The value of `-cp`, with colons; or the text of an argument file. */
  given: { classPath: string } | { argfile: string };
  /** Each of these holds one class of its own, and the class `all.Shared`. */
  found: string[];
  ignored?: string[];
  /** Where `all.Shared` loads from, if the order is defined. */
  first?: string;
  files?: Files;
  /** What jarclash says of the part that Java passes over. */
  note?: string;
}

const runnable = { 'app.jar': jar({ manifest: { 'Main-Class': 'Probe', 'Class-Path': 'a.jar' } }) };
const launches: Launch[] = [
  { name: 'elements keep their order', given: { classPath: 'b.jar:a.jar' }, found: ['a.jar', 'b.jar'], first: 'b.jar' },
  { name: 'a named file may have any extension', given: { classPath: 'a.zip:b.bin' }, found: ['a.zip', 'b.bin'] },
  {
    name: 'dir/* takes .jar and .JAR, with dotfiles and directories so named',
    given: { classPath: 'lib/*' },
    found: ['lib/a.jar', 'lib/b.JAR', 'lib/.hidden.jar', 'lib/exploded.jar/'],
    ignored: ['lib/c.Jar', 'lib/d.zip', 'lib/sub/e.jar'],
  },
  { name: 'a bare * is the current directory', given: { classPath: '*' }, found: ['a.jar', 'b.jar'] },
  {
    name: 'a jar before its wildcard wins',
    given: { classPath: 'lib/z.jar:lib/*' },
    found: ['lib/a.jar', 'lib/z.jar'],
    first: 'lib/z.jar',
  },
  {
    name: 'dir/*.jar is no wildcard',
    given: { classPath: 'a.jar:lib/*.jar' },
    found: ['a.jar'],
    ignored: ['lib/b.jar'],
    note: 'Java does not expand lib/*.jar in a class path',
  },
  { name: 'a directory gives classes, not jars', given: { classPath: 'lib' }, found: ['lib/'], ignored: ['lib/b.jar'] },
  {
    name: 'an empty element is the current directory',
    given: { classPath: ':a.jar' },
    found: ['./', 'a.jar'],
    first: './',
  },

  { name: 'an argfile expands dir/*', given: { argfile: '-cp lib/* Probe' }, found: ['lib/a.jar', 'lib/b.jar'] },
  {
    name: 'the last -cp wins',
    given: { argfile: '-cp a.jar --class-path=b.jar Probe' },
    found: ['b.jar'],
    ignored: ['a.jar'],
  },
  {
    name: 'an argfile has comments',
    given: { argfile: '-cp a.jar # -cp b.jar\nProbe' },
    found: ['a.jar'],
    ignored: ['b.jar'],
  },
  {
    name: 'an argfile has quotes that continue over lines',
    given: { argfile: `-Xmx64m\n-classpath "my lib/b.jar${delimiter}\\\n    a.jar"\nProbe` },
    found: ['a.jar', 'my lib/b.jar'],
    first: 'my lib/b.jar',
  },
  {
    name: '-jar ignores -cp',
    given: { argfile: '-cp b.jar -jar app.jar' },
    files: runnable,
    found: ['a.jar'],
    ignored: ['b.jar'],
  },
  {
    name: 'java.class.path has no wildcards',
    given: { argfile: `-Djava.class.path=a.jar${delimiter}lib/* Probe` },
    found: ['a.jar'],
    ignored: ['lib/b.jar'],
    note: 'Java does not expand lib/* in -Djava.class.path',
  },
  {
    name: 'java.class.path is a class path',
    given: { argfile: `-Djava.class.path=b.jar${delimiter}a.jar Probe` },
    found: ['a.jar', 'b.jar'],
    first: 'b.jar',
  },
  {
    name: '-cp after java.class.path wins',
    given: { argfile: '-Djava.class.path=b.jar -cp a.jar Probe' },
    found: ['a.jar'],
    ignored: ['b.jar'],
  },
  {
    name: 'java.class.path after -cp wins',
    given: { argfile: '-cp a.jar -Djava.class.path=b.jar Probe' },
    found: ['b.jar'],
    ignored: ['a.jar'],
  },
  {
    name: 'absent elements are passed over',
    given: { classPath: 'conf:ext/*:gone.jar:a.jar' },
    found: ['a.jar'],
    note: 'Ignored ext/*, as Java would: no such file or directory.',
  },
  {
    name: 'a file that is no archive is passed over',
    given: { classPath: 'moneta.pom:native.so:a.jar' },
    files: { 'moneta.pom': '<project/>', 'native.so': Buffer.from([0x7f, 0x45, 0, 0]) },
    found: ['a.jar'],
    note: 'Ignored native.so, as Java would: it is neither a jar nor a folder.',
  },
  { name: 'brackets are letters', given: { classPath: 'P (x86)/{a,b}/*' }, found: ['P (x86)/{a,b}/a.jar'] },
  {
    name: 'the value of an option is no main class',
    given: { argfile: '--enable-native-access ALL-UNNAMED --add-modules java.sql -cp a.jar Probe' },
    found: ['a.jar'],
  },
  {
    name: 'options may stand between -jar and the jar',
    given: { argfile: '-jar -Xmx64m app.jar' },
    files: runnable,
    found: ['a.jar'],
  },
  {
    name: '-jar keeps its class path beside a module path',
    given: { argfile: '--module-path mods -jar app.jar' },
    files: { ...runnable, 'mods/m.jar': jar({ classes: ['m.M'] }) },
    found: ['a.jar'],
  },
  {
    name: 'a module path may name what is absent',
    given: { argfile: '-p gone -cp a.jar Probe' },
    found: ['a.jar'],
    note: 'Ignored gone',
  },
  {
    name: 'each -Xbootclasspath/a comes before the class path',
    given: { argfile: '-cp a.jar -Xbootclasspath/a:b.jar -Xbootclasspath/a:c.jar Probe' },
    found: ['a.jar', 'b.jar', 'c.jar'],
    first: 'b.jar',
  },
];

function layOut({ given, found, ignored = [], first, files }: Launch) {
  const paths = [...found, ...ignored];
  const markOf = (path: string): string => `m${paths.indexOf(path)}`;
  const classOf = (path: string): string => `${markOf(path)}.Own`;
  const entries = paths.map((path) => {
    const classes = marked(markOf(path), classOf(path), 'all.Shared');
    return path.endsWith('/') ? under(path.slice(0, -1), classes) : { [path]: jar({ files: classes }) };
  });
  const cwd = tempDir(Object.assign('argfile' in given ? { args: given.argfile } : {}, files, ...entries));
  const sources = Object.fromEntries(paths.map((path) => [classOf(path), found.includes(path) ? path : null]));
  return { cwd, markOf, sources: Object.entries({ ...sources, ...(first && { 'all.Shared': first }) }) };
}

describeWith('jdk17', 'the java launcher', () => {
  it.each(launches)('$name', (launch) => {
    const { cwd, markOf, sources } = layOut(launch);
    const { given } = launch;
    const args = 'argfile' in given ? ['@args'] : ['-cp', given.classPath.replaceAll(':', delimiter), 'Probe'];
    const expected = Object.fromEntries(sources.map(([name, path]) => [name, path && markOf(path)]));
    expect(probeLauncher(args, Object.keys(expected), { cwd })).toEqual(expected);
  });
});

describe('jarclash', () => {
  it.each(launches)('$name', async (launch) => {
    const { cwd, sources } = layOut(launch);
    const options = 'argfile' in launch.given ? { cwd, inputs: ['@args'] } : { cwd, inputs: [], ...launch.given };
    if (launch.note) expect((await which('all.Shared', options)).notes.join('\n')).toContain(launch.note);
    for (const [name, path] of sources) {
      expect.soft((await which(name, options)).winner, name).toBe(path?.replace(/\/$/, '') ?? null);
    }
  });

  it('knows that dir/* has no order', async () => {
    const { cwd } = layOut({ name: '', given: { classPath: '' }, found: ['lib/a.jar', 'lib/b.jar'] });
    const answer = await which('all.Shared', { cwd, inputs: [], classPath: 'lib/*' });
    expect(answer).toMatchObject({ winner: null, orderDependent: true });
  });
});
