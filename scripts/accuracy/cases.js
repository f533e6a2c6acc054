// All that gets audited, as `{ kind, name, part, move, stage() }`. The kind is linkage, works, other or healthy.
import { fetchJars } from '../lib/maven.js';
import { applications } from './applications.js';
import { artifactOf, versionOf } from './coordinates.js';
import { healthySets } from './healthy.js';
import { readOutcomes } from './outcomes.js';
import { stage } from './stage.js';

export const labelOf = ({ move }) => `${artifactOf(move)}:${versionOf(move)}`;

export function allCases() {
  const recorded = applications.flatMap((app) => {
    const outcomes = readOutcomes(app);
    if (!outcomes) return [];
    const { jars, moves } = outcomes;
    const caseOf = (kind, move) => ({
      kind,
      name: app.name,
      part: app.part,
      move,
      jars: [...jars, ...(move?.add ?? [])],
      stage: () => stage(app, jars, move),
    });
    const run = moves.filter(({ outcome }) => outcome && outcome !== 'unresolved');
    return [caseOf('healthy'), ...run.map((move) => caseOf(move.outcome, move))];
  });
  return [...recorded, ...healthySets.map((set) => ({ kind: 'healthy', ...set }))];
}

/** `{ cwd, args }` for each case. */
export function stageAll(cases) {
  // One start of Maven for all, and not one for each case.
  fetchJars(cases.flatMap(({ jars }) => jars ?? []));
  return cases.map((each) => each.stage());
}

/** So many of the cases, evenly spread. */
export function sampled(cases, most = cases.length) {
  const size = Math.min(most, cases.length);
  return Array.from({ length: size }, (_, index) => cases[Math.floor((index * cases.length) / size)]);
}
