import type { ClassInfo } from '../formats/class-file/class-info.js';
import { Access, Field, FLAG_BITS, Mention, NO_SYMBOL } from '../kernel/layout.js';
import { type ClassTable, Contest, type LoadedFile, MISSING } from './class-table.js';
import type { Fault } from './fault.js';
import { MOST_SUPERTYPES } from './hierarchy.js';
import type { Break } from './linker.js';

/** From Java 7 on every method declares its types where paths join, so none has to be guessed. */
const DECLARES_TYPES_FROM = 51;

/**
 * Visits the classes that verifying a class loads, which is before any of its code runs, and outside any of its
 * handlers. HotSpot loads the type that a value is used as. Unless that is an interface, it loads the value's class
 * too, which has to extend it.
 */
export function forEachVerified(
  table: ClassTable,
  { info }: LoadedFile,
  load: (type: number, superclass: number) => void,
): void {
  const { words, mentionsEnd, record } = info;
  for (let at = mentionsEnd, end = at + words[record + Field.AssignmentWords]; at < end; at += 2) {
    load(words[at + 1], NO_SYMBOL);
    if (loadsValue(table, words[at + 1])) load(words[at], words[at + 1]);
  }
}

function loadsValue(table: ClassTable, usedAs: number): boolean {
  const found = table.get(usedAs);
  const target = found instanceof Contest ? found.copies[0] : found;
  return typeof target !== 'string' && !(target.info.access & Access.Interface);
}

/** In some order of jars, or for all that is known. */
function mayExtend(table: ClassTable, type: number, superclass: number): boolean {
  const pending = [type];
  for (const each of pending) {
    const found = table.get(each);
    if (each === superclass || typeof found === 'string' || pending.length > MOST_SUPERTYPES) return true;
    for (const { info } of found instanceof Contest ? found.copies : [found])
      if (info.superName >= 0 && !pending.includes(info.superName)) pending.push(info.superName);
  }
  return false;
}

const READ_BY_REFLECTION = [
  [Mention.Signature, 'signature'],
  [Mention.AnnotationValue, 'annotation'],
] as const;

/** Nearly always true, and it allocates nothing. */
function isPlainlySound(table: ClassTable, { words, mentionsStart, mentionsEnd, record }: ClassInfo): boolean {
  const unasked = Mention.Signature | Mention.AnnotationValue | Mention.Assignment;
  for (let at = mentionsStart; at < mentionsEnd; at++)
    if (words[at] & unasked && table.get(words[at] >>> FLAG_BITS) === MISSING) return false;
  for (let at = mentionsEnd, end = at + words[record + Field.AssignmentWords]; at < end; at += 2)
    if (loadsValue(table, words[at + 1]) && !mayExtend(table, words[at], words[at + 1])) return false;
  return true;
}

/** What breaks when the class is verified or a framework reads its members or annotations, besides the `known` breaks of its code. */
export function implicitBreaks(table: ClassTable, caller: LoadedFile, known: readonly Break[]): Break[] {
  return isPlainlySound(table, caller.info) ? [] : findBreaks(table, caller, known);
}

function findBreaks(table: ClassTable, caller: LoadedFile, known: readonly Break[]): Break[] {
  const breaks: Break[] = [];
  const add = (fault: Fault, place: Break['place']): void => {
    const isSame = ({ fault: { kind, owner } }: Break): boolean => kind === fault.kind && owner === fault.owner;
    if (known.some(isSame) || breaks.some(isSame)) return;
    const isCopysFault = table.files(caller.info.name).length > 1;
    breaks.push({ caller, fault, place, ifFirst: isCopysFault ? [caller.jar] : [], linksWith: [], isCopysFault });
  };
  const addIfMissing = (owner: number, place: Break['place']): void => {
    if (table.get(owner) === MISSING) add({ kind: 'missing-class', owner, member: NO_SYMBOL }, place);
  };
  forEachVerified(table, caller, (owner, superclass) => {
    addIfMissing(owner, 'verification');
    if (superclass === NO_SYMBOL || caller.info.majorVersion < DECLARES_TYPES_FROM) return;
    const [culprit, rival] = mayExtend(table, owner, superclass) ? [] : table.files(owner);
    if (culprit && !rival)
      add({ kind: 'not-a-subtype', owner: superclass, member: NO_SYMBOL, culprit }, 'verification');
  });
  for (const [way, place] of READ_BY_REFLECTION) caller.info.mentions(way, (owner) => addIfMissing(owner, place));
  return breaks;
}
