import { expect } from 'vitest';
import type { Case } from './cases/index.js';
import type { Stage } from './stage.js';

/** Without these jars the program runs to its end and the fault is gone, in both directions if order is unknown. */
export function expectCured({ jvm, layout }: Case, staged: Stage, removed: string[]): void {
  expect(staged.jars).toEqual(expect.arrayContaining(removed));
  const left = staged.jars.filter((jar) => !removed.includes(jar));
  for (const order of layout === 'directory' ? [left, left.toReversed()] : [left]) {
    const { status, output } = staged.run(order);
    expect(status, `with ${order.join(', ')}:\n${output}`).toBe(0);
    if ('complains' in jvm) expect(output).not.toMatch(jvm.complains);
  }
}
