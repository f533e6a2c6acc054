// Times the audit of one Spring Boot module, and of twenty with the same jars. Maven's own time is left out.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { bootProject } from '../lib/boot-project.js';

// Each audit has a process of its own, so that none finds the code warm. The scan starts when Maven has ended.
const AUDIT = `import { analyze } from '${new URL('../../dist/index.js', import.meta.url)}';
  let start;
  await analyze({ build: '.', onProgress: () => { start ??= performance.now(); } });
  console.log(((performance.now() - start) / 1000).toFixed(2));`;

for (const count of [1, 20]) {
  const cwd = mkdtempSync(join(tmpdir(), 'jarclash-modules-'));
  try {
    for (const [path, text] of Object.entries(bootProject(count))) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    execFileSync('mvn', ['--batch-mode', '--quiet', 'compile'], { cwd, shell: process.platform === 'win32' });
    const seconds = execFileSync(process.execPath, ['--input-type=module', '--eval', AUDIT], { cwd, encoding: 'utf8' });
    console.log(`${count} of 20 modules: ${seconds.trim()} s`);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}
