import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { projectRoot, run, tempDir } from '../support/index.js';

/** Runs the command as bin/jarclash.js does, and says what that loaded. */
function startUp(...args: string[]): { files: string; isBytecodeRejected: boolean } {
  const program = `
    import { createRequire } from 'node:module';
    import { loadCli } from '${pathToFileURL(join(projectRoot, 'bin/load-cli.js'))}';
    const { main, script } = loadCli();
    await main(${JSON.stringify(['samples/healthy', ...args])});
    const files = Object.keys(createRequire(import.meta.url).cache).join();
    console.error(JSON.stringify({ files, isBytecodeRejected: script.cachedDataRejected }));`;
  return JSON.parse(run(process.execPath, ['--input-type=module', '-e', program], { cwd: projectRoot }).stderr);
}

it('loads zod, jsonc-parser and picomatch only when a configuration needs them', () => {
  const ignore = [{ rule: 'fat-jar', jar: '*.jar', reason: 'known' }];
  const config = join(tempDir({ 'config.json': JSON.stringify({ ignore }) }), 'config.json');
  const [plain, configured] = [startUp('--no-config'), startUp('--config', config)];
  for (const name of ['zod', 'jsonc-parser', 'picomatch']) {
    expect(plain.files).not.toContain(name);
    expect(configured.files).toContain(name);
  }
});

it('starts from the bytecode that the build saved', () => {
  expect(startUp('--no-config').isBytecodeRejected).toBe(false);
});
