import type { Loaded } from '../audit/audit.js';
import { parseRequirements } from '../audit/requirements.js';
import type { Model } from '../classpath/model.js';
import type { Scope } from '../classpath/scope.js';
import { signatureRefusal } from '../classpath/signatures.js';
import type { RelocatedCopy, WhichCandidate, WhichResult } from '../contract/answers.js';
import type { WhichOptions } from '../contract/options.js';
import { dotted, releaseOfClassVersion, slashed } from '../formats/java-names.js';
import { contentAt, relocatedCopies } from '../libraries/contents.js';
import { linkScope } from '../linkage/link-scope.js';
import { requirementsFor, testRequirement } from '../rules/required-version.js';
import { VERSIONED } from '../scan/index-entries.js';
import type { ClassFile } from '../scan/jar.js';
import { groupBy, memoized, unique } from '../support/collections.js';
import { JarclashError } from '../support/errors.js';
import { listed } from '../support/words.js';
import { judgeBreaks } from '../verdict/judge.js';
import { load, withUnreadNotes } from './load.js';
import { failsToDefine, type Located, locate, namesEndingIn } from './locate.js';

type Found = Located & { scope: Scope };

const MOST_SUGGESTIONS = 5;

function distinctValues<T>(values: readonly T[]): T[] {
  return [...groupBy(values, (value) => JSON.stringify(value)).values()].map(([first]) => first);
}

/** Each application answers for itself, so a copy in one is never hidden by a copy in another. */
function mergedCandidates(found: readonly Found[]): WhichCandidate[] {
  const all = found.flatMap(({ candidates }) => candidates);
  return [...groupBy(all, ({ path }) => path).values()].map(
    (same) =>
      same.find(({ status }) => status === 'may-win') ?? same.find(({ status }) => status === 'wins') ?? same[0],
  );
}

/** What the JVM throws when it reads this copy. */
function errorOf(file: ClassFile, release: number): string | undefined {
  const { jar, entry, info, packageName } = file;
  if (failsToDefine(jar, packageName)) return 'ClassNotFoundException, because its manifest is invalid';
  if (jar.damaged.has(entry.name)) return `an error: ${jar.damaged.get(entry.name)}`;
  const refusal = signatureRefusal(file);
  if (refusal) return `SecurityException: ${refusal.error}`;
  const needs = info ? releaseOfClassVersion(info.majorVersion) : 0;
  return needs > release ? `UnsupportedClassVersionError: it needs Java ${needs}` : undefined;
}

function notesOn(name: string, found: readonly Found[], { scopes, release }: Loaded['model']): string[] {
  if (found.length === 0) {
    const similar = unique(scopes.flatMap((scope) => namesEndingIn(scope, name))).sort();
    return similar.length > 0 ? [`Did you mean ${listed(similar, MOST_SUGGESTIONS, 'or')}?`] : [];
  }
  const notes = unique(found.flatMap(({ files }) => files)).flatMap((file) => {
    const error = errorOf(file, release);
    return error ? `Loading it from ${file.jar.path} throws ${error}.` : [];
  });
  if (found.length > 1 && mergedCandidates(found).filter(({ status }) => status !== 'hidden').length > 1) {
    notes.push(`${listed(found.map(({ scope }) => scope.loader.name))} each load it for themselves.`);
  }
  if (release === 8 && found.some(({ candidates }) => candidates[0].path === 'jdk')) {
    notes.push('Java 8 also gives an implementation version and vendor, which depend on its build.');
  }
  return notes;
}

function relocatedIn({ scopes }: Model, given: string): RelocatedCopy[] {
  const name = slashed(given.replace(/\.class$/, ''));
  const copies = (name.includes('/') ? scopes : []).flatMap((scope) =>
    scope.jars.flatMap((jar) =>
      relocatedCopies(scope, jar, name).map((file): RelocatedCopy => {
        const { group = null, artifact = null, version = null } = contentAt(scope, jar, file.packageName) ?? {};
        return { path: jar.path, name: dotted(file.name), group, artifact, version };
      }),
    ),
  );
  return distinctValues(copies);
}

function callPaths({ scopes }: Model, entries: readonly string[]): (className: string) => string[] | null {
  const reachIn = memoized((scope: Scope) => judgeBreaks(linkScope(scope), entries).reach);
  return (name) => {
    for (const scope of scopes.filter((each) => each.copiesOf(name).length > 0)) {
      const path = reachIn(scope).pathToClass(name);
      reachIn(scope).close();
      if (path) return path.steps;
    }
    return null;
  };
}

/** @internal */
export function whichIn(loaded: Loaded, name: string, required?: readonly string[]): WhichResult {
  const { scopes, release } = loaded.model;
  const header = withUnreadNotes(loaded);
  const found = scopes.flatMap((scope): Found[] => {
    const located = locate(scope, name);
    return located ? [{ ...located, scope }] : [];
  });
  const packageName = found[0]?.packageName;
  const candidates = mergedCandidates(found);
  const loadable = candidates.filter(({ status }) => status !== 'hidden');
  const files = found.flatMap((located) => located.files);
  const alwaysThrows = files.length > 0 && files.every((file) => errorOf(file, release));

  const packageCandidates = distinctValues(found.flatMap(({ answers }) => answers));
  const answers = distinctValues(packageCandidates.map(({ path: _, ...metadata }) => metadata));
  const wanted = parseRequirements(required, dotted(packageName ?? name));
  const outcomes = scopes.flatMap((scope) =>
    requirementsFor(scope, scopes, wanted).map((requirement) => testRequirement(scope, requirement)),
  );
  const requirements = distinctValues(outcomes);
  return {
    ...header,
    notes: [...header.notes, ...notesOn(name, found, loaded.model)],
    command: 'which',
    name,
    kind: found[0]?.kind ?? null,
    winner: loadable.length === 1 && loadable[0].status === 'wins' ? loadable[0].path : null,
    candidates,
    orderDependent: found.some(({ orderDependent }) => orderDependent),
    package: answers.length === 1 ? answers[0] : null,
    packageCandidates,
    requirements,
    passed: loadable.length > 0 && !alwaysThrows && requirements.every(({ met }) => met),
  };
}

/** Says where a class, a package or a resource loads from, and what java.lang.Package returns for it. */
export async function which(name: string, options: WhichOptions): Promise<WhichResult> {
  if (typeof name !== 'string' || name.trim() === '') {
    throw new JarclashError('which takes the name of a class, a package or a resource, such as com.acme.Widget.');
  }
  const loaded = await load(options, { quick: true, findsHeld: true });
  const result = whichIn(loaded, name, options.require);
  const relocated = relocatedIn(loaded.model, name);
  const classes = result.kind === 'class' && result.winner !== 'jdk' ? result.candidates[0].entry : undefined;
  if (options.quick || (!classes && relocated.length === 0)) return { ...result, relocated };
  // Only now is every class worth reading.
  const pathTo = callPaths(
    (await load({ ...options, repository: undefined }, { quick: false })).model,
    options.entry ?? [],
  );
  return {
    ...result,
    calls: classes ? pathTo(classes.replace(VERSIONED, '$2').replace(/\.class$/, '')) : undefined,
    relocated: relocated.map((copy) => ({ ...copy, calls: pathTo(slashed(copy.name)) })),
  };
}
