import { areOfOneProject } from '../../libraries/found-families.js';
import { identityOf, versionOf } from '../../libraries/identity.js';
import { dependenciesOf } from '../../libraries/needs.js';
import { NEEDED, usesAny } from '../../linkage/mentions.js';
import type { Jar } from '../../scan/jar.js';
import { inOrderOfTrial } from './order.js';
import type { Move, Repository } from './repository.js';
import { jarsAfter } from './trial.js';

function symbolsIn(jars: readonly Jar[]): Set<number> {
  return new Set(jars.flatMap((jar) => jar.classes().flatMap(({ info }) => info?.name ?? [])));
}

function uses(user: Jar, symbols: ReadonlySet<number>): boolean {
  return user.classes().some(({ info }) => info && usesAny(info, symbols, NEEDED));
}

/** The absent libraries that the new releases' poms require and the old ones' did not, which a build would bring. */
export async function newlyRequired(
  repository: Repository,
  moves: readonly Move[],
  jars: readonly Jar[],
): Promise<Move[]> {
  const present = new Set(jars.map((jar) => identityOf(jar).artifact));
  const added: Move[] = [];
  for (const { from, to, isAdded } of moves) {
    const known = isAdded ? [] : dependenciesOf(from).map(({ artifact }) => artifact);
    for (const dependency of dependenciesOf(to)) {
      const { artifact, optional, version } = dependency;
      if (optional || known.includes(artifact) || present.has(artifact)) continue;
      const [release] = inOrderOfTrial(repository.releasesOf(dependency), '0', 'newer', version);
      const move = release && (await repository.adding(dependency, release, from));
      present.add(artifact);
      if (!move) continue;
      const symbols = symbolsIn([move.to]);
      // One whose classes are there already is that library under another name, and is taken only if something breaks.
      const isThere = jars.some((jar) => jar.classes().some(({ info }) => info && symbols.has(info.name)));
      if (!isThere && uses(to, symbols)) added.push(move);
    }
  }
  return added;
}

/**
 * Projects split and merge their modules. These are modules of a replaced release that the new one does not have:
 * the replaced jars used them, and no jar that stays needs a class that only they hold.
 */
export async function leftOver(
  repository: Repository,
  moves: readonly Move[],
  jars: readonly Jar[],
  movable: readonly Jar[],
): Promise<Jar[]> {
  const replacing = moves.filter(({ isAdded }) => !isAdded);
  const unmatched: Jar[] = [];
  for (const jar of movable.filter((each) => !replacing.some(({ from }) => from === each))) {
    const move = replacing.find(({ from }) => versionOf(from) === versionOf(jar) && areOfOneProject(from, jar));
    if (move && !(await repository.replacingWith(jar, move.version))) unmatched.push(jar);
  }
  const users = new Set(replacing.map(({ from }) => from));
  for (const user of users)
    for (const jar of unmatched) if (!users.has(jar) && uses(user, symbolsIn([jar]))) users.add(jar);

  // One that has to stay may need others in its turn.
  for (let going = unmatched.filter((jar) => users.has(jar)); going.length > 0; ) {
    const staying = jarsAfter(jars, moves).filter((jar) => !going.includes(jar));
    const kept = symbolsIn(staying);
    const isUnneeded = (jar: Jar): boolean => {
      const lost = new Set([...symbolsIn([jar])].filter((symbol) => !kept.has(symbol)));
      return !staying.some((user) => uses(user, lost));
    };
    const unneeded = going.filter(isUnneeded);
    if (unneeded.length === going.length) return going;
    going = unneeded;
  }
  return [];
}
