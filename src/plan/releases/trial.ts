import { type JarChange, reexamine, relink } from '../../audit/application.js';
import type { Audit } from '../../audit/audit.js';
import type { BrokenReference, LinkageFacts } from '../../contract/linkage.js';
import type { AuditOptions } from '../../contract/options.js';
import type { Finding } from '../../contract/report.js';
import type { Severity } from '../../contract/severity.js';
import type { Break } from '../../linkage/linker.js';
import { indexOfBreaks, type Relinker } from '../../linkage/relinker.js';
import { namesOf } from '../../rules/broken-references.js';
import { pathsOf } from '../../rules/rule.js';
import type { Jar } from '../../scan/jar.js';
import { groupBy } from '../../support/collections.js';
import type { Move } from './repository.js';

/** A broken reference, or a finding of another kind, that is more than a note. */
export interface Defect {
  severity: Severity;
  linkage?: LinkageFacts;
}

/** By keys that outlast a change of version. */
export type Defects = ReadonlyMap<string, Defect>;

export interface Exchange {
  moves: Move[];
  /** Modules that the new releases do without. */
  dropped: Jar[];
  /** The build resolved it: the first move brings all the rest. */
  isResolved?: boolean;
}

type Seen = Pick<Finding, 'rule' | 'severity' | 'facts' | 'jars'> & { subject?: string };
type PlaceOf = (path: string) => string;

function keyOf(caller: string, { from, owner, name, descriptor }: Partial<BrokenReference>, kind: string): string {
  return [caller, from, owner, name, descriptor, kind].join('\0');
}

export function defectsOf(findings: readonly Seen[], placeOf: PlaceOf = (path) => path): Defects {
  const defects = new Map<string, Defect>();
  const add = (key: string, defect: Defect): void => {
    if (defect.severity !== 'info' && defects.get(key)?.severity !== 'error') defects.set(key, defect);
  };
  for (const { rule, subject = '', severity, jars, facts } of findings.filter((each) => each.severity !== 'info')) {
    // A family is out of step whichever of its modules are counted.
    if (!('references' in facts))
      add([rule, subject, ...(rule === 'version-skew' ? [] : jars.map(placeOf).sort())].join('\0'), { severity });
    else
      for (const each of facts.references)
        add(keyOf(placeOf(facts.caller), each, each.kind), { severity: each.severity, linkage: facts });
  }
  return defects;
}

export function jarsAfter(jars: readonly Jar[], moves: readonly Move[]): Jar[] {
  const byJar = groupBy(moves, ({ from }) => from);
  return jars.flatMap((jar) => {
    const here = byJar.get(jar);
    if (!here) return jar;
    return [
      here.find(({ isAdded }) => !isAdded)?.to ?? jar,
      ...here.filter(({ isAdded }) => isAdded).map(({ to }) => to),
    ];
  });
}

/** The applications with some jars exchanged. The other jars are not read again. */
export class Trial {
  private readonly change: JarChange;
  private readonly placeOf: PlaceOf;
  private readonly relinkers: (Relinker | undefined)[];

  constructor(
    { moves, dropped }: Exchange,
    private readonly audited: Audit,
  ) {
    const places = new Map(moves.flatMap(({ from, to, isAdded }) => (isAdded ? [] : [[to.path, from.path] as const])));
    this.placeOf = (path) => places.get(path) ?? path;
    this.change = (jars) => jarsAfter(jars, moves).filter((jar) => !dropped.includes(jar));
    this.relinkers = audited.applications.map((application) => relink(application, this.change));
  }

  /** By linking alone: the references that it mends. Undefined if it breaks any other, however little that matters. */
  mended(): Set<string> | undefined {
    const [before, after] = [
      this.keysOf((name, _, earlier) => earlier.get(name) ?? []),
      this.keysOf((name, now) => now.link(name)),
    ];
    return [...after].every((key) => before.has(key))
      ? new Set([...before].filter((key) => !after.has(key)))
      : undefined;
  }

  /** By linking alone: whether one of these references, in a jar that stays, names a member that still does not link. */
  leavesBroken(due: Defects): boolean {
    const isDue = ({ caller, fault }: Break): boolean =>
      fault.kind !== 'missing-class' && this.placeOf(caller.jar.path) === caller.jar.path;
    return [...this.keysOf((name, now) => now.link(name).filter(isDue))].some((key) => due.has(key));
  }

  /** By a whole audit. */
  defects(options: AuditOptions): Defects {
    const onActivity = (activity: string): void => options.onActivity?.(`Trying other releases. ${activity}`);
    const drafts = this.audited.applications.flatMap((application, index) => {
      options.signal?.throwIfAborted();
      return reexamine(application, this.change, { onActivity }, this.relinkers[index]).drafts;
    });
    return defectsOf(
      drafts.map((draft) => ({ ...draft, jars: pathsOf(draft.jars) })),
      this.placeOf,
    );
  }

  /** Of the classes that are linked again. */
  private keysOf(
    breaksIn: (name: number, now: Relinker, earlier: ReadonlyMap<number, Break[]>) => readonly Break[],
  ): Set<string> {
    const keys = this.audited.applications.flatMap(({ linkage, scope }, index) => {
      const now = this.relinkers[index];
      const breaks =
        now && linkage ? [...now.callers()].flatMap((name) => breaksIn(name, now, indexOfBreaks(linkage).inClass)) : [];
      return breaks.map((each) => keyOf(this.placeOf(each.caller.jar.path), namesOf(scope, each), each.fault.kind));
    });
    return new Set(keys);
  }
}
