import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onInterrupt } from '../support/interrupts.js';

/** Lends the job an empty folder, which goes when the job or the process ends. */
export async function withScratch<T>(job: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'jarclash-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  try {
    return await onInterrupt(remove, () => job(folder));
  } finally {
    remove();
  }
}
