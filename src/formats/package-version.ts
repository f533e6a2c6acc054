import { JarclashError } from '../support/errors.js';

const LARGEST_INT = 2 ** 31 - 1;
const DIGIT = /\p{Nd}/u;

/** Unicode lays out each script's digits in order from zero, and Integer.parseInt takes them all. */
function digitValue(code: number): number {
  let zero = code;
  while (code - zero < 9 && DIGIT.test(String.fromCharCode(zero - 1))) zero--;
  return code - zero;
}

/** Undefined where Integer.parseInt throws. It reads UTF-16 units, so digits beyond them do not count. */
function parseJavaInt(text: string): number | undefined {
  const digits = text.replace(/^[+-]/, '').split('');
  if (digits.length === 0 || !digits.every((digit) => DIGIT.test(digit))) return undefined;
  const size = digits.reduce((sum, digit) => sum * 10 + digitValue(digit.charCodeAt(0)), 0);
  if (size > LARGEST_INT) return undefined;
  return text[0] === '-' ? -size : size;
}

function refusal(reason: string, exception = 'NumberFormatException'): JarclashError {
  return new JarclashError(`${reason}, so Package.isCompatibleWith would throw ${exception}`);
}

function numbersOf(version: string, role: string): number[] {
  return version.split('.').map((part) => {
    const number = parseJavaInt(part);
    if (number !== undefined && number >= 0) return number;
    const detail = `${JSON.stringify(part)} is not a whole number from 0 to ${LARGEST_INT}`;
    throw refusal(`In the ${role} version ${JSON.stringify(version)}, ${detail}`);
  });
}

/** java.lang.Package.isCompatibleWith. Throws JarclashError where Java throws. */
export function isCompatibleWith(specificationVersion: string | null, desired: string): boolean {
  if (!specificationVersion) throw refusal('The package has no specification version');
  const actual = numbersOf(specificationVersion, 'specification');
  if (typeof desired !== 'string') throw refusal('No desired version is given', 'NullPointerException');
  const wanted = numbersOf(desired, 'desired');
  for (let index = 0; index < Math.max(actual.length, wanted.length); index++) {
    const difference = (actual[index] ?? 0) - (wanted[index] ?? 0);
    if (difference !== 0) return difference > 0;
  }
  return true;
}
