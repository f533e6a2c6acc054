// Asks `upgrade` about a move, in this process, which keeps jarclash loaded and warm.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FROM, stageApplication } from './applications.js';

/** `{ cwd, args }` to run Node with, for the build in the checkout `tool`. */
export function commandFor({ app, jars, java }, tool) {
  const { cwd, inputs } = stageApplication(app, jars);
  return { cwd, args: [join(tool, 'bin/jarclash.js'), 'upgrade', ...inputs, '--from', `${FROM}`, '--to', `${java}`] };
}

/** `{ result, lines }`, where `lines` counts those of the text report, or `{ threw }` if there is no verdict. */
export async function ask({ app, jars, java }, tool) {
  const { render, upgrade } = await import(pathToFileURL(join(tool, 'dist/index.js')).href);
  const { cwd, inputs } = stageApplication(app, jars);
  try {
    const result = await upgrade({ inputs, cwd, from: FROM, to: java, threads: 1 });
    return { result, lines: linesOf(await render(result, 'text')).length };
  } catch (error) {
    return { threw: error.stack };
  }
}

export const linesOf = (text) => text.split('\n').filter((line) => line.trim());
