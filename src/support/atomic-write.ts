import { lstatSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { causeOf, JarclashError } from './errors.js';

/** Writes all of the file or none of it. It is synchronous, so a signal handler cannot cut in. */
export function writeAtomically(file: string, text: string, shownName: string = file): void {
  let scratch: string | undefined;
  try {
    const earlier = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced.
    if (earlier?.isFile() === false) {
      writeFileSync(file, text);
      return;
    }
    const target = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink() ? realpathSync(file) : file;
    mkdirSync(dirname(target), { recursive: true });
    scratch = `${target}.${process.pid}.tmp`;
    // A private file stays private.
    writeFileSync(scratch, text, { mode: earlier?.mode });
    renameSync(scratch, target);
  } catch (error) {
    if (scratch) rmSync(scratch, { force: true });
    throw new JarclashError(`Cannot write ${shownName}: ${causeOf(error)}.`);
  }
}
