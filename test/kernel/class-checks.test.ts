import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { analyze } from '../../src/index.js';
import { classFile, itWith, probeLoaders, tempDir, zip } from '../support/index.js';

const RUN = { method: 'static run()V', calls: ['ldc a.Text'], catches: 'java.lang.Error' };
const sound = (java = 8) =>
  classFile({ name: 'a.A', java, fields: ['size:Lb/Size;'], methods: [RUN], source: 'NestHost' });
const SOUND = sound();

function replaced(before: string, after: string) {
  const bytes = Buffer.from(SOUND);
  bytes.write(after, bytes.indexOf(before, 0, 'latin1'), 'latin1');
  return bytes;
}

/** `run` has five bytes of code, which its one handler covers, and the two of that handler. */
const HANDLER = SOUND.indexOf(Buffer.from([0, 1, 0, 0, 0, 5, 0, 5]));
const CODE_LENGTH = HANDLER - 7 - 4;
const changed = (at: number, by: number) => Buffer.from(SOUND).fill(SOUND[at] + by, at, at + 1);

/** Turns the last attribute, SourceFile, into a NestHost that points at a text. */
function withJunkNestHost(java) {
  const bytes = sound(java);
  bytes.copy(bytes, bytes.length - 8, bytes.length - 2);
  return bytes;
}

const CASES = [
  ['a sound class', { data: SOUND }, undefined],
  ['a zero byte in a constant', { data: replaced('a/Text', 'a/T\0xt') }, 'no legal modified UTF-8'],
  ['a lone lead byte', { data: replaced('a/Text', 'a/T\xc3xt') }, 'no legal modified UTF-8'],
  ['a four-byte sequence', { data: replaced('a/Text', 'a/\xf0\x9f\x98\x80') }, 'no legal modified UTF-8'],
  ['a legal two-byte sequence', { data: replaced('a/Text', 'a/T\xc3\xa9t') }, undefined],
  ['a field type with no end', { data: replaced('Lb/Size;', 'Lb/Sizes') }, 'no legal descriptor'],
  ['a method type with no result', { data: replaced('()V', '(I)') }, 'no legal descriptor'],
  ['a handler outside the code', { data: changed(HANDLER + 7, 50) }, 'exception table points outside'],
  ['a range that ends outside the code', { data: changed(HANDLER + 5, 50) }, 'exception table points outside'],
  ['code that is longer than its attribute', { data: changed(CODE_LENGTH + 3, 1) }, ''],
  ['a junk NestHost in a class of Java 8', { data: withJunkNestHost(8) }, undefined],
  ['a junk NestHost in a class of Java 11', { data: withJunkNestHost(11) }, ''],
  ['a stream longer than declared', { data: Buffer.concat([SOUND, Buffer.alloc(9)]), size: SOUND.length }, undefined],
] as const;

const jarOf = (entry) => tempDir({ 'a.jar': zip([{ name: 'a/A.class', ...entry }]) });

describe('a class is refused for', () => {
  it.each(CASES)('%s, or is not', async (_, entry, cause) => {
    const { findings } = await analyze({ cwd: jarOf(entry), inputs: ['a.jar'] });
    const causes = findings.flatMap(({ rule, facts }) => (rule === 'unreadable-archive' ? facts.entries : []));
    expect(causes).toMatchObject(cause === undefined ? [] : [{ cause: expect.stringContaining(cause) }]);
  });
});

for (const jdk of [17, 25] as const) {
  itWith(['jdk17', `jdk${jdk}`], `Java ${jdk} refuses the same classes`, () => {
    const questions = CASES.map(([, entry]) => ({ classPath: [join(jarOf(entry), 'a.jar')], names: ['a.A'] }));
    expect(probeLoaders(questions, jdk).map((loads, index) => [CASES[index][0], loads['a.A']])).toEqual(
      CASES.map(([name, , cause]) => [name, cause === undefined ? 'run' : '!ClassFormatError']),
    );
  });
}
