#!/usr/bin/env node
import { loadCli } from './load-cli.js';

const cli = loadCli();
if (cli) {
  await cli.main(process.argv.slice(2));
} else {
  console.error('jarclash: It is not built yet. Run "npm install" in its folder.');
  process.exitCode = 2;
}
