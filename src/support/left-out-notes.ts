import { compareText, groupBy } from './collections.js';
import { counted, grouped, listed } from './words.js';

const [START, END] = ['Skipped ', ': it is not on the class path.'];
const NAMED = 3;

export function leftOutNote(path: string): string {
  return START + path + END;
}

function isLeftOutNote(note: string): boolean {
  return note.startsWith(START) && note.endsWith(END);
}

/** The notes that belong at the top of a report. */
export function mainNotes(notes: readonly string[]): string[] {
  return notes.filter((note) => !isLeftOutNote(note));
}

/** The notes on skipped archives. Many become one, unless `whereAll`, which has them all, is undefined. */
export function skippedNotes(notes: readonly string[], whereAll?: string): string[] {
  const all = notes.filter(isLeftOutNote);
  if (all.length <= NAMED || whereAll === undefined) return all;
  const paths = all.map((note) => note.slice(START.length, -END.length));
  const places = [...groupBy(paths, (path) => path.replace(/!?\/[^/]*$|^[^/]*$/, '') || '.')]
    .sort(([a, inA], [b, inB]) => inB.length - inA.length || compareText(a, b))
    .map(([place, inside]) => ({
      count: inside.length,
      text: inside.length === 1 ? inside[0] : `${grouped(inside.length)} in ${place}`,
    }));
  const rest = places.slice(NAMED).reduce((sum, { count }) => sum + count, 0);
  const shown = [...places.slice(0, NAMED).map(({ text }) => text), ...(rest > 0 ? [`${grouped(rest)} more`] : [])];
  return [
    `${START}${counted(paths.length, 'archive')} that are not on the class path: ${listed(shown)}. ${whereAll} names each. To audit one, give it or its folder as an input.`,
  ];
}
