// Audits many staged sets, two at a time, in threads that keep jarclash loaded and warm.
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';

/**
 * `{ passed, findings, thrownOn, fixes, plan, threw }` for each `{ cwd, args, line }`, by the build in the checkout
 * `tool`. `line` is what a JVM threw, if it did.
 */
export async function auditAll(staged, tool, jobs = 2) {
  const workerData = { library: pathToFileURL(join(tool, 'dist/index.js')).href };
  const audits = [];
  let next = 0;
  async function work() {
    const worker = new Worker(new URL('audit-worker.js', import.meta.url), { workerData });
    try {
      while (next < staged.length) {
        const index = next++;
        worker.postMessage(staged[index]);
        [audits[index]] = await once(worker, 'message');
      }
    } finally {
      await worker.terminate();
    }
  }
  await Promise.all(Array.from({ length: Math.min(jobs, staged.length) }, work));
  return audits;
}
