import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { onInterrupt, takesSignals } from '../support/interrupts.js';

export const IS_WINDOWS: boolean = process.platform === 'win32';

type Reader = (stream: AsyncIterable<string>) => Promise<void>;

function stop(child: ChildProcess, hasGroup: boolean): void {
  try {
    if (hasGroup && child.pid) process.kill(-child.pid);
    else child.kill();
  } catch {
    // It has ended already.
  }
}

/** Runs a program to its end, and says how it ended. This is the only place where jarclash starts anything. */
export function start(
  [command, ...args]: readonly string[],
  options: Pick<SpawnOptions, 'cwd' | 'env' | 'shell' | 'signal'>,
  [readOutput, readErrors]: readonly [Reader, Reader],
): Promise<number | NodeJS.Signals> {
  // A wrapper may start the tool as its own child, and only a signal to their group reaches both.
  const detached = takesSignals() && !IS_WINDOWS;
  const child = spawn(command, args, { ...options, detached, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = new Promise<number | NodeJS.Signals>((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => resolve(status ?? signal ?? 1));
  });
  const all = Promise.all([
    ended,
    readOutput(child.stdout.setEncoding('utf8')),
    readErrors(child.stderr.setEncoding('utf8')),
  ]);
  // It is waited for below, but may fail before that.
  all.catch(() => {});
  return onInterrupt(
    () => stop(child, detached),
    async () => (await all)[0],
  );
}
