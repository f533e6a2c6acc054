import type { Scope } from '../classpath/scope.js';
import { FIRST_UNDER_JAKARTA } from '../conventions/jakarta.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { slashed, twinOf } from '../formats/java-names.js';
import { compareVersions } from '../formats/version.js';
import { Mention } from '../kernel/layout.js';
import { areOfOneProject } from '../libraries/found-families.js';
import { identityOf } from '../libraries/identity.js';
import { relationBetween } from '../libraries/relations.js';
import { typesUsedBy } from '../linkage/mentions.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';

/** How a jar stands to javax and jakarta. */
export const namespacesOf = memoized((symbols: Symbols) =>
  memoized((jar: Jar): { choosesAtRunTime: boolean; usesJakarta: boolean } => {
    const names = new Set(Array.from(typesUsedBy(jar), (owner) => symbols.text(owner)));
    return {
      choosesAtRunTime: [...names].some((name) => names.has(twinOf(name) ?? '')),
      usesJakarta: [...names].some((name) => name.startsWith('jakarta/')),
    };
  }),
);

/**
 * The other names of the javax and jakarta classes that a jar extends, and of those that it tests for: in a string,
 * under a catch for their absence, or in an annotation such as `@ConditionalOnClass`.
 */
const twinsIn = memoized((symbols: Symbols) =>
  memoized((jar: Jar): { extended: string[]; tested: string[] } => {
    const [extended, tested] = [new Set<number>(), new Set<number>()];
    for (const { info } of jar.classes()) {
      info?.mentions(Mention.Supertype, (type) => extended.add(type));
      info?.mentions(Mention.Probe | Mention.AnnotationValue, (type) => tested.add(type));
      info?.texts((text) => tested.add(text));
    }
    const twinsOf = (names: Set<number>): string[] =>
      [...names].flatMap((name) => twinOf(slashed(symbols.text(name))) ?? []);
    return { extended: twinsOf(extended), tested: twinsOf(tested) };
  }),
);

/** As jakarta.transaction-api 1.3 is, which has the javax classes. */
function isEarlierRelease(api: Jar): boolean {
  const { artifact, version } = identityOf(api);
  return (
    Object.hasOwn(FIRST_UNDER_JAKARTA, artifact) &&
    !!version &&
    compareVersions(version, FIRST_UNDER_JAKARTA[artifact]) < 0
  );
}

/**
 * Whether an API that is there under its other name is only some other jar's. Neither jar is of the wrong release,
 * and the caller tests for the API, or extends none of it while a sibling module does the test.
 */
export const canDoWithout = memoized((scope: Scope) =>
  memoized((caller: Jar) =>
    memoized((api: Jar): boolean => {
      const twins = twinsIn(scope.symbols);
      const siblings = scope.jars.filter((jar) => areOfOneProject(jar, caller));
      const isOutOfStep = siblings.some((jar) => relationBetween(caller)(jar).mismatch === 'family-out-of-step');
      const isOfApi = (name: string): boolean => scope.contenders(name).some(({ jar }) => jar === api);
      const testsForIt = (jar: Jar): boolean => twins(jar).tested.some(isOfApi);
      if (isOutOfStep || isEarlierRelease(api)) return false;
      return testsForIt(caller) || (!twins(caller).extended.some(isOfApi) && siblings.some(testsForIt));
    }),
  ),
);
