// Judges `jarclash upgrade` by what applications of the Java 8 era did on later JDKs.
import { runAdvised } from './advice.js';
import { ask } from './ask.js';
import { jdepsLines } from './jdeps.js';
import { movesOf } from './outcomes.js';
import { fetchAll } from './record.js';
import { detailsOf, tableOf } from './report.js';

/** The lines to print. */
export async function measureUpgrades(apps, { tool, advice }) {
  const recorded = apps.flatMap(movesOf);
  fetchAll(recorded);
  const moves = [];
  for (const move of recorded) moves.push({ ...move, jdeps: jdepsLines(move), ...(await ask(move, tool)) });
  if (advice) {
    const failed = moves.filter(({ works, result }) => !works && result);
    for (const [index, run] of (await runAdvised(failed)).entries()) failed[index].advised = run;
  }
  return [...detailsOf(moves), '', ...tableOf(moves, advice)];
}
