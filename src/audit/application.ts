import type { Examined } from '../advice/removal-check.js';
import type { AuditOptions } from '../contract/options.js';
import { type Linkage, linkScope } from '../linkage/link-scope.js';
import { Relinker } from '../linkage/relinker.js';
import { runRules } from '../rules/all-rules.js';
import type { RuleContext } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { areEqualLists } from '../support/collections.js';
import { judgeBreaks } from '../verdict/judge.js';
import { modulesWith } from './findings.js';

type Given = Omit<RuleContext, 'breaks' | 'reach'>;

export interface Application extends Given, Examined {}

/** Turns a list of jars into the one with some removed, replaced or added. */
export type JarChange = (jars: readonly Jar[]) => Jar[];

/** Links one application unless that is done, weighs what is broken, and runs the rules. */
export function examine(given: Given, { onActivity }: AuditOptions, linked?: Linkage): Application {
  const { scope, entry, isQuick } = given;
  const linkage = isQuick ? undefined : (linked ?? linkScope(scope, onActivity));
  const judged = linkage && judgeBreaks(linkage, entry, onActivity);
  const drafts = runRules({ ...given, breaks: judged?.breaks ?? [], reach: judged?.reach });
  judged?.reach.close();
  return { ...given, linkage, judged, drafts: drafts.filter(({ jars }) => modulesWith(scope, jars)?.length !== 0) };
}

/** What the change does to the application's references. Undefined if it leaves its jars alone, or nothing was linked. */
export function relink({ scope, linkage }: Application, change: JarChange): Relinker | undefined {
  const jars = change(scope.jars);
  return !linkage || areEqualLists(jars, scope.jars) ? undefined : Relinker.of(linkage, scope.with(jars));
}

/** The application after the change. Only the classes that this touches are linked again. */
export function reexamine(
  earlier: Application,
  change: JarChange,
  options: AuditOptions,
  relinker = relink(earlier, change),
): Application {
  const [found, jars] = [change(earlier.found), change(earlier.scope.jars)];
  if (areEqualLists(found, earlier.found) && areEqualLists(jars, earlier.scope.jars)) return earlier;
  earlier.judged?.reach.forget();
  const scope = relinker?.scope ?? earlier.scope.with(jars);
  return examine({ ...earlier, scope, found }, options, relinker?.linkAll());
}
