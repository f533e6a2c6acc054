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

const cli = loadCli();
if (cli) {
  setTimeout(tune, TUNE_AFTER_MS).unref();
  await cli.main(process.argv.slice(2));
} else {
  console.error('jarclash: It is not built yet. Run "npm install" in its folder.');
  process.exitCode = 2;
}
