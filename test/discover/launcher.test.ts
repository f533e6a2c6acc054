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
  /** Java passes over a pattern that it does not expand. jarclash refuses it, as it does any missing path. */
  refusal?: string;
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
    refusal: 'Java does not expand lib/*.jar in a class path',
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
    refusal: 'Java does not expand lib/* in -Djava.class.path',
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
    if (launch.refusal) return expect(which('all.Shared', options)).rejects.toThrow(launch.refusal);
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
