import { constants, crc32, deflateRawSync } from 'node:zlib';
import { differential, type Scenario } from '../support/differential.js';
import { extraField, type Loads, marked, markedClass, type ZipEntry, type ZipOptions, zip } from '../support/index.js';

const SCRIPT = '#!/bin/sh\nexec java -jar "$0" "$@"\n';
const END_SIGNATURE = 'PK\x05\x06';
const NOT_UTF8 = Buffer.from('caf\xe9', 'latin1');
const MANY = 66_000;

const A: ZipEntry = { name: 'a/A.class', data: markedClass('a.A', 'odd') };
const Z: ZipEntry = { name: 'z/Z.class', data: markedClass('z.Z', 'odd') };
const sizeOfA = markedClass('a.A', 'odd').length;
const filler = Array.from({ length: MANY }, (_, index) => ({ name: `r/${index}` }));
const both = (options?: ZipOptions): Buffer => zip([A, Z], options);

/** The odd jar comes first, and a sound one with the same classes stands behind it. */
function scenario(name: string, odd: Buffer | string, loads: Loads, more: Partial<Scenario> = {}): Scenario {
  const files = { 'odd.jar': odd, 'next.jar': zip(marked('next', 'a.A', 'z.Z')) };
  return { name, files, classPath: ['odd.jar', 'next.jar'], loads, ...more };
}
const broken = { broken: 'odd.jar' };
const loads = (name: string, odd: Buffer) => scenario(`loads ${name}`, odd, { 'a.A': 'odd', 'z.Z': 'odd' });
const skips = (name: string, odd: Buffer | string) =>
  scenario(`skips ${name}`, odd, { 'a.A': 'next', 'z.Z': 'next' }, broken);
const skipsOn25 = (name: string, odd: Buffer): Scenario => ({
  ...loads(`on 17 but not on 25 ${name}`, odd),
  on25: { loads: { 'a.A': 'next', 'z.Z': 'next' }, ...broken },
});
const besideEntry = (entry: Partial<ZipEntry>) => zip([A, { name: 'other.txt', ...entry }, Z]);
const zip64Field = (length: number, fill = 0) => extraField(1, Buffer.alloc(length, fill));
const IN_ZIP64_FIELD = 0xffffffff;
const missesA = (name: string, entry: Partial<ZipEntry>) =>
  scenario(`takes ${name} literally`, zip([{ ...A, ...entry }, Z]), { 'a.A': 'next', 'z.Z': 'odd' });
const failsOnA = (name: string, entry: Partial<ZipEntry>, error: string) =>
  scenario(`fails on ${name}`, zip([{ ...A, ...entry }, Z]), { 'a.A': `!${error}` }, broken);

function unicodePath(rawName: string, name: string): Buffer {
  const header = Buffer.alloc(5, 1);
  header.writeUInt32LE(crc32(rawName), 1);
  return extraField(0x7075, Buffer.concat([header, Buffer.from(name)]));
}

/** An entry whose compressed data is complete but for its last, empty block, of which only `end` is there. */
function unfinished({ name, data = '' }: ZipEntry, ...end: number[]): ZipEntry {
  const packed = Buffer.concat([deflateRawSync(data, { finishFlush: constants.Z_SYNC_FLUSH }), Buffer.from(end)]);
  return { name, data: packed, stored: true, method: 8, size: data.length };
}
const MANIFEST: ZipEntry = { name: 'META-INF/MANIFEST.MF', data: 'Manifest-Version: 1.0\n' };

/** Which manifest counts shows in which jar its Class-Path pulls in. */
function manifests(name: string, first: string, second: string): Scenario {
  const pointing = (path: string, target: string) => ({ name: path, data: `Class-Path: ${target}.jar\n` });
  const files = {
    'odd.jar': zip([pointing(first, 'first'), pointing(second, 'second')]),
    'first.jar': zip(marked('first', 'a.A', 'f.F')),
    'second.jar': zip(marked('second', 'a.A')),
  };
  return { name, files, classPath: ['odd.jar'], loads: { 'a.A': 'second', 'f.F': null } };
}

differential([
  loads('a plain jar', both()),
  loads('a script prefix with unadjusted offsets', both({ prefix: SCRIPT })),
  loads('a script prefix with adjusted offsets', both({ prefix: SCRIPT, adjustOffsets: true })),
  loads('an archive comment', both({ comment: 'Built on a Tuesday' })),
  loads('a comment that holds an end-record signature', both({ comment: `${END_SIGNATURE}${'x'.repeat(40)}` })),
  loads('one trailing byte', both({ trailing: '\n' })),
  loads('1,000 trailing bytes', both({ trailing: Buffer.alloc(1000) })),
  loads('a prefix and trailing bytes together', both({ prefix: SCRIPT, trailing: '\n' })),
  skips('70,000 trailing bytes', both({ trailing: Buffer.alloc(70_000) })),
  skips('a truncated jar', both().subarray(0, -30)),
  skips('a jar that lost the end of its comment', both({ comment: 'Built on a Tuesday' }).subarray(0, -1)),
  skips('a jar that lost its start', both().subarray(30)),
  skips('a file of zero bytes', ''),
  skips('an HTML error page', '<!DOCTYPE html>\n<html><title>404 Not Found</title></html>\n'),
  skips('a Git LFS pointer', `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`),
  scenario('opens an empty zip', zip([]), { 'a.A': 'next' }),

  loads('zip64', both({ zip64: true })),
  loads('zip64 with 66,002 entries', zip([A, ...filler, Z], { zip64: true })),
  loads('zip64 with an adjusted prefix', both({ zip64: true, prefix: SCRIPT, adjustOffsets: true })),
  skips('zip64 with an unadjusted prefix', both({ zip64: true, prefix: SCRIPT })),
  skips('zip64 with a trailing byte', both({ zip64: true, trailing: '\n' })),
  loads('66,002 entries without zip64', zip([A, ...filler, Z])),
  loads('an entry count that is too low', both({ entryCount: 1 })),
  loads('an entry count that is too high', zip([A, Z, { name: 'x'.repeat(50) }], { entryCount: 4 })),
  skipsOn25('an entry count that its directory has no room for', both({ entryCount: 3 })),

  loads('an empty zip64 field', besideEntry({ extra: zip64Field(0) })),
  loads('a zip64 field for one size', besideEntry({ size: IN_ZIP64_FIELD, extra: zip64Field(8) })),
  loads('extra bytes too few to be a field', besideEntry({ extra: Buffer.of(1, 0, 4) })),
  loads(
    'a size left to a zip64 field that is not among the others',
    besideEntry({
      size: IN_ZIP64_FIELD,
      extra: extraField(0xcafe, Buffer.alloc(0)),
    }),
  ),
  ...[4, 12, 32].map((length) => skips(`a zip64 field of ${length} bytes`, besideEntry({ extra: zip64Field(length) }))),
  skips('a second zip64 field of an odd length', besideEntry({ extra: Buffer.concat([zip64Field(0), zip64Field(5)]) })),
  skips('an empty zip64 field that should hold a size', besideEntry({ size: IN_ZIP64_FIELD, extra: zip64Field(0) })),
  skips('a negative zip64 size', besideEntry({ size: IN_ZIP64_FIELD, extra: zip64Field(8, 0xff) })),
  ...[8, 16, 24, 28].map((length) =>
    skipsOn25(`a needless zip64 field of ${length} bytes`, besideEntry({ extra: zip64Field(length) })),
  ),
  skipsOn25('a zip64 field longer than needed', besideEntry({ size: IN_ZIP64_FIELD, extra: zip64Field(16) })),
  skipsOn25('a size left to a zip64 field, with no field at all', besideEntry({ size: IN_ZIP64_FIELD })),
  loads('a directory record of 65,535 bytes', besideEntry({ comment: 'x'.repeat(65_480) })),
  skipsOn25('a directory record of 65,536 bytes', besideEntry({ comment: 'x'.repeat(65_481) })),

  loads('the last of two entries with one name', zip([{ ...A, data: markedClass('a.A', 'earlier') }, A, Z])),
  manifests('reads the last of two manifests', 'META-INF/MANIFEST.MF', 'META-INF/MANIFEST.MF'),
  manifests('reads the last manifest, in any case', 'META-INF/MANIFEST.MF', 'meta-inf/manifest.mf'),
  missesA('a backslash', { name: 'a\\A.class' }),
  missesA('a leading slash', { name: '/a/A.class' }),
  missesA('a leading ../', { name: '../a/A.class' }),
  missesA('a leading ./', { name: './a/A.class' }),
  missesA('a name that has a Unicode-path field', {
    name: 'x.txt',
    flags: 0,
    extra: unicodePath('x.txt', 'a/A.class'),
  }),
  skips('a jar with one name that is not UTF-8', zip([A, Z, { name: NOT_UTF8, flags: 0 }])),
  scenario(
    'reads a name as UTF-8 without the flag',
    zip([{ name: 'a/Café.class', data: markedClass('a.Café', 'odd'), flags: 0 }]),
    {
      'a.Café': 'odd',
    },
  ),
  loads('by the central name when the local one differs', zip([{ ...A, localName: 'other/name.txt' }, Z])),

  loads('an entry with a wrong CRC', zip([{ ...A, crc: 1 }, Z])),
  loads('a stored entry with a data descriptor', zip([{ ...A, stored: true, dataDescriptor: true }, Z])),
  loads('a deflated entry with a data descriptor', zip([{ ...A, dataDescriptor: true }, Z])),
  {
    ...failsOnA('an entry comment that is not UTF-8', { comment: NOT_UTF8 }, 'IllegalArgumentException'),
    on25: { loads: { 'a.A': 'next' }, ...broken },
  },
  loads('a class whose compressed data never ends', zip([unfinished(A), Z])),
  loads('a manifest whose compressed data lacks a last zero byte', zip([unfinished(MANIFEST, 0x03), A, Z])),
  scenario(
    'fails on a manifest whose compressed data never ends',
    zip([unfinished(MANIFEST), A, Z]),
    { 'a.A': '!ClassNotFoundException' },
    broken,
  ),
  failsOnA('a size that is too big', { size: sizeOfA + 10 }, 'ClassNotFoundException'),
  failsOnA('a size that is too small', { size: sizeOfA - 10 }, 'ClassFormatError'),
  skips('a jar with one encrypted entry', zip([A, Z, { name: 'secret.txt', data: 'x', flags: 1 }])),
  skips('a jar with one bzip2 entry', zip([A, Z, { name: 'packed.txt', data: 'x', method: 12 }])),
  skips('a jar with an overlong extra field', zip([{ ...A, extra: extraField(0x1234, Buffer.alloc(4), 40) }, Z])),
]);
