import type { Scope } from '../classpath/scope.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import { usesAny } from '../linkage/uses.js';
import { memoized } from '../support/collections.js';

const serviceLoaderUsers = memoized((scope: Scope): ClassInfo[] => {
  const serviceLoader = new Set([scope.symbols.of('java/util/ServiceLoader')]);
  return scope.jars.flatMap((jar) =>
    jar.classes().flatMap(({ info }) => (info && usesAny(info, serviceLoader) ? info : [])),
  );
});

/** Whether the JDK, or a class that uses both ServiceLoader and the service, is there to read its files. */
export function isReadByServiceLoader(scope: Scope, service: string): boolean {
  if (scope.platform.classNamed(service)) return true;
  const symbols = new Set([scope.symbols.of(service)]);
  return serviceLoaderUsers(scope).some((info) => symbols.has(info.name) || usesAny(info, symbols));
}
