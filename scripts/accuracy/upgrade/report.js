// Scores the moves and words the result. Only seen moves have details, so that the unseen part stays a fair test.
import { jdepsNames, severitiesFor } from './faults.js';

const isNamedAs = ({ result, fault }, severity) =>
  result !== undefined && severitiesFor(result, fault).includes(severity);
/** A run that fails over one thing, and only warns of the real cause, has not caught it. */
const isCaught = (move) => isNamedAs(move, 'error') && !move.result.passed;
const isMentioned = (move) => isCaught(move) || isNamedAs(move, 'warning');

function errorsOf({ apis, flags, refusedFlags, libraries, ownCode }) {
  const errors = [...apis, ...flags, ...libraries, ...ownCode].filter(({ severity }) => severity === 'error');
  return [...errors, ...refusedFlags].map((entry) => entry.name ?? entry.flag ?? entry.target ?? entry.jar).join(', ');
}

function detailOf(move) {
  const { app, java, works, line, fault, result, threw, advised } = move;
  const title = `${app.name} to ${java}`;
  if (threw) return [`THREW ${title}: ${threw}`];
  if (works) return result.passed ? [] : [`FALSE ALARM ${title}: works on the JVM, and fails on ${errorsOf(result)}`];
  const verdict = result.passed ? 'passes' : `fails on ${errorsOf(result)}`;
  const miss = `${isMentioned(move) ? 'ONLY WARNS' : 'MISS'} ${title} (${fault.kind} ${fault.name}; ${verdict}): ${line}`;
  return [
    ...(isCaught(move) ? [] : [miss]),
    ...(advised?.works === false ? [`STILL FAILS ${title}: ${advised.line}`] : []),
  ];
}

export const detailsOf = (moves) => moves.filter(({ app }) => app.part === 'seen').flatMap(detailOf);

function share(moves, counts) {
  const count = moves.filter(counts).length;
  return moves.length === 0 ? '-' : `${count}/${moves.length} ${((100 * count) / moves.length).toFixed(1)}%`;
}

function medianAndMost(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length === 0
    ? '-'
    : `${(sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2}, ${sorted.at(-1)}`;
}

export function tableOf(moves, withAdvice) {
  const failing = (some) => some.filter(({ works }) => !works);
  const working = (some) => some.filter(({ works }) => works);
  const rows = {
    '': (some) => some[0].app.part,
    Applications: (some) => new Set(some.map(({ app }) => app)).size,
    'Failures whose cause is an error': (some) => share(failing(some), isCaught),
    '  or a warning': (some) => share(failing(some), isMentioned),
    '  that jdeps names': (some) => share(failing(some), ({ jdeps, fault }) => jdepsNames(jdeps, fault)),
    ...(withAdvice && {
      'Failures that work with the advice': (some) => share(failing(some), ({ advised }) => advised?.works),
    }),
    'Working moves that pass': (some) => share(working(some), ({ result }) => result?.passed),
    '  where jdeps prints nothing': (some) => share(working(some), ({ jdeps }) => jdeps.length === 0),
    'Lines of upgrade: median, most': (some) => medianAndMost(some.flatMap(({ lines }) => lines ?? [])),
    'Lines of jdeps: median, most': (some) => medianAndMost(some.map(({ jdeps }) => jdeps.length)),
    'Runs without a verdict': (some) => some.filter(({ threw }) => threw).length,
  };
  const parts = [...new Set(moves.map(({ app }) => app.part))];
  const columns = parts.map((part) => moves.filter(({ app }) => app.part === part));
  return Object.entries(rows).map(
    ([title, cell]) => title.padEnd(38) + columns.map((some) => `${cell(some)}`.padStart(16)).join(''),
  );
}
