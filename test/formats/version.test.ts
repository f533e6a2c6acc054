import { describe, expect, it } from 'vitest';
import { compareVersions, leadingNumbers, releaseLine, spellSameVersion } from '../../src/formats/version.js';

describe('compareVersions', () => {
  it('orders every pair of an ascending list', () => {
    const ascending = [
      '1.2',
      '1.9',
      '1.10',
      '2.0-alpha1',
      '2.0-beta2',
      '2.0-beta10',
      '2.0-M1',
      '2.0-rc1',
      '2.0-SNAPSHOT',
      '2.0',
      '2.0-sp1',
      '2.0.1',
      '10',
    ];
    for (const [i, a] of ascending.entries()) {
      for (const [j, b] of ascending.entries())
        expect(compareVersions(a, b), `${a} against ${b}`).toBe(Math.sign(i - j));
    }
  });

  it.each([
    ['1.2', '1.2.0'],
    ['4.1.0.Final', '4.1'],
    ['5.2.RELEASE', '5.2-GA'],
    ['1.4.01', '1.4.1'],
    ['2.0-RC1', '2.0.rc1'],
  ])('takes %s for %s', (a, b) => expect(compareVersions(a, b)).toBe(0));

  it.each([
    ['2.0-rc1', '2.0.0-rc2'],
    ['2.0.0-beta1', '2.0-rc1'],
    ['2.0-a1', '2.0-alpha2'],
    ['2.0.CR1', '2.0-rc2'],
  ])('puts %s before %s, however they are spelled', (a, b) => expect(compareVersions(a, b)).toBe(-1));
});

it.each([
  ['9.4.20.v20190813', [9, 4, 20]],
  ['"1.2"', [1, 2]],
  ['r09', [9]],
  ['1_2_3', [1, 2, 3]],
  ['unknown', []],
])('finds the numbers that %s starts with', (version, numbers) => expect(leadingNumbers(version)).toEqual(numbers));

it('cuts or pads a version to its release line', () => {
  expect([releaseLine('2.17.2', 2), releaseLine('3-rc1', 2)]).toEqual(['2.17', '3.0']);
});

it.each([
  ['1.2', '1.2.0', true],
  ['2.5', '2.5.6', true],
  ['27.0-jre', '27.0.0.jre', true],
  ['1.0-SNAPSHOT', '1.0-20240101.120000-3', true],
  ['1.2', '1.20', false],
  ['1.2.3', '1.2.4', false],
])('%s and %s can name one release: %s', (a, b, expected) => {
  expect([spellSameVersion(a, b), spellSameVersion(b, a)]).toEqual([expected, expected]);
});
