import { lazy } from './collections.js';

/** Smaller buffers may share a pool, and are not worth the trouble. */
const FREED_FROM_BYTES = 1 << 16;

const closedPort = lazy(() => {
  const { port1 } = new MessageChannel();
  port1.close();
  return port1;
});

/**
 * Frees a large buffer at once, by transferring it to nowhere. Left to the garbage collector, inflated
 * classes pile up and force full collections. The view must be the only one in use on its memory.
 */
export function freeBuffer({ buffer }: Uint8Array | Int32Array): void {
  if (buffer.byteLength >= FREED_FROM_BYTES) closedPort().postMessage(undefined, [buffer as ArrayBuffer]);
}
