import { expect, it } from 'vitest';
import { wrap } from '../../src/report/text/wrap.js';

const name = 'com.example.shaded.library.AVeryLongClassName,';

it('gives a name that is too long a line of its own', () => {
  expect(wrap(`in ${name} for Java 11`, 20)).toEqual(['in', name, 'for Java 11']);
});

it('keeps a bullet on that line', () => {
  expect(wrap(`- ${name} for Java 11`, 20)).toEqual([`- ${name}`, 'for Java 11']);
});
