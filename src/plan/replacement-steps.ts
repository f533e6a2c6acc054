import { problemsOf } from '../advice/problems.js';
import type { AlignFix, Fix, ReplaceFix } from '../contract/fix.js';
import type { Finding } from '../contract/report.js';
import { compareVersions } from '../formats/version.js';

type Replacement = ReplaceFix | AlignFix;

function isReplacement(fix: Fix | undefined): fix is Replacement {
  return fix?.action === 'replace' || fix?.action === 'align';
}

/** The jars that a step exchanges, or the library that it adds. */
function targetsOf(fix: Replacement): string[] {
  return [
    ...(fix.action === 'align' ? fix.jars : [fix.jar ?? `+${fix.library}`, ...(fix.modules ?? [])]),
    ...(fix.remove ?? []),
  ];
}

/** A checked step comes first, and then one that names a version. */
function rankOf(fix: Replacement): number {
  return fix.verified ? 0 : fix.version === null ? 2 : 1;
}

/** Of two versions the higher serves more callers. */
function compareClaims(a: Replacement, b: Replacement): number {
  return rankOf(a) - rankOf(b) || compareVersions(b.version ?? '', a.version ?? '');
}

/** What the checked steps were shown to end: their own findings, the worst of those problems, and a family's skew. */
export function curedBy(steps: readonly Fix[], findings: readonly Finding[]): Set<Finding> {
  const planned = new Set(steps);
  const hasCheckedStep = ({ fix }: Finding): boolean => fix?.verified === true && planned.has(fix);
  const cured = problemsOf(findings).flatMap(({ cause, consequences, severity }) => {
    if (!hasCheckedStep(cause)) return consequences.filter(hasCheckedStep);
    return [cause, ...consequences].filter(
      (each) => each.severity === severity || each.rule === 'version-skew' || hasCheckedStep(each),
    );
  });
  const gone = new Set(steps.flatMap((step) => (step.action !== 'none' && step.remove) || []));
  return new Set([...cured, ...findings.filter(({ jars }) => jars.some((jar) => gone.has(jar)))]);
}

/** The findings' replacements, worst problem first, such that no jar is exchanged twice. */
export function replacementSteps(findings: readonly Finding[]): Fix[] {
  const offered = findings.map(({ fix }) => fix).filter(isReplacement);
  const taken = new Set<string>();
  const chosen = new Set<Replacement>();
  for (const fix of offered.toSorted(compareClaims)) {
    const targets = targetsOf(fix);
    if (targets.length === 0 || targets.some((target) => taken.has(target))) continue;
    for (const target of targets) taken.add(target);
    chosen.add(fix);
  }
  return offered.filter((fix) => chosen.delete(fix));
}

/** The step that a plan has in the place of this replacement, since it exchanges the same jar. */
export function stepInPlaceOf(fix: Fix | undefined, plan: readonly Fix[]): Fix | undefined {
  const targets = isReplacement(fix) ? targetsOf(fix) : [];
  return plan.filter(isReplacement).find((step) => targetsOf(step).some((target) => targets.includes(target)));
}
