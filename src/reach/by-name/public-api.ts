import { isInIgnoredBinding } from '../../classpath/slf4j.js';
import { Access } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { ALWAYS } from '../exposure.js';
import type { Link } from '../graph.js';
import type { Program, Starter } from '../program.js';
import { topJars } from '../top-jars.js';
import { isSwitchedOff } from './conditions.js';

/** Links all that code which is not among the inputs can do with the class. */
function useFromOutside(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breakPoints, dispatcher } = program;
  link(program.created(file), ALWAYS);
  if (!breakPoints.canLoad(file)) return;
  for (const type of classes.ancestry(file).files) {
    const { info } = type;
    for (let position = 0; position < info.memberCount; position++) {
      const member = info.memberAt(position);
      const access = info.accessAt(position);
      if (!(access & Access.Method) || access & Access.Abstract || !(access & (Access.Public | Access.Protected)))
        continue;
      if (!(access & (Access.Static | Access.Initializer)))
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
      for (const file of files.filter(({ info }) => info.access & Access.Public)) {
        if (!isInIgnoredBinding(classes.scope, file) && !isSwitchedOff(classes, file))
          useFromOutside(program, file, link);
      }
    },
  };
}
