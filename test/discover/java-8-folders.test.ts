import { expect, it } from 'vitest';
import { which } from '../../src/index.js';
import { compile, itWith, jar, java, outputOf, tempDir } from '../support/index.js';

const NAMES = ['x.Everywhere', 'x.NotEndorsed', 'x.Own'];
const JARS = {
  'endorsed/a.jar': jar({ classes: NAMES.slice(0, 1) }),
  'ext/b.jar': jar({ classes: NAMES.slice(0, 2) }),
  'c.jar': jar({ classes: NAMES }),
};
const OPTIONS = ['-Djava.endorsed.dirs=endorsed', '-Djava.ext.dirs=ext', '-cp'];

it('searches the endorsed folders, then the extensions, then the class path', async () => {
  const cwd = tempDir({ ...JARS, 'start.txt': `java ${OPTIONS.join(' ')} c.jar Main` });
  const winners = await Promise.all(NAMES.map((name) => which(name, { cwd, inputs: ['start.txt'] })));
  expect(winners.map(({ winner }) => winner)).toEqual(Object.keys(JARS));
});

itWith(['jdk8', 'jdk17'], 'and so does Java 8', () => {
  const source = `public class Main { public static void main(String[] names) {
    for (String name : names) System.out.println(Main.class.getResource("/" + name.replace('.', '/') + ".class")); } }`;
  const main = jar({ files: compile({ Main: source }, { release: 8 }).files });
  const cwd = tempDir({ ...JARS, 'main.jar': main });
  const urls = outputOf(java([...OPTIONS, 'c.jar:main.jar', 'Main', ...NAMES], { cwd, jdk: 8 }));
  expect(urls.match(/(endorsed\/|ext\/)?\w\.jar/g)).toEqual(Object.keys(JARS));
});
