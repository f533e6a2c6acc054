import type { DuplicateClassFacts, RuleName } from '../contract/facts.js';
import type { Finding, FindingOf } from '../contract/report.js';
import { LOGGER_BINDER } from '../conventions/logging.js';
import { dotted, packageOf, slashed } from '../formats/java-names.js';
import { isClassNotFound, type TraceError } from '../formats/stack-trace/stack-trace.js';
import { symptomIn } from '../formats/stack-trace/symptoms.js';

/** `holders` are the jars that have the error's class, or seem named for it. */
type Test<Rule extends RuleName> = (error: TraceError, finding: FindingOf<Rule>, holders: readonly string[]) => boolean;

function packageIn({ packageName, owner = '' }: TraceError): string {
  return packageName ?? dotted(packageOf(slashed(owner)));
}

function isRefusal({ type, message }: TraceError, words: string): boolean {
  return type === 'SecurityException' && message.includes(words);
}

function isUnread(error: TraceError, { severity, jars }: Finding, holders: readonly string[]): boolean {
  const isLoadFailure = isClassNotFound(error) || error.type === 'ClassFormatError';
  return isLoadFailure && severity === 'error' && jars.some((jar) => holders.includes(jar));
}

/** The caller need not be on the path: copies that differ in what the error names explain it all the same. */
function differsAsNamed(error: TraceError, { name, members = [] }: DuplicateClassFacts['classes'][number]): boolean {
  if (name !== error.owner && name !== error.other) return false;
  return members.some(({ member }) =>
    error.member === undefined
      ? /(class|interface)$|^supertype/.test(member)
      : ` ${member}(`.includes(` ${error.member}(`),
  );
}

const TESTS: { [Rule in RuleName]?: Test<Rule> } = {
  'sealed-package': (error, { facts }) =>
    isRefusal(error, 'seal') && facts.packages.some(({ name }) => name === packageIn(error)),
  'signer-mismatch': (error, { facts }) => isRefusal(error, 'signer') && facts.packages.includes(packageIn(error)),
  'broken-signature': (error, { facts }) => isRefusal(error, facts.error),
  'class-version': ({ type, owner }, { facts }) =>
    type === 'UnsupportedClassVersionError' && facts.classes.some(({ name }) => name === owner),
  'broken-provider': ({ type, message, owner }, { facts }) =>
    /Configuration|NotFound/.test(type) &&
    (facts.service === owner || facts.problems.some(({ provider }) => message.includes(provider))),
  'module-conflict': ({ type, message }, { facts, jars }) =>
    /^(Find|Resolution|LayerInstantiation)Exception$/.test(type) &&
    [...facts.modules, ...facts.names, ...jars.map((jar) => jar.replace(/^.*\//, ''))].some((name) =>
      message.includes(name),
    ),
  'platform-overlap': (error, { facts }) =>
    isRefusal(error, 'Prohibited')
      ? facts.packages.includes(packageIn(error))
      : facts.classes.includes(error.owner ?? '') &&
        (facts.winner === 'nobody' ? isClassNotFound(error) : /^(Linkage|ClassCast)/.test(error.type)),
  'logging-conflict': ({ message, owner }, { facts }) =>
    (facts.conflict === 'no-binding' && owner === dotted(LOGGER_BINDER)) ||
    symptomIn(message) === (facts.conflict === 'wrong-generation' ? 'no-binding' : facts.conflict),
  'provider-conflict': ({ message }, { facts }) =>
    symptomIn(message) === 'old-xml-parser' && facts.services.some(({ replaces }) => replaces),
  'invalid-manifest': isUnread,
  'unreadable-archive': isUnread,
  'duplicate-class': (error, { facts }) =>
    !isClassNotFound(error) && facts.classes.some((each) => differsAsNamed(error, each)),
};

/** Whether a finding that is not about a broken reference accounts for the error. */
export function accountsFor(error: TraceError, finding: Finding, holders: readonly string[]): boolean {
  const test = TESTS[finding.rule] as
    | ((error: TraceError, finding: Finding, holders: readonly string[]) => boolean)
    | undefined;
  return test?.(error, finding, holders) ?? false;
}
