import type { ClasspathEntry } from '../../contract/jars.js';
import type { Finding, Report } from '../../contract/report.js';
import { worstOf } from '../../contract/severity.js';
import type { Usage } from '../../contract/usage.js';
import { append } from '../../support/collections.js';
import { counted, grouped, listed } from '../../support/words.js';
import { type Markup, markup } from '../markup.js';
import type { Outline } from '../outline.js';
import { embeddedText, identityText, sizeText } from '../wording/run.js';
import { type Section, scrolling } from './parts.js';

const EMBEDDED_SHOWN = 6;

/** What is said of a jar that nothing uses, by its path. */
function remarksOn({ unused = [], byName = [], notUsedByOtherJars = [] }: Partial<Usage> = {}): Map<string, string> {
  return new Map([
    ...unused.map(({ path, size }) => [path, `unused, ${sizeText(size)}`] as const),
    ...byName.map(({ path, reason }) => [path, `nothing refers to it, but ${reason}`] as const),
    ...notUsedByOtherJars.map(({ path }) => [path, 'no other jar uses it'] as const),
  ]);
}

function jarCell(entry: ClasspathEntry, name: string, remark: string | undefined): Markup {
  const { path, loaded, embedded } = entry;
  const libraries = embedded.map(embeddedText);
  return markup`<th scope="row" title="${path}">${name} ${!loaded && markup`<span class="badge error">not loaded</span>`}
    ${[identityText(entry), remark].map((text) => text && markup`<p class="muted about">${text}</p>`)}${libraries.length > 0 && markup`<p class="muted about" title="${libraries.join(', ')}">holds ${listed(libraries, EMBEDDED_SHOWN)}</p>`}</th>`;
}

function versionCell({ version, claims }: ClasspathEntry): Markup {
  return markup`<td title="${claims.map((claim) => `${claim.source}: ${claim.version}`).join(', ')}">${version}</td>`;
}

function findingsCell(findings: readonly Finding[], name: string): Markup {
  const count = grouped(findings.length);
  const look = `badge ${worstOf(findings.map(({ severity }) => severity))}`;
  const link = markup`<a href="#findings" class="${look}" aria-label="${counted(findings.length, 'finding')} about ${name}">${count}</a>`;
  return markup`<td class="number">${findings.length > 0 && link}</td>`;
}

function heading(title: string, isNumber = false): Markup {
  return markup`<th scope="col"${isNumber && markup` class="number"`}><button type="button">${title}</button></th>`;
}

export function inventorySection({ classpath, loaders, findings, usage }: Report, { nameOf }: Outline): Section {
  const remarks = remarksOn(usage);
  const findingsOf = new Map<string, Finding[]>();
  for (const finding of findings) for (const jar of new Set(finding.jars)) append(findingsOf, jar, finding);
  const hasLoaders = loaders.length > 1;
  const rows = classpath.map((entry, number) => {
    const name = nameOf(entry.path);
    return markup`<tr data-jar="${number}">${jarCell(entry, name, remarks.get(entry.path))}
      ${hasLoaders && markup`<td data-label="loader">${entry.loader}</td>`}<td>${entry.group}</td>${versionCell(entry)}
      <td class="number" data-label="classes">${grouped(entry.classCount)}</td>${findingsCell(findingsOf.get(entry.path) ?? [], name)}</tr>
      `;
  });
  const table = markup`<table id="inventory" class="grid"><thead><tr>
    ${heading('Jar')}${hasLoaders && heading('Loader')}${heading('Group')}${heading('Version')}${heading('Classes', true)}${heading('Findings', true)}
    </tr></thead><tbody>${rows}</tbody></table>`;
  const body = markup`<p class="filters scripted"><input type="search" id="jar-query" aria-label="Search jars" placeholder="Search names, groups and versions" autocomplete="off">
    <span id="jars-shown" class="muted" role="status"></span></p>
    ${scrolling('Jars', table)}`;
  return { id: 'jars', label: 'Jars', title: 'Jars', body };
}
