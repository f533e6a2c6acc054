import { Scope } from '../../classpath/scope.js';
import type { LinkageFacts } from '../../contract/linkage.js';
import type { AuditOptions } from '../../contract/options.js';
import type { Finding } from '../../contract/report.js';
import type { Severity } from '../../contract/severity.js';
import { linkScope } from '../../linkage/link-scope.js';
import { runRules } from '../../rules/all-rules.js';
import { requirementsFor } from '../../rules/required-version.js';
import type { Jar } from '../../scan/jar.js';
import { judgeBreaks } from '../../verdict/judge.js';
import type { Audit } from '../audit.js';
import { parseRequirements } from '../requirements.js';
import type { Move } from './shelf.js';

/** A broken reference, or a finding of another kind, under a key that outlasts a change of version. */
export interface Fault {
  key: string;
  severity: Severity;
  linkage?: LinkageFacts;
}

export interface Exchange {
  moves: Move[];
  /** Modules that the new releases do without. */
  dropped: Jar[];
}

type Seen = Pick<Finding, 'rule' | 'severity' | 'facts' | 'jars'> & { subject?: string };

export function faultsOf(finding: Seen, placeOf = (path: string): string => path): Fault[] {
  const { rule, subject = '', severity, jars, facts } = finding;
  if (severity === 'info') return [];
  if (!('references' in facts)) {
    // A family is out of step whichever of its modules are counted.
    const about = rule === 'version-skew' ? [] : jars.map(placeOf).sort();
    return [{ key: [rule, subject, ...about].join('\0'), severity }];
  }
  return facts.references
    .filter((reference) => reference.severity !== 'info')
    .map(({ from, owner, name, descriptor, kind, severity }) => ({
      key: [placeOf(facts.caller), from, owner, name, descriptor, kind].join('\0'),
      severity,
      linkage: facts,
    }));
}

export function jarsAfter(jars: readonly Jar[], moves: readonly Move[]): Jar[] {
  return jars.flatMap((jar) => {
    const here = moves.filter(({ from }) => from === jar);
    const added = here.filter(({ isAdded }) => isAdded).map(({ to }) => to);
    return [here.find(({ isAdded }) => !isAdded)?.to ?? jar, ...added];
  });
}

/** Audits again, with the moves made, each application that they touch. The other jars are not read again. */
export function faultsAfter({ moves, dropped }: Exchange, { model, jaxp }: Audit, options: AuditOptions): Fault[] {
  const places = new Map(moves.flatMap(({ from, to, isAdded }) => (isAdded ? [] : [[to.path, from.path] as const])));
  const requirements = parseRequirements(options.require);
  const touched = model.scopes.filter(({ jars }) => moves.some(({ from }) => jars.includes(from)));
  return touched.flatMap((before) => {
    options.signal?.throwIfAborted();
    const scope = new Scope(
      before.loader,
      jarsAfter(before.jars, moves).filter((jar) => !dropped.includes(jar)),
      before.context,
    );
    const tell = (activity: string): void => options.onActivity?.(`Trying other releases. ${activity}`);
    const { breaks, reach } = judgeBreaks(linkScope(scope, tell), options.entry ?? [], tell);
    const drafts = runRules({
      scope,
      found: scope.jars,
      entry: options.entry ?? [],
      isQuick: false,
      breaks,
      reach,
      jaxp,
      requirements: requirementsFor(before, model.scopes, requirements),
    });
    reach.close();
    return drafts.flatMap((draft) =>
      faultsOf({ ...draft, jars: draft.jars.map(({ path }) => path) }, (path) => places.get(path) ?? path),
    );
  });
}
