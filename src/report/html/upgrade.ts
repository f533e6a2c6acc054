import type { RenderOptions } from '../../contract/rendering.js';
import type { UpgradeResult } from '../../contract/upgrade.js';
import { type Markup, markup } from '../markup.js';
import { type Entry, UPGRADE_LABELS, upgradeOutlineOf } from '../upgrade-outline.js';
import { noteList, pageOf } from './page.js';
import { snippet, withWholeNames } from './parts.js';

function item({ severity, title, details }: Entry): Markup {
  return markup`<li><span class="badge ${severity}">${UPGRADE_LABELS[severity]}</span><div><p><strong>${withWholeNames(title)}</strong></p>
    ${details.map((detail) => markup`<p>${withWholeNames(detail)}</p>`)}</div></li>`;
}

export function renderUpgradeHtml(result: UpgradeResult, { verbose }: RenderOptions): string {
  const { verdict, parts, unseen } = upgradeOutlineOf(result, verbose);
  const sections = parts.map(({ title, entries, code }, index) => ({
    id: `part-${index + 1}`,
    label: title,
    title,
    body: markup`<ul class="card steps">${entries.map(item)}</ul>${snippet(title, code?.join('\n'))}`,
  }));
  const header = markup`<header class="verdict ${result.passed ? 'passed' : 'failed'}"><h1>${verdict}</h1>${noteList(result.notes)}</header>`;
  return pageOf(verdict, header, sections, noteList(unseen));
}
