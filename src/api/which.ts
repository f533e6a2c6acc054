import { type Located, locate } from '../classpath/locate.js';
import { packageMetadata } from '../classpath/packages.js';
import type { Scope } from '../classpath/scope.js';
import type { WhichResult } from '../contract/answers.js';
import type { WhichOptions } from '../contract/options.js';
import { dotted } from '../formats/java-names.js';
import { testRequirement } from '../rules/required-version.js';
import { unique } from '../support/collections.js';
import { listed } from '../support/words.js';
import { load, withUnreadNotes } from './load.js';
import { parseRequirements } from './requirements.js';

/** Says where a class, a package or a resource loads from, and what java.lang.Package returns for it. */
export async function which(name: string, options: WhichOptions): Promise<WhichResult> {
  const loaded = await load(options, true);
  const header = withUnreadNotes(loaded);
  const found = loaded.model.scopes.flatMap((scope): [Scope, Located][] => {
    const located = locate(scope, name);
    return located ? [[scope, located]] : [];
  });
  const [scope, first] = found[0] ?? [loaded.model.scopes[0], undefined];
  const packageName = first?.packageName;

  // Each application answers for itself, so a copy in one is never hidden by a copy in another.
  const all = found.flatMap(([, { candidates }]) => candidates);
  const candidates = unique(all.map(({ path }) => path)).flatMap((path) => {
    const same = all.filter((candidate) => candidate.path === path);
    return same.find(({ status }) => status !== 'hidden') ?? same[0];
  });
  const loadable = candidates.filter(({ status }) => status !== 'hidden');
  if (found.length > 1 && loadable.length > 1) {
    header.notes.push(`${listed(found.map(([{ loader }]) => loader.name))} each load it for themselves.`);
  }
  const definers = unique(found.flatMap(([, located]) => located.definers));
  const answers = definers.map((jar) => packageMetadata(jar, packageName ?? ''));
  const requirements = parseRequirements(options.require, dotted(packageName ?? name)).map((requirement) =>
    testRequirement(scope, requirement),
  );
  return {
    ...header,
    command: 'which',
    name,
    kind: first?.kind ?? null,
    winner: loadable.length === 1 && loadable[0].status === 'wins' ? loadable[0].path : null,
    candidates,
    orderDependent: loadable.some(({ status }) => status === 'may-win'),
    package: unique(answers.map((answer) => JSON.stringify(answer))).length === 1 ? answers[0] : null,
    packageCandidates: answers.map((answer, index) => ({ path: definers[index]?.path ?? 'jdk', ...answer })),
    requirements,
    passed: loadable.length > 0 && requirements.every(({ met }) => met),
  };
}
