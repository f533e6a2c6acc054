import { classesInLog } from '../../classpath/class-log.js';
import { Access } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { MAYBE } from '../exposure.js';
import type { Link } from '../graph.js';
import type { Program, Starter } from '../program.js';

/** A log tells which classes loaded, and not which of their methods ran, so any may have that another class can call. */
export function classLog(program: Program): Starter {
  const { classes, breakPoints } = program;
  const use = (file: LoadedFile, link: Link): void => {
    link(program.created(file), MAYBE);
    for (const [member, access] of breakPoints.canLoad(file) ? file.info.members() : [])
      if (access & Access.Method && !(access & Access.Private)) link(program.method(file, member), MAYBE);
  };
  const useAll = (link: Link): void => {
    for (const file of classes.loadable(classesInLog(classes.scope))) use(file, link);
  };
  return { atLaunch: (link) => link(program.graph.named('the class log', useAll), MAYBE) };
}
