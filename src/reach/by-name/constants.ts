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
    if (!program.breakPoints.canLoad(file)) continue;
    const types = classes.ancestry(file).files.map((each) => `)L${each.name};`);
    const { info } = file;
    for (let position = 0; position < info.memberCount; position++) {
      const [symbol, access] = [info.memberAt(position), info.accessAt(position)];
      const signature = access & Access.Static && access & Access.Public ? classes.scope.symbols.text(symbol) : '';
      if (!types.some((type) => signature.endsWith(type))) continue;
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
