import { createReadStream } from 'node:fs';
import { posix } from 'node:path';
import { pipeline } from 'node:stream';
import { crc32, createGunzip } from 'node:zlib';
import { PAGE } from '../conventions/servlets.js';
import { isGzip } from '../formats/gzip.js';
import { lazy } from '../support/collections.js';
import { systemCode } from '../support/errors.js';
import { ArchiveError, type Entry, type InflationBudget } from './archive.js';
import { inaccessible } from './file-source.js';
import { checkInflatedTotal, LIMITS, overLimit } from './limits.js';
import { ARCHIVE } from './names.js';
import { sourceOfParts } from './source.js';
import { BLOCK_BYTES, type Member, readTar, type Sink, truncated } from './tar-stream.js';
import { Zip } from './zip.js';

const CHUNK_BYTES = 1 << 18;
/** As many as Linux follows. */
const MOST_LINKS = 40;
/** With archives, all that an audit may read. A tar has no index, so these are kept as they pass. */
const KEPT = /\.(class|dat|idx)$|(^|\/)(META|WEB|BOOT)-INF\/(?!.*\.(js|map|css|html)$)/;
/** Without one of these, an application would pass with half of its code. */
const FOLDER_OF_CODE = /(^|\/)((WEB|BOOT)-INF(\/(lib|classes))?|libs?)$/;
const OTHER_COMPRESSIONS = { xz: '\xfd7zXZ', bzip2: 'BZh', zstd: '\x28\xb5\x2f\xfd' };

function isKept(name: string): boolean {
  return ARCHIVE.test(name) || KEPT.test(name) || PAGE.test(name);
}

/** Without the `./` or `/` that some writers put first. */
function plainName(path: string): string {
  return posix.normalize(`/${path}`).slice(1);
}

function foldersOf(name: string): string[] {
  return Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index));
}

/** The files of a tar, gathered while it streams by. */
class Listing {
  readonly entries = new Map<string, Entry>();
  readonly parts: Buffer[] = [];
  private readonly links = new Map<string, string>();
  private keptBytes = 0;
  private count = 0;

  /** `linkedTo` are files to keep, whatever their names. */
  constructor(private readonly linkedTo: ReadonlySet<string>) {}

  add({ path, kind, size, linkPath }: Member): Sink | undefined {
    const name = plainName(path).replace(/\/$/, '');
    const offset = this.keptBytes;
    const entry: Entry = { name, size, crc: 0, isDeflated: false, packedSize: size, offset };
    const kept = size > 0 && (isKept(name) || this.linkedTo.has(name)) ? this.reserve(size) : undefined;
    if (size > 0 && !kept) entry.damage = 'a tar is read only once, and this file was passed over';
    if (kind === 'folder') entry.name += '/';
    this.links.delete(name);
    if (kind.endsWith('link')) {
      const base = kind === 'hard-link' ? '.' : posix.dirname(name);
      this.links.set(name, posix.isAbsolute(linkPath) ? linkPath : posix.join(base, linkPath).replace(/\/$/, ''));
    }
    if (name !== '') this.enter(entry);
    return (part, at) => {
      entry.crc = crc32(part, entry.crc >>> 0) | 0;
      if (kept) part.copy(kept, at);
    };
  }

  /** A link stands for the file, or for all in the folder, that it leads to. None leads out of the tar. */
  resolveLinks(): void {
    const folders: [name: string, target: string][] = [];
    const hasFolder = lazy(() => new Set([...this.entries.keys()].flatMap(foldersOf)));
    for (const name of this.links.keys()) {
      const target = this.realName(name);
      const [file, link] = [this.entries.get(target), this.entries.get(name)];
      if (file && !this.links.has(target)) this.entries.set(name, { ...file, name, linksTo: target });
      else if (hasFolder().has(target)) folders.push([name, target]);
      else if (FOLDER_OF_CODE.test(name))
        throw new ArchiveError(
          'unsupported',
          `its ${name} is a link to ${this.links.get(name)}, which is not in the tar; unpack it and give the folder`,
        );
      else if (link) link.damage = 'it is a link to no file of the tar';
    }
    for (const [name] of folders) this.entries.delete(name);
    const real = [...this.entries.values()];
    let work = 0;
    const alias = (name: string, target: string, above: readonly string[]): void => {
      work += real.length + folders.length;
      if (work > MOST_LINKS * LIMITS.entries)
        throw overLimit('what its links to folders lead to', LIMITS.entries, 'entries');
      const isInside = (each: string): boolean => each.startsWith(`${target}/`);
      for (const entry of real.filter((each) => isInside(each.name)))
        this.enter({
          ...entry,
          name: name + entry.name.slice(target.length),
          linksTo: entry.linksTo ?? entry.name,
          isAlias: true,
        });
      for (const [inner, next] of folders)
        if (isInside(inner) && !above.includes(inner))
          alias(name + inner.slice(target.length), next, [...above, inner]);
    };
    for (const [name, target] of folders) alias(name, target, [name]);
  }

  /** The files that were passed over, and that a link shows to be needed. */
  missed(): Set<string> {
    const entries = [...this.entries.values()];
    return new Set(entries.flatMap(({ name, linksTo, damage }) => (linksTo && damage && isKept(name) ? linksTo : [])));
  }

  private realName(name: string): string {
    let real = name;
    for (let hops = 0; hops < MOST_LINKS; hops++) {
      const link = [...foldersOf(real), real].find((each) => this.links.has(each));
      if (link === undefined) break;
      real = this.links.get(link) + real.slice(link.length);
    }
    return real;
  }

  private enter(entry: Entry): void {
    if (++this.count > LIMITS.entries) throw overLimit('its entry count', LIMITS.entries, 'entries');
    this.entries.set(entry.name, entry);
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
  const [start] = await createReadStream(file, { end: 7 }).toArray();
  if (!start) throw new ArchiveError('empty', 'the file is empty');
  const [other] =
    Object.entries(OTHER_COMPRESSIONS).find(([, magic]) => start.toString('latin1').startsWith(magic)) ?? [];
  if (other)
    throw new ArchiveError(
      'unsupported',
      `it is compressed with ${other}, and only gzip is read; unpack it with "tar xf" and give the folder`,
    );
  const bytes = createReadStream(file, { highWaterMark: CHUNK_BYTES });
  // A failure of either stream reaches whoever reads the last.
  return isGzip(start) ? pipeline(bytes, createGunzip({ chunkSize: CHUNK_BYTES }), () => undefined) : bytes;
}

async function list(
  file: string,
  budget: InflationBudget,
  signal: AbortSignal | undefined,
  linkedTo = new Set<string>(),
): Promise<Listing> {
  async function* chunks(): AsyncGenerator<Buffer> {
    let total = 0;
    for await (const chunk of await contentOf(file)) {
      signal?.throwIfAborted();
      total += chunk.length;
      checkInflatedTotal({ budget: { ...budget } }, total);
      yield chunk;
    }
    if (total < BLOCK_BYTES) throw new ArchiveError('unsupported', 'it is neither a tar nor a gzipped tar');
  }
  const [listing, stream] = [new Listing(linkedTo), chunks()];
  await readTar(stream, (member) => listing.add(member)).finally(() => stream.return(undefined));
  listing.resolveLinks();
  const missed = linkedTo.size === 0 ? listing.missed() : undefined;
  return missed?.size ? list(file, budget, signal, missed) : listing;
}

/** Reads a tar or a gzipped tar into memory, as far as an audit needs it. Throws ArchiveError. */
export async function openTar(file: string, size: number, signal?: AbortSignal): Promise<Zip> {
  const budget = { footprint: size, spent: 0 };
  try {
    const listing = await list(file, budget, signal);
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
