import type { Linkage } from '../linkage/link-scope.js';
import { EntryReader } from '../scan/entry-reader.js';
import { grouped } from '../support/words.js';
import { Breaks } from './breaks.js';
import { annotations } from './by-name/annotations.js';
import { classLog } from './by-name/class-log.js';
import { constants } from './by-name/constants.js';
import { log4jPlugins } from './by-name/log4j.js';
import { ownCode } from './by-name/own-code.js';
import { publicApi } from './by-name/public-api.js';
import { services } from './by-name/services.js';
import { servletAnnotations } from './by-name/servlet-annotations.js';
import { settingsFiles } from './by-name/settings-files.js';
import { springConfigurations } from './by-name/spring.js';
import { springFactories } from './by-name/spring-factories.js';
import { tagHandlers } from './by-name/tag-handlers.js';
import { testRunners } from './by-name/test-runners.js';
import { linkStage } from './class-edges.js';
import { Classes } from './classes.js';
import { dispatcherOf } from './dispatch.js';
import type { EntryPoints } from './entry-points.js';
import { Graph } from './graph.js';
import { MethodLinker } from './method-edges.js';
import { OrderFlags } from './order-flags.js';
import { type Edges, Program, STAGES } from './program.js';
import { findSourcesOfBreak, findSourcesOfMethod, findSourcesOfStage } from './sources.js';

/** Own code comes first, so that a path starts there if it can. */
const STARTERS = [
  ownCode,
  classLog,
  publicApi,
  services,
  springFactories,
  springConfigurations,
  annotations,
  servletAnnotations,
  settingsFiles,
  tagHandlers,
  testRunners,
  log4jPlugins,
  constants,
];

const VISITS_PER_REPORT = 4096;

function edgesOf(program: Program): Edges {
  return {
    outOf(nodes, event, link) {
      if (event < STAGES) linkStage(program, nodes.file, event, link);
      else new MethodLinker(program, nodes, event - STAGES, link).run();
    },
    into({ file }, event, sources) {
      if (event < STAGES) findSourcesOfStage(program, file, event, sources);
      else findSourcesOfMethod(program, file, event - STAGES, sources);
    },
    intoBreak: (broken, sources) => findSourcesOfBreak(program, broken, sources),
    onCreated: (nodes) => dispatcherOf(program).addInstance(nodes),
  };
}

/** Marks the entry points. Any broken reference matters if the application leads to it with no choice, so it follows those calls. */
export function launch(
  { linker, breaks, implicit }: Linkage,
  { ownFiles, trusted, executable, jarsAlone }: EntryPoints,
  tell?: (activity: string) => void,
): Program {
  const { table } = linker;
  const classes = new Classes(table, new EntryReader());
  const own = new Set(classes.loadable(trusted));
  const { loader } = table.scope;
  const isPartial = jarsAlone || (loader.shared ?? loader).mayBeJoined === true;
  let visits = 0;
  const graph = new Graph(() => {
    if (++visits % VISITS_PER_REPORT === 0) tell?.(`Following calls: ${grouped(visits)} steps`);
  });
  const thrown = new Breaks(classes, breaks, implicit, (file) => isPartial || own.has(file));
  const program = new Program(
    graph,
    classes,
    thrown,
    new OrderFlags(table, breaks),
    own,
    new Set(classes.loadable(ownFiles)),
    jarsAlone,
    executable,
    edgesOf,
  );
  program.starters.push(...STARTERS.map((starter) => starter(program)));
  for (const starter of program.starters) starter.atLaunch?.((to, passes) => graph.offer(to, passes));
  for (const starter of program.starters) starter.afterLaunch?.((to, passes) => graph.offer(to, passes));
  graph.spread();
  return program;
}
