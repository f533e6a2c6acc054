import type { FixDraft } from '../../advice/fix-draft.js';
import type { NoFix, RemoveFix } from '../../contract/fix.js';
import type { ClasspathEntry } from '../../contract/jars.js';
import { compareVersions } from '../../formats/version.js';
import { counted, listed } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import type { Worded } from './build-text.js';
import { type Namesakes, namesakesAfter, removalSnippets } from './removal-snippets.js';

function attemptText({ remove, breaks, leavesBroken, example }: NoFix['attempts'][number], nameOf: NameOf): string {
  const removing = `Removing ${listed(remove.map(nameOf), 4)}`;
  if (breaks + leavesBroken === 0) return `${removing} ${example}.`;
  const outcome = breaks > 0 ? 'breaks other code' : `leaves ${counted(leavesBroken, 'reference')} broken`;
  return `${removing} ${outcome}: ${example}.`;
}

function wayOutText({ embeddedIn, attempts, hiddenBy }: Omit<NoFix, 'message'>, nameOf: NameOf): string {
  if (hiddenBy)
    return `The copy in ${listed(hiddenBy.map(nameOf), 2)} is found first, and yours is the one that fits. Relocate yours to another package, or have your jars searched before the parent's.`;
  if (embeddedIn.length > 0)
    return `A copy inside ${listed(embeddedIn.map(nameOf), 2)} cannot be excluded: use a build of it without its dependencies.`;
  if (attempts.some(({ breaks, leavesBroken }) => breaks + leavesBroken > 0))
    return 'Pick the jar to keep, then upgrade or drop the code that needs the other.';
  return attempts.length > 0
    ? 'Remove one only if you know that it is not needed, or look for releases that do not overlap.'
    : 'Each jar also has classes of its own: look for releases that do not overlap.';
}

function noFixText(fix: Omit<NoFix, 'message'>, nameOf: NameOf): string {
  const tried = fix.attempts.slice(0, 2).map((attempt) => attemptText(attempt, nameOf));
  const lead = tried.length > 1 ? ['This is a choice, and each side has a cost.'] : [];
  return [...lead, ...tried, wayOutText(fix, nameOf)].join(' ');
}

function lossText({ loses, remove }: Pick<RemoveFix, 'loses' | 'remove'>): string {
  const { classes = 0, resources = 0 } = loses ?? {};
  const parts = [classes > 0 && counted(classes, 'class'), resources > 0 && counted(resources, 'resource')];
  const what = parts.filter(Boolean).join(' and ');
  const where = remove.length > 1 ? 'these jars' : 'this jar';
  if (classes + resources === 1) return ` ${what} exists only in ${where}; it is not referenced.`;
  return what && ` ${what} exist only in ${where}; none is referenced.`;
}

export function ownLoadersText(paths: readonly string[], nameOf: NameOf): string {
  return `Not checked: ${listed(paths.map(nameOf), 2)} ${paths.length > 1 ? 'pick' : 'picks'} jars by file name, probably for separate class loaders, where both copies may be needed.`;
}

export function unreachedText(example: string): string {
  return `The cost: ${example}, which will then fail in every order. No path from the application leads there.`;
}

export function choiceText({ choiceAmong }: Pick<RemoveFix, 'choiceAmong'>, nameOf: NameOf): string {
  if (!choiceAmong) return '';
  return ` The choice is yours: nothing says which of ${listed(choiceAmong.map(nameOf), 4)} should stay.`;
}

/** People expect the newest version to stay, so a fix says when it does not. */
function olderCopyText(removed: readonly Namesakes[], nameOf: NameOf): string {
  for (const { gone, copies } of removed) {
    const { artifact, version } = gone;
    if (copies.length !== 1) continue;
    const [{ copy, entry }] = copies;
    if (!version || !copy.version || compareVersions(copy.version, version) >= 0) continue;
    const where = copy === entry ? '' : ` inside ${nameOf(entry.path)}, where it cannot be excluded`;
    return ` That keeps the older ${artifact} ${copy.version}${where}.`;
  }
  return '';
}

export function wordRemoval(
  fix: Extract<FixDraft, { action: 'remove' | 'none' }>,
  classpath: readonly ClasspathEntry[],
  nameOf: NameOf,
  earlier: ReadonlySet<string>,
): Worded {
  if (fix.action === 'none') return { message: noFixText(fix, nameOf) };
  if (fix.addFirst)
    return {
      message: `First add the jar that has ${listed(fix.addFirst, 2)}, without which the newer release throws NoClassDefFoundError. Then remove ${listed(fix.remove.map(nameOf), fix.remove.length)}.`,
    };
  const { verified, unreachedBreak, ownLoadersIn } = fix;
  const checked = `Checked${ownLoadersIn ? ' as one class path' : ''}: nothing else breaks.`;
  const outcome = unreachedBreak ? unreachedText(unreachedBreak) : checked + lossText(fix);
  const caveat = ownLoadersIn ? ` ${ownLoadersText(ownLoadersIn, nameOf)}` : '';
  const when = fix.needsEarlierSteps ? ", after the plan's earlier removals" : '';
  const removed = namesakesAfter(fix.remove, classpath, earlier);
  return {
    message: `Remove ${listed(fix.remove.map(nameOf), fix.remove.length)}${when}. ${verified ? outcome + caveat : 'Not checked, since the run was --quick.'}${choiceText(fix, nameOf)}${olderCopyText(removed, nameOf)}`,
    ...removalSnippets(removed),
  };
}
