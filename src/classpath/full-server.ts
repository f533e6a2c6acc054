import type { Loader } from '../discover/loader.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { dotted } from '../formats/java-names.js';
import { SERVICES_PREFIX } from '../formats/services.js';
import { someClassBytes } from '../scan/class-bytes.js';
import type { Jar } from '../scan/jar.js';

/** What no servlet container implements. Every implementation registers or extends one of the `hooks`. */
const APIS = ['javax', 'jakarta'].flatMap((root) =>
  [
    { name: 'EJB', folder: 'ejb', hooks: ['spi/EJBContainerProvider'] },
    { name: 'CDI', folder: 'enterprise', hooks: ['inject/spi/CDIProvider', 'inject/spi/BeanManager'] },
    { name: 'JAX-RS', folder: 'ws/rs', hooks: ['ext/RuntimeDelegate', 'client/ClientBuilder'] },
    { name: 'JPA', folder: 'persistence', hooks: ['spi/PersistenceProvider'] },
  ].map(({ name, folder, hooks }) => {
    const prefix = `${root}/${folder}/`;
    return { name, prefix, hooks: hooks.map((hook) => prefix + hook) };
  }),
);

function isImplemented({ prefix, hooks }: (typeof APIS)[number], jars: readonly Jar[], symbols: Symbols): boolean {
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

/** Why a web app, with these jars in its reach, is taken to be made for a full server; undefined if it is not. */
export function signOfFullServer(loader: Loader, jars: readonly Jar[], symbols: Symbols): string | undefined {
  const isTomcats = (jar: Jar): boolean => jar.loader.kind === 'provided' && jar.packages.has('org/apache/catalina');
  if (jars.some(isTomcats)) return undefined;
  if (loader.vendorDescriptor) return `it has ${loader.vendorDescriptor}`;
  // These APIs are mostly used through annotations, which only the bytes show.
  const used = new Set<(typeof APIS)[number]>();
  for (const jar of jars.filter((each) => each.loader === loader && each.location.isFolder)) {
    someClassBytes(jar, (bytes) => {
      for (const api of APIS) if (bytes.includes(api.prefix)) used.add(api);
      return false;
    });
  }
  const lacking = APIS.find((api) => used.has(api) && !isImplemented(api, jars, symbols));
  return lacking && `its own code uses ${lacking.name}, and it packs no implementation`;
}
