import { type Advised, advise } from '../advice/advise.js';
import type { FixContext, FixDraft } from '../advice/fix-draft.js';
import type { Examined } from '../advice/removal-check.js';
import type { Scope } from '../classpath/scope.js';
import type { Fix } from '../contract/fix.js';
import type { ClasspathEntry } from '../contract/jars.js';
import type { AuditOptions } from '../contract/options.js';
import type { Finding } from '../contract/report.js';
import { linkScope } from '../linkage/link-scope.js';
import { classesNamedBy } from '../reach/entry-points.js';
import { runRules } from '../rules/all-rules.js';
import { requirementsFor } from '../rules/required-version.js';
import type { Requirement } from '../rules/rule.js';
import { JarclashError } from '../support/errors.js';
import { judgeBreaks } from '../verdict/judge.js';
import { modulesWith, toFindings } from './findings.js';
import { classpathEntry } from './inventory.js';
import { type Loaded, load } from './load.js';
import { parseRequirements } from './requirements.js';

export interface Audit extends Loaded {
  classpath: ClasspathEntry[];
  /** All of them, before any policy. */
  findings: Finding[];
  /** What lies behind each finding, by its id: one for each application that has it, the worst first. */
  advice: ReadonlyMap<string, readonly Advised[]>;
  /** `gone` are the paths that a plan has removed before this fix. */
  word(fix: FixDraft, gone?: readonly string[]): Fix;
}

function examine(
  { model, jaxp }: Loaded,
  scope: Scope,
  requirements: Requirement[],
  { quick = false, entry = [], onActivity }: AuditOptions,
): Examined {
  const linkage = quick ? undefined : linkScope(scope, onActivity);
  const judged = linkage && judgeBreaks(linkage, entry, onActivity);
  const applications = new Set(model.scopes.map(({ loader }) => loader));
  const found = model.jars.filter(({ loader }) =>
    loader.serves ? loader.serves === scope.loader : loader === scope.loader || !applications.has(loader),
  );
  const breaks = judged?.breaks ?? [];
  const drafts = runRules({ scope, found, entry, isQuick: quick, breaks, reach: judged?.reach, jaxp, requirements });
  judged?.reach.close();
  const met = drafts.filter(({ jars }) => modulesWith(scope, jars)?.length !== 0);
  return { scope, entry, drafts: met, linkage, judged };
}

/** Runs every rule on every application of a model. */
export function auditLoaded(loaded: Loaded, options: AuditOptions, vetoes: FixContext['vetoes'] = new Map()): Audit {
  const { model, jaxp } = loaded;
  const requirements = parseRequirements(options.require);
  const applications = model.scopes.map((scope) =>
    examine(loaded, scope, requirementsFor(scope, model.scopes, requirements), options),
  );
  const advised = advise(applications, { systemProperties: jaxp.systemProperties, vetoes }, options.onActivity);
  const classpath = model.jars.map((jar) => classpathEntry(model, jar));
  return { ...loaded, classpath, ...toFindings(advised, classpath) };
}

/** Reads the inputs, and audits them. */
export async function audit(options: AuditOptions): Promise<Audit> {
  // A mistake in an option should cost no scan.
  parseRequirements(options.require);
  const loaded = await load(options, { quick: options.quick ?? false, needsClasses: true });
  const { model } = loaded;
  const unknown = options.entry?.find((entry) =>
    model.scopes.every((scope) => classesNamedBy(scope, entry).length === 0),
  );
  if (unknown !== undefined) throw new JarclashError(`--entry ${unknown} names no class or package of the inputs.`);
  return auditLoaded(loaded, options);
}
