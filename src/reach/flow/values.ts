import { Op } from '../../kernel/class-format.js';

export const NULL = Symbol('null');
/** Some object, and not null. */
export const OBJECT = Symbol('object');
/** Worked out from the version of Java. */
export const VERSION = Symbol('version');

/** The object of a class literal, or an object of just that class. */
export interface Typed {
  kind: 'class' | 'instance';
  symbol: number;
}

/** A linkage error on its way through a handler: one of these bits of `Guard`. */
export interface LinkageError {
  kind: 'error';
  errors: number;
}

/** What is known of a word: an int or a string that is constant, or one of the above. */
export type Known = number | string | Typed | LinkageError | typeof NULL | typeof OBJECT | typeof VERSION;
export type Value = Known | undefined;

function isObject(value: Value): boolean {
  return value === OBJECT || typeof value === 'string' || typeof value === 'object';
}

export function isClass(value: Value): value is Typed {
  return typeof value === 'object' && value.kind === 'class';
}

export function isError(value: Value): value is LinkageError {
  return typeof value === 'object' && value.kind === 'error';
}

/** The same for values that are alike. */
export function keyOfValue(value: Value): string {
  return typeof value === 'symbol' ? String(value) : (JSON.stringify(value) ?? '');
}

/** What holds of a word that is either of the two. An error that some path keeps is followed further. */
export function join(a: Value, b: Value): Value {
  if (a === b || isError(a)) return a;
  if (isError(b)) return b;
  if (typeof a === 'object' && typeof b === 'object' && a.kind === b.kind && a.symbol === b.symbol) return a;
  if (a === VERSION || b === VERSION) return VERSION;
  return isObject(a) && isObject(b) ? OBJECT : undefined;
}

/** Code compares the version with a release, such as 9, or with a class file version, such as 53. */
function versionBeside(other: Value, release: number): number | undefined {
  const [firstRelease, firstClassVersion, tooHigh] = [5, 45, 100];
  if (typeof other !== 'number' || other < firstRelease || other >= tooHigh) return undefined;
  return other < firstClassVersion ? release : release + firstClassVersion - 1;
}

/** Whether a conditional jump is taken. VERSION if the version of Java decides in a way that is not followed. */
export function isTaken(
  opcode: number,
  top: Value,
  below: Value,
  release: number,
): boolean | typeof VERSION | undefined {
  const comparesTwo = opcode >= Op.IfIntsEqual && opcode < Op.Goto;
  if (opcode >= Op.IfSame && top !== VERSION) {
    if (comparesTwo || (top !== NULL && !isObject(top))) return undefined;
    return (top === NULL) === (opcode === Op.IfNull);
  }
  const [left, right]: Value[] = comparesTwo ? [below, top] : [top, 0];
  const a = left === VERSION ? versionBeside(right, release) : left;
  const b = right === VERSION ? versionBeside(left, release) : right;
  if (typeof a !== 'number' || typeof b !== 'number')
    return left === VERSION || right === VERSION ? VERSION : undefined;
  return [a === b, a !== b, a < b, a >= b, a > b, a <= b][(opcode - Op.IfEqual) % 6];
}
