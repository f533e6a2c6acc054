import type { JarsResult } from '../../contract/answers.js';
import type { VersionClaim } from '../../contract/jars.js';
import type { RenderOptions } from '../../contract/rendering.js';
import { releaseLine } from '../../formats/version.js';
import { groupBy, unique } from '../../support/collections.js';
import { grouped, listed } from '../../support/words.js';
import { type NameOf, shortNames } from '../jar-names.js';
import type { Table } from '../wording/description.js';
import { embeddedText, identityText, scopeText } from '../wording/run.js';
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

function versionText({ loaded, version }: Entry): string {
  return loaded ? (version ?? '') : 'not loaded';
}

function attributeTable(entries: readonly Entry[], attributes: readonly string[], nameOf: NameOf): Table {
  const cells = (entry: Entry): string[] => attributes.map((attribute) => attributeOf(entry, attribute));
  return {
    head: ['jar', 'version', ...attributes],
    rows: entries.map((entry) => [nameOf(entry.path), versionText(entry), ...cells(entry)]),
  };
}

function claimText({ source, version, package: name }: VersionClaim): string {
  return `${version} in ${source === 'file-name' ? 'the file name' : source}${name ? ` of ${name}` : ''}`;
}

/** Where the claims would break the jars' names over two lines, only those that disagree are shown, below the table. */
function printVersions(page: Page, entries: readonly Entry[], nameOf: NameOf, verbose = false): void {
  const head = ['jar', 'group', 'version', 'said by', 'classes'];
  const rows = entries.map((entry) => [
    nameOf(entry.path),
    entry.group ?? '',
    versionText(entry),
    claimsText(entry),
    grouped(entry.classCount),
  ]);
  const widths = head.map((title, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), title.length),
  );
  if (widths.reduce((sum, width) => sum + width + ' │ '.length, 1) <= page.width) {
    page.table({ head, rows });
    return;
  }
  const withoutClaims = (row: string[]): string[] => row.toSpliced(head.indexOf('said by'), 1);
  page.table({ head: withoutClaims(head), rows: rows.map(withoutClaims) });
  if (verbose) return;
  for (const { path, version, claims } of entries) {
    const isOther = (claim: VersionClaim): boolean =>
      claim.source !== 'Specification-Version' && !claim.package && !isSameRelease(claim.version, version ?? '');
    if (claims.some(isOther))
      page.text(`${nameOf(path)} also says ${listed(claims.filter(isOther).map(claimText))}`, 0, String, 2);
  }
  page.text('--verbose shows every version claim and its source.', 0, page.colors.dim);
}

/** 1.2 and 1.2.0.RELEASE are. */
function isSameRelease(a: string, b: string): boolean {
  return releaseLine(a, 3) === releaseLine(b, 3);
}

export function renderJarsText(result: JarsResult, options: RenderOptions): string {
  const page = new Page(options);
  const { attributes = [], verbose } = options;
  const nameOf = shortNames(result.classpath.map(({ path }) => path));
  page.text(scopeText(result), 0, page.colors.bold);
  page.notes(result.notes);
  for (const [loader, entries] of groupBy(result.classpath, (entry) => entry.loader)) {
    if (result.loaders.length > 1) page.text(loader, 0, page.colors.bold);
    if (attributes.length > 0) page.table(attributeTable(entries, attributes, nameOf));
    else printVersions(page, entries, nameOf, verbose);
  }
  for (const entry of result.classpath.filter(identityText))
    page.text(`${nameOf(entry.path)} is ${identityText(entry)}`, 0, String, 2);
  for (const { path, embedded } of result.classpath.filter((entry) => entry.embedded.length > 0)) {
    const names = embedded.map(embeddedText);
    page.text(`${nameOf(path)} holds ${listed(names, verbose ? names.length : 5)}`, 0, String, 2);
  }
  for (const { path, claims, manifest } of verbose ? result.classpath : []) {
    page.blank();
    page.text(path, 0, page.colors.bold);
    for (const claim of claims) page.text(`Version ${claimText(claim)}`, 2, page.colors.cyan, 2);
    for (const [name, value] of Object.entries(manifest)) page.text(`${name}: ${value}`, 2, String, 2);
  }
  return page.toString();
}
