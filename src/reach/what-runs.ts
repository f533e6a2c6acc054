import { isInIgnoredBinding } from '../classpath/slf4j.js';
import { ALL_GUARDS } from '../kernel/layout.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { guardAgainst } from '../linkage/fault.js';
import type { Break, Linker } from '../linkage/linker.js';
import { EntryReader } from '../scan/entry-reader.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { getOrCreate } from '../support/collections.js';
import { requireMemory } from '../support/memory.js';
import { grouped } from '../support/words.js';
import { BreakPoints } from './break-points.js';
import { annotations } from './by-name/annotations.js';
import { classLog } from './by-name/class-log.js';
import { isSwitchedOff } from './by-name/conditions.js';
import { constants } from './by-name/constants.js';
import { log4jPlugins } from './by-name/log4j.js';
import { ownCode } from './by-name/own-code.js';
import { publicApi } from './by-name/public-api.js';
import { services } from './by-name/services.js';
import { servletAnnotations } from './by-name/servlet-annotations.js';
import { settingsFiles } from './by-name/settings-files.js';
import { springConfigurations, springFactories } from './by-name/spring.js';
import { Classes } from './classes.js';
import type { Executable } from './entry-points.js';
import { Exposure, unnamed } from './exposure.js';
import { Graph } from './graph.js';
import { Program, type Starter } from './program.js';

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
  log4jPlugins,
  constants,
];

/** How a broken reference can come to run. */
export interface Reach {
  /** `certain`: an entry point leads to it with no choice on the way. `guarded`: every path to it has a guard. */
  way: 'certain' | 'possible' | 'guarded' | 'none';
  /** The path passes a test of Java's version that could not be worked out. */
  isBehindVersionTest: boolean;
  /** Some code of its jar that runs asks for the version of Java. */
  isJarVersionAware: boolean;
  /** Its only guard is a library's catch-all, which was not written with this reference in mind. */
  isSwallowed: boolean;
  /** From an entry point to the code that holds the reference. */
  path(): string[];
}

/** What is used by name, which no reference shows. */
export interface NamesInUse {
  /** Each string in running code that may name a class or a resource, with the jars of that code. */
  texts: Map<string, Set<Jar>>;
  /** Each class that is started by name, with the file or method that first named it, if one did. */
  started: Map<string, string | undefined>;
}

/** A first guess, which spares most runs the copying of a graph that grows. */
const NODES_PER_CLASS = 16;
const NAME_LIKE = /^[\w$/-]*[./][\w$./-]+$/;

/** Follows calls from the entry points. */
export class WhatRuns {
  readonly own: ReadonlySet<LoadedFile>;
  /** The jars of which some class loads. */
  readonly jarsInUse = new Set<Jar>();
  readonly names: NamesInUse = { texts: new Map(), started: new Map() };
  private readonly reader = new EntryReader();
  private readonly program: Program;
  private readonly switchedOff = new Map<LoadedFile, boolean>();

  /** It holds files open until it is closed. */
  constructor(
    linker: Linker,
    breaks: readonly Break[],
    own: readonly ClassFile[],
    executable?: Executable,
    tell?: (activity: string) => void,
  ) {
    const { table } = linker;
    const classes = new Classes(table, this.reader);
    this.own = new Set(classes.loadable(own));
    const { loader } = table.scope;
    const isPartial = own.length === 0 || (loader.shared ?? loader).mayBeJoined === true;
    const goesOn = (file: LoadedFile): boolean => isPartial || this.own.has(file);
    const { jars, symbols } = table.scope;
    const classCount = Math.min(
      symbols.store.classCount,
      jars.reduce((sum, jar) => sum + jar.classCount, 0),
    );
    const graph = new Graph(NODES_PER_CLASS * classCount, (visits) => {
      requireMemory();
      tell?.(`Following calls: ${grouped(visits)} steps`);
    });
    const breakPoints = new BreakPoints(graph, classes, linker, breaks, goesOn);
    this.program = new Program(graph, classes, breakPoints, this.own, executable);
  }

  /** Returns the broken references that only the verifier or reflection resolves. */
  follow(): readonly Break[] {
    const { program } = this;
    const { graph, starters } = program;
    starters.push(...STARTERS.map((starter) => starter(program)), this.nameRecorder());
    // One at a time, so that a path starts in own code if it can.
    for (const starter of starters) {
      starter.atLaunch?.((to, passes) => graph.offer(to, passes));
      graph.spread();
    }
    for (const { jar } of program.loadedFiles()) this.jarsInUse.add(jar);
    return program.breakPoints.added;
  }

  reachOf(broken: Break): Reach {
    const { breakPoints, classes, graph } = this.program;
    const node = breakPoints.linkedNodeOf(broken);
    const inAnyOrder = graph.exposed(node);
    const error = guardAgainst(broken.fault.kind) || Exposure.runs;
    const order = breakPoints.orders.neededBy(broken);
    const exposed = order === 0 || inAnyOrder & order ? inAnyOrder : 0;
    const bit = exposed & Exposure.certain || exposed & error;
    const isGuarded = (): boolean =>
      exposed !== 0 ||
      breakPoints.switchedOff.has(broken) ||
      breakPoints.isTooNew(broken.caller) ||
      isInIgnoredBinding(classes.scope, broken.caller) ||
      getOrCreate(this.switchedOff, broken.caller, () => isSwitchedOff(classes, broken.caller));
    return {
      way: bit === Exposure.certain ? 'certain' : bit ? 'possible' : isGuarded() ? 'guarded' : 'none',
      isBehindVersionTest: !(inAnyOrder & Exposure.onAnyJava),
      isJarVersionAware: this.program.versionAware.has(broken.caller.jar),
      isSwallowed: !bit && (exposed & unnamed(error & ALL_GUARDS)) !== 0,
      path: () => graph.pathTo(node, order || bit),
    };
  }

  close(): void {
    this.reader.close();
    this.program.free();
  }

  private nameRecorder(): Starter {
    const { texts, started } = this.names;
    return {
      onText(text, { jar }) {
        if (NAME_LIKE.test(text)) getOrCreate(texts, text, () => new Set<Jar>()).add(jar);
      },
      onStarted: (file) => {
        started.set(file.name, this.program.graph.labelOfCause(this.program.started(file)));
      },
    };
  }
}
