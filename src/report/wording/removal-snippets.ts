import type { ClasspathEntry } from '../../contract/jars.js';
import { unique } from '../../support/collections.js';
import { isPlainName, type Snippets } from './build-text.js';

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
function snippetsFor(gone: ClasspathEntry, staying: readonly ClasspathEntry[]): Snippets | undefined {
  const { group, artifact, loader } = gone;
  const namesakes = staying.filter(
    (other) =>
      other.artifact === artifact && other.loader === loader && (!group || !other.group || other.group === group),
  );
  if (namesakes.length === 0) return exclusion(group ?? '*', artifact);
  const [kept] = namesakes;
  const isOtherVersion = namesakes.length === 1 && group && kept.group === group && kept.version !== gone.version;
  return isOtherVersion && kept.version ? managedVersion(group, artifact, kept.version) : undefined;
}

/** Build file text that takes out all of these jars and no other, or none. */
export function removalSnippets(removed: readonly ClasspathEntry[], classpath: readonly ClasspathEntry[]): Snippets {
  const staying = classpath.filter((entry) => !removed.includes(entry));
  const all = removed.map((entry) => snippetsFor(entry, staying));
  if (all.includes(undefined)) return {};
  const joined = (tool: keyof Snippets): string => unique(all.map((each) => each?.[tool])).join('\n');
  return { maven: joined('maven'), gradle: joined('gradle') };
}
