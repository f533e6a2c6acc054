import { afterEach, expect, it, vi } from 'vitest';
import { shopClasses } from '../../scripts/bench/sets.js';
import { ClassBody } from '../../src/formats/class-body/class-body.js';
import { analyze } from '../../src/index.js';
import { Relinker } from '../../src/linkage/relinker.js';
import { EntryReader } from '../../src/scan/entry-reader.js';
import { describeWith, fetchSet } from '../support/index.js';

async function workFor(inputs: string[]) {
  const interpreted = vi.spyOn(ClassBody.prototype, 'readSymbolsOf');
  const readAgain = vi.spyOn(EntryReader.prototype, 'read');
  const relinked = vi.spyOn(Relinker.prototype, 'linkAll');
  await analyze({ inputs, java: 17 });
  return {
    methodsInterpreted: interpreted.mock.calls.length,
    entriesReadAgain: readAgain.mock.calls.length,
    audits: 1 + relinked.mock.calls.length,
  };
}

// Counts are the same on every machine. A walk of the whole program interprets 7,300 methods in boot3.
describeWith(['maven', 'jdk17'], 'the work of a full audit, with its plan', () => {
  afterEach(() => void vi.restoreAllMocks());

  it.each([
    ['boot3', () => [fetchSet('boot3')], { methodsInterpreted: 350, entriesReadAgain: 310, audits: 1 }],
    ['shop', () => [shopClasses(), fetchSet('shop')], { methodsInterpreted: 460, entriesReadAgain: 570, audits: 1 }],
    ['spark', () => [fetchSet('spark')], { methodsInterpreted: 2000, entriesReadAgain: 1020, audits: 2 }],
  ])('stays under its ceilings for %s', async (_, inputs, ceilings) => {
    const work = await workFor(inputs());
    for (const [what, ceiling] of Object.entries(ceilings)) {
      // A spy that counts nothing is no longer where the work is done.
      expect(work[what], what).toBeGreaterThan(0);
      expect(work[what], what).toBeLessThanOrEqual(ceiling);
    }
  });
});
