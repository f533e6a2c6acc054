import { expect, it } from 'vitest';
import { describeWith } from '../support/index.js';
import { cases } from './cases/index.js';
import { expectCured } from './cure.js';
import { stage } from './stage.js';

describeWith(['jdk17', 'maven'], 'a JVM does what the case says', () => {
  it.each(cases)('$id', (one) => {
    const staged = stage(one);
    const { status, output } = staged.run();
    expect(output).toMatch(Object.values(one.jvm)[0]);
    expect(status, output).toBe('throws' in one.jvm ? 1 : 0);
    const cure = one.cure?.map((name) => `lib/${name}`);
    if (cure) expectCured(one, staged, cure);
  });
});
