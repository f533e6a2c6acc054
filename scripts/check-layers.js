// Holds the layering of docs/architecture.md: imports point only back up this list.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';

const LAYERS = [
  'support',
  'contract',
  'kernel',
  'formats',
  'archive',
  'discover',
  'builds',
  'scan',
  'platform',
  'classpath',
  'libraries',
  'linkage',
  'reach',
  'verdict',
  'rules',
  'advice',
  'origins',
  'traces',
  'policy',
  'report',
  'audit',
  'plan',
  'api',
  'index',
  'cli',
];
const CLI_MAY_USE = ['support', 'contract', 'index', 'cli'];
/** It has to know the limit of the heap. */
const READS_NODE_OPTIONS = 'support/memory.ts';
const WITHOUT_FILES = [
  'contract',
  'formats',
  'classpath',
  'libraries',
  'linkage',
  'reach',
  'verdict',
  'rules',
  'advice',
  'origins',
  'traces',
  'audit',
];

const source = new URL('../src/', import.meta.url);
const layerOf = (file) => file.split(/[/.]/, 1)[0];

function faultsIn(file) {
  const layer = layerOf(file);
  if (!LAYERS.includes(layer)) return ['is in no layer'];
  const text = readFileSync(new URL(file, source), 'utf8');
  const faults = [...text.matchAll(/(?:from |import\()'([^']+)'/g)].flatMap(([, target]) => {
    if (!target.startsWith('.'))
      return WITHOUT_FILES.includes(layer) && target.startsWith('node:fs') ? 'touches files' : [];
    const used = layerOf(posix.join(posix.dirname(file), target));
    const isAllowed = layer === 'cli' ? CLI_MAY_USE.includes(used) : LAYERS.indexOf(used) <= LAYERS.indexOf(layer);
    return isAllowed ? [] : `imports from ${used}`;
  });
  const usesProcess = /\bconsole\.|\bprocess\.(exit|stdout|stderr|env)/.test(text);
  return usesProcess && layer !== 'cli' && file !== READS_NODE_OPTIONS
    ? [...faults, 'prints, exits or reads the environment']
    : faults;
}

const files = readdirSync(source, { recursive: true }).map((file) => file.replaceAll(sep, '/'));
const faults = files
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => faultsIn(file).map((fault) => `src/${file} ${fault}`));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
