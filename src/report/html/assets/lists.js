// Shows long lists a page at a time.

const FIRST_PAGE = 5;
const PAGE = 200;
const unpackedLists = new WeakMap();
export const formatCount = (count) => count.toLocaleString('en-US');
/** A trace writes com/google/Foo where the report has com.google.Foo. */
export const searchable = (text) => text.toLowerCase().replaceAll('/', '.');
export const wordsOf = (query) =>
  searchable(query.replace(/(\/\S+)\.class(?!\S)/g, '$1'))
    .split(/\s+/)
    .filter(Boolean);

/** Undoes `packed` of item-list.ts. */
function unpack(values) {
  const lines = [];
  let line = '';
  for (let at = 0; at < values.length; at += 3) {
    line = line.slice(0, values[at]) + values[at + 1] + line.slice(line.length - values[at + 2]);
    lines.push(line);
  }
  return lines;
}

export function listOf(box) {
  if (!unpackedLists.has(box)) {
    const lines = unpack(JSON.parse(box.querySelector('script').textContent));
    unpackedLists.set(box, { lines, lowered: lines.map(searchable), matches: lines });
  }
  return unpackedLists.get(box);
}

export function showMore(box, count = PAGE) {
  const { lines, matches } = listOf(box);
  const list = box.querySelector('ul');
  for (const line of matches.slice(list.children.length, list.children.length + count)) {
    list.appendChild(document.createElement('li')).textContent = line;
  }
  const total = `${formatCount(matches.length)}${matches === lines ? '' : ` that match, among ${formatCount(lines.length)}`}`;
  box.querySelector('span').textContent = `${formatCount(list.children.length)} of ${total}`;
  const more = box.querySelector('.more');
  const isComplete = list.children.length === matches.length;
  if (isComplete && document.activeElement === more) more.nextElementSibling.focus({ preventScroll: true });
  more.hidden = isComplete;
}

/** Leaves in the list the lines that have all the words, and says whether there are any. */
export function narrowList(box, words) {
  if (words.length === 0 && !unpackedLists.has(box)) return true;
  const list = listOf(box);
  const matches = list.lines.filter((_, index) => words.every((word) => list.lowered[index].includes(word)));
  const next = matches.length === 0 || matches.length === list.lines.length ? list.lines : matches;
  if (next !== list.matches) {
    list.matches = next;
    box.querySelector('ul').replaceChildren();
    showMore(box, FIRST_PAGE);
  }
  return matches.length > 0;
}
