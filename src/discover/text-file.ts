import { readFileSync } from 'node:fs';
import { decodeText } from '../formats/text.js';
import { causeOf, JarclashError } from '../support/errors.js';
import type { DiskPath } from './location.js';

/** Reads a file that a person wrote or saved. `what` names its role in the error. */
export function readTextFile(path: DiskPath, what: string): string {
  try {
    return decodeText(readFileSync(path.absolute));
  } catch (error) {
    throw new JarclashError(`Cannot read the ${what} ${path.shown}: ${causeOf(error)}.`);
  }
}
