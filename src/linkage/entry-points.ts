import { manifestFor } from '../classpath/packages.js';
import type { Scope } from '../classpath/scope.js';
import { servicesOf } from '../classpath/services.js';
import { slashed } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import type { ClassFile } from '../scan/jar.js';

/** The classes that `--entry` names: a class with its nested classes, or a package with its subpackages. */
export function classesNamedBy(scope: Scope, entry: string): ClassFile[] {
  const name = slashed(entry.replace(/\.\*{1,2}$/, ''));
  const isNamed = (file: ClassFile): boolean =>
    file.name.startsWith(name) && /^([/$]|$)/.test(file.name.slice(name.length));
  return scope.own.flatMap((jar) => jar.classes().filter(isNamed));
}

/** The application's own code: what `--entry` names, or else its folders of classes. */
export function ownCode(scope: Scope, entries: readonly string[]): ClassFile[] {
  if (entries.length > 0) return entries.flatMap((entry) => classesNamedBy(scope, entry));
  return scope.own.filter(({ location }) => location.isFolder).flatMap((jar) => jar.classes());
}

/** Classes that are started by name: service providers, and each Main-Class of a jar that heads the path. */
export function startedByName(scope: Scope): ClassFile[] {
  const providers = [...servicesOf(scope).values()].flat().flatMap((file) => file.providers);
  const heads = scope.firstJars(scope.own);
  const mains =
    heads.length === 1
      ? ['Start-Class', 'Main-Class'].flatMap((key) => mainAttribute(manifestFor(heads[0]), key) ?? [])
      : [];
  return [...providers, ...mains].flatMap((name) => scope.contenders(slashed(name.trim())));
}
