const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/**
 * Loads the bundled command with the bytecode that the build saved, since compiling would take longer than a
 * small audit does. V8 passes over bytecode from another version of itself. Undefined if there is no build.
 */
function loadCli() {
  const file = join(__dirname, '../dist/cli.js');
  const bytecodeFile = `${file}.bytecode`;
  if (!existsSync(file)) return undefined;
  const cachedData = existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined;
  const script = new Script(readFileSync(file, 'utf8'), {
    filename: file,
    cachedData,
  });
  const module = { exports: {} };
  script.runInThisContext()(module, require, pathToFileURL(file).href);
  return { main: module.exports.main, script, bytecodeFile };
}

module.exports = { loadCli };
