import type { Scope } from '../classpath/scope.js';
import type { NoFix } from '../contract/fix.js';
import { dotted } from '../formats/java-names.js';
import type { Break } from '../linkage/linker.js';
import { type Draft, pathsOf } from '../rules/rule.js';
import { unique } from '../support/collections.js';
import { clashesOf } from './causes.js';
import type { FixContext, FixDraft } from './fix-draft.js';
import { removalCandidates } from './removal-candidates.js';

function exampleOf(scope: Scope, breaks: readonly Break[]): string {
  const texts = breaks.map(({ caller, fault }) => {
    const member = fault.member >= 0 ? `.${scope.symbols.member(fault.member).name}` : '';
    return `${caller.jar.location.fileName} needs ${dotted(scope.symbols.text(fault.owner))}${member}`;
  });
  return texts.sort()[0];
}

function hostsIn(draft: Draft): string[] {
  if (draft.rule === 'version-conflict')
    return draft.facts.copies.filter(({ embedded }) => embedded).map(({ jar }) => jar);
  const clashes = draft.rule === 'fat-jar' && clashesOf(draft).length > 0;
  return clashes ? pathsOf(draft.jars) : [];
}

export function removalFix({ scope, credibleByLibrary, simulator }: FixContext, draft: Draft): FixDraft | undefined {
  const candidates = removalCandidates(scope, draft);
  const involved = unique([...draft.jars, ...candidates.flat()]);
  const toCure = involved
    .flatMap((jar) => credibleByLibrary.get(jar) ?? [])
    .filter(({ linksWith }) => linksWith.some((jar) => involved.includes(jar)));
  const attempts: NoFix['attempts'] = [];
  for (const removed of candidates) {
    if (!simulator) return { action: 'remove', remove: pathsOf(removed), verified: false };
    const { broken, isCured } = simulator.simulate(removed);
    const left = broken.length === 0 ? toCure.filter((each) => !isCured(each)) : [];
    if (broken.length + left.length === 0) return { action: 'remove', remove: pathsOf(removed), verified: true };
    const example = exampleOf(scope, broken.length > 0 ? broken : left);
    attempts.push({
      remove: pathsOf(removed),
      breaks: broken.length,
      leavesBroken: left.length,
      example,
    });
  }
  const embeddedIn = unique(hostsIn(draft));
  const needsAnswer = attempts.length + embeddedIn.length > 0 || draft.rule === 'duplicate-class';
  return needsAnswer && draft.severity !== 'info'
    ? { action: 'none', verified: false, embeddedIn, attempts }
    : undefined;
}
