import { expect, it } from 'vitest';
import { decodeText } from '../../src/formats/text.js';

const TEXT = 'lib/café.jar\n';
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-8 with the mark twice', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(TEXT).swap16()],
])('decodes %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

it('turns every line end into LF', () => {
  expect(decodeText(Buffer.from('a\r\nb\rc\r\r\nd\n'))).toBe('a\nb\nc\nd\n');
});

it('survives empty and invalid input', () => {
  expect([decodeText(Buffer.alloc(0)), decodeText(Buffer.of(0x61, 0xe9))]).toEqual(['', 'a\uFFFD']);
});
