import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { LIMITS, overLimit } from '../archive/limits.js';
import { isGzip } from '../formats/gzip.js';
import { ENCODING_SAMPLE, encodingOf } from '../formats/text.js';
import type { DiskPath } from './location.js';

/** Also ends a device that never does. */
const MOST_BYTES = 2 ** 31;
/** Logs shrink to a twentieth or so. Only a gzip bomb comes near the format's own limit, a thousandth. */
const MOST_INFLATION = 500;
const LONGEST_LINE = 2 ** 14;
const CHUNK_BYTES = 2 ** 18;

/** The start of a stream, and all of it again. A pipe may hand over one byte at first. */
async function peek(stream: AsyncIterable<Buffer>): Promise<[start: Buffer, whole: AsyncIterable<Buffer>]> {
  const chunks = stream[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < ENCODING_SAMPLE) {
    const { done, value } = await chunks.next();
    if (done) break;
    start = Buffer.concat([start, value]);
  }
  async function* whole(): AsyncGenerator<Buffer> {
    yield start;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  return [start, whole()];
}

function gunzipped(packed: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const gunzip = createGunzip({ chunkSize: CHUNK_BYTES });
  return Readable.from(packed)
    .on('error', (error) => gunzip.destroy(error))
    .pipe(gunzip);
}

/** The lines of a log, a batch at a time, so that its size costs no memory. It may be gzipped, and in UTF-16. */
export function logLines(file: DiskPath, signal?: AbortSignal): AsyncGenerator<string[]> {
  return linesOfLog(createReadStream(file.absolute, { highWaterMark: CHUNK_BYTES }), LONGEST_LINE, signal);
}

/** Of a line that is too long, the end is kept. */
export async function* linesOfLog(
  source: AsyncIterable<Uint8Array>,
  longest: number,
  signal?: AbortSignal,
): AsyncGenerator<string[]> {
  let bytesRead = 0;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of source) {
      bytesRead += chunk.length;
      yield Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    }
  }
  const stream = counted();
  try {
    const stored = await peek(stream);
    const [start, chunks] = isGzip(stored[0]) ? await peek(gunzipped(stored[1])) : stored;
    const decoder = new TextDecoder(encodingOf(start));
    let [size, unfinished] = [0, ''];
    for await (const chunk of chunks) {
      signal?.throwIfAborted();
      size += chunk.length;
      const limit = Math.min(MOST_BYTES, Math.max(LIMITS.inflationAllowance, bytesRead * MOST_INFLATION));
      if (size > limit) throw overLimit('its text', limit, 'bytes');
      const lines = (unfinished + decoder.decode(chunk, { stream: true })).replaceAll('\r', '\n').split('\n');
      unfinished = (lines.pop() ?? '').slice(-longest);
      yield lines.map((line) => line.slice(-longest));
    }
    yield [unfinished];
  } finally {
    await stream.return(undefined);
  }
}
