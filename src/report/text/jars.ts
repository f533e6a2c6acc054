import type { JarsResult } from '../../contract/answers.js';
import type { RenderOptions } from '../../contract/rendering.js';
import { groupBy, unique } from '../../support/collections.js';
import { grouped, listed } from '../../support/words.js';
import { shortNames } from '../jar-names.js';
import { scopeText } from '../wording/run.js';
import { Page } from './page.js';

type Entry = JarsResult['classpath'][number];

const SOURCES = {
  'pom.properties': 'pom',
  'Implementation-Version': 'impl',
  'Bundle-Version': 'bundle',
  'Specification-Version': 'spec',
  'file-name': 'name',
} as const;

function claimsText({ claims, version }: Entry): string {
  const byVersion = [...groupBy(claims, (claim) => claim.version)];
  const texts = byVersion.map(([claimed, same]) => {
    const sources = unique(same.map((claim) => (claim.package ? 'section' : SOURCES[claim.source]))).join(', ');
    return claimed === version ? sources : `${sources}: ${claimed}`;
  });
  return texts.join('; ');
}

function attributeOf({ manifest }: Entry, name: string): string {
  return Object.entries(manifest).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? '';
}

export function renderJarsText(result: JarsResult, options: RenderOptions): string {
  const page = new Page(options);
  const { attributes = [], verbose } = options;
  const nameOf = shortNames(result.classpath.map(({ path }) => path));
  page.text(scopeText(result), 0, page.colors.bold);
  page.notes(result.notes);
  for (const [loader, entries] of groupBy(result.classpath, (entry) => entry.loader)) {
    if (result.loaders.length > 1) page.text(loader, 0, page.colors.bold);
    page.table({
      head: [
        'jar',
        ...(attributes.length > 0 ? ['version', ...attributes] : ['group', 'version', 'said by', 'classes']),
      ],
      rows: entries.map((entry) => {
        const [name, version] = [nameOf(entry.path), entry.loaded ? (entry.version ?? '') : 'not loaded'];
        if (attributes.length > 0)
          return [name, version, ...attributes.map((attribute) => attributeOf(entry, attribute))];
        return [name, entry.group ?? '', version, claimsText(entry), grouped(entry.classCount)];
      }),
    });
  }
  for (const { path, embedded } of result.classpath.filter((entry) => entry.embedded.length > 0)) {
    const names = embedded.map(
      ({ artifact, version, relocated }) =>
        `${artifact}${version ? ` ${version}` : ''}${relocated ? ' (relocated)' : ''}`,
    );
    page.text(`${nameOf(path)} holds ${listed(names, verbose ? names.length : 5)}`, 0, String, 2);
  }
  for (const { path, manifest } of verbose ? result.classpath : []) {
    page.blank();
    page.text(path, 0, page.colors.bold);
    for (const [name, value] of Object.entries(manifest)) page.text(`${name}: ${value}`, 2, String, 2);
  }
  return page.toString();
}
