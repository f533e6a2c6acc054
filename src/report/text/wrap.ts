/** A method with its parameters, and the count that ends a list. */
const PHRASES = /(?<!\S)[^\s(]+\([^()]{1,200}\)\S*|… and [\d,]+ more/g;
const BULLET = '- ';

/** Breaks only at spaces, so that a name can be searched for and copied. A longer word gets a line of its own. */
export function wrap(text: string, firstWidth: number, laterWidth: number = firstWidth): string[] {
  const joined = text.replace(PHRASES, (phrase) => (phrase.length > laterWidth ? phrase : phrase.replaceAll(' ', '_')));
  const lines: string[] = [];
  let start = 0;
  for (let width = firstWidth; text.length - start > width; width = laterWidth) {
    const before = joined.lastIndexOf(' ', start + width);
    // A bullet stays with its first word.
    const earliest = start === 0 && text.startsWith(BULLET) ? BULLET.length : start;
    const end = before > earliest ? before : joined.indexOf(' ', start + width);
    if (end < 0) break;
    lines.push(text.slice(start, end).trimEnd());
    start = end;
    while (text[start] === ' ') start++;
  }
  return [...lines, text.slice(start)];
}

/** A cell cannot run over, so a long word is broken, after a slash if it has one. */
export function wrapCell(text: string, width: number): string[] {
  return wrap(text, width).flatMap((line) => {
    const parts: string[] = [];
    let rest = line;
    while (rest.length > width) {
      const end = rest.lastIndexOf('/', width - 1) + 1 || width;
      parts.push(rest.slice(0, end));
      rest = rest.slice(end);
    }
    return [...parts, rest];
  });
}
