import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectRoot } from './files.js';
import { outputOf, run } from './process.js';
import { allTools, missingTools, skipsAllowed } from './tools.js';

export default function setup({ config }): () => Promise<void> {
  if (process.env.JARCLASH_NO_BUILD !== '1') {
    outputOf(run(process.execPath, ['scripts/build.js', '--no-types'], { cwd: projectRoot }));
  }
  const temp = mkdtempSync(join(tmpdir(), 'jarclash-test-'));
  process.env.JARCLASH_TEST_TMP = temp;
  return async () => {
    // This takes long, and vitest is still stopping its last worker.
    await rm(temp, { recursive: true, force: true });
    for (const tool of config.env.JARCLASH_SLOW ? missingTools(allTools) : []) {
      console.log(`Not found: ${tool}. Tests that need it ${skipsAllowed ? 'are skipped' : 'fail'}.`);
    }
  };
}
