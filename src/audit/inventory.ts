import type { Model } from '../classpath/model.js';
import type { ClasspathEntry, LoaderEntry } from '../contract/jars.js';
import { builtModulesOf } from '../discover/build-module.js';
import { contentsOf } from '../libraries/contents.js';
import { identityOf } from '../libraries/identity.js';
import { nameOfJar } from '../libraries/names.js';
import type { Jar } from '../scan/jar.js';
import { groupBy } from '../support/collections.js';

export function classpathEntry({ scopes }: Model, jar: Jar): ClasspathEntry {
  const { group, artifact, version, claims } = identityOf(jar);
  const scope = scopes.find(({ loader }) => loader === jar.loader) ?? scopes[0];
  return {
    path: jar.path,
    kind: jar.location.isFolder ? 'classes' : 'jar',
    loader: jar.loader.name,
    loaded: jar.isLoaded,
    group: group ?? null,
    artifact,
    version: version ?? null,
    classCount: jar.classCount,
    packageCount: jar.packages.size,
    claims,
    embedded: contentsOf(scope)(jar).map(({ packages, place, isOwnModule, ...library }) => library),
    identity: nameOfJar(jar),
  };
}

export function loaderEntries({ jars }: Model): LoaderEntry[] {
  return [...groupBy(jars, (jar) => jar.loader)].map(([loader, members]) => {
    const { name, kind } = loader;
    const groups = [...groupBy(members, ({ place }) => place.group).values()];
    return {
      name,
      kind,
      ordered: groups.every((group) => group.every(({ place }) => place.chain === group[0].place.chain)),
      modules: builtModulesOf(loader)?.map((module) => module.name),
    };
  });
}
