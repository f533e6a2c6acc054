import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { Access, Mention } from '../kernel/layout.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { isVirtual } from '../linkage/inheritance.js';
import { forEachVerified } from '../linkage/verification.js';
import { isSwitchedOff } from './by-name/conditions.js';
import type { Link } from './graph.js';
import { ALWAYS, MAYBE } from './path-flags.js';
import { type Program, Stage } from './program.js';

/** Links a stage of every copy of a class. */
function linkAll(program: Program, type: number, stage: Stage, link: Link): void {
  for (const file of program.classes.files(type)) link(program.stage(file, stage), ALWAYS);
}

/** The verifier or reflection loads a class that `file` names. */
export function loadUnasked(program: Program, file: LoadedFile, type: number, link: Link): void {
  const broken = program.classes.isMissing(type) && program.breaks.onMeeting(file, 'missing-class', type);
  if (broken) link(program.thrown(broken), ALWAYS);
  linkAll(program, type, Stage.Loaded, link);
}

function load(program: Program, file: LoadedFile, link: Link): boolean {
  if (program.breaks.isTooNew(file)) return false;
  for (const broken of program.breaks.onLoading(file)) link(program.thrown(broken), ALWAYS);
  file.info.mentions(Mention.Supertype, (type) => linkAll(program, type, Stage.Loaded, link));
  return true;
}

function initialize(program: Program, file: LoadedFile, link: Link): boolean {
  const { classes, breaks } = program;
  link(program.stage(file, Stage.Loaded), ALWAYS);
  if (!breaks.canLoad(file)) return false;
  forEachVerified(classes.table, file, (type, superclass) => {
    loadUnasked(program, file, type, link);
    const broken = breaks.onMeeting(file, 'not-a-subtype', superclass);
    if (broken) link(program.thrown(broken), ALWAYS);
  });
  linkAll(program, file.info.superName, Stage.Initialized, link);
  const position = file.info.positionOf(classes.staticInitializer);
  if (position !== NOT_DECLARED) link(program.methodAt(file, position), ALWAYS);
  return true;
}

/** The JDK, or a container, calls the methods of its own types on an object of the class. */
export function isCalledBack({ classes }: Program, file: LoadedFile, member: number, access: number): boolean {
  if (!isVirtual(access) || !(access & (Access.Public | Access.Protected))) return false;
  const { platform, isOpen } = classes.ancestry(file);
  return isOpen || platform.some((type) => isVirtual(type.declared(member)));
}

function create(program: Program, file: LoadedFile, link: Link): boolean {
  const { classes, own } = program;
  link(program.stage(file, Stage.Initialized), ALWAYS);
  if (!program.breaks.canLoad(file)) return false;
  for (const broken of program.breaks.in(file)) if (broken.place === 'annotation') link(program.thrown(broken), ALWAYS);
  for (const type of classes.ancestry(file).files) {
    for (let position = 0; position < type.info.memberCount; position++) {
      const member = type.info.memberAt(position);
      if (
        isCalledBack(program, file, member, type.info.accessAt(position)) &&
        classes.declarers(file, member).includes(type)
      )
        link(program.methodAt(type, position), own.has(type) ? ALWAYS : MAYBE);
    }
  }
  return true;
}

function start(program: Program, file: LoadedFile, link: Link): boolean {
  const { classes } = program;
  const { info } = file;
  if (isSwitchedOff(program, file)) return false;
  const isConcrete = !(info.access & Access.Abstract);
  link(program.stage(file, isConcrete ? Stage.Created : Stage.Loaded), ALWAYS);
  if (!program.breaks.canLoad(file)) return false;
  for (let position = 0; isConcrete && position < info.memberCount; position++) {
    const access = info.accessAt(position);
    if (!(access & Access.Initializer) || access & (Access.Static | Access.Private)) continue;
    link(program.methodAt(file, position), info.memberAt(position) === classes.plainConstructor ? ALWAYS : MAYBE);
  }
  return true;
}

function reflect(program: Program, file: LoadedFile, link: Link): boolean {
  if (!program.breaks.canLoad(file)) return false;
  file.info.mentions(Mention.Signature, (type) => loadUnasked(program, file, type, link));
  linkAll(program, file.info.superName, Stage.Reflected, link);
  return true;
}

/** A static method such as getInstance, which may make an object of a class that is named in text. */
export function isFactory({ classes }: Program, file: LoadedFile, position: number): boolean {
  const { info } = file;
  if (~info.accessAt(position) & (Access.Static | Access.Public)) return false;
  const signature = classes.scope.symbols.text(info.memberAt(position));
  return classes.ancestry(file).files.some(({ name }) => signature.endsWith(`)L${name};`));
}

function startByName(program: Program, file: LoadedFile, link: Link): boolean {
  link(program.stage(file, Stage.Started), ALWAYS);
  if (!program.breaks.canLoad(file)) return false;
  for (let position = 0; position < file.info.memberCount; position++) {
    if (!isFactory(program, file, position)) continue;
    link(program.stage(file, Stage.Initialized), MAYBE);
    link(program.methodAt(file, position), MAYBE);
  }
  return true;
}

/** Each returns whether the class gets through the stage. */
const BY_STAGE = [load, initialize, create, start, reflect, startByName, (): boolean => true];

/** Links what happens when a class comes to the stage. sources.ts has the same edges from their other end. */
export function linkStage(program: Program, file: LoadedFile, stage: Stage, link: Link): void {
  if (BY_STAGE[stage](program, file, link))
    for (const starter of program.starters) starter.onStage?.(file, stage, link);
}
