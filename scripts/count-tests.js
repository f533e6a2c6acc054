// Prints the last line of .ci/run from vitest's JSON reports: node scripts/count-tests.js <folder> <exit code so far>
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [folder, exitCode] = process.argv.slice(2);
const reports = readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
const total = (field) => reports.reduce((sum, report) => sum + report[field], 0);
// A linter, a build or a suite's set-up can fail with no test to show for it.
const failed = Math.max(total('numFailedTests'), exitCode === '0' ? 0 : 1);
console.log(`${total('numPassedTests')} passed, ${failed} failed`);
