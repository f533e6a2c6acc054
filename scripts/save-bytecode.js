// Audits the sample, so that V8 compiles all that a run needs, and saves the bytecode for bin/load-cli.js.
import { writeFileSync } from 'node:fs';
import { loadCli } from '../bin/load-cli.js';

const { main, script, bytecodeFile } = loadCli();
await main(['samples/conflicted', '--no-config', '--fail-on', 'never']);
writeFileSync(bytecodeFile, script.createCachedData());
