import { grantedPackages } from '../../classpath/java-options.js';
import type { Symbols } from '../../formats/class-file/symbols.js';
import { packageOf } from '../../formats/java-names.js';
import { Access, IN_STATIC_INITIALIZER, NO_SYMBOL } from '../../kernel/layout.js';
import { memoized } from '../../support/collections.js';
import { type ClassTable, type LoadedFile, MISSING } from '../class-table.js';
import { type Fault, guardAgainst } from '../fault.js';
import type { Break } from '../linker.js';
import { mentionsIn, USED } from '../mentions.js';
import { breakIn, makesInInitializer, positionsWith } from '../sites.js';

/** An audit that starts from another links few classes, and so meets few of these itself. */
const unknownInRun = memoized((_symbols: Symbols) => new Set<number>());

/** What keeps code from a class that is internal to the JDK. */
export function stateOfInternal(table: ClassTable, type: number): 'absent' | 'closed' | undefined {
  if (type < 0 || table.get(type) === MISSING || table.files(type).length > 0) return undefined;
  const { scope } = table;
  const name = scope.symbols.text(type);
  return scope.contenders(name).length === 0 ? scope.platform.stateOfInternal(name) : undefined;
}

function faultsIn(table: ClassTable): Map<number, Fault> {
  const { scope } = table;
  const granted = grantedPackages(scope, 'Exports', 'Opens');
  const unknown = unknownInRun(scope.symbols);
  for (const type of table.mayBeInternal()) unknown.add(type);
  const faults = new Map<number, Fault>();
  for (const owner of unknown) {
    const state = stateOfInternal(table, owner);
    const packageName = state ? packageOf(scope.symbols.text(owner)) : '';
    const owned = scope.platform.packageNamed(packageName);
    if (!state || (granted.has(packageName) && !owned?.exported)) continue;
    const closedModule = state === 'closed' ? owned?.module : undefined;
    faults.set(owner, {
      kind: closedModule ? 'inaccessible-class' : 'missing-class',
      owner,
      member: NO_SYMBOL,
      closedModule,
    });
  }
  return faults;
}

/** As in a Scala object, whose static initializer only calls the constructor. */
function isUsedToMakeSingleton(file: LoadedFile, type: number): boolean {
  const isConstructor = (position: number): boolean =>
    (file.info.accessAt(position) & (Access.Initializer | Access.Static)) === Access.Initializer;
  return (
    makesInInitializer(file, file.info.name) && positionsWith(file, (_kind, used) => used === type).some(isConstructor)
  );
}

/** The uses of JDK internals that are gone or closed. */
export function internalBreaks(table: ClassTable, isOwn: (file: LoadedFile) => boolean): Break[] {
  const faults = faultsIn(table);
  const users = new Set<LoadedFile>();
  for (const owner of faults.keys())
    mentionsIn(table.scope).forEach(owner, USED, (user) => {
      for (const file of table.files(user.name)) if (file.info === user) users.add(file);
    });
  return [...users].flatMap((caller) => {
    const { superName, interfaces } = caller.info;
    const breaks = new Map<number, Break>();
    const note = (owner: number, place: Break['place'], site = 0): void => {
      const fault = faults.get(owner);
      // In a library, only a use that runs is reported, so `reach/` gets to judge its catch.
      if (!fault || breaks.has(owner) || (site & guardAgainst(fault.kind) && isOwn(caller))) return;
      breaks.set(owner, breakIn(caller, fault, place));
    };
    for (const supertype of [superName, ...interfaces]) note(supertype, 'supertype');
    caller.info.someSite((owner, _member, _use, site) => {
      if (!faults.has(owner) || breaks.has(owner)) return;
      const isAtStart = site & IN_STATIC_INITIALIZER || isUsedToMakeSingleton(caller, owner);
      note(owner, isAtStart ? 'static-initializer' : 'code', site);
    });
    return [...breaks.values()];
  });
}
