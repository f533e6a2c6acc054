import { expect, it } from 'vitest';
import { freeBuffer } from '../../src/support/free-buffer.js';

it('frees a large buffer', () => {
  const bytes = Buffer.allocUnsafe(1 << 20);
  freeBuffer(bytes);
  expect(bytes.length).toBe(0);
});

it('leaves alone a short view of large memory, as a Buffer from the shared pool is', () => {
  const pool = new ArrayBuffer(1 << 16);
  freeBuffer(new Uint8Array(pool, 8, 100));
  expect(pool.byteLength).toBe(1 << 16);
});
