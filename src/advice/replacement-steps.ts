import type { AlignFix, Fix, ReplaceFix } from '../contract/fix.js';
import type { Finding } from '../contract/report.js';

type Replacement = ReplaceFix | AlignFix;

function isReplacement(fix: Fix | undefined): fix is Replacement {
  return fix?.action === 'replace' || fix?.action === 'align';
}

/** The jars that a step exchanges, or the library that it adds. */
function targetsOf(fix: Replacement): string[] {
  return fix.action === 'align' ? fix.jars : [fix.jar ?? `+${fix.library}`];
}

/** A checked step comes first, and then one that names a version. */
function rankOf(fix: Replacement): number {
  return fix.verified ? 0 : fix.version === null ? 2 : 1;
}

/** The findings' replacements, worst problem first, such that no jar is exchanged twice. */
export function replacementSteps(findings: readonly Finding[]): Fix[] {
  const offered = findings.map(({ fix }) => fix).filter(isReplacement);
  const taken = new Set<string>();
  const chosen = new Set<Replacement>();
  for (const fix of offered.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const targets = targetsOf(fix);
    if (targets.length === 0 || targets.some((target) => taken.has(target))) continue;
    for (const target of targets) taken.add(target);
    chosen.add(fix);
  }
  return offered.filter((fix) => chosen.delete(fix));
}
