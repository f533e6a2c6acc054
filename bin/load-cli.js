import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require('node:fs');
const { Script } = require('node:vm');

/**
 * Loads the bundled command with the bytecode that the build saved, since compiling would take longer than a
 * small audit does. V8 passes over bytecode from another version of itself. Undefined if there is no build.
 */
export function loadCli() {
  const file = require('node:url').fileURLToPath(new URL('../dist/cli.js', import.meta.url));
  const bytecodeFile = `${file}.bytecode`;
  if (!existsSync(file)) return undefined;
  const cachedData = existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined;
  const script = new Script(readFileSync(file, 'utf8'), {
    filename: file,
    cachedData,
  });
  const module = { exports: {} };
  script.runInThisContext()(module, require, import.meta.url);
  return { main: module.exports.main, script, bytecodeFile };
}
