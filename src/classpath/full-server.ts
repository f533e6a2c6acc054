import { ENTERPRISE_API, FULL_SERVER_APIS, IN_FULL_SERVERS, IN_TOMCAT } from '../conventions/servers.js';
import type { Loader } from '../discover/loader.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { dotted, packageOf } from '../formats/java-names.js';
import { SERVICES_PREFIX } from '../formats/services.js';
import { ANY_WAY } from '../kernel/layout.js';
import { OLDEST_RELEASE, Platform } from '../platform/platform.js';
import { someClassBytes } from '../scan/class-bytes.js';
import type { Jar } from '../scan/jar.js';

function isImplemented(
  { prefix, hooks }: (typeof FULL_SERVER_APIS)[number],
  jars: readonly Jar[],
  symbols: Symbols,
): boolean {
  if (jars.some(({ files }) => hooks.some((hook) => files.has(SERVICES_PREFIX + dotted(hook))))) return true;
  const hookSymbols = hooks.map((hook) => symbols.of(hook));
  const isHook = (symbol: number): boolean => hookSymbols.includes(symbol);
  return jars.some((jar) =>
    jar
      .classes()
      .some(
        ({ name, info }) =>
          info && (isHook(info.superName) || info.interfaces.some(isHook)) && !name.startsWith(prefix),
      ),
  );
}

/** A class that own code uses, and that only a full server could bring. */
function classOfServer(own: readonly Jar[], jars: readonly Jar[], symbols: Symbols): string | undefined {
  const java8 = new Platform(OLDEST_RELEASE, symbols);
  const names = new Set<string>();
  for (const { info } of own.flatMap((jar) => jar.classes()))
    info?.mentions(ANY_WAY, (type) => void names.add(symbols.text(type)));
  const isAbsent = (name: string): boolean =>
    !IN_TOMCAT.test(packageOf(name)) &&
    !java8.packageNamed(packageOf(name)) &&
    !jars.some(({ packages }) => packages.has(packageOf(name)));
  return [...names].sort().find((name) => (ENTERPRISE_API.test(name) || IN_FULL_SERVERS.test(name)) && isAbsent(name));
}

/** Why a web app, with these jars in its reach, is taken to be made for a full server; undefined if it is not. */
export function signOfFullServer(loader: Loader, jars: readonly Jar[], symbols: Symbols): string | undefined {
  const isTomcats = (jar: Jar): boolean => jar.loader.kind === 'provided' && jar.packages.has('org/apache/catalina');
  if (jars.some(isTomcats)) return undefined;
  const folders = jars.filter((each) => each.loader === loader && each.location.isFolder);
  // Many a WAR carries descriptors for several servers, and runs on Tomcat too.
  const wanted = loader.vendorDescriptor && classOfServer(folders, jars, symbols);
  if (wanted) return `it has ${loader.vendorDescriptor}, and its own code uses ${dotted(wanted)}`;
  // These APIs are mostly used through annotations, which only the bytes show.
  const used = new Set<(typeof FULL_SERVER_APIS)[number]>();
  for (const jar of folders) {
    someClassBytes(jar, (bytes) => {
      for (const api of FULL_SERVER_APIS) if (bytes.includes(api.prefix)) used.add(api);
      return false;
    });
  }
  const lacking = FULL_SERVER_APIS.find((api) => used.has(api) && !isImplemented(api, jars, symbols));
  return lacking && `its own code uses ${lacking.name}, and it packs no implementation`;
}
