import type { RenderOptions } from '../../contract/rendering.js';
import type { UpgradeResult } from '../../contract/upgrade.js';
import { UPGRADE_LABELS, upgradeOutlineOf } from '../upgrade-outline.js';
import { Page } from './page.js';

const INDENT = 11;

export function renderUpgradeText(result: UpgradeResult, options: RenderOptions): string {
  const page = new Page(options);
  const { bold, dim, green } = page.colors;
  const { verdict, parts, unseen } = upgradeOutlineOf(result, options.verbose);
  page.text(verdict, 0, bold);
  page.notes(result.notes);
  for (const { title, entries, code = [] } of parts) {
    page.blank();
    page.text(title, 0, bold);
    for (const entry of entries) {
      page.heading(UPGRADE_LABELS[entry.severity], page.paintOf(entry.severity), entry.title, '', INDENT);
      for (const detail of entry.details) page.text(detail, INDENT, String, 2);
    }
    for (const line of code) page.verbatim(line, 4, green);
  }
  page.blank();
  for (const line of unseen) page.text(line, 0, dim);
  return page.toString();
}
