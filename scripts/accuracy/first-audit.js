// The healthy software behind the last row of the published table, and what that row may claim.

import { join } from 'node:path';
import { APPLICATIONS, PRODUCTS } from './first-audit-sets.js';
import { fetchHealthySets, stageHealthy } from './healthy.js';
import { runApplication, runJar } from './run-jvm.js';

const SETS = {
  ...APPLICATIONS,
  ...Object.fromEntries(Object.entries(PRODUCTS).map(([name, { product }]) => [name, { product }])),
};

function stageSet(name) {
  // One start of Maven for all, and not one for each set.
  fetchHealthySets(SETS);
  return stageHealthy(name, SETS[name]);
}

export const firstAudit = {
  title: 'Healthy software that fails its first audit',
  cases: Object.keys(SETS).map((name) => ({ kind: 'healthy', name, part: 'unseen', stage: () => stageSet(name) })),
};

/** Runs `cases` on a JVM, one at a time, and says whether all ended well. */
export async function runFirstApplications(cases) {
  let allWork = true;
  for (const { name, stage } of cases) {
    const { cwd, args } = stage();
    const { outcome, output } =
      name in PRODUCTS
        ? await runJar(join(cwd, args[0]), PRODUCTS[name])
        : await runApplication({ main: 'app.Main' }, cwd);
    console.log(`${name}: ${outcome}`);
    if (outcome === 'works') continue;
    console.log(output);
    allWork = false;
  }
  return allWork;
}
