// Writes the table of docs/accuracy.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { PARTS, totalsOf } from './score.js';

const PAGE = new URL('../../docs/accuracy.md', import.meta.url);
const BETWEEN_MARKERS = /(?<=<!-- accuracy:start -->\n).*(?=<!-- accuracy:end -->)/s;

const share = (count, all) => (all === 0 ? '-' : `${count} of ${all}, ${((100 * count) / all).toFixed(1)}%`);

/** `results` are those of the whole suite, and `firstResults` those of the sets in first-audit.js. */
export function publish(results, firstResults, firstTitle) {
  const row = (title, cases, cell) => [
    title,
    ...PARTS.map((wanted) => cell(totalsOf(cases.filter(({ part }) => part === wanted)))),
  ];
  const [head, ...rows] = [
    ['', 'Seen', 'Unseen'],
    row("Crashes caught, with the application's own classes", results, (t) => share(t.caught, t.crashes)),
    row('Crashes caught, with the jars alone', results, (t) => share(t.caughtAlone, t.crashes)),
    row('Crashes that the jars alone show and the own classes hide', results, (t) => share(t.hidden, t.crashes)),
    row('Working moves that fail the audit', results, (t) => share(t.workingFailed, t.working)),
    row(firstTitle, firstResults, (t) => share(t.falseErrors, t.healthy)),
  ].map((cells) => `| ${cells.join(' | ')} |\n`);
  const page = readFileSync(PAGE, 'utf8');
  if (!BETWEEN_MARKERS.test(page)) throw new Error('docs/accuracy.md has lost the markers around its table.');
  writeFileSync(
    PAGE,
    page.replace(BETWEEN_MARKERS, () => [head, '|---|---|---|\n', ...rows].join('')),
  );
}
