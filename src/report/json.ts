import { unicodeEscape } from '../support/plain-text.js';

/** JSON.stringify leaves these as they are, and a terminal acts on them. */
const UNESCAPED_CONTROLS = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;

export function renderJson(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2).replace(UNESCAPED_CONTROLS, unicodeEscape)}\n`;
}
