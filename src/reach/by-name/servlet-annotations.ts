import { isWebLoader } from '../../discover/loader.js';
import { Mention } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { lazy } from '../../support/collections.js';
import { MAYBE } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';

const DEPLOYED = ['WebServlet', 'WebFilter', 'WebListener'];
const HANDLES_TYPES = /^(javax|jakarta)\/servlet\/annotation\/HandlesTypes$/;

/** What a container finds by scanning the classes of a web app (Servlet 6.0, chapter 8). */
export function servletAnnotations(program: Program): Starter {
  const { classes } = program;
  const { scope } = classes;
  if (!isWebLoader(scope.loader.kind)) return {};
  const scanned = new Set(scope.own);
  const isScanned = ({ jar }: LoadedFile): boolean => scanned.has(jar);
  const annotated = (name: string): LoadedFile[] =>
    ['javax', 'jakarta'].flatMap((namespace) =>
      classes.mentioning(scope.symbols.of(`${namespace}/servlet/annotation/${name}`), Mention.ClassAnnotation),
    );
  const initializers = lazy(() => annotated('HandlesTypes'));
  return {
    atLaunch(link) {
      for (const file of DEPLOYED.flatMap(annotated).filter(isScanned)) link(program.stage(file, Stage.Started), MAYBE);
    },
    onStage(initializer, stage, link) {
      const subtypes = (stage === Stage.Started ? classes.annotationsOf(initializer) : [])
        .flatMap(({ type, values }) => (HANDLES_TYPES.test(type) ? values : []))
        .flatMap(({ value }) => classes.mentioning(scope.symbols.of(value), Mention.Supertype));
      for (const file of classes.withSubtypes(subtypes).filter(isScanned))
        link(program.stage(file, Stage.Started), MAYBE);
    },
    sourcesOfStage(_, stage, { add }) {
      if (stage === Stage.Started) for (const file of initializers()) add(program.stage(file, stage), MAYBE);
    },
  };
}
