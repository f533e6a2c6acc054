#!/usr/bin/env node
const { loadCli } = require('./load-cli.js');

// Node 21 and 22.0 to 22.2 are newer than 20.20, and yet lack this, or zlib.crc32.
const canRun = process.getBuiltinModule !== undefined;
const cli = canRun && loadCli();
if (!canRun) {
  console.error(`jarclash: It needs Node 20.20, or 22.3 or later, and this is Node ${process.versions.node}.`);
  process.exitCode = 2;
} else if (cli) {
  // All is written by then, and Node would go on to take the heap apart.
  cli.main(process.argv.slice(2), { tunesV8: true }).then(() => process.once('beforeExit', () => process.exit()));
} else {
  console.error('jarclash: It is not built yet. Run "npm install" in its folder.');
  process.exitCode = 2;
}
