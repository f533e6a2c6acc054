import fc from 'fast-check';
import { expect, it } from 'vitest';
import { audit } from '../../src/api/audit.js';
import type { Finding } from '../../src/index.js';
import { permutations, twoLibraries, writeSet } from '../linkage/random-jars.js';

const RUNS = { seed: 7, numRuns: Number(process.env.JARCLASH_RUNS ?? 150) };

/** Each broken reference with the jar of its caller. */
function breaksIn(findings: Finding[]) {
  return findings.flatMap(({ facts }) =>
    'references' in facts
      ? facts.references.map((each) => ({ ...each, ...facts, key: `${each.from} ${each.owner}.${each.name}` }))
      : [],
  );
}

it.each(['given', 'unknown'] as const)(
  'a simulated removal agrees with an audit without the jars, order %s',
  async (order) => {
    const seen = { verified: 0, rejected: 0 };
    const property = fc.asyncProperty(twoLibraries, fc.nat(), async (set, shuffle) => {
      const { cwd, libraries } = writeSet(set);
      const orders = permutations(libraries);
      const without = async (removed: string[]) => {
        const inputs = ['app.jar', ...orders[shuffle % orders.length].filter((jar) => !removed.includes(jar))];
        // Before a plan is made, each fix must hold by itself. A step of a plan may rest on those before it.
        return (await audit({ inputs, cwd, order })).findings;
      };
      const findings = await without([]);
      const before = breaksIn(findings);
      for (const { fix, jars } of findings.filter(({ rule }) => rule === 'version-conflict')) {
        const curable = before.filter(
          ({ severity, library, linksWith }) =>
            severity !== 'info' && jars.includes(library ?? '') && linksWith?.some((jar) => jars.includes(jar)),
        );
        const harmOf = async (removed: string[], onlyOwn = false) => {
          const after = breaksIn(await without(removed));
          // What a jar lacks in itself, or what no jar ever had, is not the removal's doing.
          const isWorse = ({ key, ifFirst, caller, library, owner }: (typeof after)[number]) =>
            caller !== library &&
            [...set.a, ...set.b].flat().some(({ name }) => name === owner) &&
            !before.some((old) => old.key === key && (ifFirst || !old.ifFirst || old.ifFirst.join() === caller));
          // What is left only if a jar of another conflict loads first is for that conflict's fix.
          const isUncured = ({ key, caller, ifFirst = [] }) =>
            (!onlyOwn || ifFirst.every((jar) => jars.includes(jar))) &&
            curable.some((old) => old.key === key && old.caller === caller);
          return after.filter((each) => isWorse(each) || isUncured(each)).map(({ key }) => key);
        };
        if (fix?.action === 'remove') {
          expect(fix.verified).toBe(true);
          expect(await harmOf(fix.remove, true), `without ${fix.remove}`).toEqual([]);
          seen.verified++;
        }
        for (const { remove, breaks, leavesBroken } of fix?.action === 'none' ? fix.attempts : []) {
          // What is refused for the classes that it loses breaks no reference.
          if (breaks + leavesBroken === 0) continue;
          expect(await harmOf(remove), `without ${remove}`).not.toEqual([]);
          seen.rejected++;
        }
      }
    });
    await fc.assert(property, RUNS);
    expect(Math.min(seen.verified, seen.rejected)).toBeGreaterThan(10);
  },
);
