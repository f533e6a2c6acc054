import { lazy } from './collections.js';

/** Smaller buffers are not worth the trouble. */
const FREED_FROM_BYTES = 1 << 16;

const closedPort = lazy(() => {
  const { port1 } = new MessageChannel();
  port1.close();
  return port1;
});

/**
 * Frees a large buffer at once, by transferring it to nowhere. Left to the garbage collector, packs
 * and tables pile up and force full collections. The view must be the only one in use on its memory.
 */
export function freeBuffer({ buffer, byteLength }: Uint8Array | Int32Array): void {
  // The view's own length counts: a short Buffer may lie in Node's shared pool, which cannot be transferred.
  if (byteLength >= Math.max(FREED_FROM_BYTES, Buffer.poolSize))
    closedPort().postMessage(undefined, [buffer as ArrayBuffer]);
}
