import type { Problem } from '../advice/problems.js';
import type { Finding } from '../contract/report.js';
import { counted } from '../support/words.js';

/** Rules whose errors are an exception on the JVM, as a broken reference is. */
const THROWING: readonly Finding['rule'][] = [
  'broken-provider',
  'broken-signature',
  'class-version',
  'duplicate-web-fragment',
  'module-conflict',
  'sealed-package',
  'signer-mismatch',
];

/** One line of the first screen. */
export interface Standing {
  label: string;
  text: string;
}

function throws({ rule, severity, facts }: Finding): boolean {
  const stopsStart = 'effect' in facts && (facts.effect === 'deployment-fails' || facts.effect === 'launch-fails');
  return severity === 'error' && ('references' in facts || stopsStart || THROWING.includes(rule));
}

function findingsOf({ cause, consequences }: Problem): Finding[] {
  return [cause, ...consequences];
}

/** In some order of the jars, at least. */
export function crashes(problem: Problem): boolean {
  return findingsOf(problem).some(throws);
}

/** Only a broken reference says for itself whether an order escapes it. The rest go by their cause. */
function crashesInEveryOrder(problem: Problem): boolean {
  const isCertain = ({ orderDependent, facts }: Finding): boolean =>
    !orderDependent && ('references' in facts || !problem.cause.orderDependent);
  return findingsOf(problem).filter(throws).some(isCertain);
}

const GROUPS: readonly [label: string, holds: (problem: Problem) => boolean][] = [
  ['Will crash', crashesInEveryOrder],
  [
    'Depends on load order',
    (problem) => findingsOf(problem).some((each) => each.severity !== 'info' && each.orderDependent),
  ],
  ['May go wrong', ({ severity }) => severity !== 'info'],
  ['Only untidy', () => true],
];

/** The problems by what they mean for the owner, each group with its worst. */
export function standingsOf(problems: readonly Problem[], isQuick: boolean): Standing[] {
  const noCrash = isQuick ? 'not checked (--quick)' : problems.some(crashes) ? 'nothing for certain' : 'nothing found';
  const groupOf = problems.map((problem) => GROUPS.findIndex(([, holds]) => holds(problem)));
  return GROUPS.flatMap(([label], group) => {
    const own = problems.filter((_, index) => groupOf[index] === group);
    if (own.length === 0) return group === 0 ? { label, text: noCrash } : [];
    if (own[0].severity === 'info') return { label, text: counted(own.length, 'note') };
    const crashing = group === 1 ? own.filter(crashes).length : 0;
    const count = counted(own.length, 'problem') + (crashing > 0 ? ` (${crashing} can crash)` : '');
    return { label, text: `${count}${own.length > 1 ? ', such as' : ''}: ${own[0].cause.message}` };
  });
}
