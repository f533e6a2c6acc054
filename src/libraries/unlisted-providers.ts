import type { Scope } from '../classpath/scope.js';
import { isInstantiable, servicesOf } from '../classpath/services.js';
import { slashed } from '../formats/java-names.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { append } from '../support/collections.js';

/** A service of which a jar has a services file. Names have slashes. */
export interface Registry {
  service: string;
  /** What any services file lists. */
  listed: string[];
  /** What the jar's own file lists. */
  own: string[];
  /** The jar's classes that could be listed, and are not. */
  unlisted: ClassFile[];
}

function subtypesIn(jar: Jar): Map<number, ClassFile[]> {
  const subtypes = new Map<number, ClassFile[]>();
  for (const file of jar.classes()) {
    for (const symbol of file.info ? [file.info.superName, ...file.info.interfaces] : [])
      append(subtypes, symbol, file);
  }
  return subtypes;
}

export function registriesOf(scope: Scope, jar: Jar): Registry[] {
  const services = [...servicesOf(scope)].filter(([, files]) => files.some((file) => file.jar === jar));
  const subtypes = services.length > 0 ? subtypesIn(jar) : new Map<number, ClassFile[]>();
  return services.map(([name, files]) => {
    const service = slashed(name);
    const listed = files.flatMap(({ providers }) => providers.map(slashed));
    const all = new Set(subtypes.get(scope.symbols.of(service)));
    // The loop also visits what it adds.
    for (const { info } of all) for (const each of (info && subtypes.get(info.name)) ?? []) all.add(each);
    const unlisted = [...all].filter(({ name, info }) => info && isInstantiable(scope, info) && !listed.includes(name));
    const own = files.flatMap((file) => (file.jar === jar ? file.providers.map(slashed) : []));
    return { service, listed, own, unlisted };
  });
}
