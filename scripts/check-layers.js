// Holds the layering of docs/contributing.md: imports point only back up this list, and never in a circle.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';

const LAYERS = [
  'support',
  'contract',
  'conventions',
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
  'usage',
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
/** One has to know the limit of the heap, and the other hands the environment on to git. */
const READ_ENVIRONMENT = ['support/memory.ts', 'builds/git.ts'];
const WITHOUT_FILES = [
  'contract',
  'conventions',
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

const textOf = (file) => readFileSync(new URL(file, source), 'utf8');
const targetsIn = (file) => Array.from(textOf(file).matchAll(/(?:from |import\()'([^']+)'/g), ([, target]) => target);
const resolved = (file, target) => posix.join(posix.dirname(file), target).replace(/\.js$/, '.ts');

function faultsIn(file) {
  const layer = layerOf(file);
  if (!LAYERS.includes(layer)) return ['is in no layer'];
  const faults = targetsIn(file).flatMap((target) => {
    if (!target.startsWith('.'))
      return WITHOUT_FILES.includes(layer) && target.startsWith('node:fs') ? 'touches files' : [];
    const used = layerOf(resolved(file, target));
    const isAllowed = layer === 'cli' ? CLI_MAY_USE.includes(used) : LAYERS.indexOf(used) <= LAYERS.indexOf(layer);
    return isAllowed ? [] : `imports from ${used}`;
  });
  const usesProcess = /\bconsole\.|\bprocess\.(exit|stdout|stderr|env)/.test(textOf(file));
  return usesProcess && layer !== 'cli' && !READ_ENVIRONMENT.includes(file)
    ? [...faults, 'prints, exits or reads the environment']
    : faults;
}

/** Imports of types count too. The kernel's imports have no extension. */
function circlesAmong(files) {
  const [unseen, circles] = [new Set(files), []];
  const visit = (file, way) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(' → '));
    if (!unseen.delete(file)) return;
    for (const target of targetsIn(file).filter((each) => each.startsWith('.')))
      visit(resolved(file, target).replace(/(\.ts)?$/, '.ts'), [...way, file]);
  };
  for (const file of files) visit(file, []);
  return circles;
}

const files = readdirSync(source, { recursive: true })
  .map((file) => file.replaceAll(sep, '/'))
  .filter((file) => file.endsWith('.ts'));
const faults = [
  ...files.flatMap((file) => faultsIn(file).map((fault) => `src/${file} ${fault}`)),
  ...circlesAmong(files).map((circle) => `These import each other in a circle: ${circle}`),
];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
