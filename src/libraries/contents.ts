// All that a jar holds, for people. The rules go by embedded.ts alone, since a relocated copy conflicts with nothing.
import type { Scope } from '../classpath/scope.js';
import type { BundledLibrary } from '../contract/jars.js';
import { KNOWN_LIBRARIES } from '../conventions/bundled-libraries.js';
import { packageOf } from '../formats/java-names.js';
import type { ClassFile, Held, Jar } from '../scan/jar.js';
import { groupBy, maxBy, memoized } from '../support/collections.js';
import { embeddedOf, toEmbeddedLibrary } from './embedded.js';
import { identityOf, mainPackageOf } from './identity.js';

export interface Content extends BundledLibrary {
  packages: readonly string[];
  /** Where its topmost package lies here and in its own jar, if that is known. */
  place?: Pick<Held, 'root' | 'originalRoot'>;
  isOwnModule?: boolean;
}

const BY_CLASS = groupBy(KNOWN_LIBRARIES, ({ classes: [first] }) => first.slice(first.lastIndexOf('/') + 1));

function has(jar: Jar, className: string): boolean {
  return jar.packages.get(packageOf(className))?.some(({ name }) => name === className) ?? false;
}

const knownIn = memoized((jar: Jar): Held[] => {
  const held: Held[] = [];
  for (const [packageName, files] of jar.packages)
    for (const { name } of files)
      for (const { group, artifact, root: originalRoot, classes } of BY_CLASS.get(name.slice(packageName.length + 1)) ??
        []) {
        const root = name.slice(0, -classes[0].length - 1);
        if (!classes.every((each) => has(jar, `${root}/${each}`))) continue;
        const packages = [...jar.packages.keys()].filter((each) => `${each}/`.startsWith(`${root}/`));
        held.push({ group, artifact, root, originalRoot, packages });
      }
  // The library itself, under whatever file name, holds nothing.
  return held.filter(
    ({ root, originalRoot }) =>
      root !== originalRoot || !`${mainPackageOf(jar)}/`.startsWith(`${root}/`) || identityOf(jar).otherPoms.length > 0,
  );
});

export const contentsOf = memoized((scope: Scope) =>
  memoized((jar: Jar): Content[] => {
    const { otherPoms, artifact: own } = identityOf(jar);
    const contents = embeddedOf(scope)(jar).map((each): Content => {
      const source = otherPoms.some(({ artifact }) => artifact === each.artifact) ? 'pom' : 'classes';
      return { ...toEmbeddedLibrary(each), source, packages: each.packages, isOwnModule: each.isOwnModule };
    });
    for (const held of jar.location.isFolder ? [] : [...jar.holds, ...knownIn(jar)]) {
      const { group = null, artifact, version = null, root, originalRoot, packages } = held;
      const place = { root, originalRoot };
      const listed = contents.find((each) => each.artifact === artifact && (each.place?.root ?? root) === root);
      if (listed)
        Object.assign(listed, {
          packages,
          place,
          relocated: root !== originalRoot,
          version: listed.version ?? version,
        });
      else if (artifact !== own || root !== originalRoot)
        contents.push({
          group,
          artifact,
          version,
          relocated: root !== originalRoot,
          source: jar.holds.includes(held) ? 'repository' : 'classes',
          packages,
          place,
        });
    }
    return contents;
  }),
);

/** The library inside the jar that a package belongs to. Of several, the one whose root is nearest, or whose whole name it spells. */
export function contentAt(scope: Scope, jar: Jar, packageName: string): Content | undefined {
  const holders = contentsOf(scope)(jar).filter(
    ({ packages, isOwnModule }) => !isOwnModule && packages.includes(packageName),
  );
  const segments = packageName.split('/');
  const nearness = ({ place, artifact }: Content): number =>
    place?.root.split('/').length ??
    Number(artifact.split('-').every((word) => segments.includes(word))) * segments.length;
  return holders.length > 0 ? maxBy(holders, nearness) : undefined;
}

/** The copies of a class, whose name has slashes, under another root. */
export function relocatedCopies(scope: Scope, jar: Jar, name: string): ClassFile[] {
  const contents = contentsOf(scope)(jar);
  const moved = contents.flatMap(({ place }) =>
    place && name.startsWith(`${place.originalRoot}/`) ? place.root + name.slice(place.originalRoot.length) : [],
  );
  // Where only a pom shows the library, its classes are taken to keep their own name and that of their package.
  const tail = `/${name.split('/').slice(-2).join('/')}`;
  const isOfPom = ({ packageName }: ClassFile): boolean =>
    contents.some(({ relocated, place, packages }) => relocated && !place && packages.includes(packageName));
  return jar
    .classes()
    .filter(
      (file) =>
        file.name !== name &&
        (moved.includes(file.name) || file.name.endsWith(`/${name}`) || (file.name.endsWith(tail) && isOfPom(file))),
    );
}
