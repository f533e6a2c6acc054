import { stripVTControlCharacters } from 'node:util';
import { memoizedByValue } from '../support/collections.js';

/** How many bytes tell the encoding. */
export const ENCODING_SAMPLE = 200;

export function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, ENCODING_SAMPLE);
  if (!sample.includes(0)) return 'utf-8';
  sample.forEach((byte, index) => {
    if (byte === 0) zeros[index % 2]++;
  });
  if (zeros[1] * 3 > sample.length && zeros[0] * 10 < sample.length) return 'utf-16le';
  if (zeros[0] * 3 > sample.length && zeros[1] * 10 < sample.length) return 'utf-16be';
  return 'utf-8';
}

const decoderOf = memoizedByValue((encoding: string) => new TextDecoder(encoding));

/** Decodes a file that a person wrote or saved: UTF-8 or UTF-16, with or without a BOM, with any line ends. */
export function decodeText(bytes: Uint8Array): string {
  const text = decoderOf(encodingOf(bytes))
    .decode(bytes)
    .replace(/^\uFEFF+/, '');
  return text.includes('\r') ? text.replace(/(?<!\r)\r+\n|\r/g, '\n') : text;
}

const COMMENT = /<!--[\s\S]*?(?:-->|$(?![\s\S]))|^[ \t]*(?:#|\/\/).*/gm;

/** For XML, properties, YAML and their like. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT, '');
}

const TIME = String.raw`\[?(?:\d{4}-\d\d-\d\d[T ])?\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-]\d\d:?\d\d)?\]?:?`;
/** A time, a step of `docker build`, or the level and logger that Gradle's --debug puts first. */
const LOG_PREFIX = new RegExp(
  String.raw`^(?:[ \t]*(?:${TIME}|#\d+ \d+\.\d+|\[(?:QUIET|LIFECYCLE)\] \[[\w.]+\])(?: |$))+`,
);

/** A console's lines, without their colours and without what a build server puts before each. */
export function consoleLines(text: string): string[] {
  return stripVTControlCharacters(text.replaceAll('\u00a0', ' '))
    .split(/\r\n?|\n/)
    .map((line) => line.replace(LOG_PREFIX, ''));
}
