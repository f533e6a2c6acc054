const PRE_RELEASES = ['alpha', 'beta', 'milestone', 'rc', 'snapshot'];
const ALIASES = new Map(Object.entries({ a: 'alpha', b: 'beta', m: 'milestone', cr: 'rc' }));
const RELEASE_MARKERS = new Set(['final', 'ga', 'release']);

type Token = number | string;

function tokensOf(version: string): Token[] {
  return (version.toLowerCase().match(/\d+|[a-z]+/g) ?? [])
    .filter((token) => !RELEASE_MARKERS.has(token))
    .map((token) => (/^\d/.test(token) ? Number(token) : (ALIASES.get(token) ?? token)));
}

/** The numbers before the first word, and the rest: 2.0-rc1 and 2.0.0-rc1 then line up. */
function partsOf(version: string): [numbers: Token[], qualifier: Token[]] {
  const tokens = tokensOf(version);
  const firstWord = tokens.findIndex((token) => typeof token === 'string');
  return firstWord < 0 ? [tokens, []] : [tokens.slice(0, firstWord), tokens.slice(firstWord)];
}

/** Pre-releases sort below the release, other words just above it, and numbers above both. */
function weightOf(token: Token | undefined): number {
  if (typeof token !== 'string') return token ?? 0;
  const rank = PRE_RELEASES.indexOf(token);
  return rank < 0 ? 0.5 : rank - PRE_RELEASES.length;
}

function compareTokens(left: Token[], right: Token[]): number {
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [x, y] = [left[index], right[index]];
    const difference = weightOf(x) - weightOf(y);
    if (difference !== 0) return Math.sign(difference);
    if (typeof x === 'string' && typeof y === 'string' && x !== y) return x < y ? -1 : 1;
  }
  return 0;
}

/** Orders versions the way Maven users expect: 1.10 after 1.9, and 2.0-rc1 before 2.0. */
export function compareVersions(a: string, b: string): number {
  if (a === b) return 0;
  const [left, right] = [partsOf(a), partsOf(b)];
  return compareTokens(left[0], right[0]) || compareTokens(left[1], right[1]);
}

/** The same for all versions that compare as equal. */
export function canonicalVersion(version: string): string {
  return partsOf(version)
    .map((tokens) => tokens.slice(0, tokens.findLastIndex((token) => token !== 0) + 1).join('.'))
    .join('-');
}

/** The dotted numbers that a version starts with. */
export function leadingNumbers(version: string): number[] {
  return /^\s*["vVrR]?(\d+(?:[._]\d+)*)/.exec(version)?.[1].split(/[._]/).map(Number) ?? [];
}

/** The first `count` numbers, padded with zeros: the release line that a version belongs to. */
export function releaseLine(version: string, count: number): string {
  const numbers = leadingNumbers(version);
  return Array.from({ length: count }, (_, index) => numbers[index] ?? 0).join('.');
}

/**
 * Whether two labels can name one release. Qualifiers and build stamps are spelling, and so is a
 * label that stops early: many manifests say 2.5 for 2.5.6.
 */
export function spellSameVersion(a: string, b: string): boolean {
  const [left, right] = [leadingNumbers(a), leadingNumbers(b)];
  return left.every((number, index) => index >= right.length || number === right[index]);
}
