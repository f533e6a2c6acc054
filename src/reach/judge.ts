import { internalBreaks } from '../linkage/jdk-internals.js';
import type { Linkage } from '../linkage/link-scope.js';
import type { Break } from '../linkage/linker.js';
import type { Jar } from '../scan/jar.js';
import { type Blame, Blamer } from './blame.js';
import { executableIn, ownCode } from './entry-points.js';
import { type Verdict, verdictOn } from './verdict.js';
import { type NamesInUse, WhatRuns } from './what-runs.js';

export interface JudgedBreak extends Break, Verdict {
  blame: Blame;
  /** From an entry point to the code that holds the reference, if that is why it matters. */
  path?: string[];
}

export interface Judged {
  breaks: JudgedBreak[];
  /** The jars of which some class loads. */
  jarsInUse: ReadonlySet<Jar>;
  names: NamesInUse;
}

/** Works out what runs, and weighs each broken reference by it. */
export function judgeBreaks(
  { linker, breaks: linked }: Linkage,
  entries: readonly string[],
  tell?: (activity: string) => void,
): Judged {
  const { table } = linker;
  const { scope } = table;
  const own = ownCode(scope, entries);
  const breaks = [...linked, ...internalBreaks(table, own)];
  const blamer = new Blamer(table, breaks);
  const runs = new WhatRuns(linker, breaks, own, entries.length > 0 ? undefined : executableIn(scope), tell);
  const judge = (broken: Break): JudgedBreak => {
    const { caller, fault, place, ifFirst, linksWith, isCopysFault } = broken;
    const blame = blamer.blame(broken);
    const reach = runs.reachOf(broken);
    const { severity, evidence } = verdictOn({
      scope,
      broken,
      blame,
      reach,
      isOwn: runs.own.has(caller),
      isJarInUse: runs.jarsInUse.has(caller.jar),
      hasApplication: own.length > 0,
    });
    const hasPath = severity !== 'info' && (reach.way === 'certain' || reach.way === 'possible');
    const path = hasPath ? reach.path() : undefined;
    return { caller, fault, place, ifFirst, linksWith, isCopysFault, blame, severity, evidence, path };
  };
  try {
    // A type that only a signature names is not worth a note.
    const unlisted = runs
      .follow()
      .map(judge)
      .filter(({ severity }) => severity !== 'info');
    return { breaks: [...breaks.map(judge), ...unlisted], jarsInUse: runs.jarsInUse, names: runs.names };
  } finally {
    runs.close();
  }
}
