import { keyOfJars } from '../classpath/overlaps.js';
import type { JarSet } from '../classpath/remaining-packages.js';
import type { Scope } from '../classpath/scope.js';
import type { NoFix, RemoveFix } from '../contract/fix.js';
import { dotted, packageOf } from '../formats/java-names.js';
import { keyOfBreak, type Linkage } from '../linkage/link-scope.js';
import type { Break } from '../linkage/linker.js';
import { entryPointsOf } from '../reach/entry-points.js';
import type { Draft } from '../rules/rule.js';
import { pathsOf } from '../rules/rule.js';
import type { Jar } from '../scan/jar.js';
import { compareText, getOrCreate, lazy, memoized, sortedBy, unique } from '../support/collections.js';
import { requireMemory } from '../support/memory.js';
import type { Judged } from '../verdict/judge.js';
import type { Candidate } from './candidate.js';
import { harmOf } from './harms.js';
import { countsOf, lossesOf } from './losses.js';
import { effectOfRemoval, type RemovalEffect } from './removal.js';

/** One application, after its rules have run. A quick run has neither linked nor judged it. */
export interface Examined {
  scope: Scope;
  entry: readonly string[];
  drafts: readonly Draft[];
  linkage?: Linkage;
  judged?: Judged;
}

const NO_JARS: ReadonlySet<Jar> = new Set();

type Objection = Omit<NoFix['attempts'][number], 'remove'>;
export type Outcome = Objection | Pick<RemoveFix, 'verified' | 'loses' | 'ownLoadersIn' | 'unreachedBreak'>;

/** The references that a removal has to mend, and the jars of their conflict. */
interface ToCure {
  breaks: readonly Break[];
  among: readonly Jar[];
}

export function objection(harm: string): Outcome {
  return { breaks: 0, leavesBroken: 0, example: harm };
}

/** What a third jar needs tells most, and what a compiler made up for a library's own use tells least. */
export function exampleOf(scope: Scope, breaks: readonly Break[]): string {
  const examples = breaks.map(({ caller, fault }) => {
    const { jar, name } = caller;
    const owner = scope.symbols.text(fault.owner);
    const member = fault.member >= 0 ? `.${scope.symbols.member(fault.member).name}` : '';
    const rank = Number(jar.packages.has(packageOf(owner))) + Number(member.includes('$'));
    return {
      rank,
      text: `${jar.location.isFolder ? dotted(name) : jar.location.fileName} needs ${dotted(owner)}${member}`,
    };
  });
  return examples.sort((a, b) => a.rank - b.rank || compareText(a.text, b.text))[0].text;
}

function uncured({ breaks, among }: ToCure, effect: RemovalEffect | undefined, gone: JarSet): Break[] {
  const idle = new Set(effect?.idle.map(keyOfBreak));
  return breaks.filter((each) => {
    const key = keyOfBreak(each);
    if (idle.has(key) || gone.has(each.caller.jar)) return false;
    const isRelinked = effect?.left.has(key);
    // One under a catch, or one that the verifier finds, is not linked again. It goes with the copies that cause it.
    if (!isRelinked && each.ifFirst.length > 0 && each.ifFirst.every((jar) => gone.has(jar))) return false;
    // What breaks only if a jar outside the conflict loads first waits for that jar's own step.
    return (isRelinked ? effect?.left.get(key) : each)?.ifFirst.every((jar) => among.includes(jar));
  });
}

/** Tells whether one application can do without some jars. */
export class RemovalCheck {
  readonly entryPoints = lazy(() => entryPointsOf(this.application.scope, this.application.entry));
  private readonly ownCode = lazy(() => new Set(this.entryPoints().ownFiles));
  private readonly effectsAfter = memoized((_earlier: ReadonlySet<Jar>) => new Map<string, RemovalEffect>());

  /** Code that names the file of another jar puts class paths together by itself. */
  private readonly loaderMakers = lazy((): Jar[] => {
    const { scope, judged } = this.application;
    const holders = scope.atHand
      .filter(({ location }) => !location.isFolder)
      .flatMap((named) => judged?.reach.holdersOf(named.location.fileName, (jar) => jar !== named) ?? []);
    return sortedBy(unique(holders), ({ path }) => path);
  });

  constructor(private readonly application: Examined) {}

  hasAny(jars: readonly Jar[]): boolean {
    return jars.some((jar) => this.application.scope.positionOf(jar) >= 0);
  }

  check(candidate: Candidate, earlier: ReadonlySet<Jar>, toCure: ToCure = { breaks: [], among: [] }): Outcome {
    const { scope, linkage, judged } = this.application;
    requireMemory();
    const removed = candidate.removed.filter((jar) => scope.positionOf(jar) >= 0);
    // Many findings lead to one removal. A plan only adds to its set of earlier jars, so the size tells its state.
    const effects = this.effectsAfter(earlier.size === 0 ? NO_JARS : earlier);
    // To keep the later release is worth a break in code that the application never runs.
    const maySpare = !this.entryPoints().jarsAlone && removed.every((jar) => candidate.heirOf(jar) !== 'none');
    const reach = judged?.reach;
    const neverRun = (breaks: readonly Break[]): boolean =>
      maySpare && !!reach && [...reach.of(breaks).values()].every((way) => way === 'not-reached');
    const key = `${earlier.size} ${maySpare} ${keyOfJars(removed)}`;
    const effect =
      linkage &&
      getOrCreate(effects, key, () =>
        effectOfRemoval(linkage, removed, earlier.size === 0 ? NO_JARS : earlier, neverRun),
      );
    reach?.close();
    if (effect?.broken.length)
      return { breaks: effect.broken.length, leavesBroken: 0, example: exampleOf(scope, effect.broken) };
    const gone = { has: (jar: Jar): boolean => earlier.has(jar) || removed.includes(jar) };
    const left = uncured(toCure, effect, gone);
    if (left.length > 0) return { breaks: 0, leavesBroken: left.length, example: exampleOf(scope, left) };

    const after = scope.without(gone);
    const losses = lossesOf(scope, after, removed, gone);
    const lost = { ...losses, classes: losses.classes.filter((file) => !candidate.isMeant?.(file)) };
    const harm = harmOf({
      ...candidate,
      removed,
      whole: scope,
      after,
      gone,
      lost,
      ownCode: this.ownCode(),
      jarsAlone: this.entryPoints().jarsAlone,
      reach,
    });
    const makers = harm ? [] : this.loaderMakers().filter((jar) => !gone.has(jar));
    reach?.close();
    if (harm) return objection(harm);
    // A binding's classes are used until it goes, so it would be untrue to count them as unused.
    const isWorthSaying = !candidate.isMeant && losses.classes.length + losses.resources.length > 0;
    return {
      verified: effect !== undefined,
      ...(isWorthSaying && { loses: countsOf(losses) }),
      ...(effect?.idle.length && { unreachedBreak: exampleOf(scope, effect.idle) }),
      ...(makers.length > 0 && { ownLoadersIn: pathsOf(makers) }),
    };
  }
}
