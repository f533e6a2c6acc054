import type { Scope } from '../classpath/scope.js';
import { infoOf } from '../classpath/services.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { slashed } from '../formats/java-names.js';
import { Access } from '../kernel/layout.js';
import { USED, usesAny } from '../linkage/mentions.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';

const serviceLoaderUsers = memoized((symbols: Symbols) => {
  const loader = new Set([symbols.of('java/util/ServiceLoader')]);
  return memoized((jar: Jar) => jar.classes().flatMap(({ info }) => (info && usesAny(info, loader) ? info : [])));
});

/** Whether a class of the jars uses both ServiceLoader and the service. */
export function isReadByJars(scope: Scope, service: string): boolean {
  const type = scope.symbols.of(service);
  const reads = (info: ClassInfo): boolean => info.name === type || info.mentions(USED, (used) => used === type);
  return scope.jars.some((jar) => serviceLoaderUsers(scope.symbols)(jar).some(reads));
}

/** JAXB reads this file itself, and calls a static method of the class that it names: see the Javadoc of JAXBContext. */
const FACTORY_METHODS: ReadonlyMap<string, string> = new Map([
  ['javax.xml.bind.JAXBContext', 'createContext'],
  ['jakarta.xml.bind.JAXBContext', 'createContext'],
]);

/** Whether the service has a reader of its own, and the provider has the static method that it calls. */
export function isStaticFactoryFor(scope: Scope, service: string, provider: string): boolean {
  const method = FACTORY_METHODS.get(service);
  const members = method === undefined ? undefined : infoOf(scope, slashed(provider))?.members();
  return [...(members ?? [])].some(
    ([member, access]) => access & Access.Static && scope.symbols.member(member).name === method,
  );
}
