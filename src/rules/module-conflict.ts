import { isModule, moduleOf, shadowingModule } from '../classpath/modules.js';
import { keyOfJars } from '../classpath/overlaps.js';
import type { Scope } from '../classpath/scope.js';
import { servicesOf } from '../classpath/services.js';
import type { ModuleConflictFacts } from '../contract/facts.js';
import type { Severity } from '../contract/severity.js';
import { dotted, packageOf, slashed } from '../formats/java-names.js';
import { illegalNamePart } from '../formats/module-name.js';
import type { Jar } from '../scan/jar.js';
import { groupBy } from '../support/collections.js';
import type { Observation, Rule } from './rule.js';

type Conflicts = Observation<'module-conflict'>[];

function conflict(
  kind: ModuleConflictFacts['conflict'],
  jars: Jar[],
  names: string[],
  severity: Severity = 'error',
): Conflicts {
  const modules = jars.filter(isModule).map((jar) => moduleOf(jar).name);
  return [{ severity, jars, subject: kind, facts: { conflict: kind, modules, names: names.map(dotted).sort() } }];
}

function isLegalPackage(name: string): boolean {
  return illegalNamePart(dotted(name)) === undefined;
}

/** What makes the JVM refuse one jar as a module. */
function faultsOf(scope: Scope, jar: Jar): Conflicts {
  const { name, namedBy } = moduleOf(jar);
  if (!jar.location.isFolder && !jar.location.fileName.endsWith('.jar')) return conflict('not-a-module', [jar], []);
  if (namedBy !== 'module-info' && illegalNamePart(name) !== undefined) return conflict('illegal-name', [jar], []);
  const unnamed = namedBy === 'module-info' ? undefined : jar.packages.get('');
  if (unnamed)
    return conflict(
      'unnamed-package',
      [jar],
      unnamed.map((file) => file.name),
    );
  const files =
    namedBy === 'module-info'
      ? []
      : [...servicesOf(scope)].filter(([service]) => illegalNamePart(service) === undefined);
  const foreign = files
    .flatMap(([, declarations]) => declarations.filter((file) => file.jar === jar))
    .flatMap(({ providers, badLine }) => (badLine ? [...providers, badLine.text] : providers))
    .filter((provider) => !jar.packages.has(packageOf(slashed(provider))));
  if (foreign.length > 0) return conflict('foreign-provider', [jar], foreign);
  const jdks = [...jar.packages.keys()].filter((each) => scope.platform.packageNamed(each)?.resolved);
  return jdks.length > 0 ? conflict('jdk-package', [jar], jdks) : [];
}

function nameClashes(scope: Scope, modules: readonly Jar[]): Conflicts {
  const sameFolder = groupBy(modules, (jar) => `${jar.place.group} ${moduleOf(jar).name}`);
  return [
    ...[...sameFolder.values()].flatMap((jars) => (jars.length > 1 ? conflict('same-name', jars, []) : [])),
    ...modules.flatMap((jar) => {
      const earlier = shadowingModule(jar, modules);
      if (earlier) return conflict('shadowed', [earlier, jar], [], 'warning');
      return scope.platform.hasModule(moduleOf(jar).name) ? conflict('shadowed', [jar], [], 'warning') : [];
    }),
  ];
}

function splits(scope: Scope): Conflicts {
  const shared = [...scope.packages].filter(
    ([name, jars]) => jars.length > 1 && jars.some(isModule) && isLegalPackage(name),
  );
  const grouped = (
    kind: 'split-package' | 'hides-class-path',
    pick: (name: string, jars: readonly Jar[]) => Jar[],
  ): Conflicts => {
    const picked = shared
      .map(([name, jars]) => ({ name, jars: pick(name, jars) }))
      .filter(({ jars }) => jars.length > 1);
    return [...groupBy(picked, ({ jars }) => keyOfJars(jars)).values()].flatMap((same) =>
      conflict(
        kind,
        same[0].jars,
        same.map(({ name }) => name),
      ),
    );
  };
  const losesClasses = (name: string, jar: Jar): boolean =>
    jar.loader.kind === 'class-path' &&
    (jar.packages.get(name) ?? []).some((file) => scope.contenders(file.name).length === 0);
  return [
    // Two jars with one module name never get as far as resolution.
    ...grouped('split-package', (_, jars) =>
      [...groupBy(jars.filter(isModule), (jar) => moduleOf(jar).name).values()].map(([jar]) => jar),
    ),
    ...grouped('hides-class-path', (name, jars) => {
      const hidden = jars.filter((jar) => losesClasses(name, jar));
      return hidden.length > 0 ? [...jars.filter(isModule), ...hidden] : [];
    }),
  ];
}

export const moduleConflict: Rule<'module-conflict'> = {
  name: 'module-conflict',
  check({ scope, found }) {
    const modules = found.filter((jar) => isModule(jar) && jar.isLoaded);
    if (modules.length === 0) return [];
    return [
      ...scope.jars.filter(isModule).flatMap((jar) => faultsOf(scope, jar)),
      ...nameClashes(scope, modules),
      ...splits(scope),
    ];
  },
};
