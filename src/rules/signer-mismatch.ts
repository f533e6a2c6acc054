import { checksSignatures } from '../classpath/delegation.js';
import { loadableIn, mixedPackagesOf } from '../classpath/packages.js';
import type { Scope } from '../classpath/scope.js';
import type { SignerMismatchFacts } from '../contract/facts.js';
import { dotted } from '../formats/java-names.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { groupBy, memoized, sortedBy, unique } from '../support/collections.js';
import type { Rule } from './rule.js';

type Certificates = SignerMismatchFacts['signers'][number]['certificates'];

function certificatesOf({ jar, entry }: ClassFile): Certificates {
  const signers = jar.signatures?.signers.filter((signer) => signer.covers(entry.name)) ?? [];
  const distinct = new Map(signers.map(({ subject, fingerprint }) => [fingerprint, { subject, fingerprint }]));
  return sortedBy(distinct.values(), ({ fingerprint }) => fingerprint);
}

function keyOf(certificates: Certificates): string {
  return certificates.map(({ fingerprint }) => fingerprint).join();
}

const isSignedAlike = memoized((files: readonly ClassFile[]): boolean => {
  const signers = files[0]?.jar.signatures?.signers ?? [];
  return signers.every(({ covers }) => files.every(({ entry }) => covers(entry.name) === covers(files[0].entry.name)));
});

/** Each way in which the package's classes are signed, if there is more than one. */
function mismatchIn(scope: Scope, name: string, signed: Jar) {
  const mixed = mixedPackagesOf(scope).find((each) => each.name === name && each.jars.includes(signed));
  if (!mixed && isSignedAlike(signed.packages.get(name) ?? [])) return [];
  const jars = (mixed?.jars ?? [signed]).filter((jar) => !jar.signatures?.fault);
  const files = loadableIn(scope, name).filter(({ jar }) => jars.includes(jar));
  const ways = jars.flatMap((jar) => {
    const certificates = files.filter((file) => file.jar === jar).map(certificatesOf);
    return [...groupBy(certificates, keyOf)].map(([key, [first]]) => ({ jar, key, certificates: first }));
  });
  const differs = unique(ways.map(({ key }) => key)).length > 1;
  return differs ? [{ name, ways, orderDependent: mixed?.orderDependent ?? false }] : [];
}

export const signerMismatch: Rule<'signer-mismatch'> = {
  name: 'signer-mismatch',
  check({ scope }) {
    const signed = scope.audited.filter((jar) => jar.signatures?.signers.length && checksSignatures(jar));
    const mismatches = signed.flatMap((jar) =>
      [...jar.packages.keys()].flatMap((name) => mismatchIn(scope, name, jar)),
    );
    const byWays = groupBy(mismatches, ({ ways }) => ways.map(({ jar, key }) => `${jar.path} ${key}`).join('\0'));
    return [...byWays.values()].map((same) => ({
      severity: 'error',
      jars: unique(same[0].ways.map(({ jar }) => jar)),
      orderDependent: same.every(({ orderDependent }) => orderDependent),
      facts: {
        packages: unique(same.map(({ name }) => dotted(name))).sort(),
        signers: same[0].ways.map(({ jar, certificates }) => ({ jar: jar.path, certificates })),
      },
    }));
  },
};
