import { manifestFor } from '../classpath/packages.js';
import type { Scope } from '../classpath/scope.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import { FLAG_BITS, IN_STATIC_INITIALIZER, NO_SYMBOL, REFERENCE_WORDS } from '../kernel/layout.js';
import type { ClassFile } from '../scan/jar.js';
import { type ClassTable, UNKNOWN } from './class-table.js';
import { type Fault, guardAgainst } from './fault.js';
import type { Break } from './linker.js';

/** The packages that the launcher exports or opens, by its options or by the manifest of the jar that it runs. */
function grantedPackages(scope: Scope): Set<string> {
  const manifests = scope.firstJars(scope.own).map(manifestFor);
  const inManifest = manifests.flatMap((manifest) =>
    ['Add-Exports', 'Add-Opens'].flatMap((name) => mainAttribute(manifest, name)?.split(' ') ?? []),
  );
  return new Set(
    [...scope.context.addExports, ...inManifest].map((grant) => slashed(grant.trim().split(/[/=]/)[1] ?? '')),
  );
}

/**
 * The uses that these classes make of JDK internals that are gone or closed. The linker leaves internals
 * unknown, since libraries probe for them and ask for launcher options that are rarely among the inputs.
 */
export function internalBreaks(table: ClassTable, files: readonly ClassFile[]): Break[] {
  const { scope } = table;
  const granted = grantedPackages(scope);
  const faultOf = (owner: number): Fault | undefined => {
    if (owner < 0 || table.get(owner) !== UNKNOWN) return undefined;
    const name = scope.symbols.text(owner);
    const state = scope.contenders(name).length === 0 ? scope.platform.stateOfInternal(name) : undefined;
    const owned = scope.platform.packageNamed(packageOf(name));
    if (!state || (granted.has(packageOf(name)) && !owned?.exported)) return undefined;
    return state === 'absent'
      ? { kind: 'missing-class', owner, member: NO_SYMBOL }
      : { kind: 'inaccessible-class', owner, member: NO_SYMBOL, closedModule: owned?.module };
  };
  return files.flatMap((file) => {
    const caller = file.info && table.files(file.info.name).find((copy) => copy === file);
    if (!caller) return [];
    const { superName, interfaces, words, references, membersEnd, sitesEnd } = caller.info;
    const breaks = new Map<number, Break>();
    const note = (owner: number, place: Break['place'], site = 0): void => {
      const fault = faultOf(owner);
      if (!fault || breaks.has(owner) || site & guardAgainst(fault.kind)) return;
      breaks.set(owner, { fault, caller, place, ifFirst: [], linksWith: [], isCopysFault: false });
    };
    for (const supertype of [superName, ...interfaces]) note(supertype, 'supertype');
    for (const site of words.subarray(membersEnd, sitesEnd)) {
      const place = site & IN_STATIC_INITIALIZER ? 'static-initializer' : 'code';
      note(references[(site >>> FLAG_BITS) * REFERENCE_WORDS], place, site);
    }
    return [...breaks.values()];
  });
}
