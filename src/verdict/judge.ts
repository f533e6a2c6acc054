import { internalBreaks } from '../linkage/jdk-internals.js';
import type { Linkage } from '../linkage/link-scope.js';
import type { Break } from '../linkage/linker.js';
import { executableIn, ownCode } from '../reach/entry-points.js';
import { launch } from '../reach/launch.js';
import type { Path } from '../reach/paths.js';
import { type Reach, Reachability } from '../reach/reachability.js';
import { watchMemory } from '../support/memory.js';
import { type Blame, Blamer } from './blame.js';
import { type Case, type Verdict, verdictOn } from './severity.js';

export interface JudgedBreak extends Break, Verdict {
  /** What the linker found, which is what `reach` knows it by. */
  linked: Break;
  blame: Blame;
  /** From an entry point to the code that holds the reference, if that is why it matters. */
  path?: Path;
}

export interface Judged {
  breaks: JudgedBreak[];
  /** For the questions of rules and fixes. */
  reach: Reachability;
}

/** No answer could give a reference a higher severity than this one. */
function worstReach(isCertain: boolean): Reach {
  const [yes, no] = [(): boolean => true, (): boolean => false];
  return {
    way: 'reached',
    isSwallowed: false,
    isCertain: isCertain ? yes : no,
    isBehindVersionTest: no,
    isJarInUse: yes,
  };
}

const [CERTAIN, POSSIBLE] = [worstReach(true), worstReach(false)];

/** Weighs each broken reference. It asks whether one is reached only if the answer can make it more than a note. */
export function judgeBreaks(linkage: Linkage, entries: readonly string[], tell?: (activity: string) => void): Judged {
  const { table } = linkage.linker;
  const { scope } = table;
  const own = ownCode(scope, entries);
  const breaks = [...linkage.breaks, ...internalBreaks(table, own)];
  const blamer = new Blamer(table, breaks);
  const executable = entries.length > 0 ? undefined : executableIn(scope);
  const reach = new Reachability(() => launch({ ...linkage, breaks }, own, executable, tell));
  const judge = (broken: Break, blame: Blame, answer: Reach): JudgedBreak => {
    watchMemory();
    const { caller, fault, place, ifFirst, linksWith, isCopysFault } = broken;
    const one: Case = {
      scope,
      broken,
      blame,
      reach: answer,
      isOwn: reach.isOwn(caller),
      hasApplication: own.length > 0,
    };
    const { severity, evidence } = verdictOn(one);
    return {
      linked: broken,
      caller,
      fault,
      place,
      ifFirst,
      linksWith,
      isCopysFault,
      blame,
      severity,
      evidence,
      path: undefined,
    };
  };
  const judged = [...breaks, ...linkage.implicit].map((broken) =>
    judge(broken, blamer.blame(broken), reach.mayBeCertain(broken) ? CERTAIN : POSSIBLE),
  );
  const open = judged.filter(({ severity }) => severity !== 'info');
  const answers = reach.of(open.map(({ linked }) => linked));
  const unreached = new Set<JudgedBreak>();
  for (const [index, each] of open.entries()) {
    const { way } = answers[index];
    const { severity, evidence } = Object.assign(each, judge(each.linked, each.blame, answers[index]));
    if (!evidence.includes('guarded')) evidence.push(way === 'reached' && reach.isOwn(each.caller) ? 'own-code' : way);
    if (severity !== 'info' && way === 'reached') each.path = reach.pathTo(each.linked);
    if (way === 'not-reached') unreached.add(each);
  }
  // What only the verifier or reflection comes to is worth a word only if they do, and if it matters.
  const isListed = (each: JudgedBreak, index: number): boolean =>
    index < breaks.length || (each.severity !== 'info' && !unreached.has(each));
  return { breaks: judged.filter(isListed), reach };
}
