import type { ClasspathEntry, EmbeddedLibrary } from '../../contract/jars.js';
import { groupBy, memoized, unique } from '../../support/collections.js';
import { isPlainName, type Snippets } from './build-text.js';

/** A jar that goes, and the copies of its library that stay in its loader, each with the jar that is it or holds it. */
export interface Namesakes {
  gone: ClasspathEntry;
  copies: { copy: ClasspathEntry | EmbeddedLibrary; entry: ClasspathEntry }[];
}

const indexOf = memoized((classpath: readonly ClasspathEntry[]) => ({
  byPath: groupBy(classpath.keys(), (position) => classpath[position].path),
  byArtifact: groupBy(
    classpath.flatMap((entry) =>
      [
        entry,
        ...entry.embedded.filter(
          ({ relocated, source, version }) => !relocated && (source !== 'classes' || version !== null),
        ),
      ].map((copy) => ({ copy, entry })),
    ),
    ({ copy }) => copy.artifact,
  ),
}));

/** `earlier` are the paths that a plan has removed before these. */
export function namesakesAfter(
  paths: readonly string[],
  classpath: readonly ClasspathEntry[],
  earlier: ReadonlySet<string>,
): Namesakes[] {
  const { byPath, byArtifact } = indexOf(classpath);
  const positions = paths.flatMap((path) => byPath.get(path) ?? []).sort((a, b) => a - b);
  return positions.map((position) => {
    const gone = classpath[position];
    const copies = (byArtifact.get(gone.artifact) ?? [])
      .filter(({ entry: { path, loader } }) => loader === gone.loader && !paths.includes(path) && !earlier.has(path))
      .filter(({ copy }) => !gone.group || !copy.group || copy.group === gone.group);
    return { gone, copies };
  });
}

function exclusion(group: string, artifact: string): Snippets | undefined {
  if (![group, artifact].every(isPlainName)) return undefined;
  return {
    maven: `<exclusion><groupId>${group}</groupId><artifactId>${artifact}</artifactId></exclusion>`,
    gradle: `exclude ${group === '*' ? '' : `group: '${group}', `}module: '${artifact}'`,
  };
}

function managedVersion(group: string, artifact: string, version: string): Snippets | undefined {
  if (![group, artifact, version].every(isPlainName)) return undefined;
  const dependency = `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`;
  return {
    maven: `<dependencyManagement><dependencies><dependency>${dependency}</dependency></dependencies></dependencyManagement>`,
    gradle: `configurations.all { resolutionStrategy.force '${group}:${artifact}:${version}' }`,
  };
}

/** An exclusion has no version, so it would take a copy that must stay as well. */
function snippetsFor({ gone, copies }: Namesakes): Snippets | undefined {
  const { group, artifact } = gone;
  const namesakes = copies.flatMap(({ copy, entry }) => (copy === entry ? entry : []));
  if (namesakes.length === 0) return exclusion(group ?? '*', artifact);
  const [kept] = namesakes;
  const isOtherVersion = namesakes.length === 1 && group && kept.group === group && kept.version !== gone.version;
  return isOtherVersion && kept.version ? managedVersion(group, artifact, kept.version) : undefined;
}

/** Build file text that takes out all of these jars and no other, or none. */
export function removalSnippets(removed: readonly Namesakes[]): Snippets {
  const all = removed.map(snippetsFor);
  if (all.includes(undefined)) return {};
  const joined = (tool: keyof Snippets): string => unique(all.map((each) => each?.[tool])).join('\n');
  return { maven: joined('maven'), gradle: joined('gradle') };
}
