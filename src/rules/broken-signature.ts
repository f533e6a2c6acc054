import { checksSignatures } from '../classpath/delegation.js';
import type { Jar } from '../scan/jar.js';
import type { Observation, Rule } from './rule.js';

function observe(jar: Jar): Observation<'broken-signature'>[] {
  const { signatures, modified } = jar;
  if (signatures?.fault) {
    const { kind, file, entry, error } = signatures.fault;
    return [
      {
        severity: 'error',
        jars: [jar],
        facts: { fault: kind, signatureFiles: [file], entries: entry ? [entry] : [], error },
      },
    ];
  }
  if (!signatures || modified.size === 0) return [];
  const entries = [...modified.keys()].sort();
  const signatureFiles = signatures.signers.map(({ file }) => file);
  return [
    {
      severity: 'error',
      jars: [jar],
      facts: { fault: 'modified-class', signatureFiles, entries, error: modified.get(entries[0]) ?? '' },
    },
  ];
}

export const brokenSignature: Rule<'broken-signature'> = {
  name: 'broken-signature',
  check: ({ scope }) => scope.own.filter(({ loader }) => checksSignatures(loader.kind)).flatMap(observe),
};
