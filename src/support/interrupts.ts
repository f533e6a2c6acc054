const SIGNALS: readonly NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

const cleanUps: (() => void)[] = [];
let isOwnProcess = false;

function end(signal: NodeJS.Signals): void {
  for (const each of SIGNALS) process.off(each, end);
  for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
  process.kill(process.pid, signal);
}

/** For the command. A program that uses the library keeps its signals to itself. */
export function takeSignals(): void {
  isOwnProcess = true;
}

export function takesSignals(): boolean {
  return isOwnProcess;
}

/**
 * While the job runs, a signal waits for the event loop, cleans up, and only then ends the process. At other times
 * signals keep their default, which is quicker.
 */
export async function onInterrupt<T>(cleanUp: () => void, job: () => Promise<T>): Promise<T> {
  if (!isOwnProcess) return job();
  if (cleanUps.push(cleanUp) === 1) for (const signal of SIGNALS) process.on(signal, end);
  try {
    return await job();
  } finally {
    // Two turns, so that the event loop polls in between and delivers a signal that is waiting.
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    cleanUps.splice(cleanUps.lastIndexOf(cleanUp), 1);
    if (cleanUps.length === 0) for (const signal of SIGNALS) process.off(signal, end);
  }
}
