// Writes data/declared-names.bin from the JDKs that close their packages.
// It is raw deflate, with a line for each class: its name and those of its members, between blanks.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { jdkTool } from '../lib/tools.js';

const program = fileURLToPath(new URL('DeclaredNames.java', import.meta.url));
const printedBy = (jdk) => execFileSync(jdkTool('java', jdk), [program], { encoding: 'utf8', maxBuffer: 2 ** 26 });
const byClass = new Map();
for (const line of new Set([17, 21, 25].flatMap((jdk) => printedBy(jdk).trim().split(/\r?\n/)).sort())) {
  const [type, name] = line.split(' ');
  byClass.set(type, `${byClass.get(type) ?? ''} ${name}`);
}
const text = Array.from(byClass, ([type, names]) => `\n${type}${names} `).join('');
writeFileSync(new URL('../../data/declared-names.bin', import.meta.url), deflateRawSync(`${text}\n`, { level: 9 }));
