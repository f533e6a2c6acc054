/** Control characters, line separators and the marks that reverse the direction of text. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff]|\p{Cs}/gu;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Makes text from a jar safe for a terminal or a page, by spelling out whatever could act as anything but text. */
export function plain(text: string): string {
  return text.replace(UNPRINTABLE, unicodeEscape);
}
