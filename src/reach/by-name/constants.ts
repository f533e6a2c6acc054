import { isClassName } from '../../formats/java-names.js';
import { Access } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { MAYBE } from '../exposure.js';
import type { Link } from '../graph.js';
import type { Program, Starter } from '../program.js';

/** Starts a class that is named in text, which a static method such as getInstance may make too. */
export function startByName(program: Program, name: string, link: Link, passes: number = MAYBE): void {
  const { classes } = program;
  for (const file of classes.named(name)) {
    link(program.started(file), passes);
    const body = program.breakPoints.canLoad(file) ? classes.body(file) : undefined;
    const types = classes.ancestry(file).files.map((each) => `)L${each.name};`);
    for (const { symbol, access, descriptor } of body?.methods ?? []) {
      const isOffered = access & Access.Static && access & Access.Public;
      if (!isOffered || !types.some((type) => body?.pool.text(descriptor).endsWith(type))) continue;
      link(program.initialized(file), MAYBE);
      link(program.method(file, symbol), MAYBE);
    }
  }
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
        if (!isSameOrOuter(file, holder)) link(program.started(file), MAYBE);
    },
  };
}
