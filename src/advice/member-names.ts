import type { Scope } from '../classpath/scope.js';
import { infoOf } from '../classpath/services.js';
import type { BrokenReference } from '../contract/linkage.js';
import { slashed, typesOf } from '../formats/java-names.js';

export function nameIn({ owner, name, kind }: BrokenReference): string {
  return name === undefined || kind === 'missing-class' ? owner : `${owner}.${name}`;
}

/** As its Javadoc would show it. */
function signatureOf({ owner, name, descriptor = '' }: BrokenReference): string {
  const types = typesOf(descriptor).map((type) => type.replace(/^.*[.$]/, ''));
  const result = types.pop();
  const parameters = descriptor.startsWith('(') ? `(${types.join(', ')})` : '';
  return name === '<init>' ? owner + parameters : `${result} ${owner}.${name}${parameters}`;
}

/** By name, the missing members that their class has with other types. The name alone tells no release from this one. */
export function signaturesAmong(
  scope: Scope,
  lacking: readonly BrokenReference[],
  names: readonly string[],
): Map<string, string> {
  const hasNamesake = ({ owner, name }: BrokenReference): boolean =>
    [...(infoOf(scope, slashed(owner))?.members().keys() ?? [])].some(
      (each) => scope.symbols.member(each).name === name,
    );
  const named = names.flatMap((name) => lacking.find((reference) => nameIn(reference) === name) ?? []);
  return new Map(named.filter(hasNamesake).map((reference) => [nameIn(reference), signatureOf(reference)]));
}
