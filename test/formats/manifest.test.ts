import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mainAttribute, packageAttribute, parseManifest } from '../../src/formats/manifest.js';
import { compileFiles, describeWith, java, outputOf } from '../support/index.js';

/** Sorted `name=value` and `[section] name=value`, or that Java rejects the manifest. */
type Reading = string[] | 'invalid';

/** Each character stands for one byte. */
const bytesOf = (text: string): Buffer => Buffer.from(text, 'latin1');
const parse = (text: string) => parseManifest(bytesOf(text));
const x = (count: number): string => 'x'.repeat(count);

function ours(text: string): Reading {
  const { main, sections, fault } = parse(text);
  const facts = (prefix, attributes) => [...attributes].map(([name, { value }]) => `${prefix}${name}=${value}`);
  const named = [...sections].flatMap(([name, { attributes }]) => facts(`[${name}] `, attributes));
  return fault ? 'invalid' : [...facts('', main), ...named].sort();
}

function theirs(texts: string[], jdk: number): Reading[] {
  const reader = compileFiles(new URL('ReadManifests.java', import.meta.url));
  const input = texts.map((text) => `${bytesOf(text).toString('hex')}\n`).join('');
  const lines = outputOf(java(['-cp', reader, 'ReadManifests'], { input, jdk })).split(/\r?\n/);
  const factsOf = (line: string) => (line.match(/\w+/g) ?? []).map((hex) => Buffer.from(hex, 'hex').toString()).sort();
  return lines.slice(0, -1).map((line) => (line === 'invalid' ? line : factsOf(line)));
}

const rows: [name: string, text: string, reading: Reading][] = [
  ['CR, LF and CRLF', 'A: 1\rB: 2\nC: 3\r\n', ['a=1', 'b=2', 'c=3']],
  ['a continuation loses one space', 'A: one\n  two\n three\n', ['a=one twothree']],
  ['a tab does not continue', 'A: one\n\ttwo\n', 'invalid'],
  ['a continuation of nothing', ' A: 1\n', 'invalid'],
  ['a name cannot be continued', 'Lo\n ng: 1\n', 'invalid'],
  ['a character split across lines', 'A: caf\xc3\n \xa9\n', ['a=café']],
  ['a byte that is not UTF-8', 'A: caf\xe9\n', ['a=caf\uFFFD']],
  ['no final newline', 'A: 1\nB: 2', ['a=1']],
  ['no final newline after a continuation', 'A: 1\nB: 2\n 3', ['a=1']],
  ['a repeated attribute', 'Key: 1\nKEY: 2\n', ['key=2']],
  ['a dot in a name', 'a.b: 1\n', 'invalid'],
  ['a name of 70 characters', `${x(70)}: 1\n`, [`${x(70)}=1`]],
  ['a name of 71 characters', `${x(71)}: 1\n`, 'invalid'],
  ['spaces and quotes in a value', 'A:  "1" \n', ['a= "1" ']],
  ['an empty value', 'A: \n', ['a=']],
  ['512 bytes with LF', `A: ${x(508)}\nB: 2\n`, [`a=${x(508)}`, 'b=2']],
  ['512 bytes with CRLF', `A: ${x(507)}\r\nB: 2\r\n`, [`a=${x(507)}`, 'b=2']],
  ['511 bytes and CRLF, which adds a blank line', `A: ${x(508)}\r\nB: 2\r\n`, 'invalid'],
  ['511 bytes and CRLF before a section', `A: ${x(508)}\r\nName: s\r\nB: 2\r\n`, ['[s] b=2', `a=${x(508)}`]],
  ['512 bytes of content', `A: ${x(509)}\n`, 'invalid'],
  ['a byte-order mark', '\xef\xbb\xbfA: 1\n', 'invalid'],
  ['no space after the colon', 'A:1\n', 'invalid'],
  ['nothing after the colon', 'A:\n', 'invalid'],
  ['a comment', '# built by hand\n', 'invalid'],
  ['an attribute after a blank line', 'A: 1\n\nB: 2\n', 'invalid'],
  ['an empty file', '', []],
  ['a section', 'A: 1\n\n\nname: a/\n b/\nA: 2\n', ['[a/b/] a=2', 'a=1']],
  ['a repeated section', '\nName: s\nA: 1\nB: 1\n\nName: s\nB: 2\n', ['[s] a=1', '[s] b=2']],
  ['Name without a blank line', 'A: 1\nName: a/\nA: 2\n', ['a=2', 'name=a/']],
];

describe('parseManifest', () => {
  it.each(rows)('%s', (_, text, reading) => expect(ours(text)).toEqual(reading));

  it('says where the fault is, and keeps what came before it', () => {
    const manifest = parse('A: 1\n 2\n\nName: s\nB:3\n');
    expect(manifest.fault).toEqual({ kind: 'bad-header', line: 5, text: 'B:3', inMain: false });
    expect(mainAttribute(manifest, 'a')).toBe('12');
  });

  it('notes what Java drops in silence', () => {
    expect(parse('A: 1\nA: 1\nA: 2\nName: a/\nB: 3').losses).toEqual([
      { kind: 'repeated-attribute', line: 3, attribute: 'A' },
      { kind: 'section-without-blank-line', line: 4, attribute: 'Name' },
      { kind: 'no-final-newline', line: 5, attribute: 'B' },
    ]);
  });

  it('gives the bytes of each section, for signatures', () => {
    const [main, first, second] = ['A: 1\r\n\r\n', 'Name: s\r\nB: 2\r\n\r\n', 'Name: t\r\nC: 3\r\n\r\n'];
    const text = main + first + second;
    const { mainEnd, sections } = parse(text);
    const slices = [...sections.values()].flatMap(({ ranges }) => ranges.map((range) => text.slice(...range)));
    expect([text.slice(0, mainEnd), ...slices]).toEqual([main, first, second]);
  });
});

it("lets a package's section override the main one, attribute by attribute", () => {
  const manifest = parse('V: main\nT: main\n\nName: a/b/\nV: own\n\nName: c\nV: own\n');
  const versions = ['a/b', 'a/b/c', 'A/b', 'c'].map((name) => packageAttribute(manifest, name, 'v'));
  expect(versions).toEqual(['own', 'main', 'main', 'main']);
  expect(packageAttribute(manifest, 'a/b', 'T')).toBe('main');
});

const pieces = [
  'A: 1',
  'a: 2',
  'B: ',
  'Name: s',
  'NAME: t',
  'Name: ',
  ' more',
  ' ',
  '',
  '',
  'C:',
  'a.b: 1',
  ': 1',
  'D: \xc3',
  ' \xa9',
];
const line = fc.tuple(
  fc.constantFrom(...pieces, `L: ${x(507)}`, `L: ${x(508)}`, `L: ${x(509)}`, ` ${x(510)}`),
  fc.constantFrom('\n', '\n', '\r\n', '\r\n', '\r', ''),
);
const generated = fc
  .sample(fc.array(line, { maxLength: 6 }), { seed: 1, numRuns: 5000 })
  .map((lines) => lines.flat().join(''));

for (const release of [17, 25] as const) {
  describeWith(`jdk${release}`, `java.util.jar.Manifest of Java ${release}`, () => {
    it('reads every row the same', () => {
      const readings = theirs(
        rows.map(([, text]) => text),
        release,
      );
      expect(rows.map(([name, text], index) => [name, text, readings[index]])).toEqual(rows);
    });

    it('reads generated manifests the same', () => {
      const readings = theirs(generated, release);
      const compared = generated.map((text, index) => ({ text, java: readings[index], jarclash: ours(text) }));
      expect(compared.filter((one) => JSON.stringify(one.java) !== JSON.stringify(one.jarclash)).slice(0, 5)).toEqual(
        [],
      );
    });
  });
}
