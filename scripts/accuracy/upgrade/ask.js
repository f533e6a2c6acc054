// Runs `jarclash upgrade` on a move, as a user would.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FROM, stageApplication } from './applications.js';

/** `{ cwd, args }` to run Node with, for the build in the checkout `tool`. */
export function commandFor({ app, jars, java }, tool) {
  const { cwd, inputs } = stageApplication(app, jars);
  return { cwd, args: [join(tool, 'bin/jarclash.js'), 'upgrade', ...inputs, '--from', `${FROM}`, '--to', `${java}`] };
}

/** `{ result, lines }`, where `lines` counts those of the text report, or `{ threw }` if there is no verdict. */
export async function ask(move, tool) {
  const { cwd, args } = commandFor(move, tool);
  const { status, stdout, stderr } = await new Promise((resolve) => {
    execFile(process.execPath, [...args, '--format', 'json'], { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });
  const result = stdout.startsWith('{') ? JSON.parse(stdout) : undefined;
  if (!result || status !== (result.passed ? 0 : 1)) return { threw: `Exit ${status}: ${stderr.trim()}` };
  const { render } = await import(pathToFileURL(join(tool, 'dist/index.js')).href);
  return { result, lines: linesOf(await render(result, 'text')).length };
}

export const linesOf = (text) => text.split('\n').filter((line) => line.trim());
