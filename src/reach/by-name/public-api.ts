import { isInIgnoredBinding } from '../../classpath/slf4j.js';
import { Access } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { dispatcherOf } from '../dispatch.js';
import type { Link } from '../graph.js';
import { ALWAYS, MAYBE } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';
import { isAssumedApi } from '../top-jars.js';
import { isSwitchedOff } from './conditions.js';
import { startByName } from './constants.js';

/** Links all that code which is not among the inputs can do with the class. */
function useFromOutside(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breaks } = program;
  if (isInIgnoredBinding(classes.scope, file) || isSwitchedOff(program, file)) return;
  link(program.stage(file, Stage.Created), ALWAYS);
  if (!breaks.canLoad(file)) return;
  for (const type of classes.ancestry(file).files) {
    const { info } = type;
    for (let position = 0; position < info.memberCount; position++) {
      const member = info.memberAt(position);
      const access = info.accessAt(position);
      if (!(access & Access.Method) || access & Access.Abstract || !(access & (Access.Public | Access.Protected)))
        continue;
      if (!(access & (Access.Static | Access.Initializer)))
        link(dispatcherOf(program).call(file.info.name, member, false), ALWAYS);
      else if (type === file) link(program.method(file, member), ALWAYS);
    }
  }
  for (const broken of breaks.onAnyCall(file)) link(program.thrown(broken), ALWAYS);
}

/** A container or a launcher creates the class, and may then call any of its public methods. Call it from a file's node. */
export function handOut(program: Program, name: string, link: Link, passes: number): void {
  startByName(program, name, link, passes);
  for (const file of program.classes.named(name)) {
    program.handedOut.add(file);
    link(program.stage(file, Stage.Published), MAYBE);
  }
}

/** The entry points of a bare directory. There are thousands, so each is launched only once a search comes to it. */
export function publicApi(program: Program): Starter {
  return {
    sourcesOfStage(file, stage) {
      if (stage === Stage.Published && isAssumedApi(program, file))
        program.graph.offer(program.stage(file, stage), MAYBE);
    },
    onStage(file, stage, link) {
      if (stage === Stage.Published) useFromOutside(program, file, link);
    },
  };
}
