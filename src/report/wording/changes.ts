import type { BuildChange } from '../../contract/build.js';
import type { BuildTool } from '../../formats/dependencies/graph.js';
import type { ChangeDraft } from '../../origins/changes.js';
import { groupBy, unique } from '../../support/collections.js';
import { listed } from '../../support/words.js';
import { isPlainName } from './build-text.js';

const TAGS = ['groupId', 'artifactId', 'version'];

function element(name: string, children: readonly string[]): string[] {
  return [`<${name}>`, ...children.map((line) => `  ${line}`), `</${name}>`];
}

function coordinates(library: string): string[] {
  return library.split(':').map((part, index) => `<${TAGS[index]}>${part}</${TAGS[index]}>`);
}

function mavenLines({ action, libraries, bom = '' }: ChangeDraft): string[] {
  const each = (name: string): string[] => libraries.flatMap((library) => element(name, coordinates(library)));
  const managed = (lines: string[]): string[] => element('dependencyManagement', element('dependencies', lines));
  switch (action) {
    case 'exclude':
      return element('exclusions', each('exclusion'));
    case 'set-version':
      return coordinates(libraries[0]).slice(2);
    case 'import-bom':
      return managed(element('dependency', [...coordinates(bom), '<type>pom</type>', '<scope>import</scope>']));
    case 'manage':
      return managed(each('dependency'));
    default:
      return each('dependency');
  }
}

function isKotlin({ files }: ChangeDraft): boolean {
  return files.some((file) => file.endsWith('.kts'));
}

/**
 * Gradle takes the highest version that anything asks for, and Spring's dependency management overrides a forced one, so
 * only a rule is sure to hold. All but the exclusion reads the same in Groovy and Kotlin.
 */
function gradleLines(change: ChangeDraft): string[] {
  const { action, libraries } = change;
  const parts = libraries.map((library) => library.split(':'));
  if (action === 'add') return libraries.map((library) => `implementation("${library}")`);
  if (action === 'exclude')
    return parts.map(([group, artifact]) =>
      isKotlin(change)
        ? `exclude(group = "${group}", module = "${artifact}")`
        : `exclude group: '${group}', module: '${artifact}'`,
    );
  const rules = parts.map(
    ([group, artifact, version]) =>
      `    if (requested.group == "${group}" && requested.name == "${artifact}") useVersion("${version}")`,
  );
  return ['configurations.all {', '  resolutionStrategy.eachDependency {', ...rules, '  }', '}'];
}

function messageOf({ action, modules, files, dependency = '', libraries, bom }: ChangeDraft): string {
  const names = listed(libraries.map((library) => library.split(':').slice(1).join(' ')));
  const own = `the dependency on ${dependency.replace(/^:/, '')}`;
  const what = {
    exclude: `exclude ${names} from ${own}`,
    delete: `delete ${own}`,
    'set-version': `give ${own} the version ${libraries[0]?.replace(/^.*:/, '')}`,
    manage: `pin ${names}`,
    'import-bom': `pin ${names}, as ${bom} does`,
    add: `declare ${names}`,
  }[action];
  return `In ${listed(files.length === modules.length ? files : modules)}, ${what}.`;
}

function merged(changes: readonly ChangeDraft[], key: (change: ChangeDraft) => unknown[]): ChangeDraft[] {
  const keyOf = (change: ChangeDraft): string =>
    JSON.stringify([change.action, change.dependency, change.bom, isKotlin(change), ...key(change)]);
  return [...groupBy(changes, keyOf).values()].map((same) => {
    const all = (field: 'modules' | 'files' | 'libraries'): string[] => unique(same.flatMap((change) => change[field]));
    const [{ action, dependency, bom }] = same;
    return { action, modules: all('modules'), files: all('files'), dependency, libraries: all('libraries'), bom };
  });
}

/** Joins what goes into one place, since a pom takes each of these elements once. Then joins modules that get the same. */
export function wordChanges(drafts: readonly ChangeDraft[], tool: BuildTool | undefined): BuildChange[] {
  const names = drafts
    .flatMap(({ libraries, bom }) => [...libraries, bom ?? []].flat())
    .flatMap((each) => each.split(':'));
  if (!names.every(isPlainName)) return [];
  const byPlace = merged(drafts, ({ modules }) => modules);
  return merged(byPlace, ({ libraries }) => libraries).map((change) => ({
    ...change,
    message: messageOf(change),
    ...(change.action !== 'delete' && tool !== 'gradle' && { maven: mavenLines(change).join('\n') }),
    ...(change.action !== 'delete' && tool !== 'maven' && { gradle: gradleLines(change).join('\n') }),
  }));
}

/** The changes of several fixes as one list. */
export function joinChanges(changes: readonly BuildChange[]): BuildChange[] {
  const has = (tool: BuildTool): boolean => changes.some((change) => change[tool] !== undefined);
  return wordChanges(changes, has('maven') === has('gradle') ? undefined : has('maven') ? 'maven' : 'gradle');
}
