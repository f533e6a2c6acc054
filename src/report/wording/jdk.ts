import type { BreakKind, BrokenReference } from '../../contract/linkage.js';
import { DROPPED_APIS, REPLACEMENTS } from '../../conventions/jdk-changes.js';
import { slashed } from '../../formats/java-names.js';
import { flagAgainst } from '../../formats/stack-trace/symptoms.js';
import { listed } from '../../support/words.js';

/** What a jar does, where linking is not what fails. */
export const DEEDS: Readonly<Partial<Record<BreakKind, string>>> = {
  'closed-member': 'uses reflection on a closed part of the JDK',
  'hidden-field': 'looks for a field that this Java hides from reflection',
  'unsupported-call': 'calls a method that always throws on this Java',
  'loader-cast': 'casts the system class loader to URLClassLoader',
  'old-class-reader': 'reads class files with an ASM that is older than this Java',
  'ignored-annotation': 'has annotations that this Java no longer knows',
  'no-script-engine': 'looks for the JavaScript engine that the JDK dropped',
};

export function targetOf({ owner, name }: Pick<BrokenReference, 'owner' | 'name'>): string {
  return name === undefined ? owner : `${owner}.${name}`;
}

export function replacementOf(target: string): string | undefined {
  return REPLACEMENTS.find(([start]) => target.startsWith(start))?.[1];
}

/** For a reference that the JDK is to blame for, where there is more to say than to use another release. */
export function cureText(reference: BrokenReference, caller: string): string | undefined {
  const { kind, owner, error, evidence } = reference;
  const flag = flagAgainst(error);
  if (flag) return `Use a supported API, or start Java with ${flag} and give jarclash that option too.`;
  if (kind === 'old-class-reader')
    return `Raise ${caller}, or the ASM that it uses, if it is given classes of this Java.`;
  const api = DROPPED_APIS.find(({ packages }) => packages.test(slashed(owner)));
  if (api) return `The JDK no longer has ${api.name}. Add ${listed(api.add)}.`;
  const replacement = replacementOf(targetOf(reference));
  if (replacement) return `Use ${replacement} in its place, or a release of ${caller} that does.`;
  return evidence.includes('jdk-internal') ? 'Use a supported API in its place.' : undefined;
}
