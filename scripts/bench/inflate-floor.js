// The floor for linkage: inflates every class of a directory's jars once, on one thread, and parses nothing.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { classEntries } from './class-entries.js';

const [directory] = process.argv.slice(2);
let bytes = 0;
for (const name of readdirSync(directory).filter((file) => file.endsWith('.jar'))) {
  for (const { packed, isDeflated } of classEntries(readFileSync(join(directory, name)))) {
    bytes += (isDeflated ? inflateRawSync(packed) : packed).length;
  }
}
console.log(bytes);
