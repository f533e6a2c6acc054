/** A path with backslashes, or what only cmd and PowerShell write. */
const WINDOWS = /\b[A-Za-z]:\\|[\w.%]\\[\w*]|[\^`][ \t]*\n|\bjavaw?\.exe\b/;

interface Dialect {
  continuation: RegExp;
  /** One piece of a word: quoted, escaped or bare. */
  piece: RegExp;
  unquote(piece: string): string;
}

const UNIX: Dialect = {
  continuation: /\\[ \t]*\n/g,
  piece: /"(?:\\.|[^"\\\n])*"|'[^'\n]*'|\\.|[^\s|&<>;]|;(?=\S)/g,
  unquote(piece) {
    if (piece.length === 1) return piece;
    if (piece.startsWith('\\')) return piece.slice(1);
    return piece.startsWith('"') ? piece.slice(1, -1).replace(/\\(["\\$`])/g, '$1') : piece.slice(1, -1);
  },
};

/** To cmd an apostrophe is a letter, as in O'Brien. PowerShell quotes whole words with it. */
const CMD: Dialect = {
  continuation: /(?:[\^`]| \\)[ \t]*\n/g,
  piece: /"[^"\n]*"|(?<!\S)'[^'\n]*'|[\^`].|[^\s|&<>]/g,
  unquote: (piece) => (piece.length === 1 ? piece : /^["']/.test(piece) ? piece.slice(1, -1) : piece.slice(1)),
};

function commandsOnLine(line: string, { piece, unquote }: Dialect): string[][] {
  const commands: string[][] = [[]];
  let end = 0;
  for (const match of line.matchAll(piece)) {
    const gap = line.slice(end, match.index);
    if (/\S/.test(gap)) commands.push([]);
    const words = commands[commands.length - 1];
    if (gap !== '' || words.length === 0) {
      if (match[0] === '#' && words.length > 0) break;
      words.push('');
    }
    words[words.length - 1] += unquote(match[0]);
    end = match.index + match[0].length;
  }
  return commands;
}

/** Splits what was typed for sh, cmd or PowerShell into commands, and those into words. Nothing is expanded. */
export function shellCommands(text: string): string[][] {
  const code = text.replace(/^[ \t]*(#|::|@?rem\b).*/gim, '');
  const dialect = WINDOWS.test(code) ? CMD : UNIX;
  return code
    .replace(dialect.continuation, (ending) => (ending.startsWith(' ') ? ' ' : ''))
    .split('\n')
    .flatMap((line) => commandsOnLine(line, dialect));
}
