/**
 * Reads data/platform.bin: the length of the index (four bytes, big-endian), the index, and one chunk for each package.
 * Each part is ASCII in raw deflate. A mask is a decimal number with bit N set for Java N.
 *
 *   Index  mask,module …                                   the first line: every module
 *          package start end mask,module,flags …           the chunk's place after the index; e is exported, r resolved
 *   Chunk  #Name                                           starts a class
 *          mask c access superclass interfaces permitted   its header; the two lists have commas
 *          mask m access name.descriptor …                 members that share releases and flags
 *          mask h                                          the class exists, but is not public
 */
import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { getOrCreate, lazy } from '../support/collections.js';
import { packageFile } from '../support/package-file.js';

export interface PackageFact {
  releases: number;
  module: string | undefined;
  exported: boolean;
  resolved: boolean;
}

/** One line about a class: its header (`c`), some of its members (`m`), or that it is not public (`h`). */
export interface ClassFact {
  kind: string;
  access: number;
  /** With a space between them. */
  values: string;
}

const INDEX_START = 4;

function inflate(bytes: Buffer): string {
  return inflateRawSync(bytes).toString('latin1');
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

export class PackageData {
  readonly facts: PackageFact[];
  private readonly text: () => string;
  private readonly headings = lazy(() => {
    const [text, starts] = [this.text(), new Map<string, number>()];
    for (let at = text.indexOf('#'); at >= 0; at = text.indexOf('#', at + 1))
      starts.set(text.slice(at + 1, endOfLine(text, at)), at);
    return starts;
  });

  constructor(row: string, chunks: Buffer) {
    const [start, end, ...facts] = row.split(' ');
    this.facts = facts.map((fact) => {
      const [mask, module, flags] = fact.split(',');
      const releases = Number(mask);
      return { releases, module: module || undefined, exported: flags.includes('e'), resolved: flags.includes('r') };
    });
    this.text = lazy(() => (start === end ? '' : inflate(chunks.subarray(Number(start), Number(end)))));
  }

  /** The facts about a class that hold in any of the given releases. */
  classFacts(simpleName: string, releases: number): ClassFact[] {
    const facts: ClassFact[] = [];
    const text = this.text();
    const heading = this.headings().get(simpleName);
    if (heading === undefined) return facts;
    for (let at = endOfLine(text, heading) + 1; at < text.length && text[at] !== '#'; at = endOfLine(text, at) + 1) {
      const maskEnd = text.indexOf(' ', at);
      if ((Number(text.slice(at, maskEnd)) & releases) === 0) continue;
      const line = text.slice(maskEnd + 1, endOfLine(text, at));
      const [kind, access = ''] = line.split(' ', 2);
      facts.push({ kind, access: Number(access), values: line.slice(kind.length + access.length + 2) });
    }
    return facts;
  }
}

class PlatformData {
  private readonly index: string;
  /** Where each package's row goes on after its name. Rows are parsed only when asked for. */
  private readonly rowStarts = new Map<string, number>();
  private readonly packages = new Map<string, PackageData>();
  private readonly chunks: Buffer;

  constructor(file: Buffer) {
    const indexEnd = INDEX_START + file.readUInt32BE(0);
    const index = inflate(file.subarray(INDEX_START, indexEnd));
    for (let at = endOfLine(index, 0) + 1; at < index.length; at = endOfLine(index, at) + 1) {
      const nameEnd = index.indexOf(' ', at);
      this.rowStarts.set(index.slice(at, nameEnd), nameEnd + 1);
    }
    this.index = index;
    this.chunks = file.subarray(indexEnd);
  }

  /** Undefined unless some release owns the package. */
  packageNamed(name: string): PackageData | undefined {
    const start = this.rowStarts.get(name);
    if (start === undefined) return undefined;
    const parse = (): PackageData =>
      new PackageData(this.index.slice(start, endOfLine(this.index, start)), this.chunks);
    return getOrCreate(this.packages, name, parse);
  }

  modulesOf(releases: number): Set<string> {
    const modules = this.index
      .slice(0, endOfLine(this.index, 0))
      .split(' ')
      .map((fact) => fact.split(','));
    return new Set(modules.filter(([mask]) => Number(mask) & releases).map(([, name]) => name));
  }
}

export const platformData: () => PlatformData = lazy(
  () => new PlatformData(readFileSync(packageFile('data/platform.bin'))),
);

const declaredNames = lazy(() => inflate(readFileSync(packageFile('data/declared-names.bin'))));

/** Whether reflection can find a field or a method of this name in the class, on some Java from 17 on. True where that is not known. */
export function mayDeclare(className: string, name: string): boolean {
  const start = declaredNames().indexOf(`\n${className} `);
  return (
    start < 0 ||
    declaredNames()
      .slice(start, endOfLine(declaredNames(), start + 1))
      .includes(` ${name} `)
  );
}
