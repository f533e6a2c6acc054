import { readFileSync } from 'node:fs';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { deflatedEntries } from '../../scripts/bench/class-entries.js';
import { jarSets } from '../../scripts/lib/jar-sets.js';
import { inflateInKernel } from '../../src/kernel/parser.js';
import { ClassFormatError, DAMAGED_DATA, WRONG_SIZE } from '../../src/kernel/rejections.js';
import { fuzzing, mutationsOf } from '../bad-input/mutations.js';
import { classFile, describeWith, fetchSetJars } from '../support/index.js';

function byKernel(packed: Uint8Array, size: number): Buffer | string {
  try {
    return Buffer.from(inflateInKernel(packed, size).bytes);
  } catch (error) {
    if (error instanceof ClassFormatError) return error.message;
    throw error;
  }
}

/** Undefined if zlib finds it damaged. Like the JVM, it takes data that never ends. */
function byZlib(packed: Uint8Array): Buffer | undefined {
  try {
    return inflateRawSync(packed, { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return undefined;
  }
}

function disagreement(packed: Uint8Array): string | undefined {
  const expected = byZlib(packed);
  // With room to spare, only damage can be the first fault.
  const actual = byKernel(packed, expected?.length ?? 1 << 22);
  const agrees = expected ? typeof actual !== 'string' && actual.equals(expected) : actual === DAMAGED_DATA;
  return agrees ? undefined : Buffer.from(packed).toString('hex');
}

const [noise] = fc.sample(fc.noBias(fc.uint8Array({ minLength: 20_000, maxLength: 20_000 })), { seed: 1, numRuns: 1 });
const aClass = classFile({ name: 'a.A', methods: Array.from({ length: 30 }, (_, n) => `method${n}(La/B${n};)V`) });
/** Counts that grow like Fibonacci's numbers give the longest codes. */
const skewed = Buffer.concat(Array.from({ length: 20 }, (_, n) => Buffer.alloc(Math.round(1.62 ** n), n)));
const runs = Buffer.concat(Array.from({ length: 20 }, (_, n) => Buffer.alloc(400, noise.subarray(n, 2 * n + 1))));
const farApart = Buffer.concat([noise, aClass, noise.subarray(0, 9000), aClass]);

const STREAMS: [string, Buffer, object][] = [
  ['nothing', Buffer.alloc(0), {}],
  ['a class', aClass, {}],
  ['a stored block', aClass, { level: 0 }],
  ['fixed codes', aClass, { strategy: constants.Z_FIXED }],
  ['many small blocks', Buffer.concat([aClass, noise.subarray(0, 600), aClass]), { memLevel: 1 }],
  ['long codes', skewed, { strategy: constants.Z_HUFFMAN_ONLY }],
  ['one distance', skewed, { strategy: constants.Z_RLE }],
  ['matches that overlap themselves', runs, {}],
  ['far matches', farApart, { level: 9 }],
];

describe.each(STREAMS)('inflating %s', (_, data, options) => {
  const packed = deflateRawSync(data, options);

  it('gives the bytes back', () => expect(byKernel(packed, data.length)).toEqual(data));

  it('stops at a smaller size, and refuses a larger one', () => {
    for (const size of [0, 1, data.length >> 1, data.length - 1].filter((each) => each >= 0 && each < data.length))
      expect(byKernel(packed, size), `${size}`).toEqual(data.subarray(0, size));
    expect(byKernel(packed, data.length + 1)).toBe(WRONG_SIZE);
  });

  it('says that the data ends only where zlib does', () => {
    const endsAt = (bytes: Buffer, size: number) => inflateInKernel(bytes, size).endsThere;
    expect(endsAt(packed, data.length)).toBe(true);
    if (data.length > 0) expect(endsAt(packed, data.length - 1)).toBe(false);
    const unended = deflateRawSync(data, { ...options, finishFlush: constants.Z_SYNC_FLUSH });
    expect(() => inflateRawSync(unended)).toThrow();
    expect(endsAt(unended, data.length)).toBe(false);
  });

  it('agrees with zlib wherever the data is cut', () => {
    const lengths = Array.from({ length: Math.min(packed.length, 1500) }, (_, index) => index);
    expect(lengths.flatMap((length) => disagreement(packed.subarray(0, length)) ?? [])).toEqual([]);
  });

  it('agrees with zlib on mutations', () => {
    const mutated = fc.sample(mutationsOf(packed), { ...fuzzing, numRuns: 20 * fuzzing.numRuns });
    expect(mutated.flatMap((bytes) => disagreement(bytes) ?? []).slice(0, 1)).toEqual([]);
  });
});

describeWith('maven', 'inflating real jars', () => {
  it.each(Object.keys(jarSets))('agrees with zlib on every entry of %s', (set) => {
    let count = 0;
    for (const jar of fetchSetJars(set)) {
      const entries = deflatedEntries(readFileSync(jar));
      count += entries.length;
      expect(entries.filter((packed) => disagreement(packed)).length, jar).toBe(0);
    }
    expect(count).toBeGreaterThan(1000);
  });
});
