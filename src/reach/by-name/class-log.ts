import { classesInLog } from '../../classpath/class-log.js';
import { Access } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import type { Link } from '../graph.js';
import { MAYBE } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';

/** A log tells which classes loaded, and not which of their methods ran, so any may have that another class can call. */
export function classLog(program: Program): Starter {
  const { classes, breaks } = program;
  const use = (file: LoadedFile, link: Link): void => {
    link(program.stage(file, Stage.Created), MAYBE);
    for (const [member, access] of breaks.canLoad(file) ? file.info.members() : [])
      if (access & Access.Method && !(access & Access.Private)) link(program.method(file, member), MAYBE);
  };
  const useAll = (link: Link): void => {
    for (const file of classes.loadable(classesInLog(classes.scope))) use(file, link);
  };
  return { atLaunch: (link) => link(program.graph.addFile('the class log', useAll), MAYBE) };
}
