import { createReadStream } from 'node:fs';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { pipeline } from 'node:stream';
import { crc32, createGunzip } from 'node:zlib';
import type * as Tar from 'tar';
import { PAGE } from '../conventions/servlets.js';
import { isGzip } from '../formats/gzip.js';
import { systemCode } from '../support/errors.js';
import { ArchiveError, type Entry, type InflationBudget } from './archive.js';
import { inaccessible } from './file-source.js';
import { checkInflatedTotal, LIMITS, overLimit } from './limits.js';
import { ARCHIVE } from './names.js';
import { sourceOfParts } from './source.js';
import { Zip } from './zip.js';

const BLOCK_BYTES = 512;
const CHUNK_BYTES = 1 << 18;
/** As many as Linux follows. */
const MOST_LINKS = 40;
/** With archives, all that an audit may read. A tar has no index, so these are kept as they pass. */
const KEPT = /\.(class|dat|idx)$|(^|\/)(META|WEB|BOOT)-INF\/(?!.*\.(js|map|css|html)$)/;
const FILE_TYPES: readonly string[] = ['File', 'OldFile', 'ContiguousFile'];

/** Without the `./` or `/` that some writers put first. */
function plainName(path: string): string {
  return posix.normalize(`/${path}`).slice(1);
}

/** The files of a tar, gathered while it streams by. */
class Listing {
  readonly entries = new Map<string, Entry>();
  readonly parts: Buffer[] = [];
  private readonly links = new Map<string, string>();
  private keptBytes = 0;
  private count = 0;

  add(file: Tar.ReadEntry): void {
    if (++this.count > LIMITS.entries) throw overLimit('its entry count', LIMITS.entries, 'entries');
    const name = plainName(file.path);
    const size = FILE_TYPES.includes(file.type) ? file.size : 0;
    const offset = this.keptBytes;
    const entry: Entry = { name, size, crc: 0, isDeflated: false, packedSize: size, offset, damage: undefined };
    const kept =
      size > 0 && (ARCHIVE.test(name) || KEPT.test(name) || PAGE.test(name)) ? this.reserve(size) : undefined;
    if (size > 0 && !kept) entry.damage = 'a tar is read only once, and this file was passed over';
    if (file.type === 'Directory' && !name.endsWith('/')) entry.name += '/';
    this.links.delete(name);
    if (file.linkpath) {
      const base = file.type === 'Link' ? '.' : posix.dirname(name);
      this.links.set(name, posix.isAbsolute(file.linkpath) ? file.linkpath : posix.join(base, file.linkpath));
    }
    if (name !== '') this.entries.set(entry.name, entry);
    let at = 0;
    file.on('data', (chunk: Buffer) => {
      entry.crc = crc32(chunk, entry.crc >>> 0) | 0;
      if (kept) at += chunk.copy(kept, at);
    });
  }

  /** A link to a file of the tar stands for that file. None leads out of the tar. */
  resolveLinks(): void {
    for (const [name, first] of this.links) {
      let target = first;
      for (let hops = 0; hops < MOST_LINKS && this.links.has(target); hops++) target = this.links.get(target) ?? '';
      const file = this.links.has(target) ? undefined : this.entries.get(target);
      const link = this.entries.get(name);
      if (file) this.entries.set(name, { ...file, name, linksTo: target });
      else if (link) link.damage = 'it is a link to no file of the tar';
    }
  }

  private reserve(size: number): Buffer {
    this.keptBytes += size;
    if (this.keptBytes > LIMITS.nestedArchiveBytes) {
      const { fault, message } = overLimit('the total of its jars and classes', LIMITS.nestedArchiveBytes, 'bytes');
      throw new ArchiveError(fault, `${message}; unpack it and give the folder`);
    }
    const part = Buffer.alloc(size);
    this.parts.push(part);
    return part;
  }
}

/** Goes by the content: a browser may inflate a download and keep its name. */
async function contentOf(file: string): Promise<AsyncIterable<Buffer>> {
  const [start] = await createReadStream(file, { end: 1 }).toArray();
  if (!start) throw new ArchiveError('empty', 'the file is empty');
  const bytes = createReadStream(file, { highWaterMark: CHUNK_BYTES });
  // A failure of either stream reaches whoever reads the last.
  return isGzip(start) ? pipeline(bytes, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined) : bytes;
}

async function list(file: string, budget: InflationBudget, signal: AbortSignal | undefined): Promise<Listing> {
  // Few runs need it.
  const { Header, Parser }: typeof Tar = createRequire(import.meta.url)('tar');
  const listing = new Listing();
  const parser = new Parser({ strict: true, brotli: false, zstd: false, onReadEntry: (entry) => listing.add(entry) });
  let outcome: 'complete' | Error | undefined;
  parser.on('eof', () => {
    outcome ??= 'complete';
  });
  parser.on('error', (error: Error) => {
    outcome ??= error;
  });
  let total = 0;
  for await (const chunk of await contentOf(file)) {
    signal?.throwIfAborted();
    // The parser would inflate a second gzip layer by itself, past our limits.
    if (total === 0 && (chunk.length < BLOCK_BYTES || isGzip(chunk) || !new Header(chunk).cksumValid)) {
      throw new ArchiveError('unsupported', 'it is neither a tar nor a gzipped tar');
    }
    total += chunk.length;
    checkInflatedTotal({ budget: { ...budget } }, total);
    parser.write(chunk);
    if (outcome === 'complete') return listing;
    if (outcome) throw new ArchiveError('corrupt', 'one of its tar headers is damaged');
  }
  throw truncated();
}

function truncated(): ArchiveError {
  return new ArchiveError('truncated', 'it is truncated: the tar has no end');
}

/** Reads a tar or a gzipped tar into memory, as far as an audit needs it. Throws ArchiveError. */
export async function openTar(file: string, size: number, signal?: AbortSignal): Promise<Zip> {
  const budget = { footprint: size, spent: 0 };
  try {
    const listing = await list(file, budget, signal);
    listing.resolveLinks();
    return Zip.ofListing(sourceOfParts(listing.parts), listing.entries, budget);
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof ArchiveError) throw error;
    const code = systemCode(error) ?? '';
    if (code === 'Z_BUF_ERROR') throw truncated();
    if (/^E[A-Z]+$/.test(code)) throw inaccessible(error);
    throw new ArchiveError('corrupt', code.startsWith('Z_') ? 'its compressed data is damaged' : 'the tar is damaged');
  }
}
