import { MessageChannel } from 'node:worker_threads';
import { lazy } from './collections.js';

const closedPort = lazy(() => {
  const { port1 } = new MessageChannel();
  port1.close();
  return port1;
});

/**
 * Frees a large buffer at once, by transferring it to nowhere. Left to the garbage collector, inflated
 * classes pile up and force full collections. The view must be the only one in use on its memory.
 */
export function release({ buffer }: Uint8Array | Int32Array): void {
  // Small buffers come from a pool that others share.
  if (buffer.byteLength > Buffer.poolSize) closedPort().postMessage(undefined, [buffer as ArrayBuffer]);
}
