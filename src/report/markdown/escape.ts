import { plain, unicodeEscape } from '../../support/plain-text.js';
import type { Table } from '../wording/description.js';

/** So that one absurd name cannot use up the whole comment. */
const LONGEST_LINE = 1000;
/** Opening punctuation, a word, and closing punctuation. */
const WORD = /^([("]*)(.*?)([)".,;:]*)$/;
const HARMLESS = /^([A-Za-z]+(['-][A-Za-z]+)*|\d{1,6}(,\d{3})*|…|→|)$/;

function clipped(text: string): string {
  return plain(text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text);
}

function fenceFor(text: string, shortest: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), shortest));
}

function code(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = fence.length > 1 ? ' ' : '';
  return fence + padding + text + padding + fence;
}

function wordText(word: string): string {
  const [, before, core, after] = WORD.exec(word) ?? ['', '', word, ''];
  if (HARMLESS.test(core)) return word;
  // The bracket that ends "run()" belongs to the name.
  const closers = core.includes('(') ? (/^\)*/.exec(after)?.[0] ?? '') : '';
  return before + code(core + closers) + after.slice(closers.length);
}

/**
 * A sentence in which every word that is not plain English or a number is code. Backslashes would not do: GitHub
 * finds mentions, issue numbers and addresses after it has removed them, and leaves only code alone.
 */
export function prose(text: string): string {
  const words = clipped(text).trim().split(/ +/).map(wordText);
  // "1." would start a list.
  return words.join(' ').replace(/^(\d+)([.)])/, '$1\\$2');
}

export function codeBlock(lines: readonly string[], language = 'text'): string {
  const text = lines.map(clipped).join('\n');
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

export function table({ head, rows }: Table): string {
  // A bar ends a cell even within code, and parsers differ on what escapes it.
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => prose(cell.replaceAll('|', unicodeEscape))).join(' | ')} |`;
  return [line(head), `|${'---|'.repeat(head.length)}`, ...rows.map(line)].join('\n');
}
