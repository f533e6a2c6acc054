import { setImmediate } from 'node:timers/promises';
import { clearProgress } from './terminal.js';

const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/**
 * Lets Ctrl-C end the process only between the job's synchronous steps. Writing a file is one step, so no scratch
 * file is left behind. Elsewhere signals keep their default, which is quicker.
 */
export async function withWholeWrites<T>(job: () => Promise<T>): Promise<T> {
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, end);
  };
  const end = (signal: NodeJS.Signals): void => {
    release();
    clearProgress();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, end);
  try {
    return await job();
  } finally {
    // Two turns, so that the event loop polls in between and delivers a signal that is waiting.
    await setImmediate();
    await setImmediate();
    release();
  }
}
