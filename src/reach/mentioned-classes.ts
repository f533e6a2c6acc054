import type { Scope } from '../classpath/scope.js';
import { tableOf } from '../linkage/class-table.js';
import { forEachUse } from '../linkage/uses.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { ownCode } from './entry-points.js';
import { topJars } from './top-jars.js';

/**
 * The classes that the application's own code leads to, class by class. Without own code it starts from the jars
 * that nothing uses and that `mayStart` allows.
 */
export function mentionedClasses(scope: Scope, mayStart: (jar: Jar) => boolean = () => true): Set<ClassFile> {
  const own = ownCode(scope, []);
  const files = new Set(
    own.length > 0
      ? own
      : topJars(tableOf(scope))
          .filter(mayStart)
          .flatMap((jar) => jar.classes()),
  );
  const seen = new Uint8Array(scope.symbols.count);
  const visit = (owner: number): void => {
    if (seen[owner]) return;
    seen[owner] = 1;
    for (const copy of scope.contenders(scope.symbols.text(owner))) files.add(copy);
  };
  // The loop also visits what it adds.
  for (const { info } of files) if (info) forEachUse(info, false, visit);
  return files;
}
