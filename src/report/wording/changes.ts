import type { BuildChange } from '../../contract/build.js';
import type { BuildTool } from '../../formats/dependencies/graph.js';
import type { ChangeDraft } from '../../origins/site.js';
import { groupBy, unique } from '../../support/collections.js';
import { listed } from '../../support/words.js';
import { isPlainName, type Snippets } from './build-text.js';
import { gradleLines, isKotlin, mavenLines } from './change-snippets.js';

/** A pom takes each of their elements once. */
const JOINED: readonly BuildChange['action'][] = ['exclude', 'delete', 'manage'];

function linesText({ lines: [first, last] = [0, 0], text, isUndone }: ChangeDraft, names: string): string {
  const lines = first === last ? `line ${first}` : `lines ${first} to ${last}`;
  const effect = isUndone ? `go back to Spring Boot's ${names}` : `move to ${names}`;
  return text ? `change ${lines} as follows, to ${effect}` : `delete ${lines}, to ${effect}`;
}

function messageOf(change: ChangeDraft): string {
  const { action, modules, files, dependency = '', libraries, bom, property } = change;
  const names = listed(libraries.map((library) => library.split(':').slice(1).join(' ')));
  const own = `the dependency on ${dependency.replace(/^:/, '')}`;
  const what = {
    exclude: `exclude ${names} from ${own}`,
    delete: `delete ${own}`,
    'set-version': `give ${own} the version ${libraries[0]?.replace(/^.*:/, '')}`,
    raise: `move ${own} to a newer release. The Maven and Gradle plugins find the lowest one that links`,
    'edit-lines': linesText(change, names),
    'set-property': `set Spring Boot's property ${property?.name}, to move to ${names}`,
    'import-bom': `import ${bom}${files.some((file) => file.endsWith('.xml')) ? ', ahead of any other BOM' : ''}`,
    constrain: `require ${names}`,
    manage: `pin ${names}`,
    'add-to-catalog': `add ${names} to [libraries]`,
    add: `declare ${names}`,
  }[action];
  const isInOtherFile = action === 'edit-lines' || action === 'add-to-catalog';
  return `In ${listed(isInOtherFile || files.length === modules.length ? files : modules)}, ${what}.`;
}

function snippetsOf(change: ChangeDraft, tool: BuildTool | undefined): Snippets {
  const { action, text, files } = change;
  if (action === 'edit-lines') return text ? { [files[0].endsWith('.xml') ? 'maven' : 'gradle']: text } : {};
  if (action === 'delete' || action === 'raise') return {};
  return {
    ...(tool !== 'gradle' && { maven: mavenLines(change).join('\n') }),
    ...(tool !== 'maven' && { gradle: gradleLines(change).join('\n') }),
  };
}

function merged(changes: readonly ChangeDraft[], key: (change: ChangeDraft) => unknown[]): ChangeDraft[] {
  const keyOf = (change: ChangeDraft): string => {
    const { action, dependency, bom, property, lines, files, usesCatalog } = change;
    return JSON.stringify([
      action,
      dependency,
      bom,
      property,
      lines && [lines, files],
      usesCatalog,
      isKotlin(change),
      key(change),
    ]);
  };
  return [...groupBy(changes, keyOf).values()].map((same) => {
    const all = (field: 'modules' | 'files' | 'libraries'): string[] => unique(same.flatMap((change) => change[field]));
    return { ...same[0], modules: all('modules'), files: all('files'), libraries: all('libraries') };
  });
}

/** Joins what goes into one place, and then modules that get the same. */
export function wordChanges(drafts: readonly ChangeDraft[], tool: BuildTool | undefined): BuildChange[] {
  const names = drafts
    .flatMap(({ libraries, bom, property }) => [...libraries, bom ?? [], Object.values(property ?? {})].flat())
    .flatMap((each) => each.split(':'));
  if (!names.every(isPlainName)) return [];
  const byPlace = merged(drafts, ({ modules }) => modules);
  return merged(byPlace, ({ libraries }) => libraries).map((change) => {
    const { action, modules, files, dependency, libraries, bom, lines } = change;
    return {
      action,
      modules,
      files,
      dependency,
      libraries,
      bom,
      lines,
      message: messageOf(change),
      ...snippetsOf(change, tool),
    };
  });
}

/** The changes of several fixes as one list. Lines are changed first and from the bottom up, so that their numbers hold. */
export function joinChanges(changes: readonly BuildChange[]): BuildChange[] {
  const has = (tool: BuildTool): boolean => changes.some((change) => change[tool] !== undefined);
  const tool = has('maven') === has('gradle') ? undefined : has('maven') ? 'maven' : 'gradle';
  const isJoined = ({ action }: BuildChange): boolean => JOINED.includes(action);
  const others = new Map(changes.filter((change) => !isJoined(change)).map((change) => [change.message, change]));
  return [...wordChanges(changes.filter(isJoined), tool), ...others.values()].sort(
    (a, b) => (b.lines?.[0] ?? 0) - (a.lines?.[0] ?? 0),
  );
}
