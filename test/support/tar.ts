import { Header, Pax } from 'tar';
import type { Files } from './zip.js';

const BLOCK_BYTES = 512;

/** Writes a tar of the files, and of symbolic links by their targets. */
export function tar(files: Files, links: Record<string, string> = {}): Buffer {
  const blocksOf = (path: string, data: Buffer, linkpath?: string): Buffer[] => {
    const type = linkpath ? 'SymbolicLink' : path.endsWith('/') ? 'Directory' : 'File';
    const block = Buffer.alloc(BLOCK_BYTES);
    const needsPax = new Header({ path, type, linkpath, size: data.length, mode: 0o644 }).encode(block);
    const padding = Buffer.alloc(-data.length & (BLOCK_BYTES - 1));
    return [...(needsPax ? [new Pax({ path, linkpath }).encode()] : []), block, data, padding];
  };
  return Buffer.concat([
    ...Object.entries(files).flatMap(([path, content]) => blocksOf(path, Buffer.from(content))),
    ...Object.entries(links).flatMap(([path, target]) => blocksOf(path, Buffer.alloc(0), target)),
    Buffer.alloc(2 * BLOCK_BYTES),
  ]);
}
