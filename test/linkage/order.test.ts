import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyze, type BrokenReference } from '../../src/index.js';
import { oneLibrary, permutations, type RandomSet, twoLibraries, writeSet } from './random-jars.js';
import { referencesIn } from './run-mains.js';

const RUNS = { seed: 4, numRuns: Number(process.env.JARCLASH_RUNS ?? 60) };
const keyOf = ({ from, owner, name, kind }: BrokenReference): string => `${from} ${owner}.${name} ${kind}`;
const placeOf = (key: string): string => key.replace(/ \S+$/, '');
const distinct = (items: string[]): string[] => [...new Set(items)].sort();

/** What is predicted for an unknown order, and for each reference the orders in which it does break. */
async function bothWays(set: RandomSet) {
  const { cwd, libraries } = writeSet(set);
  const audit = async (jars: string[], order: 'given' | 'unknown') =>
    referencesIn((await analyze({ inputs: ['app.jar', ...jars], cwd, order })).findings);
  const orders = permutations(libraries);
  const breaking = new Map<string, string[][]>();
  for (const order of orders) {
    for (const key of distinct((await audit(order, 'given')).map(keyOf)))
      breaking.set(key, [...(breaking.get(key) ?? []), order]);
  }
  return { predicted: await audit(libraries, 'unknown'), breaking, orderCount: orders.length };
}

describe('an unknown order, against an audit of every permutation', () => {
  it('tells what breaks in every order from what breaks in some', async () => {
    const seen = { always: 0, sometimes: 0 };
    const property = fc.asyncProperty(twoLibraries, async (set) => {
      const { predicted, breaking, orderCount } = await bothWays(set);
      expect(distinct(predicted.map(keyOf))).toEqual(distinct([...breaking.keys()]));
      const always = [...breaking].filter(([, orders]) => orders.length === orderCount).map(([key]) => key);
      expect(predicted.filter(({ ifFirst }) => !ifFirst).map(keyOf)).toEqual(expect.arrayContaining(always));
      for (const reference of predicted) {
        const key = keyOf(reference);
        // One reference may be missing in one order and private in another.
        const orders = distinct(
          [...breaking].flatMap(([other, all]) => (placeOf(other) === placeOf(key) ? all.map(String) : [])),
        );
        if (!reference.ifFirst) expect(orders, key).toHaveLength(orderCount);
        const firsts = breaking.get(key)?.map(([first]) => first);
        expect(firsts, key).toEqual(expect.arrayContaining(reference.ifFirst ?? []));
      }
      seen.always += always.length;
      seen.sometimes += breaking.size - always.length;
    });
    await fc.assert(property, RUNS);
    expect(Math.min(seen.always, seen.sometimes)).toBeGreaterThan(10);
  });

  it('names exactly the jars whose coming first breaks a reference', async () => {
    let conditional = 0;
    const property = fc.asyncProperty(oneLibrary, async (set) => {
      const { predicted, breaking, orderCount } = await bothWays(set);
      for (const [key, orders] of breaking) {
        const named = predicted.filter((each) => keyOf(each) === key).flatMap(({ ifFirst }) => ifFirst ?? []);
        expect(distinct(named), key).toEqual(
          orders.length === orderCount ? [] : distinct(orders.map(([first]) => first)),
        );
        conditional += named.length;
      }
    });
    await fc.assert(property, RUNS);
    expect(conditional).toBeGreaterThan(10);
  });
});
