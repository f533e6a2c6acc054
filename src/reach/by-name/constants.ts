import { dotted, isClassName } from '../../formats/java-names.js';
import { FLAG_BITS, STEP_KIND, Step, Use } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import { callersIn } from '../callers.js';
import { FINDS_CLASS } from '../flow/probes.js';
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

/**
 * Whether a static initializer only makes a list of names, such as of the classes to refuse: some of them are absent,
 * it hands them to nothing but the JDK, and its class loads none by name.
 */
export function onlyListsNames({ classes }: Program, { info }: LoadedFile): boolean {
  const { symbols } = classes.scope;
  const position = info.positionOf(classes.staticInitializer);
  const steps = [...info.words.subarray(info.stepsStart(position), info.stepsStart(position + 1))];
  const texts = steps.flatMap((step) => ((step & STEP_KIND) === Step.Text ? symbols.text(step >>> FLAG_BITS) : []));
  const callsJar = (owner: number, member: number, use: number): boolean =>
    use >= Use.InvokeVirtual && classes.files(owner).length > 0 && member !== classes.plainConstructor;
  const findsClass = (_owner: number, member: number): boolean => FINDS_CLASS.test(symbols.member(member).name);
  return (
    texts.some((text) => isClassName(text) && classes.failsToLoad(text)) &&
    !info.someReference(position, callsJar) &&
    ![...info.members()].some((_, each) => info.someReference(each, findsClass))
  );
}
