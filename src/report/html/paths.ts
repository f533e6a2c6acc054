import type { Finding } from '../../contract/report.js';
import { type Content, markup } from '../markup.js';
import { briefError } from '../wording/linkage.js';
import { folded } from './parts.js';

const SHOWN = 3;

/** Every call on the way to the first few errors. The JSON report has the paths of the others. */
export function pathsOfCalls({ facts }: Finding): Content {
  if (!('references' in facts)) return undefined;
  const paths = new Map<string, string[]>();
  for (const { error, path } of facts.references)
    if (path && paths.size < SHOWN && !paths.has(error)) paths.set(error, path);
  const lists = [...paths].map(
    ([error, path]) =>
      markup`<div class="calls"><ol>${path.map((step) => markup`<li>${step}</li>`)}</ol><p class="error">${briefError(error)}</p></div>`,
  );
  return (
    lists.length > 0 &&
    folded(lists.length > 1 ? `The calls that lead to ${lists.length} of these` : 'The calls that lead here', lists)
  );
}
