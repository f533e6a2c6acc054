/** Reads data/platform.bin, whose format docs/platform-data.md describes. A mask has bit N set for Java N. */
import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { lazy } from '../support/collections.js';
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
  values: string[];
}

const INDEX_START = 4;
const INFLATE_OPTIONS = { chunkSize: 1 << 16 };

function inflate(bytes: Buffer): string {
  return inflateRawSync(bytes, INFLATE_OPTIONS).toString('latin1');
}

/** Keys each record by the text before its first separator, and leaves the rest unparsed. */
function keyed(records: string[], separator: string): Map<string, string> {
  const map = new Map<string, string>();
  for (const record of records) {
    const end = record.indexOf(separator);
    if (end > 0) map.set(record.slice(0, end), record.slice(end + 1));
  }
  return map;
}

export class PackageData {
  readonly facts: PackageFact[];
  private readonly classes: () => Map<string, string>;

  constructor(row: string, chunks: Buffer) {
    const [start, end, ...facts] = row.split(' ');
    this.facts = facts.map((fact) => {
      const [mask, module, flags] = fact.split(',');
      const releases = Number(mask);
      return { releases, module: module || undefined, exported: flags.includes('e'), resolved: flags.includes('r') };
    });
    this.classes = lazy(() =>
      keyed(start === end ? [] : inflate(chunks.subarray(Number(start), Number(end))).split('#'), '\n'),
    );
  }

  /** The facts about a class that hold in any of the given releases. */
  classFacts(simpleName: string, releases: number): ClassFact[] {
    const facts: ClassFact[] = [];
    for (const line of this.classes().get(simpleName)?.split('\n') ?? []) {
      if ((Number.parseInt(line, 10) & releases) === 0) continue;
      const words = line.split(' ');
      facts.push({ kind: words[1], access: Number(words[2]), values: words.slice(3) });
    }
    return facts;
  }
}

class PlatformData {
  private readonly moduleRow: string;
  private readonly rows: Map<string, string>;
  private readonly packages = new Map<string, PackageData>();
  private readonly chunks: Buffer;

  constructor(file: Buffer) {
    const indexEnd = INDEX_START + file.readUInt32BE(0);
    const lines = inflate(file.subarray(INDEX_START, indexEnd)).split('\n');
    this.moduleRow = lines[0];
    this.rows = keyed(lines.slice(1), ' ');
    this.chunks = file.subarray(indexEnd);
  }

  /** Undefined unless some release owns the package. */
  packageNamed(name: string): PackageData | undefined {
    const row = this.rows.get(name);
    if (row === undefined) return undefined;
    if (!this.packages.has(name)) this.packages.set(name, new PackageData(row, this.chunks));
    return this.packages.get(name);
  }

  modulesOf(releases: number): Set<string> {
    const modules = this.moduleRow.split(' ').map((fact) => fact.split(','));
    return new Set(modules.filter(([mask]) => Number(mask) & releases).map(([, name]) => name));
  }
}

export const platformData: () => PlatformData = lazy(
  () => new PlatformData(readFileSync(packageFile('data/platform.bin'))),
);
