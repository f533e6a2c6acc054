import type { FixDraft } from '../../advice/fix-draft.js';
import type { Grounds, Replacement } from '../../advice/replacement-fix.js';
import { unique } from '../../support/collections.js';
import { listed } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import { isPlainName, type Snippets, type Worded } from './build-text.js';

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

type Alignment = Extract<FixDraft, { action: 'align' }>;

/** A jar, or null for one that is added, and the file to put there. */
export interface Swap {
  jar: string | null;
  use: string;
}

function someOf({ grounds }: Replacement, names: readonly string[], conjunction: string): string {
  const members = names.slice(0, 2).map((name) => grounds?.signatures?.get(name) ?? name);
  return listed(members, 2, conjunction);
}

const NO_VERSION = ' The jars do not show which release that is.';

function releaseText({ direction }: Replacement): string {
  return direction === undefined ? 'a release' : direction === 'older' ? 'an older release' : 'a newer release';
}

function callerText(fix: Replacement, callers: NonNullable<Grounds['callers']>, nameOf: NameOf): string {
  const [who, library] = [listed(callers.jars.map(nameOf), 2), nameOf(callers.library)];
  const release = fix.version ?? releaseText(fix);
  const fitting = fix.version ? `, to go with ${library}` : ` that is built for ${callers.namespace ?? library}`;
  const without = fix.mustNotNeed ? ` It must not need ${someOf(fix, fix.mustNotNeed, 'or')}.` : '';
  const otherwise = callers.fallback ? ` If there is none, take ${library} back to ${callers.fallback}.` : '';
  return `Replace ${who} with ${release}${fitting}.${without}${fix.direction ? '' : NO_VERSION}${otherwise}`;
}

function replacementText(fix: Replacement, nameOf: NameOf): string {
  const { jar, version, grounds = {} } = fix;
  if (jar === null) return `Add ${fix.library}${version ? ` ${version}` : ''}.`;
  if (grounds.callers) return callerText(fix, grounds.callers, nameOf);
  const asker = grounds.declaredBy ? nameOf(grounds.declaredBy) : 'its caller';
  const reason = grounds.declaredBy ? `which ${asker} asks for` : 'its first release with the jakarta classes';
  if (fix.isUpgrade) return `Raise ${nameOf(jar)} to at least ${version}, ${reason}.`;
  const callers = listed(fix.neededBy.map(nameOf), 2);
  if (version) return `Replace ${nameOf(jar)} with ${version}, which ${asker} asks for.`;
  const fitting = fix.mustHave ? `has ${someOf(fix, fix.mustHave, 'and')}` : `fits ${callers}`;
  return `Replace ${nameOf(jar)} with ${releaseText(fix)} that ${fitting}.${fix.direction ? '' : NO_VERSION}`;
}

function modulesText({ modules, bom, grounds }: Replacement, nameOf: NameOf): string {
  if (!modules) return '';
  const all = listed(modules.map(nameOf), modules.length);
  return ` Move the rest of ${grounds?.family} to the same release${bom ? `, by importing ${bom}` : ''}: ${all}.`;
}

function snippetsOf(fix: Replacement): Snippets {
  if (fix.grounds?.isBound) return {};
  if (fix.modules && fix.bom) return dependency(fix.bom, fix.version, true);
  const all = unique([fix.library, ...(fix.grounds?.libraries ?? [])]).map((each) =>
    dependency(each, fix.version, false),
  );
  // Text for some of the modules would leave the others behind.
  if (all.some(({ maven }) => !maven)) return {};
  return { maven: all.map(({ maven }) => maven).join('\n'), gradle: all.map(({ gradle }) => gradle).join('\n') };
}

function wordAlignment(fix: Alignment, jars: string): Worded {
  const message = `Move ${jars} to ${fix.family} ${fix.version}${fix.bom ? `, by importing ${fix.bom}` : ''}.`;
  return { message, ...dependency(fix.bom, fix.version, true) };
}

function undoText(fix: Replacement, { boot, otherwise }: NonNullable<Grounds['override']>, nameOf: NameOf): string {
  const jars = listed([fix.jar ?? [], ...(fix.modules ?? [])].flat().map(nameOf));
  const undo = `Take ${jars} back to ${fix.version}, the version that Spring Boot ${boot} manages and your build overrides.`;
  if (otherwise?.action === 'align') return `${undo} To keep your version, move the rest of ${otherwise.family} to it.`;
  return otherwise?.action === 'replace' ? `${undo} To keep your version: ${replacementText(otherwise, nameOf)}` : undo;
}

/** The grounds have gone into the message, so what is returned blanks them. */
export function wordReplacement(fix: Replacement | Alignment, nameOf: NameOf): Worded & { grounds?: undefined } {
  if (fix.action === 'align') return wordAlignment(fix, listed(fix.jars.map(nameOf), fix.jars.length));
  if (fix.grounds?.override) return { message: undoText(fix, fix.grounds.override, nameOf), grounds: undefined };
  return { message: replacementText(fix, nameOf) + modulesText(fix, nameOf), ...snippetsOf(fix), grounds: undefined };
}

/** For a replacement that was tried with these files. It names them all, since it was checked only as a whole. */
export function wordCheckedReplacement(fix: Replacement | Alignment, swaps: readonly Swap[], nameOf: NameOf): Worded {
  const all = (items: readonly string[]): string => listed(items, items.length);
  const fileName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
  if (fix.action === 'align') return wordAlignment(fix, all(fix.jars.map(nameOf)));
  const replaced = swaps.flatMap(({ jar, use }) => (jar === null ? [] : `${nameOf(jar)} with ${fileName(use)}`));
  const added = swaps.flatMap(({ jar, use }) => (jar === null ? fileName(use) : []));
  const sentences = [replaced.length > 0 && `Replace ${all(replaced)}.`, added.length > 0 && `Add ${all(added)}.`];
  // Text for one dependency would be only a part of what was checked.
  return { message: sentences.filter(Boolean).join(' '), ...(swaps.length === 1 && snippetsOf(fix)) };
}
