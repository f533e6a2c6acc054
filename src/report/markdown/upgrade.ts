import type { RenderOptions } from '../../contract/rendering.js';
import type { UpgradeResult } from '../../contract/upgrade.js';
import { type Entry, UPGRADE_LABELS, upgradeOutlineOf } from '../upgrade-outline.js';
import { codeBlock, prose } from './escape.js';

function item({ severity, title, details }: Entry): string {
  return [`- **${UPGRADE_LABELS[severity]}** ${prose(title)}`, ...details.map((detail) => `  - ${prose(detail)}`)].join(
    '\n',
  );
}

export function renderUpgradeMarkdown(result: UpgradeResult, { verbose }: RenderOptions): string {
  const { verdict, parts, unseen } = upgradeOutlineOf(result, verbose);
  const blocks = parts.flatMap(({ title, entries, code }) => [
    `### ${title}`,
    entries.map(item).join('\n'),
    // A line of all the flags could be cut as too long.
    ...(code ? [codeBlock(code.flatMap((line) => line.split(' ')))] : []),
  ]);
  return `${[`## ${prose(verdict)}`, ...result.notes.map(prose), ...blocks, ...unseen.map(prose)].join('\n\n')}\n`;
}
