import type { Loaded } from '../audit/audit.js';
import { type JaxpChoice, lookUpJaxp } from '../classpath/jaxp.js';
import type { Scope } from '../classpath/scope.js';
import type { JaxpResult } from '../contract/answers.js';
import type { JaxpCandidate, JaxpFactoryReport } from '../contract/jaxp.js';
import type { ScanOptions } from '../contract/options.js';
import { packageOf, slashed } from '../formats/java-names.js';
import { contentAt } from '../libraries/contents.js';
import { identityOf } from '../libraries/identity.js';
import { load, withUnreadNotes } from './load.js';

function candidatesOf(scope: Scope, { implementation, via, declaredBy, sources, fault }: JaxpChoice): JaxpCandidate[] {
  const at = (source: string | null, version: string | null): JaxpCandidate => ({
    implementation,
    source,
    version,
    via,
    declaredBy: declaredBy?.path,
    fault,
  });
  if (sources.length === 0) return [fault ? at(null, null) : at('jdk', String(scope.platform.release))];
  return sources.map((jar) =>
    at(jar.path, (contentAt(scope, jar, packageOf(slashed(implementation))) ?? identityOf(jar)).version ?? null),
  );
}

/** @internal */
export function jaxpReports({ model: { scopes }, jaxp }: Loaded): JaxpFactoryReport[] {
  return scopes.flatMap((scope) =>
    lookUpJaxp(scope, jaxp).map(({ factory, choices, losers }) => {
      const candidates = choices.flatMap((choice) => candidatesOf(scope, choice));
      const only = candidates.length === 1 && !candidates[0].fault ? candidates[0] : undefined;
      return {
        factory: factory.factory,
        implementation: choices.length === 1 && !choices[0].fault ? choices[0].implementation : null,
        source: only?.source ?? null,
        version: only?.version ?? null,
        via: choices[0].via,
        orderDependent: candidates.length > 1 && candidates.some(({ fault }) => !fault),
        error: choices.some(({ fault }) => fault) ? factory.error : undefined,
        candidates,
        losers: losers.flatMap((choice) => candidatesOf(scope, choice)),
        restore: `-D${factory.property}=${factory.builtIn}`,
        application: scopes.length > 1 ? scope.loader.name : undefined,
      };
    }),
  );
}

/** Says which implementation each JAXP factory gets, from where, and why. */
export async function jaxp(options: ScanOptions): Promise<JaxpResult> {
  // Whether a provider can be used shows only in its class files.
  const loaded = await load(options, { quick: false });
  const header = withUnreadNotes(loaded);
  const endorsed = loaded.model.jars.filter(({ loader }) => loader.kind === 'endorsed');
  const notes = endorsed.map(({ path }) => `${path} is endorsed, so its classes and services files come first.`);
  return { ...header, notes: [...header.notes, ...notes], command: 'jaxp', factories: jaxpReports(loaded) };
}
