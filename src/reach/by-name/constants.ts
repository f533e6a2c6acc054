import { dotted, isClassName } from '../../formats/java-names.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { callersIn } from '../callers.js';
import type { Link } from '../graph.js';
import { MAYBE } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';

export function startByName(program: Program, name: string, link: Link, passes: number = MAYBE): void {
  for (const file of program.classes.named(name)) link(program.stage(file, Stage.Named), passes);
}

function isSameOrOuter(type: LoadedFile, holder: LoadedFile): boolean {
  return type === holder || holder.name.startsWith(`${type.name}$`);
}

/** A class that running code names, in a string or as a literal, may be handed to something that creates it. */
export function constants(program: Program): Starter {
  return {
    onText(text, holder, link) {
      if (isClassName(text) && !program.classes.named(text).includes(holder)) startByName(program, text, link);
    },
    onLiteral(symbol, holder, link) {
      // A class names itself to get its logger or its class loader.
      for (const file of program.classes.files(symbol))
        if (!isSameOrOuter(file, holder)) link(program.stage(file, Stage.Started), MAYBE);
    },
    sourcesOfStage({ name, info }, stage, sources) {
      if (stage === Stage.Named) callersIn(program).holdingText(dotted(name), sources);
      if (stage === Stage.Started) callersIn(program).holdingLiteral(info.name, sources);
    },
  };
}
