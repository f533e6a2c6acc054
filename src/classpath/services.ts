import type { ProviderFault } from '../contract/jaxp.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import { Access } from '../formats/class-file/layout.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { parseServicesFile, SERVICES_PREFIX, type ServicesFile } from '../formats/services.js';
import type { Jar } from '../scan/jar.js';
import { append, memoized } from '../support/collections.js';
import { containerMayProvide } from './delegation.js';
import type { Scope } from './scope.js';

export interface ServiceDeclaration extends ServicesFile {
  jar: Jar;
  bytes: Buffer;
}

/** The services files of each service, in search order. Services are named with dots. */
export const servicesOf = memoized((scope: Scope): Map<string, ServiceDeclaration[]> => {
  const services = new Map<string, ServiceDeclaration[]>();
  for (const { jar } of scope.sorted(
    scope.jars.map((each) => ({ jar: each })),
    'META-INF',
  )) {
    for (const [name, bytes] of jar.files) {
      if (!name.startsWith(SERVICES_PREFIX)) continue;
      append(services, name.slice(SERVICES_PREFIX.length), { jar, bytes, ...parseServicesFile(bytes) });
    }
  }
  return services;
});

/** Whether the class can be loaded, as far as anyone can tell. The name has slashes. */
export function mayExist(scope: Scope, name: string): boolean {
  const { platform, loader, hasProvided } = scope;
  if (scope.contenders(name).length > 0 || platform.classNamed(name) || platform.isUnknowable(name)) return true;
  return !hasProvided && containerMayProvide(loader.kind, packageOf(name));
}

export function infoOf(scope: Scope, name: string): ClassInfo | undefined {
  return scope.contenders(name)[0]?.info ?? scope.platform.classNamed(name);
}

/** Undefined where a supertype is absent or was not read. */
export function isSubtype(scope: Scope, name: string, supertype: string): boolean | undefined {
  const seen = new Set([name]);
  let isComplete = true;
  for (const each of seen) {
    if (each === supertype) return true;
    const info = infoOf(scope, each);
    if (!info) isComplete = false;
    for (const symbol of info ? [info.superName, ...info.interfaces] : []) {
      if (symbol >= 0) seen.add(scope.symbols.text(symbol));
    }
  }
  return isComplete ? false : undefined;
}

export function isInstantiable(scope: Scope, info: ClassInfo): boolean {
  const constructorAccess = Math.max(0, info.declared(scope.symbols.of('<init>.()V')));
  return (info.access & constructorAccess & Access.public) !== 0 && !(info.access & Access.abstract);
}

/** Why ServiceLoader would throw on this provider. */
export function providerFault(scope: Scope, service: string, provider: string): ProviderFault | undefined {
  const name = slashed(provider);
  if (!mayExist(scope, name)) return 'absent';
  const info = scope.contenders(name)[0]?.info;
  if (!info) return undefined;
  if (isSubtype(scope, name, slashed(service)) === false) return 'wrong-type';
  return isInstantiable(scope, info) ? undefined : 'not-instantiable';
}
