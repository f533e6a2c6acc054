// The text of the results. Only the seen part has details, so that the unseen part stays a fair test.
import { labelOf } from './cases.js';
import { findingsOf, hasFalseError, isCaught, PARTS, totalsOf } from './score.js';

const SHOWN_FINDINGS = 3;

/** Each miss, each false error, each healthy set with warnings, and each working move that fails. */
export function detailsOf(results) {
  return results.filter(({ part }) => part === 'seen').flatMap(detailOf);
}

function detailOf(result) {
  const { kind, name, move, audit } = result;
  const title = move ? `${name} ${labelOf(move)}` : name;
  const listed = (level) =>
    findingsOf(result, level)
      .slice(0, SHOWN_FINDINGS)
      .map(({ rule, message }) => `    ${level} ${rule}: ${message}`);
  if (audit.threw) return [`THREW ${title}`, audit.threw];
  if (kind === 'linkage') {
    if (isCaught(result)) return [];
    const heading = `MISS ${title} (${audit.passed ? 'passes' : 'fails on other jars'})`;
    return [heading, `    JVM: ${move.line}`, ...listed(audit.passed ? 'warning' : 'error')];
  }
  if (kind === 'works') return audit.passed ? [] : [`WORKS BUT FAILS ${title}`, ...listed('error')];
  if (hasFalseError(result)) return [`FALSE ERROR ${title}`, ...listed('error')];
  const warnings = findingsOf(result, 'warning').length;
  return warnings > 0 ? [`WARNINGS ${title} (${warnings})`, ...listed('warning')] : [];
}

export function tableOf(results) {
  const parts = PARTS.filter((wanted) => results.some(({ part }) => part === wanted));
  const totals = parts.map((wanted) => totalsOf(results.filter(({ part }) => part === wanted)));
  if (parts.length > 1) totals.push(totalsOf(results));
  const share = (count, all) => (all === 0 ? '-' : `${count}/${all} ${((100 * count) / all).toFixed(1)}%`);
  const rows = {
    '': (_, index) => parts[index] ?? 'all',
    'Linkage crashes caught': (t) => share(t.caught, t.crashes),
    '  only by a library that it brought': (t) => t.caught - t.caughtDirectly,
    '  missed: the audit passes': (t) => t.passed,
    '  missed: it fails on other jars': (t) => t.crashes - t.caught - t.passed,
    'Healthy sets with a false error': (t) => share(t.falseErrors, t.healthy),
    'Median warnings of a healthy set': (t) => t.medianWarnings,
    'Working moves that fail the audit': (t) => share(t.workingFailed, t.working),
    'Audits that threw': (t) => t.threw,
  };
  return Object.entries(rows).map(
    ([title, cell]) => title.padEnd(36) + totals.map((t, index) => `${cell(t, index)}`.padStart(16)).join(''),
  );
}
