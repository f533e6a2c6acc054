import { classesIn, type Member } from '../formats/class-body/class-body.js';
import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { Access, NO_SYMBOL } from '../kernel/layout.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { isVirtual } from '../linkage/inheritance.js';
import { isSwitchedOff } from './by-name/conditions.js';
import { ALWAYS, MAYBE } from './exposure.js';
import type { Link } from './graph.js';
import type { Program } from './program.js';
import { linkVerifier } from './verifier.js';

/** The stages in the life of a class. */
export enum Stage {
  Loaded = 0,
  Initialized = 1,
  /** An object of the class exists. */
  Created = 2,
  /** A framework is given the class, and makes an object of it if it can. */
  Started = 3,
  /** A framework lists the members of the class, which loads every type in their signatures. */
  Reflected = 4,
}
export const STAGES = 5;

function load(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breakPoints } = program;
  if (breakPoints.isTooNew(file)) return;
  classes.checkUnchanged(file);
  for (const point of breakPoints.onLoading(file)) link(point, ALWAYS);
  for (const superclass of classes.files(file.info.superName)) link(program.loaded(superclass), ALWAYS);
  for (const symbol of file.info.interfaces)
    for (const each of classes.files(symbol)) link(program.loaded(each), ALWAYS);
}

function initialize(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breakPoints, staticInitializer } = program;
  link(program.loaded(file), ALWAYS);
  if (!breakPoints.canLoad(file)) return;
  linkVerifier(program, file, link);
  for (const superclass of classes.files(file.info.superName)) link(program.initialized(superclass), ALWAYS);
  if (file.info.declared(staticInitializer) !== NOT_DECLARED) link(program.method(file, staticInitializer), ALWAYS);
  for (const starter of program.starters) starter.onInitialized?.(file, link);
}

function create(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breakPoints, platformMethods } = program;
  link(program.initialized(file), ALWAYS);
  if (!breakPoints.canLoad(file)) return;
  // The JDK, or a container, calls the methods of its own types.
  const { files, platform, isOpen } = classes.ancestry(file);
  platformMethods.meet(platform);
  for (const each of files) {
    const { words, membersStart, membersEnd } = each.info;
    for (let at = membersStart; at < membersEnd; at += 2) {
      const member = words[at];
      if (!isVirtual(words[at + 1]) || !(words[at + 1] & (Access.Public | Access.Protected))) continue;
      if ((isOpen || platformMethods.isIn(platform, member)) && classes.declarers(file, member).includes(each))
        link(program.method(each, member), program.own.has(each) ? ALWAYS : MAYBE);
    }
  }
  for (const starter of program.starters) starter.onCreated?.(file, link);
}

function start(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breakPoints } = program;
  const { info } = file;
  if (isSwitchedOff(classes, file)) return;
  const isConcrete = !(info.access & Access.Abstract);
  link(isConcrete ? program.created(file) : program.loaded(file), ALWAYS);
  if (!breakPoints.canLoad(file)) return;
  for (let position = 0; isConcrete && position < info.memberCount; position++) {
    const [member, access] = [info.memberAt(position), info.accessAt(position)];
    if (!(access & Access.Initializer) || access & (Access.Static | Access.Private)) continue;
    link(program.method(file, member), member === program.plainConstructor ? ALWAYS : MAYBE);
  }
  for (const starter of program.starters) starter.onStarted?.(file, link);
}

function reflect(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breakPoints } = program;
  const body = breakPoints.canLoad(file) ? classes.body(file) : undefined;
  if (!body) return;
  const typesOf = (member: Member): string[] => [
    ...classesIn(body.pool.text(member.descriptor)),
    ...body.exceptionsOf(member),
  ];
  for (const name of new Set(body.members().flatMap(typesOf))) {
    const symbol = classes.scope.symbols.of(name);
    const absence = { kind: 'missing-class', owner: symbol, member: NO_SYMBOL } as const;
    if (classes.isMissing(symbol)) link(breakPoints.add(file, absence, 'signature'), ALWAYS);
    for (const type of classes.files(symbol)) link(program.loaded(type), ALWAYS);
  }
  for (const superclass of classes.files(file.info.superName)) link(program.reflected(superclass), ALWAYS);
}

const BY_STAGE = [load, initialize, create, start, reflect];

/** Links what happens when a class comes to the stage. */
export function linkStage(program: Program, file: LoadedFile, stage: Stage, link: Link): void {
  BY_STAGE[stage](program, file, link);
}
