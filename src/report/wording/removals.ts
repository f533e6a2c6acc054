import type { FixDraft } from '../../advice/fix-draft.js';
import type { NoFix, RemoveFix } from '../../contract/fix.js';
import type { ClasspathEntry } from '../../contract/jars.js';
import { compareVersions } from '../../formats/version.js';
import { unique } from '../../support/collections.js';
import { counted, listed } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import { isPlainName, type Snippets, type Worded } from './build-text.js';

function noFixText({ embeddedIn, attempts }: Omit<NoFix, 'message'>, nameOf: NameOf): string {
  const tried = attempts.slice(0, 2).map(({ remove, breaks, leavesBroken, example }) => {
    const outcome = breaks > 0 ? 'breaks other code' : `leaves ${counted(leavesBroken, 'reference')} broken`;
    return `Removing ${listed(remove.map(nameOf), 2)} ${outcome} (${example}).`;
  });
  const wayOut =
    embeddedIn.length > 0
      ? `A copy inside ${listed(embeddedIn.map(nameOf), 2)} cannot be excluded: use a build of it without its dependencies.`
      : attempts.length > 0
        ? 'Move the callers to one version.'
        : 'Each jar has classes of its own too: look for releases that do not overlap.';
  return ['No removal helps.', ...tried, wayOut].join(' ');
}

/** People expect the newest version to stay, so a fix says when it does not. */
function olderCopyText(
  { remove }: Pick<RemoveFix, 'remove'>,
  classpath: readonly ClasspathEntry[],
  nameOf: NameOf,
): string {
  const kept = classpath.filter(({ path }) => !remove.includes(path));
  for (const { artifact, version, loader } of classpath.filter(({ path }) => remove.includes(path))) {
    const copies = kept
      .filter((entry) => entry.loader === loader)
      .flatMap((entry) =>
        [entry, ...entry.embedded.filter(({ relocated }) => !relocated)].map((copy) => ({ copy, entry })),
      )
      .filter(({ copy }) => copy.artifact === artifact);
    if (copies.length !== 1) continue;
    const [{ copy, entry }] = copies;
    if (!version || !copy.version || compareVersions(copy.version, version) >= 0) continue;
    const where = copy === entry ? '' : ` inside ${nameOf(entry.path)}, where it cannot be excluded`;
    return ` That keeps the older ${artifact} ${copy.version}${where}.`;
  }
  return '';
}

function exclusions(removed: readonly ClasspathEntry[], classpath: readonly ClasspathEntry[]): Snippets {
  const libraries = unique(
    removed.map(
      ({ group, artifact }) =>
        `${group ?? classpath.find((other) => other.artifact === artifact && other.group)?.group ?? '*'}:${artifact}`,
    ),
  ).map((library) => library.split(':'));
  if (!libraries.every((parts) => parts.length === 2 && parts.every(isPlainName))) return {};
  return {
    maven: libraries
      .map(
        ([group, artifact]) => `<exclusion><groupId>${group}</groupId><artifactId>${artifact}</artifactId></exclusion>`,
      )
      .join('\n'),
    gradle: libraries
      .map(([group, artifact]) => `exclude ${group === '*' ? '' : `group: '${group}', `}module: '${artifact}'`)
      .join('\n'),
  };
}

export function wordRemoval(
  fix: Extract<FixDraft, { action: 'remove' | 'none' }>,
  classpath: readonly ClasspathEntry[],
  nameOf: NameOf,
): Worded {
  if (fix.action === 'none') return { message: noFixText(fix, nameOf) };
  const checked = fix.verified ? 'Checked: nothing else breaks.' : 'Not checked, since the run was --quick.';
  const removed = classpath.filter(({ path }) => fix.remove.includes(path));
  return {
    message: `Remove ${listed(fix.remove.map(nameOf), 4)}. ${checked}${olderCopyText(fix, classpath, nameOf)}`,
    ...exclusions(removed, classpath),
  };
}
