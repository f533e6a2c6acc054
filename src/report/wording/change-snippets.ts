import type { ChangeDraft } from '../../origins/site.js';

const TAGS = ['groupId', 'artifactId', 'version'];

function indented(first: string, children: readonly string[], last: string): string[] {
  return [first, ...children.map((line) => `  ${line}`), last];
}

function element(name: string, children: readonly string[]): string[] {
  return indented(`<${name}>`, children, `</${name}>`);
}

function block(name: string, children: readonly string[]): string[] {
  return indented(`${name} {`, children, '}');
}

function coordinates(library: string): string[] {
  return library.split(':').map((part, index) => `<${TAGS[index]}>${part}</${TAGS[index]}>`);
}

export function mavenLines({ action, libraries, bom = '', property }: ChangeDraft): string[] {
  const each = (name: string): string[] => libraries.flatMap((library) => element(name, coordinates(library)));
  const managed = (lines: string[]): string[] => element('dependencyManagement', element('dependencies', lines));
  if (property) return element('properties', [`<${property.name}>${property.value}</${property.name}>`]);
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

export function isKotlin({ files }: ChangeDraft): boolean {
  return files.some((file) => file.endsWith('.kts'));
}

/** Gradle takes dots, dashes and underscores alike, and each part must start with a letter. */
function aliasOf(library: string, separator: string): string {
  return library
    .split(':')[1]
    .toLowerCase()
    .replace(/[._-]+(?=\d)/g, '')
    .split(/[._-]+/)
    .join(separator);
}

export function gradleLines(change: ChangeDraft): string[] {
  const { action, libraries, bom = '', property, usesCatalog } = change;
  const parts = libraries.map((library) => library.split(':'));
  const notation = (library: string): string => (usesCatalog ? `libs.${aliasOf(library, '.')}` : `"${library}"`);
  const declarations = libraries.map((library) => `implementation(${notation(library)})`);
  if (property)
    return [
      isKotlin(change)
        ? `extra["${property.name}"] = "${property.value}"`
        : `ext['${property.name}'] = '${property.value}'`,
    ];
  switch (action) {
    case 'add':
      return declarations;
    case 'add-to-catalog':
      return libraries.map((library) => `${aliasOf(library, '-')} = "${library}"`);
    case 'constrain':
      return block('dependencies', block('constraints', declarations));
    case 'import-bom':
      return change.isManagedBySpring
        ? block('dependencyManagement', block('imports', [`mavenBom("${bom}")`]))
        : block('dependencies', [`implementation(platform(${notation(bom)}))`]);
    case 'exclude':
      return parts.map(([group, artifact]) =>
        isKotlin(change)
          ? `exclude(group = "${group}", module = "${artifact}")`
          : `exclude group: '${group}', module: '${artifact}'`,
      );
    default: {
      // Spring's dependency management overrides a forced version, so only a rule is sure to hold.
      const rules = parts.map(
        ([group, artifact, version]) =>
          `if (requested.group == "${group}" && requested.name == "${artifact}") useVersion("${version}")`,
      );
      return block('configurations.all', block('resolutionStrategy.eachDependency', rules));
    }
  }
}
