import { isNestedInBoot } from '../classpath/delegation.js';
import type { Scope } from '../classpath/scope.js';
import { signatureRefusal } from '../classpath/signatures.js';
import type { BrokenSignatureFacts } from '../contract/facts.js';
import type { Jar } from '../scan/jar.js';
import { sortedBy } from '../support/collections.js';
import type { Rule } from './rule.js';

function faultOf(scope: Scope, jar: Jar): BrokenSignatureFacts | undefined {
  const { signatures } = jar;
  if (!signatures || isNestedInBoot(jar)) return undefined;
  // A packed Tomcat loads classes unchecked, but its scan of the jars at deployment still meets this fault.
  if (signatures.fault) {
    const { kind, file, entry, error } = signatures.fault;
    return { fault: kind, signatureFiles: [file], entries: entry ? [entry] : [], error };
  }
  const refused = jar.classes().flatMap((file) => {
    const refusal = signatureRefusal(file);
    return refusal && scope.contenders(file.name).includes(file) ? { ...refusal, entry: file.entry.name } : [];
  });
  const sorted = sortedBy(refused, ({ entry }) => entry);
  const [first] = sorted;
  if (!first) return undefined;
  return {
    fault: first.kind === 'unsigned-section' ? first.kind : 'modified-class',
    signatureFiles: signatures.signers.map(({ file }) => file),
    entries: sorted.map(({ entry }) => entry),
    error: first.error,
  };
}

export const brokenSignature: Rule<'broken-signature'> = {
  name: 'broken-signature',
  check: ({ scope }) =>
    scope.own.flatMap((jar) => {
      const facts = faultOf(scope, jar);
      return facts ? { severity: 'error' as const, jars: [jar], facts } : [];
    }),
};
