import type { Advised } from '../advice/advise.js';
import { idMaker } from '../advice/finding-id.js';
import type { FixDraft } from '../advice/fix-draft.js';
import { inReportOrder } from '../advice/problems.js';
import { isAudited, type Scope } from '../classpath/scope.js';
import type { Fix } from '../contract/fix.js';
import type { ClasspathEntry } from '../contract/jars.js';
import type { Finding } from '../contract/report.js';
import { compareSeverity } from '../contract/severity.js';
import { builtModulesOf } from '../discover/build-module.js';
import { shortNames } from '../report/jar-names.js';
import { describe } from '../report/wording/describe.js';
import { wordFix } from '../report/wording/fixes.js';
import { type Draft, pathsOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { getOrCreate, groupBy, memoized, unique } from '../support/collections.js';
import { requireMemory } from '../support/memory.js';

export interface Findings {
  /** All of them, before any policy. */
  findings: Finding[];
  /** What lies behind each finding, by its id: one for each application that has it, the worst first. */
  advice: ReadonlyMap<string, readonly Advised[]>;
  /** `gone` are the paths that a plan has removed before this fix. */
  word(fix: FixDraft, gone?: ReadonlySet<string>): Fix;
}

/** Of the modules that share a scope, those in which these jars meet. Undefined outside a build. */
export function modulesWith({ loader }: Scope, jars: readonly Jar[]): string[] | undefined {
  const folders = jars.filter((jar) => jar.location.isFolder && isAudited(jar));
  // Every module has the other jars.
  const needed = Math.min(folders.length, Math.max(1, 2 - (jars.length - folders.length)));
  const modules = builtModulesOf(loader)?.filter(
    ({ paths }) => folders.filter(({ path }) => paths?.has(path)).length >= needed,
  );
  return modules?.map(({ name }) => name);
}

/** Two modules may have the same jars in another order. */
function keyOf({ rule, subject, jars, facts }: Draft): string {
  return [rule, subject, ...('references' in facts ? pathsOf(jars) : pathsOf(jars).sort())].join('\0');
}

/** What several applications share, such as an EAR's libraries, is found in each, and is reported once, at its worst. */
export function toFindings(advised: readonly Advised[], classpath: readonly ClasspathEntry[]): Findings {
  const makeId = idMaker();
  const ids = new Map<string, string>();
  const idOf = (draft: Draft): string => getOrCreate(ids, keyOf(draft), () => makeId(draft));
  const nameOf = shortNames(classpath.map(({ path }) => path));
  const wordAlone = memoized((fix: FixDraft) => wordFix(fix, classpath, nameOf));
  const word: Findings['word'] = (fix, gone) => (gone ? wordFix(fix, classpath, nameOf, gone) : wordAlone(fix));

  const advice = groupBy(advised, ({ draft }) => idOf(draft));
  for (const same of advice.values()) same.sort((a, b) => compareSeverity(a.draft.severity, b.draft.severity));
  const causeOf = (id: string): string | undefined => {
    const cause = advice.get(id)?.[0].cause;
    return cause && idOf(cause);
  };
  const findings = [...advice].map(([id, same]) => {
    requireMemory();
    const [{ draft, fix }] = same;
    const { rule, severity, subject = '', orderDependent = false, facts } = draft;
    const jars = pathsOf(draft.jars);
    const message = describe({ rule, severity, jars, orderDependent, facts }).title;
    const cause = causeOf(id);
    const worst = same.filter((each) => each.draft.severity === severity);
    const modules = unique(worst.flatMap((each) => modulesWith(each.context.scope, each.draft.jars) ?? []));
    return {
      id,
      rule,
      severity,
      jars,
      subject,
      message,
      orderDependent,
      // In another application, the cause may have a cause.
      causedBy: cause && causeOf(cause) ? undefined : cause,
      modules: modules.length > 0 ? modules : undefined,
      facts,
      fix: fix && word(fix),
    } as Finding;
  });
  return { findings: inReportOrder(findings), advice, word };
}
