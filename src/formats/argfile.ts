const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f' };
const QUOTED = /"((?:\\\n\s*|\\.|[^"\\\n])*)"?|'((?:\\\n\s*|\\.|[^'\\\n])*)'?/;
const BARE = /[^ \t\r\n\f"'#]/;
// A comment takes with it the bare word that it touches.
const TOKEN = new RegExp(`(?<comment>${BARE.source}*#.*)|(?:${QUOTED.source}|${BARE.source})+`, 'g');

function unescaped(quoted: string): string {
  return quoted.replace(/\\\n\s*|\\(.)/g, (_, escaped?: string) => (escaped ? (ESCAPES[escaped] ?? escaped) : ''));
}

/** Splits a `java @argfile` into arguments. A backslash escapes inside quotes and is literal outside. */
export function parseArgfile(text: string): string[] {
  return [...text.matchAll(TOKEN)]
    .filter(({ groups }) => groups?.comment === undefined)
    .map(([token]) => token.replace(new RegExp(QUOTED, 'g'), (_, a?: string, b?: string) => unescaped(a ?? b ?? '')));
}
