import type { Model } from '../classpath/model.js';
import type { JarBill } from '../contract/answers.js';
import { parsePomLicenses } from '../formats/pom.js';
import { attribute, identityOf } from '../libraries/identity.js';
import { dependenciesOf, releasesOf } from '../libraries/needs.js';
import { typesUsedBy } from '../linkage/mentions.js';
import type { Jar } from '../scan/jar.js';
import { sha256Of } from '../scan/recognize.js';
import { unique } from '../support/collections.js';
import { holdersIn } from './referrals.js';

/** Bundle-License lists names or addresses, each with attributes after a semicolon. */
function licensesOf(jar: Jar): JarBill['licenses'] {
  const xml = identityOf(jar).pom?.xml;
  const declared = xml ? parsePomLicenses(xml).filter(({ name, url }) => name ?? url) : [];
  const items = attribute(jar, 'Bundle-License')?.match(/(?:"[^"]*"|[^,"])+/g) ?? [];
  const stated = items
    .map((item) =>
      item
        .split(';', 1)[0]
        .trim()
        .replace(/^"(.*)"$/, '$1'),
    )
    .filter(Boolean);
  return declared.length > 0
    ? declared
    : stated.map((text) => (/^https?:/.test(text) ? { url: text } : { name: text }));
}

export function billsIn({ scopes }: Model): (jar: Jar) => JarBill {
  return (jar) => {
    const needed = scopes
      .filter((scope) => scope.positionOf(jar) >= 0)
      .flatMap((scope) => [
        // A jar that has a class itself needs no other's copy.
        ...Array.from(typesUsedBy(jar), holdersIn(scope)).flatMap((holders) => (holders.includes(jar) ? [] : holders)),
        ...dependenciesOf(jar).flatMap((each) => (each.optional ? [] : releasesOf(each, scope.jars))),
      ]);
    const dependsOn = unique(needed).flatMap((other) => (other === jar ? [] : other.path));
    return { sha256: sha256Of(jar.archive) ?? null, licenses: licensesOf(jar), dependsOn: dependsOn.sort() };
  };
}
