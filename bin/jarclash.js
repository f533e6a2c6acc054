#!/usr/bin/env node
import { loadCli } from './load-cli.js';

// V8's defaults suit a server: a heap that grows fourfold, and a compiler that takes one of two cores for most of an audit.
const FLAGS_FOR_ONE_RUN = [
  '--heap-growing-percent=30',
  '--max-inlined-bytecode-size-cumulative=100',
  '--no-turbo-loop-peeling',
];
// Setting a flag makes Node compile its own modules anew, which a short run would notice.
const TUNE_AFTER_MS = 120;

function tune() {
  for (const flag of FLAGS_FOR_ONE_RUN) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}

// Node 21 and 22.0 to 22.2 are newer than 20.20, and yet lack this, or zlib.crc32.
const canRun = process.getBuiltinModule !== undefined;
const cli = canRun && loadCli();
if (!canRun) {
  console.error(`jarclash: It needs Node 20.20, or 22.3 or later, and this is Node ${process.versions.node}.`);
  process.exitCode = 2;
} else if (cli) {
  setTimeout(tune, TUNE_AFTER_MS).unref();
  await cli.main(process.argv.slice(2));
  // All is written by then, and Node would go on to take the heap apart.
  process.once('beforeExit', () => process.exit());
} else {
  console.error('jarclash: It is not built yet. Run "npm install" in its folder.');
  process.exitCode = 2;
}
