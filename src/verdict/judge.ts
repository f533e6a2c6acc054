import type { Evidence } from '../contract/linkage.js';
import type { Severity } from '../contract/severity.js';
import { jdkBreaks } from '../linkage/jdk/jdk-breaks.js';
import type { Linkage } from '../linkage/link-scope.js';
import type { Break } from '../linkage/linker.js';
import { entryPointsOf } from '../reach/entry-points.js';
import { launch } from '../reach/launch.js';
import type { Path } from '../reach/paths.js';
import { Reachability, runs } from '../reach/reachability.js';
import { watchMemory } from '../support/memory.js';
import { type Blame, Blamer } from './blame.js';
import { diagnose } from './causes.js';
import { SEVERITY } from './severity.js';

export interface JudgedBreak extends Break {
  /** What the linker found, which is what `reach` knows it by. */
  linked: Break;
  blame: Blame;
  severity: Severity;
  evidence: Evidence[];
  /** From an entry point to the code that holds the reference, if that is why it matters. */
  path?: Path;
}

export interface Judged {
  breaks: JudgedBreak[];
  /** For the questions of rules and fixes. */
  reach: Reachability;
}

/** Weighs each broken reference. It asks whether one is reached only if the answer can make it more than a note. */
export function judgeBreaks(linkage: Linkage, entries: readonly string[], tell?: (activity: string) => void): Judged {
  const { table } = linkage.linker;
  const entryPoints = entryPointsOf(table.scope, entries);
  const breaks = [...linkage.breaks, ...jdkBreaks(table, entryPoints.ownFiles)];
  const blamer = new Blamer(table, breaks);
  const own = new Set(entryPoints.ownFiles);
  // A closure would keep all that this function works with for as long as the audit.
  const reach = new Reachability(launch.bind(undefined, { ...linkage, breaks }, entryPoints, tell));
  const inputs = { ...entryPoints, table, own };
  const diagnosed = [...breaks, ...linkage.implicit].map((broken) => {
    watchMemory();
    const blame = blamer.blame(broken);
    return { broken, blame, ...diagnose(inputs, broken, blame) };
  });
  const open = diagnosed.filter(
    ({ broken, cause }) => SEVERITY[cause][reach.mayBeCertain(broken) ? 'certain' : 'reached'] !== 'info',
  );
  const ways = reach.of(open.map(({ broken }) => broken));

  const judged = diagnosed.flatMap(({ broken, blame, cause, evidence }, index): JudgedBreak | [] => {
    watchMemory();
    const { caller, fault, place, at, ifFirst, linksWith, isCopysFault } = broken;
    const dependsOnJava = blame.on === 'jdk' || (blame.on === 'absent' && blame.inJdk !== undefined);
    const found = ways.get(broken);
    let way = found;
    if (runs(found) && dependsOnJava && reach.isBehindVersionTest(broken)) way = 'guarded';
    // No author of a fat jar chose what a later Java takes away.
    else if (runs(found) && dependsOnJava && own.has(caller) && !table.scope.context.isJavaAssumed) way = 'certain';
    const isRemote = cause === 'closed-by-jdk' && way === 'reached' && reach.isBehindFailure(broken);
    const severity = way ? SEVERITY[isRemote ? 'required-library' : cause][way] : 'info';
    // What only the verifier or reflection comes to is worth a word only if they do, and if it matters.
    if (index >= breaks.length && (severity === 'info' || !runs(way))) return [];
    // Libraries are full of code for other releases of Java.
    if (index >= linkage.breaks.length && severity === 'info' && !fault.reads && !reach.isOwn(caller)) return [];
    if (way) evidence.push(runs(way) ? (reach.isOwn(caller) ? 'own-code' : 'reached') : way);
    const path = severity !== 'info' && runs(way) ? reach.pathTo(broken) : undefined;
    return {
      linked: broken,
      caller,
      fault,
      place,
      at,
      ifFirst,
      linksWith,
      isCopysFault,
      blame,
      severity,
      evidence,
      path,
    };
  });
  return { breaks: judged, reach };
}
