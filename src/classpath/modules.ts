import { mainAttribute } from '../formats/manifest.js';
import { type ModuleInfo, parseModuleInfo } from '../formats/module-info.js';
import { automaticModuleName } from '../formats/module-name.js';
import type { Jar } from '../scan/jar.js';
import { isMultiRelease } from '../scan/release.js';
import { memoized } from '../support/collections.js';

export interface Module {
  name: string;
  namedBy: 'module-info' | 'manifest' | 'file-name';
  /** With slashes. Absent for an automatic module, which exports everything. */
  exports?: string[];
  /** Absent for an automatic module, whose services files say it. */
  provides?: ModuleInfo['provides'];
  requires?: ModuleInfo['requires'];
}

export function isModule({ loader }: Jar): boolean {
  return loader.kind === 'module-path';
}

/** What a jar is on the module path. */
export const moduleOf = memoized((jar: Jar): Module => {
  const versioned = isMultiRelease(jar)
    ? [...jar.files.keys()].filter((name) => name.endsWith('/module-info.class'))
    : [];
  const bytes = jar.files.get(jar.resources.get('module-info.class')?.name ?? versioned[0]);
  const descriptor = bytes && parseModuleInfo(bytes);
  if (descriptor) return { ...descriptor, namedBy: 'module-info' };
  const declared = mainAttribute(jar.manifest, 'Automatic-Module-Name');
  if (declared !== undefined) return { name: declared, namedBy: 'manifest' };
  return { name: automaticModuleName(jar.location.fileName), namedBy: 'file-name' };
});

/** The jar in an earlier element of the module path that has this one's module name, and so hides it. */
export function shadowingModule(jar: Jar, modules: readonly Jar[]): Jar | undefined {
  return modules.find((other) => other.place.group < jar.place.group && moduleOf(other).name === moduleOf(jar).name);
}
