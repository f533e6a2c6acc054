import type { FixDraft } from '../../advice/fix-draft.js';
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

function replacementText(fix: Extract<FixDraft, { action: 'replace' }>, nameOf: NameOf): string {
  const callers = listed(fix.neededBy.map(nameOf), 2);
  if (fix.jar === null) return `Add ${fix.library}${fix.version ? ` ${fix.version}` : ''}.`;
  if (fix.isUpgrade)
    return `Raise ${nameOf(fix.jar)} to at least ${fix.version}, the version that its caller declares.`;
  return `Replace ${nameOf(fix.jar)} with ${fix.version ?? 'the version that its caller was built for'}, or ${callers} with a release that fits it.`;
}

export function wordReplacement(fix: Extract<FixDraft, { action: 'replace' | 'align' }>, nameOf: NameOf): Worded {
  if (fix.action === 'replace')
    return { message: replacementText(fix, nameOf), ...dependency(fix.library, fix.version, false) };
  return {
    message: `Move ${listed(fix.jars.map(nameOf))} to ${fix.family} ${fix.version}${fix.bom ? `, by importing ${fix.bom}` : ''}.`,
    ...dependency(fix.bom, fix.version, true),
  };
}
