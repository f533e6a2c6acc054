// The healthy software behind the last row of the published table, and what that row may claim.

import { APPLICATIONS, PRODUCTS } from './first-audit-sets.js';
import { fetchHealthySets, stageHealthy } from './healthy.js';
import { runApplication } from './run-jvm.js';
import { productSets } from './small-apps.js';

const SETS = { ...APPLICATIONS, ...productSets(PRODUCTS) };

function stageSet(name) {
  // One start of Maven for all, and not one for each set.
  fetchHealthySets(SETS);
  return stageHealthy(name, SETS[name]);
}

export const firstAudit = {
  title: 'Healthy software that fails its first audit',
  cases: Object.keys(SETS).map((name) => ({ kind: 'healthy', name, part: 'unseen', stage: () => stageSet(name) })),
};

/** Runs the applications among `cases` on a JVM, one at a time, and says whether all ended well. */
export async function runFirstApplications(cases) {
  let allWork = true;
  for (const { name, stage } of cases.filter(({ name }) => name in APPLICATIONS)) {
    const { outcome, output } = await runApplication({ main: 'app.Main' }, stage().cwd);
    console.log(`${name}: ${outcome}`);
    if (outcome === 'works') continue;
    console.log(output);
    allWork = false;
  }
  return allWork;
}
