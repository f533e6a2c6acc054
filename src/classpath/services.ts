import type { ProviderFault } from '../contract/jaxp.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { parseServicesFile, SERVICES_PREFIX, type ServicesFile } from '../formats/services.js';
import { Access } from '../kernel/layout.js';
import type { Jar } from '../scan/jar.js';
import { append, memoized } from '../support/collections.js';
import { isModule, moduleOf } from './modules.js';
import type { Scope } from './scope.js';

export interface ServiceDeclaration extends ServicesFile {
  jar: Jar;
  /** Absent for a module's `provides` clause. */
  bytes?: Buffer;
}

/** ServiceLoader passes over a services file's line that names such a class. */
function isInNamedModule(scope: Scope, provider: string): boolean {
  const name = slashed(provider);
  if (scope.contenders(name).length > 0) return isModule(scope.contenders(name)[0].jar);
  return scope.platform.packageNamed(packageOf(name))?.module !== undefined && mayExist(scope, name);
}

/** The services files of each service, in search order. Services are named with dots. */
export const servicesOf = memoized((scope: Scope): Map<string, ServiceDeclaration[]> => {
  const services = new Map<string, ServiceDeclaration[]>();
  for (const { jar } of scope.sorted(
    scope.jars.map((each) => ({ jar: each })),
    'META-INF',
  )) {
    const provides = isModule(jar) ? moduleOf(jar).provides : undefined;
    const isAutomaticModule = isModule(jar) && !provides;
    for (const { service, providers } of provides ?? []) append(services, service, { jar, providers });
    for (const [name, bytes] of jar.files) {
      if (!name.startsWith(SERVICES_PREFIX)) continue;
      const file = parseServicesFile(bytes);
      const providers = file.providers.filter((provider) => isAutomaticModule || !isInNamedModule(scope, provider));
      append(services, name.slice(SERVICES_PREFIX.length), { ...file, jar, bytes, providers });
    }
  }
  return services;
});

/** The declarations that ServiceLoader may come to first. Modules come before the class path, in no defined order. */
export function firstDeclared<T extends { readonly jar: Jar }>(scope: Scope, items: readonly T[]): readonly T[] {
  const inModules = items.filter(({ jar }) => isModule(jar));
  return inModules.length > 0 ? inModules : scope.first(items, 'META-INF');
}

/** Whether the class can be loaded, as far as anyone can tell. The name has slashes. */
export function mayExist(scope: Scope, name: string): boolean {
  const { platform } = scope;
  if (scope.contenders(name).length > 0 || platform.classNamed(name) || platform.isUnknowable(name)) return true;
  return scope.isLeftToServer(packageOf(name));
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
  return (info.access & constructorAccess & Access.Public) !== 0 && !(info.access & Access.Abstract);
}

/** Why ServiceLoader would throw on this provider. */
export function providerFault(scope: Scope, service: string, provider: string): ProviderFault | undefined {
  const name = slashed(provider);
  if (!mayExist(scope, name)) return 'absent';
  const info = infoOf(scope, name);
  if (!info) return undefined;
  if (isSubtype(scope, name, slashed(service)) === false) return 'wrong-type';
  return isInstantiable(scope, info) ? undefined : 'not-instantiable';
}
