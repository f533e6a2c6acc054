import { type Advised, advise } from '../advice/advise.js';
import { idMaker } from '../advice/finding-id.js';
import type { FixContext, FixDraft } from '../advice/fix-draft.js';
import { inReportOrder } from '../advice/problems.js';
import type { Examined } from '../advice/removal-check.js';
import type { Scope } from '../classpath/scope.js';
import type { Fix } from '../contract/fix.js';
import type { ClasspathEntry } from '../contract/jars.js';
import type { AuditOptions } from '../contract/options.js';
import type { Finding } from '../contract/report.js';
import { linkScope } from '../linkage/link-scope.js';
import { classesNamedBy } from '../reach/entry-points.js';
import { judgeBreaks } from '../reach/judge.js';
import { shortNames } from '../report/jar-names.js';
import { describe } from '../report/wording/describe.js';
import { wordFix } from '../report/wording/fixes.js';
import { runRules } from '../rules/all-rules.js';
import { requirementsFor } from '../rules/required-version.js';
import { type Draft, pathsOf, type Requirement } from '../rules/rule.js';
import { getOrCreate, memoized } from '../support/collections.js';
import { JarclashError } from '../support/errors.js';
import { classpathEntry } from './inventory.js';
import { type Loaded, load } from './load.js';
import { parseRequirements } from './requirements.js';

export interface Audit extends Loaded {
  classpath: ClasspathEntry[];
  /** All of them, before any policy. */
  findings: Finding[];
  /** What lies behind each finding, by its id. */
  advice: ReadonlyMap<string, Advised>;
  /** `gone` are the paths that a plan has removed before this fix. */
  word(fix: FixDraft, gone?: readonly string[]): Fix;
}

function examine(
  { model, jaxp }: Loaded,
  scope: Scope,
  requirements: Requirement[],
  { quick = false, entry = [] }: AuditOptions,
): Examined {
  const linkage = quick ? undefined : linkScope(scope);
  const judged = linkage && judgeBreaks(linkage, entry);
  const applications = new Set(model.scopes.map(({ loader }) => loader));
  const found = model.jars.filter(({ loader }) => loader === scope.loader || !applications.has(loader));
  const drafts = runRules({ scope, found, isQuick: quick, breaks: judged?.breaks ?? [], jaxp, requirements });
  return { scope, entry, drafts, linkage, judged };
}

/** What several applications share, such as an EAR's libraries, is found in each, and is reported once. */
function toFindings(
  advised: readonly Advised[],
  classpath: readonly ClasspathEntry[],
): Pick<Audit, 'findings' | 'advice' | 'word'> {
  const makeId = idMaker();
  const ids = new Map<string, string>();
  const idOf = (draft: Draft): string =>
    getOrCreate(ids, [draft.rule, draft.subject, ...pathsOf(draft.jars)].join('\0'), () => makeId(draft));
  const nameOf = shortNames(classpath.map(({ path }) => path));
  const wordAlone = memoized((fix: FixDraft) => wordFix(fix, classpath, nameOf));
  const word: Audit['word'] = (fix, gone = []) =>
    gone.length === 0
      ? wordAlone(fix)
      : wordFix(
          fix,
          classpath.filter(({ path }) => !gone.includes(path)),
          nameOf,
        );
  const findings = new Map<string, Finding>();
  const advice = new Map<string, Advised>();
  for (const each of advised) {
    const { draft, cause, fix } = each;
    const id = idOf(draft);
    if (findings.has(id)) continue;
    const { rule, severity, subject = '', orderDependent = false, facts } = draft;
    const jars = pathsOf(draft.jars);
    const message = describe({ rule, severity, jars, orderDependent, facts }).title;
    const finding = {
      id,
      rule,
      severity,
      jars,
      subject,
      message,
      orderDependent,
      causedBy: cause && idOf(cause),
      facts,
      fix: fix && word(fix),
    };
    findings.set(id, finding as Finding);
    advice.set(id, each);
  }
  return { findings: inReportOrder([...findings.values()]), advice, word };
}

/** Runs every rule on every application of a model. */
export function auditLoaded(loaded: Loaded, options: AuditOptions, vetoes: FixContext['vetoes'] = new Map()): Audit {
  const { model, jaxp } = loaded;
  const requirements = parseRequirements(options.require);
  const applications = model.scopes.map((scope) =>
    examine(loaded, scope, requirementsFor(scope, model.scopes, requirements), options),
  );
  const advised = advise(applications, { systemProperties: jaxp.systemProperties, vetoes });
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
