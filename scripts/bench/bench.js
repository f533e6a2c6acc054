// Times whole processes side by side, and prints Markdown.
// npm run bench -- [--sets spark,sample,generated] [--contenders audit,inflate-floor] [--runs 5]
// npm run bench -- --builds [--runs 5]
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { jarsIn } from '../lib/maven.js';
import { findJdk, jdkTool } from '../lib/tools.js';
import { measureBuilds } from './builds.js';
import { classEntries } from './class-entries.js';
import { contenders, DUPLICATE_FINDER, jarclash } from './contenders.js';
import { argumentsFor, generated } from './generated.js';
import { race } from './measure.js';
import { sets } from './sets.js';
import { targetsOf } from './targets.js';

const { values } = parseArgs({
  options: {
    builds: { type: 'boolean' },
    sets: { type: 'string' },
    contenders: { type: 'string' },
    runs: { type: 'string', default: '5' },
  },
});

function chosen(option, known) {
  const names = values[option]?.split(',') ?? Object.keys(known);
  const unknown = names.find((name) => !Object.hasOwn(known, name));
  if (unknown !== undefined) throw new Error(`--${option} takes ${Object.keys(known).join(', ')}, and not ${unknown}.`);
  return names;
}

function runSet(name, wanted, runs) {
  console.error(`Measuring ${name}`);
  const directory = sets[name].directory();
  const jars = jarsIn(directory);
  // Counting also brings the jars into the page cache, so that no contender pays for the disk.
  const classes = jars.reduce((sum, jar) => sum + classEntries(readFileSync(jar)).length, 0);
  const ownClasses = [sets[name].ownClasses?.() ?? []].flat();
  const commands = sets[name].contenders
    .filter((contender) => wanted.includes(contender))
    .map((contender) => [contender, contenders[contender](directory, ownClasses)]);
  return { name, jars: jars.length, classes, figures: race(commands, runs) };
}

/** Each kind of generated input, at its size and at ten times that. */
function runGenerated(runs) {
  return Object.entries(generated).map(([name, { size }]) => {
    console.error(`Measuring ${name}`);
    const command = (count) => jarclash(...argumentsFor(name, count));
    const commands = Object.entries({ small: command(size), large: command(10 * size) });
    return { name, size, ...race(commands, runs) };
  });
}

function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function figuresTable(results, wanted) {
  const cell = (figures) => (figures ? `${figures.seconds.toFixed(2)} s, ${Math.round(figures.megabytes)} MB` : '');
  return table(
    ['Set', 'Jars', 'Classes', ...wanted],
    results.map(({ name, jars, classes, figures }) => [
      name,
      jars,
      classes.toLocaleString('en-US'),
      ...wanted.map((contender) => cell(figures[contender])),
    ]),
  );
}

function targetsTable(targets) {
  return table(
    ['Set', 'Measure', 'Result', 'Target', 'Met'],
    targets.map(({ set, what, value, unit, limit }) => [
      set,
      what,
      value.toFixed(unit === '×' ? 2 : 0) + unit,
      `at most ${limit}${unit}`,
      value <= limit ? 'yes' : '**no**',
    ]),
  );
}

function conditions(runs) {
  const java = findJdk(17) && execFileSync(jdkTool('java'), ['--version'], { encoding: 'utf8' }).split('\n')[0];
  const hardware = `${cpus()[0].model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  return [
    `${hardware}, ${process.platform} ${process.arch}, Node ${process.versions.node}, ${java ?? 'no JDK 17'}.`,
    `Wall time and peak resident memory of whole processes; the median of ${runs}.`,
    `duplicate-finder is ${DUPLICATE_FINDER}, with Maven's start-up. It checks only for duplicates.`,
  ].join('\n');
}

function measureSets(runs) {
  const wanted = chosen('contenders', contenders);
  const names = chosen('sets', { ...sets, generated });
  const results = names.filter((name) => name in sets).map((name) => runSet(name, wanted, runs));
  const targets = targetsOf(results, names.includes('generated') ? runGenerated(runs) : []);
  return [figuresTable(results, wanted), targetsTable(targets)];
}

try {
  const runs = Number(values.runs);
  if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs takes a number from 1 up, and not ${values.runs}.`);
  const tables = values.builds ? [table(...measureBuilds(runs))] : measureSets(runs);
  console.log([conditions(runs), ...tables].join('\n\n'));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
