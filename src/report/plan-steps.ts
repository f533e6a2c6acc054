import type { Fix, RemoveFix } from '../contract/fix.js';
import type { Report } from '../contract/report.js';
import { unique } from '../support/collections.js';
import { counted } from '../support/words.js';
import type { Outline } from './outline.js';
import { crashes } from './overview.js';
import { removalCommand } from './removal-command.js';
import { choiceText, ownLoadersText, unreachedText } from './wording/removals.js';

/** A step as the reader gets it: one fix, or all the checked removals. */
export interface Step {
  fixes: Fix[];
  text: string;
  /** The names of the jars to remove, under headings. */
  lists: { label: string; jars: string[] }[];
  /** What the reader must know before following it. */
  caveats: string[];
  command?: string;
}

/** The jars that a fix takes away or replaces. */
export function jarsOf(fix: Fix): readonly string[] {
  if (fix.action === 'remove') return fix.remove;
  if (fix.action === 'align') return fix.jars;
  return fix.action === 'replace' && fix.jar ? [fix.jar, ...(fix.modules ?? [])] : [];
}

function isCheckedRemoval(fix: Fix): fix is RemoveFix {
  return fix.action === 'remove' && fix.verified;
}

function removalStep(fixes: RemoveFix[], report: Report, { nameOf }: Outline, curesCrash: (fix: Fix) => boolean): Step {
  const paths = fixes.flatMap(({ remove }) => remove);
  const command = removalCommand(paths, report);
  if (fixes.length === 1) return { fixes, text: fixes[0].message, lists: [], caveats: [], command };
  const namesIn = (some: readonly RemoveFix[]): string[] => some.flatMap(({ remove }) => remove.map(nameOf));
  const [curing, others] = [fixes.filter(curesCrash), fixes.filter((fix) => !curesCrash(fix))].map(namesIn);
  const loaderMakers = unique(fixes.flatMap(({ ownLoadersIn = [] }) => ownLoadersIn));
  const hasExceptions = loaderMakers.length > 0 || fixes.some(({ unreachedBreak }) => unreachedBreak);
  return {
    fixes,
    text: `Remove ${counted(paths.length, 'jar')}. Checked together: nothing else breaks${hasExceptions ? ', except as noted below' : ''}.`,
    lists: [
      { label: 'To cure crashes', jars: curing },
      { label: curing.length > 0 ? 'To end other conflicts' : 'To end conflicts', jars: others },
    ].filter(({ jars }) => jars.length > 0),
    caveats: [
      ...fixes.flatMap((fix) => choiceText(fix, nameOf).trim() || []),
      ...fixes.flatMap(({ unreachedBreak }) => (unreachedBreak ? unreachedText(unreachedBreak) : [])),
      ...(loaderMakers.length > 0 ? [ownLoadersText(loaderMakers, nameOf)] : []),
    ],
    command,
  };
}

/** What cures a crash comes first, unless it rests on the steps before it. */
export function stepsOf(fixes: readonly Fix[], report: Report, outline: Outline): Step[] {
  const crashing = outline.notable.filter(crashes).flatMap(({ cause, consequences }) => [cause, ...consequences]);
  const messages = new Set(crashing.map(({ fix }) => fix?.message));
  const culprits = new Set(
    crashing.flatMap(({ facts, severity }) => (severity === 'error' && 'references' in facts ? facts.library : [])),
  );
  const curesCrash = (fix: Fix): boolean => messages.has(fix.message) || jarsOf(fix).some((jar) => culprits.has(jar));
  // The fixes of a report that was saved without a plan were not checked together.
  const removals = report.plan ? fixes.filter(isCheckedRemoval) : [];
  const alone = (some: readonly Fix[]): Step[] =>
    some.map((fix) => ({ fixes: [fix], text: fix.message, lists: [], caveats: [] }));
  const others = fixes.filter((fix) => !(removals as Fix[]).includes(fix));
  const steps = [
    // The checked removals may rest on one that needs a jar to be added first.
    ...alone(others.filter(({ action }) => action === 'remove')),
    ...(removals.length > 0 ? [removalStep(removals, report, outline, curesCrash)] : []),
    ...alone(others.filter(({ action }) => action !== 'remove')),
  ];
  if (steps.some((step) => step.fixes[0].needsEarlierSteps) || others.some(({ action }) => action === 'remove'))
    return steps;
  return steps.toSorted((a, b) => Number(b.fixes.some(curesCrash)) - Number(a.fixes.some(curesCrash)));
}
