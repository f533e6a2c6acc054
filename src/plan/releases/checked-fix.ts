import type { FixDraft } from '../../advice/fix-draft.js';
import type { Problem } from '../../advice/problems.js';
import type { Fix } from '../../contract/fix.js';
import { compareVersions } from '../../formats/version.js';
import { projectName } from '../../libraries/found-families.js';
import { identityOf, libraryName } from '../../libraries/identity.js';
import { familyOf } from '../../libraries/relations.js';
import type { NameOf } from '../../report/jar-names.js';
import { wordCheckedReplacement } from '../../report/wording/replacements.js';
import { unique } from '../../support/collections.js';
import { listed } from '../../support/words.js';
import type { Move } from './repository.js';
import type { Exchange } from './trial.js';

function draftOf(
  problem: Problem,
  { moves, isResolved }: Exchange,
): Extract<FixDraft, { action: 'replace' | 'align' }> {
  const [{ from, to, version, isAdded }] = moves;
  const { fix } = problem.cause;
  const checked = { verified: true, version, use: moves.map((move) => move.to.path) };
  const isOneRelease = !isResolved && moves.every((move) => !move.isAdded && move.version === version);
  if (isOneRelease && (fix?.action === 'align' || moves.length > 1)) {
    const jars = moves.map((move) => move.from);
    const known = familyOf(from);
    const family = fix?.action === 'align' ? fix.family : (known?.name ?? projectName(jars));
    return { action: 'align', ...checked, family, jars: jars.map(({ path }) => path), bom: known?.bom };
  }
  const broken = [problem.cause, ...problem.consequences].flatMap(({ facts, severity }) =>
    'references' in facts && severity !== 'info' ? facts : [],
  );
  const involved = broken.flatMap(({ caller, library }) => (caller === from.path && !isAdded ? library : caller) ?? []);
  const isUpgrade = !isAdded && compareVersions(version, identityOf(from).version ?? '') > 0;
  return {
    action: 'replace',
    ...checked,
    jar: isAdded ? null : from.path,
    library: libraryName(identityOf(isAdded || identityOf(to).group ? to : from)),
    isUpgrade,
    neededBy: unique(involved).filter((path) => path !== 'jdk'),
    direction: isAdded ? undefined : isUpgrade ? 'newer' : 'older',
  };
}

function resolvedText([{ from, version }, ...others]: readonly Move[], nameOf: NameOf): string {
  const brought = others.length > 0 ? `, which brings ${listed(others.map(({ to }) => to.location.fileName))}` : '';
  return `Raise ${nameOf(from.path)} to ${version}${brought}.`;
}

/** The fix for moves that an audit has borne out. */
export function checkedFix(problem: Problem, exchange: Exchange, nameOf: NameOf, standsAlone: boolean): Fix {
  const { moves, dropped, isResolved } = exchange;
  const remove = dropped.map(({ path }) => path);
  const draft = {
    ...draftOf(problem, exchange),
    ...(remove.length > 0 && { remove }),
    ...(!standsAlone && { needsEarlierSteps: true as const }),
  };
  const swaps = moves.map(({ from, to, isAdded }) => ({ jar: isAdded ? null : from.path, use: to.path }));
  const worded = wordCheckedReplacement(draft, swaps, nameOf);
  const sentences = [
    isResolved ? resolvedText(moves, nameOf) : worded.message,
    remove.length > 0 && !isResolved && `With that, remove ${listed(remove.map(nameOf), remove.length)}.`,
    `Checked${standsAlone ? '' : ', after the earlier steps'}: it links.`,
  ];
  return { ...draft, ...worded, message: sentences.filter(Boolean).join(' ') };
}
