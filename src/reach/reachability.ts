import { isInIgnoredBinding } from '../classpath/slf4j.js';
import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { dotted } from '../formats/java-names.js';
import { SERVICES_PREFIX } from '../formats/services.js';
import { unlessMalformed } from '../kernel/rejections.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { guardAgainst } from '../linkage/fault.js';
import type { Break } from '../linkage/linker.js';
import type { Jar } from '../scan/jar.js';
import { groupBy } from '../support/collections.js';
import { isSwitchedOff } from './by-name/conditions.js';
import { onlyListsNames } from './by-name/constants.js';
import { callersIn } from './callers.js';
import { hasFallback, passesHandler } from './exceptions.js';
import type { Node, Sources } from './graph.js';
import { PathFlag } from './path-flags.js';
import { type Path, Paths } from './paths.js';
import { type Program, Stage } from './program.js';

/**
 * How a broken reference comes to run. `certain`: it is in own code that runs, or the application's code or descriptors
 * lead to it with no choice on the way. `guarded`: every path to it has a guard.
 */
export type Way = 'certain' | 'reached' | 'guarded' | 'not-reached';

export function runs(way: Way | undefined): way is 'certain' | 'reached' {
  return way === 'certain' || way === 'reached';
}

/** A method, a class or a file that leads straight to something. A file has no jar. */
export interface Cause {
  label: string;
  jar: Jar | undefined;
}

function errorOf({ fault }: Break): number {
  return guardAgainst(fault.kind) || PathFlag.runs;
}

/** Answers whether code can run, and by which path. It follows no more calls than the questions need. */
export class Reachability {
  private state: { program: Program; paths: Paths } | undefined;

  constructor(private readonly launch: () => Program) {}

  isOwn(file: LoadedFile): boolean {
    return this.program.allOwn.has(file);
  }

  /** Paths with no choice on them are followed from the start, so this takes no search. */
  mayBeCertain(broken: Break): boolean {
    return this.isOwn(broken.caller) || this.program.isCertainToThrow(broken);
  }

  /** Each path to it passes a test of Java's version that could not be worked out. */
  isBehindVersionTest(broken: Break): boolean {
    return !this.has(this.program.thrown(broken), PathFlag.onAnyJava);
  }

  /** For one that is reached: the path that was found runs only once something else has failed. */
  isBehindFailure(broken: Break): boolean {
    const way = this.started().paths.nodesTo(this.program.thrown(broken), errorOf(broken));
    return unlessMalformed(() => passesHandler(this.program, way)) ?? false;
  }

  /** References that are asked about together share one slice. */
  of(breaks: readonly Break[]): Map<Break, Way> {
    if (breaks.length === 0) return new Map();
    const { program } = this;
    const { orders, search } = program;
    const decide = (some: readonly Break[], flagsFor: (broken: Break) => number): void => {
      for (const [flags, same] of groupBy(some, flagsFor))
        if (flags !== 0)
          search.decide(
            same.map((broken) => program.thrown(broken)),
            flags,
          );
    };
    const handled = new Set(breaks.filter((broken) => hasFallback(program, broken)));
    decide(breaks, (broken) => (handled.has(broken) ? 0 : errorOf(broken)));
    const reached = breaks.filter((broken) => program.graph.hasAny(program.thrown(broken), PathFlag.runs));
    decide(reached, (broken) => orders.neededBy(broken));
    return new Map(breaks.map((broken) => [broken, handled.has(broken) ? 'guarded' : this.wayTo(broken)]));
  }

  /** For one that is reached. */
  pathTo(broken: Break): Path {
    const node = this.program.thrown(broken);
    const flag = this.program.graph.flagsOf(node) & PathFlag.certain || errorOf(broken);
    return this.started().paths.to(node, this.program.orders.neededBy(broken) || flag);
  }

  /** Whether a class of this name, with slashes, comes to the stage. */
  comesTo(name: string, stage: Stage): boolean {
    return this.filesAt(name, stage).some((file) => this.has(this.program.stage(file, stage), PathFlag.runs));
  }

  /** Those of the classes that come to be loaded. They share one slice. */
  loaded(files: readonly LoadedFile[]): Set<LoadedFile> {
    const { program } = this;
    const nodeOf = (file: LoadedFile): Node => program.stage(file, Stage.Loaded);
    if (files.length > 0) program.search.decide(files.map(nodeOf), PathFlag.runs);
    return new Set(files.filter((file) => program.graph.hasAny(nodeOf(file), PathFlag.runs)));
  }

  /** To where a class of this name, with slashes, is loaded. */
  pathToClass(name: string): Path | undefined {
    const [file] = this.loaded(this.program.classes.named(name));
    return file && this.started().paths.to(this.program.stage(file, Stage.Loaded), PathFlag.runs);
  }

  /** The first of the causes that `counts` accepts, and that brings a class of this name to the stage. */
  causeOf(name: string, stage: Stage, counts: (cause: Cause) => boolean): Cause | undefined {
    const { program } = this;
    const stages = stage === Stage.Started ? [stage, Stage.Named] : [stage];
    const targets = this.filesAt(name, stage).flatMap((file) => stages.map((each) => program.stage(file, each)));
    const find = (sources: Sources): void => {
      for (const target of targets) program.graph.findSources(target, sources);
    };
    return this.running(find, counts, targets).find(({ node }) => {
      let isLinked = false;
      program.graph.forEachEdge(node, (to) => {
        isLinked ||= targets.includes(to);
      });
      return isLinked;
    });
  }

  /** Those of the jars that `counts` accepts whose running code holds the string. */
  holdersOf(text: string, counts: (jar: Jar) => boolean): Jar[] {
    const { program } = this;
    const find = (sources: Sources): void => callersIn(program).holdingText(text, sources);
    const running = this.running(find, ({ jar }) => jar !== undefined && counts(jar));
    return [...(program.heldTexts.get(text) ?? [])].filter((holder) => running.some(({ jar }) => jar === holder));
  }

  /** Whether running code may ask for a service, whose name has slashes and is not under java/. With jars alone, any may. */
  mayAskFor(service: string): boolean {
    const { program } = this;
    const find = (sources: Sources): void => {
      callersIn(program).naming(program.classes.scope.symbols.of(service), sources);
      for (const text of [dotted(service), SERVICES_PREFIX + dotted(service)])
        callersIn(program).holdingText(text, sources);
    };
    return program.jarsAlone || this.running(find, () => true).length > 0;
  }

  /** Gives back the files that it has open. It can still be asked afterwards. */
  close(): void {
    this.state?.program.classes.reader.close();
  }

  /** Gives back its memory too. A later question starts from the beginning. */
  forget(): void {
    this.close();
    for (const part of this.state ? [this.program.graph, this.program.search] : []) part.free();
    this.state = undefined;
  }

  private get program(): Program {
    return this.started().program;
  }

  private started(): NonNullable<Reachability['state']> {
    if (this.state) return this.state;
    const program = this.launch();
    this.state = { program, paths: new Paths(program.graph) };
    return this.state;
  }

  private filesAt(name: string, stage: Stage): readonly LoadedFile[] {
    const { classes, breaks } = this.program;
    const starts = (file: LoadedFile): boolean => breaks.canLoad(file) && !isSwitchedOff(this.program, file);
    return stage === Stage.Started ? classes.named(name).filter(starts) : classes.named(name);
  }

  private running(
    find: (sources: Sources) => void,
    counts: (cause: Cause) => boolean,
    except: readonly Node[] = [],
  ): (Cause & { node: Node })[] {
    const { graph, search } = this.program;
    const nodes = new Set<Node>();
    find({ add: (node) => void nodes.add(node), addDispatch() {} });
    const causes = [...nodes]
      .filter((node) => !except.includes(node))
      .map((node) => ({ node, label: graph.labelOf(node) ?? '', jar: graph.fileOf(node)?.jar }))
      .filter((cause) => counts(cause) && !this.isMereList(cause.node));
    if (causes.length > 0)
      search.decide(
        causes.map(({ node }) => node),
        PathFlag.runs,
      );
    return causes.filter(({ node }) => graph.hasAny(node, PathFlag.runs));
  }

  private isMereList(node: Node): boolean {
    const { program } = this;
    const file = program.graph.fileOf(node);
    const position = file?.info.positionOf(program.classes.staticInitializer) ?? NOT_DECLARED;
    return (
      !!file && position !== NOT_DECLARED && node === program.methodAt(file, position) && onlyListsNames(program, file)
    );
  }

  private has(node: Node, flag: number): boolean {
    const { graph, search } = this.program;
    if (!graph.hasAny(node, flag)) search.decide([node], flag);
    return graph.hasAny(node, flag);
  }

  private wayTo(broken: Break): Way {
    const { program } = this;
    const { breaks, classes, graph } = program;
    const { caller } = broken;
    const node = program.thrown(broken);
    const order = program.orders.neededBy(broken);
    const flags = order === 0 || graph.hasAny(node, order) ? graph.flagsOf(node) : 0;
    if (flags & errorOf(broken)) return flags & PathFlag.certain || program.own.has(caller) ? 'certain' : 'reached';
    const isGuarded =
      flags !== 0 ||
      breaks.switchedOff.has(broken) ||
      breaks.isTooNew(caller) ||
      isInIgnoredBinding(classes.scope, caller) ||
      isSwitchedOff(program, caller);
    return isGuarded ? 'guarded' : 'not-reached';
  }
}
