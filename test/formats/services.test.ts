import { describe, expect, it } from 'vitest';
import { parseServicesFile } from '../../src/formats/services.js';
import { compile, itWith, jar, java, outputOf, tempDir } from '../support/index.js';

/** The providers, or the line that ServiceLoader rejects. */
const rows: [name: string, text: string, reading: string[] | number][] = [
  ['an empty file', '', []],
  ['any line ends', 'a.A\rb.B\r\nc.C', ['a.A', 'b.B', 'c.C']],
  ['comments, padding and blank lines', '# licence\n\n \ta.A # the default\n', ['a.A']],
  ['a repeated name', 'b.B\na.A\nb.B\n', ['b.B', 'a.A']],
  ['nested and non-ASCII names', 'a.Outer$Inner\na.Café\n', ['a.Outer$Inner', 'a.Café']],
  ['control characters around a name', 'a.A\x1a\n', ['a.A']],
  ['a byte-order mark', '\uFEFFa.A\n', 1],
  ['a byte-order mark before a comment', '\uFEFF# licence\na.A\n', 1],
  ['two names on a line', 'a.A\nb.B c.C\n', 2],
  ['properties syntax', 'a.A\n\nkey=b.B\n', 3],
  ['slashes', 'a/A\n', 1],
  ['a leading digit', '1a.A\n', 1],
];

describe('parseServicesFile', () => {
  it.each(rows)('%s', (_, text, reading) => {
    const { providers, badLine } = parseServicesFile(Buffer.from(text));
    expect(badLine?.line ?? providers).toEqual(reading);
  });
});

itWith('jdk17', 'ServiceLoader reads every row the same', () => {
  const Main = `import java.net.*; import java.util.*;
    class Main {
      public static void main(String[] paths) throws Exception {
        for (String path : paths) {
          var loader = new URLClassLoader(new URL[] {new java.io.File(path).toURI().toURL()});
          try {
            System.out.println(ServiceLoader.load(Cloneable.class, loader).stream().map(p -> '"' + p.type().getName() + '"').toList());
          } catch (ServiceConfigurationError error) {
            System.out.println(error.getMessage().replaceAll(".*:(\\\\d+): Illegal.*", "$1"));
          }
        }
      }
    }`;
  const classes = ['a.A', 'b.B', 'c.C', 'a.Outer$Inner', 'a.Café'].map((name) => ({
    name,
    implements: ['java.lang.Cloneable'],
  }));
  const jars = rows.map(([, text], index) => [
    `${index}.jar`,
    jar({ classes, files: { 'META-INF/services/java.lang.Cloneable': text } }),
  ]);
  const files = Object.fromEntries(jars);
  const output = outputOf(
    java(['-cp', compile({ Main }).directory, 'Main', ...Object.keys(files)], { cwd: tempDir(files) }),
  );
  expect(
    output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual(rows.map(([, , reading]) => reading));
});
