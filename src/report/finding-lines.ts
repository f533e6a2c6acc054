import type { Finding } from '../contract/report.js';
import { plain } from '../support/plain-text.js';
import { grouped } from '../support/words.js';
import type { Outline } from './outline.js';
import { describe } from './wording/describe.js';
import { originLines } from './wording/origins.js';

const ITEMS = 10;

/** A finding as lines of plain text that stand alone, for the formats that other programs display. */
export function findingLines(finding: Finding, cause: Finding, { nameOf, originsOf }: Outline): string[] {
  const { title, details, table, items, advice } = describe(finding, nameOf);
  const fix = finding.fix ?? cause.fix;
  const remedy = fix ? `${fix.action === 'none' ? '' : 'Fix: '}${fix.message}` : advice;
  return [
    `${title.replace(/\.$/, '')}.`,
    ...(table?.rows.map((row) => `- ${row.map((cell, column) => `${table.head[column]}: ${cell}`).join(', ')}`) ?? []),
    ...details,
    ...(items?.slice(0, ITEMS).map((item) => `- ${item}`) ?? []),
    ...(items && items.length > ITEMS ? [`… and ${grouped(items.length - ITEMS)} more`] : []),
    ...(cause === finding ? [] : [`Caused by: ${cause.message}.`]),
    ...originLines(finding, originsOf(finding), nameOf),
    ...(remedy ? [remedy] : []),
    ...(fix?.changes?.map(({ message }) => message) ?? []),
  ].map(plain);
}
