import { spawnSync } from 'node:child_process';

const TIME = '/usr/bin/time';
const PEAK =
  process.platform === 'darwin'
    ? { flags: ['-l'], pattern: /(\d+) +maximum resident set size/, perMegabyte: 2 ** 20 }
    : { flags: ['-f', 'peak %M kB'], pattern: /peak (\d+) kB\n$/, perMegabyte: 2 ** 10 };

/** The wall time and peak resident memory of a whole process. Its output is thrown away. */
export function measure(command) {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(TIME, [...PEAK.flags, ...command], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  if (error) throw new Error(`The benchmark needs ${TIME}, as on Linux and macOS: ${error.message}`);
  if (status !== 0) throw new Error(`${command.join(' ')} exited with ${status}:\n${stderr}`);
  return { seconds, megabytes: Number(PEAK.pattern.exec(stderr)[1]) / PEAK.perMegabyte };
}

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Medians by name. The commands take turns, so that a busy moment slows them all alike. */
export function race(commands, runs) {
  const rounds = Array.from({ length: runs }, () => commands.map(([, command]) => measure(command)));
  return Object.fromEntries(
    commands.map(([name], index) => {
      const medianOf = (figure) => median(rounds.map((round) => round[index][figure]));
      return [name, { seconds: medianOf('seconds'), megabytes: medianOf('megabytes') }];
    }),
  );
}
