// What may lead to each node: the edges of class-edges.ts and method-edges.ts, from their other end.
import { Access, Mention, Note, Use } from '../kernel/layout.js';
import type { LoadedFile } from '../linkage/class-table.js';
import { isVirtual } from '../linkage/inheritance.js';
import type { Break } from '../linkage/linker.js';
import { throwsWhenCalled, VIRTUAL_USES } from '../linkage/selection.js';
import { callersIn } from './callers.js';
import { isCalledBack, isFactory } from './class-edges.js';
import { dispatcherOf } from './dispatch.js';
import type { Sources } from './graph.js';
import { type Program, Stage } from './program.js';
import { isPublished } from './top-jars.js';

const FIELD_USES = [Use.GetStatic, Use.PutStatic];
const STATIC_CALLS = [Use.InvokeStatic, Use.InvokeInterfaceStatic];
const SPECIAL_CALLS = [Use.InvokeSpecial, Use.InvokeInterfaceSpecial];

function addUsers(program: Program, file: LoadedFile, ways: number, stage: Stage, { add }: Sources): void {
  for (const user of program.classes.mentioning(file.info.name, ways)) add(program.stage(user, stage));
}

/** The code that names a member through its class, or through one that inherits it. */
function addUses(program: Program, file: LoadedFile, position: number, uses: readonly Use[], sources: Sources): void {
  const member = file.info.memberAt(position);
  const isInherited = !(file.info.accessAt(position) & (Access.Private | Access.Initializer));
  for (const { info } of isInherited ? dispatcherOf(program).heirsOf(file, member) : [file])
    callersIn(program).ofMember(info.name, member, uses, sources);
}

export function findSourcesOfStage(program: Program, file: LoadedFile, stage: Stage, sources: Sources): void {
  const { info } = file;
  const callers = callersIn(program);
  const after = (earlier: Stage): void => sources.add(program.stage(file, earlier));
  if (stage === Stage.Loaded) {
    after(Stage.Initialized);
    after(Stage.Started);
    callers.naming(info.name, sources);
    addUsers(program, file, Mention.Supertype, Stage.Loaded, sources);
    addUsers(program, file, Mention.Assignment, Stage.Initialized, sources);
    addUsers(program, file, Mention.Signature, Stage.Reflected, sources);
  } else if (stage === Stage.Initialized) {
    after(Stage.Created);
    after(Stage.Named);
    if (!(info.access & Access.Interface)) addUsers(program, file, Mention.Supertype, Stage.Initialized, sources);
    for (let position = 0; position < info.memberCount; position++) {
      const access = info.accessAt(position);
      if (access & Access.Static)
        addUses(program, file, position, access & Access.Method ? STATIC_CALLS : FIELD_USES, sources);
    }
  } else if (stage === Stage.Created) {
    after(Stage.Started);
    if (isPublished(program, file)) after(Stage.Published);
    callers.making(info.name, sources);
    if (program.own.size > 0 && !(info.access & Access.Abstract)) callers.naming(info.name, sources, true);
  } else if (stage === Stage.Started) after(Stage.Named);
  else if (stage === Stage.Reflected) addUsers(program, file, Mention.Supertype, Stage.Reflected, sources);
  for (const starter of program.starters) starter.sourcesOfStage?.(file, stage, sources);
}

export function findSourcesOfMethod(program: Program, file: LoadedFile, position: number, sources: Sources): void {
  const { info } = file;
  const [member, access] = [info.memberAt(position), info.accessAt(position)];
  const after = (stage: Stage): void => sources.add(program.stage(file, stage));
  if (!(info.noteOn(position) & Note.HasCode)) return;
  if (member === program.classes.staticInitializer) after(Stage.Initialized);
  else if (access & Access.Initializer) after(Stage.Started);
  else if (isFactory(program, file, position)) after(Stage.Named);
  if (!isVirtual(access) && isPublished(program, file)) after(Stage.Published);
  if (access & Access.Static) addUses(program, file, position, STATIC_CALLS, sources);
  else if (!isVirtual(access)) addUses(program, file, position, [...SPECIAL_CALLS, ...VIRTUAL_USES], sources);
  else {
    const heirs = dispatcherOf(program).heirsOf(file, member);
    for (const heir of heirs) {
      callersIn(program).ofMember(heir.info.name, member, SPECIAL_CALLS, sources);
      if (isCalledBack(program, heir, member, access)) sources.add(program.stage(heir, Stage.Created));
    }
    dispatcherOf(program).addSources(heirs, member, sources);
  }
  for (const starter of program.starters) starter.sourcesOfMethod?.(file, position, sources);
}

export function findSourcesOfBreak(program: Program, broken: Break, sources: Sources): void {
  const { caller, fault, place } = broken;
  const { info } = caller;
  const after = (stage: Stage): void => sources.add(program.stage(caller, stage));
  if (throwsWhenCalled(broken)) {
    if (isPublished(program, caller)) after(Stage.Published);
    dispatcherOf(program).addSources(program.classes.withSubtypes([caller]), fault.member, sources);
    return;
  }
  if (place === 'supertype') after(Stage.Loaded);
  else if (fault.kind === 'ignored-annotation') after(Stage.Created);
  else if (place === 'code' || place === 'static-initializer') callersIn(program).throwing(broken, sources);
  if (fault.kind !== 'missing-class' && fault.kind !== 'not-a-subtype') return;
  if (info.mentions(Mention.Assignment, (type) => type === fault.owner)) after(Stage.Initialized);
  if (info.mentions(Mention.Signature, (type) => type === fault.owner)) after(Stage.Reflected);
  if (info.mentions(Mention.AnnotationValue, (type) => type === fault.owner)) after(Stage.Started);
}
