import type { RuleName } from '../contract/facts.js';
import { unique } from '../support/collections.js';
import { requireMemory } from '../support/memory.js';
import { brokenProvider } from './broken-provider.js';
import { brokenSignature } from './broken-signature.js';
import { classVersion } from './class-version.js';
import { duplicateClass } from './duplicate-class.js';
import { duplicateResource } from './duplicate-resource.js';
import { duplicateWebFragment } from './duplicate-web-fragment.js';
import { fatJar } from './fat-jar.js';
import { incompatibleClass } from './incompatible-class.js';
import { invalidManifest } from './invalid-manifest.js';
import { loggingConflict } from './logging-conflict.js';
import { missingClass } from './missing-class.js';
import { missingMember } from './missing-member.js';
import { mixedMailcap } from './mixed-mailcap.js';
import { moduleConflict } from './module-conflict.js';
import { multiRelease } from './multi-release.js';
import { platformOverlap } from './platform-overlap.js';
import { providerConflict } from './provider-conflict.js';
import { requiredVersion } from './required-version.js';
import type { Draft, RuleContext } from './rule.js';
import { sealedPackage } from './sealed-package.js';
import { signerMismatch } from './signer-mismatch.js';
import { splitPackage } from './split-package.js';
import { unreadableArchive } from './unreadable-archive.js';
import { versionConflict } from './version-conflict.js';
import { versionMislabel } from './version-mislabel.js';
import { versionSkew } from './version-skew.js';

/** Findings of one severity are reported in this order: causes first, then what throws, then the rest. */
const RULES = [
  unreadableArchive,
  invalidManifest,
  versionConflict,
  fatJar,
  versionSkew,
  loggingConflict,
  moduleConflict,
  classVersion,
  brokenSignature,
  missingMember,
  incompatibleClass,
  missingClass,
  sealedPackage,
  signerMismatch,
  duplicateClass,
  duplicateWebFragment,
  brokenProvider,
  providerConflict,
  mixedMailcap,
  requiredVersion,
  platformOverlap,
  splitPackage,
  duplicateResource,
  multiRelease,
  versionMislabel,
];

export const RULE_NAMES: readonly RuleName[] = unique(RULES.map(({ name }) => name));

export function runRules(context: RuleContext): Draft[] {
  return RULES.flatMap(({ name, check }) => {
    requireMemory();
    return check(context).map((observation) => ({ rule: name, ...observation }) as Draft);
  });
}
