import { isInIgnoredBinding } from '../../classpath/slf4j.js';
import { Access } from '../../formats/class-file/layout.js';
import { packageOf } from '../../formats/java-names.js';
import { type ClassTable, Contest, type LoadedFile, MISSING } from '../../linkage/class-table.js';
import { forEachUse } from '../../linkage/uses.js';
import type { Jar } from '../../scan/jar.js';
import { getOrCreate } from '../../support/collections.js';
import { ALWAYS } from '../exposure.js';
import type { Link } from '../graph.js';
import type { Program, Starter } from '../program.js';
import { isSwitchedOff } from './conditions.js';

/** The jars that no other jar leads to. With no application in sight, those are what it must be using. */
function topJars(table: ClassTable): Jar[] {
  const { own, packages, symbols } = table.scope;
  const owners = new Map<number, readonly Jar[]>();
  const usesOf = (jar: Jar): Set<Jar> => {
    const used = new Set<Jar>();
    const note = (owner: number): void => {
      const found = table.get(owner);
      // Asking for a class that a library lacks is a use of the library all the same.
      if (found === MISSING) {
        for (const other of getOrCreate(owners, owner, () => packages.get(packageOf(symbols.text(owner))) ?? []))
          used.add(other);
      } else if (found instanceof Contest) {
        if (!found.rivals.includes(jar)) for (const rival of found.rivals) used.add(rival);
      } else if (typeof found !== 'string' && found.jar) used.add(found.jar);
    };
    for (const { info } of jar.classes()) if (info) forEachUse(info, true, note);
    used.delete(jar);
    return used;
  };
  const uses = new Map(own.map((jar) => [jar, usesOf(jar)]));
  const used = new Set([...uses.values()].flatMap((jars) => [...jars]));
  const covered = new Set(own.filter((jar) => !used.has(jar)));
  for (const jar of covered) for (const other of uses.get(jar) ?? []) covered.add(other);
  // Jars that only use one another in a circle are at the top too.
  return own.filter((jar) => (!used.has(jar) || !covered.has(jar)) && !jar.location.isGenerated);
}

/** Links all that code which is not among the inputs can do with the class. */
function useFromOutside(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breakPoints, dispatcher } = program;
  link(program.created(file), ALWAYS);
  if (!breakPoints.canLoad(file)) return;
  for (const type of classes.ancestry(file).files) {
    for (const [member, access] of type.info.members()) {
      if (!(access & Access.method) || access & Access.abstract || !(access & (Access.public | Access.protected)))
        continue;
      if (!(access & (Access.static | Access.initializer)))
        link(dispatcher.call(file.info.name, member, false), ALWAYS);
      else if (type === file) link(program.method(file, member), ALWAYS);
    }
  }
  for (const point of breakPoints.onAnyCall(file)) link(point, ALWAYS);
}

/** Where there is no own code, the application is taken to use the public classes of the jars that nothing uses. */
export function publicApi(program: Program): Starter {
  const { classes, own } = program;
  return {
    atLaunch(link) {
      const files = classes.loadable(own.size > 0 ? [] : topJars(classes.table).flatMap((jar) => jar.classes()));
      for (const file of files.filter(({ info }) => info.access & Access.public)) {
        if (!isInIgnoredBinding(classes.scope, file) && !isSwitchedOff(classes, file))
          useFromOutside(program, file, link);
      }
    },
  };
}
