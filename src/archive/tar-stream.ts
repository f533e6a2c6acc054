// Reads the members of a tar as they stream by: ustar and pax, with GNU's long names and its sparse files.
import { createRequire } from 'node:module';
import type * as Tar from 'tar';
import { ArchiveError } from './archive.js';
import { LIMITS, overLimit } from './limits.js';

export const BLOCK_BYTES = 512;
/** Where GNU's old header has its type, its first four stretches, whether more follow, and the file's whole size. */
const [TYPE, FIRST_STRETCHES, IS_EXTENDED, REAL_SIZE] = [156, 386, 482, 483];
const [NUMBER_BYTES, EXTENSION_STRETCHES] = [12, 21];
const KINDS: Readonly<Record<string, Member['kind']>> = {
  1: 'hard-link',
  2: 'link',
  5: 'folder',
  0: 'file',
  '\0': 'file',
  7: 'file',
  S: 'file',
};

export interface Member {
  path: string;
  kind: 'file' | 'folder' | 'link' | 'hard-link' | 'other';
  linkPath: string;
  size: number;
}

/** Takes a file's bytes, with where each part lies in it. What lies between the parts of a sparse file is zero. */
export type Sink = (part: Buffer, offset: number) => void;

export function truncated(): ArchiveError {
  return new ArchiveError('truncated', 'it is truncated: the tar has no end');
}

function damaged(): ArchiveError {
  return new ArchiveError('corrupt', 'one of its tar headers is damaged');
}

class Bytes {
  private rest: Buffer = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Buffer>) {}

  async pass(count: number, take: (part: Buffer, offset: number) => unknown = () => undefined): Promise<void> {
    for (let done = 0; done < count; ) {
      if (this.rest.length === 0) this.rest = (await this.chunks.next()).value;
      if (!this.rest) throw truncated();
      const part = this.rest.subarray(0, count - done);
      this.rest = this.rest.subarray(part.length);
      take(part, done);
      done += part.length;
    }
  }

  async read(count: number): Promise<Buffer> {
    if (count > LIMITS.entryBytes) throw overLimit('one of its tar headers', LIMITS.entryBytes, 'bytes');
    const bytes = Buffer.allocUnsafe(count);
    await this.pass(count, (part, offset) => part.copy(bytes, offset));
    return bytes;
  }
}

function padded(size: number): number {
  return Math.ceil(size / BLOCK_BYTES) * BLOCK_BYTES;
}

function octals(block: Buffer, start: number, count: number): number[] {
  const fields = Array.from({ length: count }, (_, index) => start + index * NUMBER_BYTES);
  return fields
    .map((at) => Number.parseInt(block.toString('latin1', at, at + NUMBER_BYTES), 8))
    .filter(Number.isInteger);
}

/** Each record is its length, a space, a key, an equals sign, a value and a line feed. */
function paxRecords(bytes: Buffer): [string, string][] {
  const records: [string, string][] = [];
  for (let at = 0, length = 0; at < bytes.length && bytes[at] !== 0; at += length) {
    length = Number.parseInt(bytes.toString('latin1', at, at + NUMBER_BYTES), 10);
    const [, key, value] = (length > 0 && /^\d+ ([^=]*)=(.*)\n$/s.exec(bytes.toString('utf8', at, at + length))) || [];
    if (key === undefined) throw damaged();
    records.push([key, value]);
  }
  return records;
}

/** The offsets and lengths of a sparse file's stretches, in turn, and how many bytes of its data listing them took. */
async function stretchesOf(
  bytes: Bytes,
  block: Buffer,
  records: readonly [string, string][],
): Promise<[number[], number] | undefined> {
  const valuesOf = (key: RegExp): number[] =>
    records.flatMap(([name, value]) => (key.test(name) ? value.split(',').map(Number) : []));
  if (block[TYPE] === 'S'.charCodeAt(0)) {
    const numbers = octals(block, FIRST_STRETCHES, 8);
    for (let goesOn = block[IS_EXTENDED]; goesOn; ) {
      const more = await bytes.read(BLOCK_BYTES);
      if (numbers.push(...octals(more, 0, 2 * EXTENSION_STRETCHES)) > LIMITS.entries) throw damaged();
      goesOn = more[2 * EXTENSION_STRETCHES * NUMBER_BYTES];
    }
    return [numbers, 0];
  }
  const inRecords = valuesOf(/^GNU\.sparse\.(map|offset|numbytes)$/);
  if (valuesOf(/^GNU\.sparse\.major$/).length === 0) return inRecords.length > 0 ? [inRecords, 0] : undefined;
  let [text, lines] = ['', 0];
  while (lines === 0 || lines <= 2 * Number.parseInt(text, 10)) {
    const more = (await bytes.read(BLOCK_BYTES)).toString('latin1');
    text += more;
    lines += more.split('\n').length - 1;
    if (text.length > LIMITS.entryBytes) throw damaged();
  }
  return [
    text
      .split('\n')
      .slice(1, 1 + 2 * Number.parseInt(text, 10))
      .map(Number),
    text.length,
  ];
}

/** Tells of each member, up to the tar's end. Throws ArchiveError. */
export async function readTar(
  chunks: AsyncIterator<Buffer>,
  meet: (member: Member) => Sink | undefined,
): Promise<void> {
  // Few runs need it.
  const { Header }: typeof Tar = createRequire(import.meta.url)('tar');
  const bytes = new Bytes(chunks);
  let records: [string, string][] = [];
  for (let isFirst = true; ; isFirst = false) {
    const block = await bytes.read(BLOCK_BYTES);
    const header = new Header(block);
    if (!header.cksumValid) {
      if (isFirst) throw new ArchiveError('unsupported', 'it is neither a tar nor a gzipped tar');
      if (header.nullBlock) return;
      throw damaged();
    }
    const type = String.fromCharCode(block[TYPE]);
    const stated = new Map(records);
    if ('xgLK'.includes(type)) {
      const text = (await bytes.read(padded(header.size ?? 0))).subarray(0, header.size);
      if (type === 'x') records = [...records, ...paxRecords(text)];
      else if (type !== 'g') records.push([type === 'L' ? 'path' : 'linkpath', text.toString().split('\0', 1)[0]]);
      continue;
    }
    const path = stated.get('GNU.sparse.name') ?? stated.get('path') ?? header.path ?? '';
    const kind = path.endsWith('/') ? 'folder' : (KINDS[type] ?? 'other');
    const stored = kind === 'folder' ? 0 : Number(stated.get('size') ?? header.size ?? 0);
    const [stretches, listed] = (await stretchesOf(bytes, block, records)) ?? [[0, stored], 0];
    const whole =
      stated.get('GNU.sparse.realsize') ??
      stated.get('GNU.sparse.size') ??
      (type === 'S' ? octals(block, REAL_SIZE, 1)[0] : stored);
    const size = kind === 'file' ? Number(whole) : 0;
    if (![stored, size, ...stretches].every((number) => Number.isSafeInteger(number) && number >= 0)) throw damaged();
    const sink = meet({ path, kind, size, linkPath: stated.get('linkpath') ?? header.linkpath ?? '' });
    let left = padded(stored) - listed;
    for (let index = 0; kind === 'file' && index + 1 < stretches.length; index += 2) {
      const [offset, length] = stretches.slice(index, index + 2);
      left -= length;
      if (left < 0 || offset + length > size) throw damaged();
      await bytes.pass(length, (part, at) => sink?.(part, offset + at));
    }
    await bytes.pass(left);
    records = [];
  }
}
