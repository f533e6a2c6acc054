import { onInterrupt } from '../support/interrupts.js';
import { clearProgress } from './terminal.js';

/** Lets Ctrl-C end the process only between the job's synchronous steps. Writing a file is one, so none is left half written. */
export function withWholeWrites<T>(job: () => Promise<T>): Promise<T> {
  return onInterrupt(clearProgress, job);
}
