import { overLimit } from '../archive/limits.js';
import type { Model } from '../classpath/model.js';
import { DiskPath } from '../discover/location.js';
import { logLines } from '../discover/log-lines.js';
import { type ClassLog, loadIn } from '../formats/class-log.js';
import { causeWithGzip } from '../formats/gzip.js';
import { classLogNotes } from '../report/wording/class-log.js';
import { JarclashError } from '../support/errors.js';

const MOST_CLASSES = 1_000_000;

export interface ClassLogFile {
  log: ClassLog;
  notesOn(model: Model): string[];
}

/** A part of a string keeps the whole alive, and the whole is a large piece of the log. */
function detached(text: string): string {
  return Buffer.from(text).toString();
}

async function loadsIn(file: DiskPath, signal: AbortSignal | undefined): Promise<ClassLog> {
  const log = new Map<string, Set<string>>();
  let count = 0;
  for await (const lines of logLines(file, signal)) {
    for (const line of lines) {
      const [name, source] = loadIn(line) ?? [];
      if (name === undefined || source === undefined || log.get(source)?.has(name)) continue;
      if (++count > MOST_CLASSES) throw overLimit('the number of its classes', MOST_CLASSES, 'items');
      if (!log.has(source)) log.set(detached(source), new Set());
      log.get(source)?.add(detached(name));
    }
  }
  return log;
}

/** Read before the scan, so that a wrong file costs none. */
export async function readClassLog(spelling: string, cwd: string, signal?: AbortSignal): Promise<ClassLogFile> {
  if (typeof spelling !== 'string' || spelling === '') throw new JarclashError('--class-log takes the name of a file.');
  const file = DiskPath.of(spelling, cwd);
  const log = await loadsIn(file, signal).catch((error: unknown) => {
    signal?.throwIfAborted();
    throw new JarclashError(`Cannot read the class log ${file.shown}: ${causeWithGzip(error)}.`);
  });
  if (log.size === 0) {
    throw new JarclashError(
      `The class log ${file.shown} has no line about a loaded class. Run java with -Xlog:class+load:file=classes.log, or on Java 8 with -verbose:class.`,
    );
  }
  return { log, notesOn: (model) => classLogNotes(file.shown, model) };
}
