import { type ClassInfo, NOT_DECLARED } from '../../formats/class-file/class-info.js';
import { Access, Note, Use } from '../../kernel/layout.js';
import type { LoadedFile } from '../../linkage/class-table.js';
import type { Classes } from '../classes.js';

/** A member of a class in a jar. */
export interface Declaration {
  file: LoadedFile;
  position: number;
}

/** Keeps a crafted chain of calls from overflowing the stack. */
export const DEEPEST_CALL = 50;
/** A helper such as isPresent calls another one or two before the JDK is asked. */
const HELPER_DEPTH = 3;

/** Where a member's words lie, which no other member shares. */
export function keyOf({ file, position }: Declaration): number {
  return file.info.membersStart + position;
}

/** Undefined for the JDK, and where order decides. */
export function declarationOf(classes: Classes, owner: number, member: number): Declaration | undefined {
  const files = classes.files(owner);
  const [file, rival] = files.length === 1 ? classes.declarers(files[0], member) : [];
  return file && !rival ? { file, position: file.info.positionOf(member) } : undefined;
}

/** The code that a call comes to, if the instruction or a modifier leaves no other. */
export function fixedCallee(
  classes: Classes,
  owner: number,
  member: number,
  isVirtual: boolean,
): Declaration | undefined {
  const callee = declarationOf(classes, owner, member);
  if (!callee || !(callee.file.info.noteOn(callee.position) & Note.HasCode)) return undefined;
  const { info } = callee.file;
  return !isVirtual || (info.accessAt(callee.position) | info.access) & (Access.Final | Access.Private)
    ? callee
    : undefined;
}

export function isOverridden(classes: Classes, owner: number, member: number): boolean {
  const overrides = ({ info }: LoadedFile): boolean => info.name !== owner && info.declared(member) !== NOT_DECLARED;
  return classes.withSubtypes(classes.files(owner)).some(overrides);
}

/**
 * Makes a test, which reads no code, of whether a helper is of some kind or hands its argument on to one that is.
 * `passesOn` matches the descriptors that take such an argument.
 */
export function helperTest(
  classes: Classes,
  passesOn: RegExp,
  isOfKind: (info: ClassInfo, position: number) => boolean,
): (owner: number, member: number) => boolean {
  const known = new Map<string, boolean>();
  const test = (owner: number, member: number, depth: number): boolean => {
    const key = `${owner} ${member} ${depth}`;
    if (known.has(key)) return known.get(key) as boolean;
    const [file] = classes.files(owner).flatMap((each) => classes.declarers(each, member));
    const position = file?.info.positionOf(member);
    const leads = (called: number, method: number, use: number): boolean =>
      use >= Use.InvokeVirtual &&
      classes.files(called).length > 0 &&
      passesOn.test(classes.scope.symbols.member(method).descriptor) &&
      test(called, method, depth - 1);
    const result =
      file !== undefined && (isOfKind(file.info, position) || (depth > 1 && file.info.someReference(position, leads)));
    known.set(key, result);
    return result;
  };
  return (owner, member) => test(owner, member, HELPER_DEPTH);
}
