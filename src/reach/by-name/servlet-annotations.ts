import { DEPLOYED, FIRST_CALLS, HANDLES_TYPES } from '../../conventions/servlets.js';
import { isWebLoader } from '../../discover/loader.js';
import { Mention } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { lazy } from '../../support/collections.js';
import { dispatcherOf } from '../dispatch.js';
import type { Link } from '../graph.js';
import { ALWAYS, MAYBE } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';
import { handOut } from './public-api.js';
import { isInOrdering, isScannedForServlets } from './web-fragments.js';

/** What a container does with a servlet, a filter or a listener. */
export function deploy(program: Program, name: string, link: Link, passes: number): void {
  const { classes } = program;
  handOut(program, name, link, passes);
  for (const file of classes.named(name)) {
    for (const member of FIRST_CALLS.map((call) => classes.scope.symbols.of(call)))
      if (classes.declarers(file, member).length > 0)
        link(dispatcherOf(program).call(file.info.name, member, false), passes);
  }
}

/** What a container finds by scanning the classes of a web app. */
export function servletAnnotations(program: Program): Starter {
  const { classes, own, graph } = program;
  const { scope } = classes;
  if (!isWebLoader(scope.loader.kind)) return {};
  const annotatedWith = (names: readonly string[]): LoadedFile[] =>
    names.flatMap((name) => classes.mentioning(scope.symbols.of(name), Mention.ClassAnnotation));
  const initializers = lazy(() => annotatedWith(HANDLES_TYPES));
  const deployAll = (link: Link): void => {
    for (const file of annotatedWith(DEPLOYED))
      if (isScannedForServlets(scope, file.jar)) deploy(program, file.name, link, own.has(file) ? ALWAYS : MAYBE);
  };
  return {
    atLaunch: (link) => link(graph.addFile(undefined, deployAll), ALWAYS),
    onStage(initializer, stage, link) {
      const handled = (stage === Stage.Started ? classes.annotationsOf(initializer) : [])
        .flatMap(({ type, values }) => (HANDLES_TYPES.includes(type) ? values : []))
        .flatMap(({ value }) => classes.mentioning(scope.symbols.of(value), Mention.Supertype));
      for (const file of classes.withSubtypes(handled))
        if (file.jar.loader === scope.loader && isInOrdering(scope, file.jar))
          link(program.stage(file, Stage.Started), MAYBE);
    },
    sourcesOfStage(_, stage, { add }) {
      if (stage === Stage.Started) for (const file of initializers()) add(program.stage(file, stage));
    },
  };
}
