import type { Evidence } from '../contract/linkage.js';
import { SCAN_READER, SCANS } from '../conventions/spring.js';
import { packageRoot } from '../formats/java-names.js';
import { Mention } from '../kernel/layout.js';
import { identityOf, mainPackageOf } from '../libraries/identity.js';
import { shareWord } from '../libraries/library-packages.js';
import { isBuiltForAnother } from '../libraries/needs.js';
import { adaptsOtherVersion, relationBetween } from '../libraries/relations.js';
import type { ClassTable } from '../linkage/class-table.js';
import type { Break } from '../linkage/linker.js';
import { usesAny } from '../linkage/mentions.js';
import { isInIdleOverride, throwsWhenCalled } from '../linkage/selection.js';
import type { EntryPoints } from '../reach/entry-points.js';
import { topJars } from '../reach/top-jars.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { releaseToStart } from '../scan/release.js';
import type { Blame } from './blame.js';
import { canDoWithout, namespacesOf } from './namespaces.js';

/** Why a reference is broken, as far as that bears on how much it matters. */
export type Cause =
  | 'does-not-fit'
  /** The same, where the caller can do without the library and no own code shows that it is wanted. */
  | 'adapter-does-not-fit'
  /** The same, in code for another release: by its package, as an override, or for javax in a jar that has moved on. It spares only a warning. */
  | 'for-another-version'
  /** The JDK has dropped or closed an internal, or an API that a deployed class uses, or a scan's class reader is too old. Code that no path leads to is often meant for another Java. */
  | 'closed-by-jdk'
  /** Something is absent that the caller requires, or a call fails on this Java with some of its inputs or settings. */
  | 'required-library'
  /** The jar that is run says that the library is optional, or that another provides it, as spark-submit does. */
  | 'optional-for-executable'
  | 'other'
  /** Another folder of the distribution may bring what is missing, or nothing shows what a class reader is given. */
  | 'inputs-incomplete';

interface Inputs extends EntryPoints {
  table: ClassTable;
  own: ReadonlySet<ClassFile>;
}

export interface Diagnosis {
  cause: Cause;
  evidence: Evidence[];
}

function diagnosis(cause: Cause, ...hints: (Evidence | false | undefined)[]): Diagnosis {
  return { cause, evidence: hints.filter((hint) => typeof hint === 'string') };
}

/** A merge may have brought together in one jar what was never built together. What lies under the jar's main package was. */
function isMerged({ caller, fault: { culprit } }: Break): boolean {
  if (culprit?.jar !== caller.jar || packageRoot(culprit.packageName) === packageRoot(caller.packageName)) return false;
  const home = mainPackageOf(caller.jar);
  return !(home.includes('/') && [caller, culprit].every(({ packageName }) => packageName.startsWith(`${home}/`)));
}

function ofLibrary({ table, jarsAlone }: Inputs, broken: Break, library: Jar): Diagnosis {
  const { mismatch, isInStep, isOptional } = relationBetween(broken.caller.jar)(library);
  const hints = [mismatch, isOptional && 'declared-optional'] as const;
  if (broken.linksWith.length > 0) return diagnosis('does-not-fit', 'other-copy-links', ...hints);
  if (library === broken.caller.jar) return diagnosis(isMerged(broken) ? 'does-not-fit' : 'other', 'same-jar');
  if (isInStep) return diagnosis('other', 'family-in-step');
  // Whether another project's older implementation is handed to the code that calls a newer method is up to the application too.
  const isAdapter =
    jarsAlone &&
    (isOptional ||
      (throwsWhenCalled(broken) &&
        !mismatch &&
        !shareWord(identityOf(broken.caller.jar).artifact, identityOf(library).artifact)) ||
      isBuiltForAnother(broken.caller.jar, library, table.scope.jars));
  if (isInIdleOverride(broken) || adaptsOtherVersion(broken.caller.packageName, library))
    return diagnosis('for-another-version', ...hints);
  return diagnosis(isAdapter ? 'adapter-does-not-fit' : 'does-not-fit', ...hints);
}

function causeOfInternal({ table, jarsAlone, executable }: Inputs, { fault, place, at }: Break): Cause {
  const { isJavaAssumed } = table.scope.context;
  // What is closed serves one feature in a method, and in a static initializer every use of the class.
  if (fault.closedModule !== undefined && place === 'code') return isJavaAssumed ? 'other' : 'required-library';
  // The inputs may not show which Java starts them, nor with which packages opened. Only reflection has an `at`.
  const isStartUnknown =
    jarsAlone || (isJavaAssumed && (executable !== undefined || at !== undefined || place === 'code'));
  return isStartUnknown ? 'required-library' : 'closed-by-jdk';
}

/** Any other user of a class reader may never give it a class of the application. */
function scansOwnCode({ table, ownFiles }: Inputs, { caller }: Break): boolean {
  const scans = new Set(SCANS.map((name) => table.scope.symbols.of(name)));
  return (
    caller.name === SCAN_READER && ownFiles.some(({ info }) => info && usesAny(info, scans, Mention.ClassAnnotation))
  );
}

function ofJdk(inputs: Inputs, broken: Break, why: Extract<Blame, { on: 'jdk' }>['why']): Diagnosis {
  const { fault } = broken;
  if (why === 'internal') return diagnosis(causeOfInternal(inputs, broken), 'jdk-internal');
  if (fault.kind === 'ignored-annotation') return diagnosis('closed-by-jdk', 'removed-from-jdk');
  if (fault.reads?.refusesOwn === false) return diagnosis('inputs-incomplete');
  if (why === 'behaviour')
    return diagnosis(fault.reads && scansOwnCode(inputs, broken) ? 'closed-by-jdk' : 'required-library');
  if (isInIdleOverride(broken)) return diagnosis('for-another-version');
  // The JDK adds methods to its interfaces, and expects older implementations to lack them.
  return diagnosis(fault.kind === 'unimplemented-method' ? 'other' : 'does-not-fit');
}

function ofAbsence(
  { table, jarsAlone, executable, deployed, own }: Inputs,
  broken: Break,
  { need, inJdk, twin }: Extract<Blame, { on: 'absent' }>,
): Diagnosis {
  const { scope } = table;
  const { caller, fault, linksWith } = broken;
  const hints = [
    twin && 'jakarta-twin',
    inJdk && (inJdk === 'later' ? 'later-jdk' : 'removed-from-jdk'),
    need !== 'unsaid' && (`declared-${need}` as const),
    linksWith.length > 0 && 'other-copy-links',
  ] as const;
  // A jar that needs a Java which had dropped the class already has always run without it.
  const wasGiven =
    inJdk === 'removed' &&
    releaseToStart(caller.jar) <= (scope.platform.lastReleaseWith(scope.symbols.text(fault.owner)) ?? 0);
  if (need === 'optional' && caller.jar === executable?.jar) return diagnosis('optional-for-executable', ...hints);
  // While the JDK had the class, no run ever showed that the jar can do without it.
  if (need === 'optional' && wasGiven && !scope.context.isJavaAssumed) return diagnosis('required-library', ...hints);
  if (need === 'optional' || (twin && namespacesOf(scope.symbols)(caller.jar).choosesAtRunTime))
    return diagnosis('other', ...hints);
  const isLeftover =
    twin && scope.symbols.text(fault.owner).startsWith('javax/') && namespacesOf(scope.symbols)(caller.jar).usesJakarta;
  if (isLeftover) return diagnosis('for-another-version', ...hints);
  if (twin && canDoWithout(scope)(caller.jar)(twin)) return diagnosis('required-library', ...hints);
  if (twin || linksWith.length > 0) return diagnosis('does-not-fit', ...hints);
  // Whoever brings in a jar may have excluded what it requires, and knows best.
  const isRequired = own.has(caller) || (need === 'required' && (!jarsAlone || topJars(table).has(caller.jar)));
  // The application chose that very class, and all of it is taken to run.
  if (wasGiven && deployed.has(caller.name)) return diagnosis('closed-by-jdk', ...hints);
  return diagnosis(isRequired || wasGiven ? 'required-library' : 'other', ...hints);
}

export function diagnose(inputs: Inputs, broken: Break, blame: Blame): Diagnosis {
  if (blame.on === 'jdk') return ofJdk(inputs, broken, blame.why);
  const found = blame.on === 'jar' ? ofLibrary(inputs, broken, blame.jar) : ofAbsence(inputs, broken, blame);
  const mayBeElsewhere = blame.on === 'absent' || (!blame.isCertain && broken.linksWith.length === 0);
  const { loader } = inputs.table.scope;
  const { mayBeJoined } = loader.shared ?? loader;
  return mayBeElsewhere && mayBeJoined ? { ...found, cause: 'inputs-incomplete' } : found;
}
