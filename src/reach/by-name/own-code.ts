import { DEPLOYED, WEB_XML } from '../../conventions/servlets.js';
import { isWebLoader } from '../../discover/loader.js';
import { dotted } from '../../formats/java-names.js';
import { Access } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { USED } from '../../linkage/mentions.js';
import { lazy } from '../../support/collections.js';
import { ALWAYS, MAYBE, PathFlag } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';
import { directives } from './annotations.js';
import { isSwitchedOff } from './conditions.js';

/** The members that these classes use, their own included. */
function membersUsedBy({ classes }: Program, files: Iterable<LoadedFile>): Set<string> {
  const used = new Set<string>();
  const note = (owner: number, member: number): void => {
    for (const file of classes.files(owner))
      for (const { info } of classes.declarers(file, member)) used.add(`${info.name} ${member}`);
  };
  for (const file of files) {
    file.info.someSite(note);
    for (let position = 0; position < file.info.memberCount; position++) {
      file.info.someReference(position, (owner, member) => {
        // A method that only calls itself still needs a first caller.
        if (member !== file.info.memberAt(position)) note(owner, member);
        return false;
      });
    }
  }
  return used;
}

/** It has a main method, or an annotation for a framework. Whether a container acts on its own is up to the descriptors. */
function isMarked({ classes }: Program, file: LoadedFile): boolean {
  const isWeb = isWebLoader(classes.scope.loader.kind);
  return (
    file.info.declared(classes.scope.symbols.of('main.([Ljava/lang/String;)V')) >= 0 ||
    directives(classes, file).some(({ type }) => !(isWeb && DEPLOYED.includes(type)))
  );
}

/** The own classes that something else must start: those that are marked for it, and those that no other leads to. */
function rootsOf(program: Program): LoadedFile[] {
  const { classes, allOwn: own } = program;
  const usesOf = new Map<LoadedFile, LoadedFile[]>();
  for (const file of own) {
    const used: LoadedFile[] = [];
    file.info.mentions(USED, (owner) => used.push(...classes.files(owner).filter((each) => own.has(each))));
    usesOf.set(file, used);
  }
  const used = new Set([...usesOf.values()].flat());
  // Only its outer class can use such a one, and a multi-release jar leaves some behind.
  const isInner = ({ name, info }: LoadedFile): boolean => name.includes('$') && !(info.access & Access.Public);
  const roots = [...own].filter((file) => (!used.has(file) && !isInner(file)) || isMarked(program, file));
  const covered = new Set(roots);
  for (const file of covered) for (const other of usesOf.get(file) ?? []) covered.add(other);
  const all = [...roots, ...[...own].filter((file) => !covered.has(file) && !isInner(file))];
  // "java -jar" starts one class. A tool's jar has others for other hosts, such as a task for Ant.
  const { executable } = program;
  const isLaunched = (file: LoadedFile): boolean => file.jar === executable?.jar && file.name === executable.main;
  if (![...own].some(isLaunched)) return all;
  const isStarted = (file: LoadedFile): boolean => file.jar !== executable?.jar || directives(classes, file).length > 0;
  return [...[...own].filter(isLaunched), ...all.filter((file) => !isLaunched(file) && isStarted(file))];
}

/**
 * Own code is taken to run. What other own code uses runs as that code runs it, under the same guards;
 * the rest is called by something that is not among the inputs.
 */
export function ownCode(program: Program): Starter {
  const { classes } = program;
  const used = membersUsedBy(program, program.allOwn);
  const texts = new Set(
    [...program.allOwn].flatMap(
      (file) =>
        classes
          .body(file)
          ?.strings()
          .filter((text) => text !== dotted(file.name)) ?? [],
    ),
  );
  // A folder of classes may be a library, whose users start them. A web app tells its container what to start.
  const { kind, descriptors } = classes.scope.loader;
  const isDescribed =
    isWebLoader(kind) &&
    (descriptors?.has(WEB_XML) || [...program.allOwn].some((file) => directives(classes, file).length > 0));
  const needsStarter = (file: LoadedFile): boolean => isDescribed && !isMarked(program, file);
  const roots = lazy(() => rootsOf(program).filter((file) => !needsStarter(file)));
  const passesIn = (file: LoadedFile): number => (program.own.has(file) ? ALWAYS : MAYBE);
  /** From this stage on, something outside may call the methods that no own code does. */
  const calledFrom = (file: LoadedFile): Stage => (program.own.has(file) ? Stage.Initialized : Stage.Started);
  const isNamed = ({ name }: LoadedFile): boolean => texts.has(dotted(name));
  return {
    atLaunch(link) {
      for (const file of roots()) if (!isNamed(file)) link(program.stage(file, Stage.Started), passesIn(file));
    },
    afterLaunch(link) {
      const doubtful = [...roots().filter(isNamed), ...[...program.allOwn].filter(needsStarter)];
      const starts = doubtful.map((file) => program.stage(file, Stage.Started));
      program.graph.spread();
      program.search.decide(starts, PathFlag.onAnyJava);
      program.search.reset();
      for (const [index, file] of doubtful.entries()) {
        const flags = program.graph.flagsOf(starts[index]);
        // Own code may pick a class by name for some releases of Java only.
        const isPassedOver = flags
          ? !(flags & PathFlag.onAnyJava)
          : needsStarter(file) || program.switchedOffTexts.has(dotted(file.name));
        if (!isPassedOver) link(starts[index], passesIn(file));
      }
    },
    sourcesOfStage(file, stage, { add }) {
      if (stage === Stage.Initialized && program.allOwn.has(file)) add(program.stage(file, Stage.Started));
    },
    sourcesOfMethod(file, _, { add }) {
      if (program.allOwn.has(file)) add(program.stage(file, calledFrom(file)));
    },
    onStage(file, stage, link) {
      if (!program.allOwn.has(file)) return;
      if (stage === Stage.Started) link(program.stage(file, Stage.Initialized), ALWAYS);
      for (const [member, access] of stage === calledFrom(file) ? file.info.members() : []) {
        const isLambda = access & Access.Synthetic && access & Access.Private;
        if (!(access & Access.Method) || isLambda || used.has(`${file.info.name} ${member}`)) continue;
        const method = classes.body(file)?.memberAt(file.info.positionOf(member));
        if (!method?.annotations || !isSwitchedOff(program, file, method))
          link(program.method(file, member), passesIn(file));
      }
    },
  };
}
