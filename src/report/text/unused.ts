import type { UnusedResult } from '../../contract/answers.js';
import type { RenderOptions } from '../../contract/rendering.js';
import type { SizedJar } from '../../contract/usage.js';
import { counted } from '../../support/words.js';
import { shortNames } from '../jar-names.js';
import { sizeText } from '../wording/run.js';
import { Page } from './page.js';

const NOT_KNOWN =
  'With no own code and no descriptor, nothing shows which jars the application uses. Give its classes too, or --entry or --class-log.';

export function renderUnusedText(
  { isKnown, unused, byName, notUsedByOtherJars, notes }: UnusedResult,
  options: RenderOptions,
): string {
  const page = new Page(options);
  const nameOf = shortNames([...unused, ...byName, ...notUsedByOtherJars].map(({ path }) => path));
  const print = (title: string, jars: readonly (SizedJar & { reason?: string })[]): void => {
    const total = jars.reduce((sum, { size }) => sum + size, 0);
    page.blank();
    page.text(
      `${title}: ${counted(jars.length, 'jar')}${jars.length > 0 ? `, ${sizeText(total)}` : ''}`,
      0,
      page.colors.bold,
    );
    for (const { path, size, reason } of jars)
      page.text(`${nameOf(path)} (${sizeText(size)})${reason ? `: ${reason}` : ''}`, 2, String, 2);
  };
  page.notes(notes);
  if (!isKnown) page.text(NOT_KNOWN);
  print(isKnown ? 'Unused' : 'No other jar uses', isKnown ? unused : notUsedByOtherJars);
  if (byName.length > 0) print('Only something outside could start', byName);
  return page.toString();
}
