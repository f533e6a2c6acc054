import type { FixDraft } from '../../advice/fixes.js';
import type { Fix, NoFix, RemoveFix } from '../../contract/fix.js';
import type { ClasspathEntry } from '../../contract/jars.js';
import { compareVersions } from '../../formats/version.js';
import { unique } from '../../support/collections.js';
import { counted, listed } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';

type Snippets = Pick<Fix, 'maven' | 'gradle'>;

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

function fixText(fix: FixDraft, classpath: readonly ClasspathEntry[], nameOf: NameOf): string {
  switch (fix.action) {
    case 'remove':
      return `Remove ${listed(fix.remove.map(nameOf), 4)}. ${fix.verified ? 'Checked: nothing else breaks.' : 'Not checked, since the run was --quick.'}${olderCopyText(fix, classpath, nameOf)}`;
    case 'align':
      return `Move ${listed(fix.jars.map(nameOf))} to ${fix.family} ${fix.version}${fix.bom ? `, by importing ${fix.bom}` : ''}.`;
    case 'none':
      return noFixText(fix, nameOf);
    case 'replace': {
      const callers = listed(fix.neededBy.map(nameOf), 2);
      if (fix.jar === null) return `Add ${fix.library}${fix.version ? ` ${fix.version}` : ''}.`;
      if (fix.isUpgrade)
        return `Raise ${nameOf(fix.jar)} to at least ${fix.version}, the version that its caller declares.`;
      return `Replace ${nameOf(fix.jar)} with ${fix.version ?? 'the version that its caller was built for'}, or ${callers} with a release that fits it.`;
    }
  }
}

/** Coordinates come from jars, and end up in build files that are run. */
function isPlainName(name: string): boolean {
  return /^[\w.*+-]+$/.test(name);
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

function dependency(library: string | undefined, version: string | null, isBom: boolean): Snippets {
  const parts = [...(library?.split(':') ?? []), version ?? ''];
  if (parts.length !== 3 || !parts.every(isPlainName)) return {};
  const [group, artifact] = parts;
  const scope = isBom ? '<type>pom</type><scope>import</scope>' : '';
  return {
    maven: `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${scope}</dependency>`,
    gradle: isBom ? `implementation platform('${parts.join(':')}')` : `implementation '${parts.join(':')}'`,
  };
}

function snippetsFor(fix: FixDraft, classpath: readonly ClasspathEntry[]): Snippets {
  if (fix.action === 'remove')
    return exclusions(
      classpath.filter(({ path }) => fix.remove.includes(path)),
      classpath,
    );
  if (fix.action === 'align') return dependency(fix.bom, fix.version, true);
  return fix.action === 'replace' ? dependency(fix.library, fix.version, false) : {};
}

export function wordFix(fix: FixDraft, classpath: readonly ClasspathEntry[], nameOf: NameOf): Fix {
  return { ...fix, message: fixText(fix, classpath, nameOf), ...snippetsFor(fix, classpath) };
}
