import { fstatSync, writeFileSync } from 'node:fs';
import type { AnalyzeOptions, RenderOptions } from '../index.js';
import { causeOf, JarclashError, systemCode } from '../support/errors.js';
import { plain } from '../support/plain-text.js';
import { tuneV8 } from './v8-tuning.js';

const PROGRESS_AFTER_MS = 700;
const PROGRESS_EVERY_MS = 100;
/** Where stderr is a log, a line now and then is enough. */
const LOGGED_PROGRESS_EVERY_MS = 10_000;
const ERASE_LINE = '\r\x1b[K';

let isProgressShown = false;

/** picocolors would colour a pipe whenever CI is set, so the choice is made here. */
export function terminalStyle(): RenderOptions {
  const { stdout, env } = process;
  const columns = stdout.isTTY ? stdout.columns : Number(env.COLUMNS);
  return {
    width: columns > 0 ? columns : undefined,
    color: stdout.isTTY === true && !env.NO_COLOR && env.TERM !== 'dumb',
  };
}

export function progressPrinter(): Pick<AnalyzeOptions, 'onProgress' | 'onActivity'> {
  const { stderr } = process;
  let next = performance.now() + (stderr.isTTY ? PROGRESS_AFTER_MS : LOGGED_PROGRESS_EVERY_MS);
  const show = (line: string): void => {
    tuneV8();
    if (performance.now() < next) return;
    next = performance.now() + (stderr.isTTY ? PROGRESS_EVERY_MS : LOGGED_PROGRESS_EVERY_MS);
    isProgressShown = stderr.isTTY;
    // A line that wraps could not be erased.
    stderr.write(
      stderr.isTTY ? ERASE_LINE + line.slice(0, stderr.columns ? stderr.columns - 1 : undefined) : `${line}\n`,
    );
  };
  return { onProgress: ({ done, total }) => show(`Reading jars: ${done} of ${total}`), onActivity: show };
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(ERASE_LINE);
  isProgressShown = false;
}

export function printMessage(message: string): void {
  clearProgress();
  process.stderr.write(`jarclash: ${message.split('\n').map(plain).join('\n')}\n`);
}

/** A reader that has had enough, such as head, is no failure. */
export async function print(text: string): Promise<void> {
  clearProgress();
  try {
    // On a disk that fills up, process.stdout would drop the rest of a short write without a word.
    if (fstatSync(process.stdout.fd).isFile()) return writeFileSync(process.stdout.fd, text);
    await new Promise<void>((resolve, reject) => {
      process.stdout.once('error', reject).write(text, (error) => (error ? reject(error) : resolve()));
    });
  } catch (error) {
    if (systemCode(error) !== 'EPIPE') throw new JarclashError(`Cannot write to stdout: ${causeOf(error)}.`);
  }
}
