import { expect, it } from 'vitest';
import { parseBundlePackages } from '../../src/formats/osgi.js';

it('reads ranges, single versions and optional imports, also of packages that share a clause', () => {
  const header = 'a.b;a.c;version="[1.2,2)";uses:="x,y", d;resolution:=optional;version=3,e;version="(1, 2.5]",f';
  const range = { version: '1.2', limit: { version: '2', isIncluded: false }, isOptional: false };
  expect(Object.fromEntries(parseBundlePackages(header))).toEqual({
    'a.b': range,
    'a.c': range,
    d: { version: '3', isOptional: true },
    e: { version: '1', limit: { version: '2.5', isIncluded: true }, isOptional: false },
    f: { isOptional: false },
  });
});

it('makes nothing of an empty header, and stops at an open quote', () => {
  expect(parseBundlePackages('').size).toBe(0);
  expect([...parseBundlePackages('a;version="[1,b').keys()]).toEqual(['a']);
});
