import { compareText, groupBy } from './collections.js';
import { counted, grouped, listed } from './words.js';

const [START, END] = ['Left out ', ', which no class loader of this audit reads.'];
const NAMED = 3;

export function leftOutNote(path: string): string {
  return START + path + END;
}

function isLeftOutNote(note: string): boolean {
  return note.startsWith(START) && note.endsWith(END);
}

/** For a reader with one screen: many notes on archives that were left out become one. */
export function foldedNotes(notes: readonly string[], whereAll: string): readonly string[] {
  const paths = notes.filter(isLeftOutNote).map((note) => note.slice(START.length, -END.length));
  if (paths.length <= NAMED) return notes;
  const places = [...groupBy(paths, (path) => path.replace(/!?\/[^/]*$|^[^/]*$/, '') || '.')]
    .sort(([a, inA], [b, inB]) => inB.length - inA.length || compareText(a, b))
    .map(([place, inside]) => ({
      count: inside.length,
      text: inside.length === 1 ? inside[0] : `${grouped(inside.length)} in ${place}`,
    }));
  const rest = places.slice(NAMED).reduce((sum, { count }) => sum + count, 0);
  const shown = [...places.slice(0, NAMED).map(({ text }) => text), ...(rest > 0 ? [`${grouped(rest)} more`] : [])];
  return [
    ...notes.filter((note) => !isLeftOutNote(note)),
    `${START}${counted(paths.length, 'archive')} that no class loader of this audit reads: ${listed(shown)}. ${whereAll} names each. To audit one, give it or its folder as an input.`,
  ];
}
