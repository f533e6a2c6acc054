import type { BuildChange } from '../../contract/build.js';
import type { Finding } from '../../contract/report.js';
import type { Severity } from '../../contract/severity.js';
import { type Content, type Markup, markup } from '../markup.js';
import { SEVERITY_LABELS } from '../outline.js';

export interface Section {
  id: string;
  /** For the navigation bar. */
  label: string;
  title: string;
  body: Markup;
}

export function anchorOf({ id }: Finding): string {
  return `finding-${id}`;
}

export function badge(severity: Severity): Markup {
  return markup`<span class="badge ${severity}">${SEVERITY_LABELS[severity]}</span>`;
}

/** A browser would break a jar's name or a version at any hyphen. */
export function withWholeNames(text: string): Content {
  return text
    .split(/( )/)
    .map((word) => (/\.[jwe]ar\W?$|^\d+\.\d\S*-/.test(word) ? markup`<span class="name">${word}</span>` : word));
}

/** What a reader can do without at first. */
export function folded(summary: string, content: Content): Markup {
  return markup`<details class="fold"><summary>${summary}</summary>${content}</details>`;
}

/** A wide table scrolls by itself, so the keyboard must be able to reach it. */
export function scrolling(label: string, table: Markup): Markup {
  return markup`<div class="card scroll" role="region" aria-label="${label}" tabindex="0">${table}</div>`;
}

export function tableHead(titles: readonly string[]): Markup {
  return markup`<thead><tr>${titles.map((title) => markup`<th scope="col">${title}</th>`)}</tr></thead>`;
}

/** Text to paste into a build file or a command line. */
export function snippet(label: string, text: string | undefined): Markup | undefined {
  if (!text) return undefined;
  return markup`<div class="snippet"><span>${label}</span><pre>${text.split('\n').map((line) => markup`${line}\n`)}</pre>
    <button type="button" class="copy scripted" aria-label="Copy the text for ${label}">Copy</button></div>`;
}

export function changeItem({ message, maven, gradle }: BuildChange): Markup {
  return markup`<p>${withWholeNames(message)}</p>${snippet('Maven', maven)}${snippet('Gradle', gradle)}`;
}
