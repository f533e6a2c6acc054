import fc from 'fast-check';

/** Quick and repeatable by default. docs/contributing.md shows how to search further. */
export const fuzzing = {
  numRuns: Number(process.env.JARCLASH_FUZZ_RUNS ?? 30),
  seed: Number(process.env.JARCLASH_FUZZ_SEED ?? 1),
};

type Edit = (bytes: Buffer) => Buffer;

const EDGE_VALUES = [[0], [1], [0x7f], [0x80], [0xff], [0, 0], [0xff, 0xff], [0, 0, 0, 0], [0xff, 0xff, 0xff, 0xff]];
const SYNTAX = [
  '\n',
  '\r',
  '\n ',
  '\n\n',
  ' ',
  ': ',
  '=',
  '#',
  '<',
  '&',
  '"',
  '\\u',
  '%',
  '/',
  '.',
  '\uFEFF',
  '\x1b[2J',
];

/** The bytes after one to three small edits. */
export function mutationsOf(original: string | Uint8Array): fc.Arbitrary<Buffer> {
  const start = Buffer.from(original);
  const position = fc.noBias(fc.nat(start.length - 1));
  const length = fc.integer({ min: 1, max: 40 });
  const patch = fc.oneof(fc.constantFrom(...EDGE_VALUES, ...SYNTAX), fc.uint8Array({ minLength: 1, maxLength: 4 }));
  const splice =
    (at: number, removed: number, added: Buffer): Edit =>
    (bytes) =>
      Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
  const overwrite = (at: number, added: Buffer): Edit => splice(at, added.length, added);
  const edit = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.tuple(position, fc.nat(7)).map(([at, bit]) => overwrite(at, Buffer.of(start[at] ^ (1 << bit)))),
    },
    { weight: 4, arbitrary: fc.tuple(position, patch).map(([at, added]) => overwrite(at, Buffer.from(added))) },
    fc.tuple(position, patch).map(([at, added]) => splice(at, 0, Buffer.from(added))),
    fc.tuple(position, length).map(([at, removed]) => splice(at, removed, Buffer.alloc(0))),
    fc.tuple(position, position, length).map(([at, from, count]) => splice(at, 0, start.subarray(from, from + count))),
    position.map((at) => splice(at, Number.POSITIVE_INFINITY, Buffer.alloc(0))),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((bytes, apply) => apply(bytes), start));
}
