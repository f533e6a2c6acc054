// The text of the results. Only the seen part has details unasked, so that the unseen part stays a fair test.
import { labelOf } from './cases.js';
import { catches, findingsOf, hasFalseError, isHidden, isInOwnCode, PARTS, totalsOf } from './score.js';
import { thrownIn } from './thrown.js';

const SHOWN_FINDINGS = 3;
const RANK = ['error', 'warning', 'info'];

/** Each miss, each false error, each healthy set with warnings, and each working move that fails. */
export function detailsOf(results) {
  return results.filter(({ part }) => part === 'seen').flatMap(detailOf);
}

/** Each healthy set that fails, of either part, with all its errors. */
export function failuresOf(results) {
  return results
    .filter(hasFalseError)
    .flatMap(({ name, audit }) =>
      audit.threw ? [`THREW ${name}`, audit.threw] : [`FAILS ${name}`, ...listed(audit, 'error', Infinity)],
    );
}

const listed = (audit, level, most = SHOWN_FINDINGS) =>
  findingsOf(audit, level)
    .slice(0, most)
    .map(({ rule, message }) => `    ${level} ${rule}: ${message}`);

function detailOf(result) {
  const { kind, name, move, audit, alone } = result;
  const title = move ? `${name} ${labelOf(move)}` : name;
  const threw = audit.threw ?? alone?.threw;
  if (threw) return [`THREW ${title}`, threw];
  if (kind === 'linkage') return missOf(result, title);
  if (kind === 'works') return audit.passed ? [] : [`WORKS BUT FAILS ${title}`, ...listed(audit, 'error')];
  if (hasFalseError(result)) return [`FALSE ERROR ${title}`, ...listed(audit, 'error')];
  const warnings = findingsOf(audit, 'warning').length;
  return warnings > 0 ? [`WARNINGS ${title} (${warnings})`, ...listed(audit, 'warning')] : [];
}

function missOf(crash, title) {
  const { audit, alone, move } = crash;
  if (catches(audit) && catches(alone)) return [];
  const heading = isHidden(crash) ? 'HIDDEN' : catches(audit) ? 'MISS ALONE' : 'MISS';
  const absence = thrownIn(move.line) ? 'is not reported' : 'is not named by the JVM';
  const told = (label, one, whyAbsent) => {
    if (catches(one)) return [];
    const status = `    ${label}: ${one.passed ? 'passes' : 'fails on something else'}`;
    if (one.thrownOn.length === 0) return [`${status}, and the reference ${whyAbsent}`];
    const references = one.thrownOn.toSorted((a, b) => RANK.indexOf(a.severity) - RANK.indexOf(b.severity));
    const shown = references.slice(0, SHOWN_FINDINGS);
    return [
      status,
      ...shown.map(({ severity, from, evidence }) => `      ${severity} in ${from}: ${evidence.join(', ')}`),
    ];
  };
  return [
    `${heading} ${title}`,
    `    JVM: ${move.line}`,
    ...told('With own classes', audit, absence),
    ...told('Jars alone', alone, isInOwnCode(crash) ? 'is in the own classes' : absence),
  ];
}

export function tableOf(results) {
  const parts = PARTS.filter((wanted) => results.some(({ part }) => part === wanted));
  const totals = parts.map((wanted) => totalsOf(results.filter(({ part }) => part === wanted)));
  if (parts.length > 1) totals.push(totalsOf(results));
  const share = (count, all) => (all === 0 ? '-' : `${count}/${all} ${((100 * count) / all).toFixed(1)}%`);
  const rows = {
    '': (_, index) => parts[index] ?? 'all',
    'Crashes caught with own classes': (t) => share(t.caught, t.crashes),
    '  missed: the audit passes': (t) => t.passed,
    '  missed: it fails on something else': (t) => t.crashes - t.caught - t.passed,
    '  misses that name no reference': (t) => t.unnamed,
    '  misses that the jars alone catch': (t) => t.hidden,
    'Crashes caught with jars alone': (t) => share(t.caughtAlone, t.crashes),
    '  missed: it is in the own classes': (t) => t.inOwnCode,
    'Healthy sets with a false error': (t) => share(t.falseErrors, t.healthy),
    'Median warnings of a healthy set': (t) => t.medianWarnings,
    'Working moves that fail the audit': (t) => share(t.workingFailed, t.working),
    'Audits that threw': (t) => t.threw,
  };
  return Object.entries(rows).map(
    ([title, cell]) => title.padEnd(38) + totals.map((t, index) => `${cell(t, index)}`.padStart(16)).join(''),
  );
}
