import type { Problem } from '../../advice/problems.js';
import type { RenderOptions } from '../../contract/rendering.js';
import type { Report } from '../../contract/report.js';
import { groupBy } from '../../support/collections.js';
import { mainNotes, skippedNotes } from '../../support/left-out-notes.js';
import { counted, grouped } from '../../support/words.js';
import { outlineOf } from '../outline.js';
import { planOf } from '../plan-outline.js';
import { inputsText, scopeText } from '../wording/run.js';
import { prose } from './escape.js';
import { planBlocks } from './plan.js';
import { problemLine, problemSection } from './problem.js';
import { fitting, sizeOf } from './room.js';

/** GitHub's limit on a comment. It is held in bytes, which are never fewer than characters. */
const LIMIT = 65_536;
/** Room for the headings and the lines that say what was cut. */
const RESERVED = 1500;
const [NOTES_ROOM, SKIPPED_ROOM, SECTIONS_ROOM] = [8000, 2000, 30_000];
/** More than this in full is no longer a comment that gets read. */
const SECTIONS = 10;

function cutText(cut: readonly Problem[], failing: number): string {
  const counts = [...groupBy(cut, ({ cause }) => cause.rule)].map(([rule, same]) => `${grouped(same.length)} ${rule}`);
  return `**Cut to fit a comment:** ${counted(cut.length, 'more problem')}, ${grouped(failing)} of them failing the run (${counts.join(', ')}). The HTML and JSON reports have them all.`;
}

/** The worst problems in full, the next in a line each, and the rest as a count. */
export function renderMarkdown(report: Report, { verbose }: RenderOptions): string {
  const outline = outlineOf(report);
  const problems = verbose ? outline.problems : outline.notable;
  const plan = planOf(report, outline);
  const folded = mainNotes(report.notes);
  const skipped = fitting(skippedNotes(report.notes, 'The JSON report'), (note) => `> ${prose(note)}`, SKIPPED_ROOM);
  const notes = fitting(folded, (note) => `> ${prose(note)}`, NOTES_ROOM);
  const cutNotes = folded.length - notes.length;
  const head = [
    `## jarclash: ${outline.verdict}`,
    `${prose(`${inputsText(report)}: ${scopeText(report)}`)}\\\n${prose(outline.tally)}`,
    ...(plan.overview.length > 0
      ? [plan.overview.map(({ label, text }) => `- **${label}:** ${prose(text)}`).join('\n')]
      : []),
    ...notes,
    ...(cutNotes > 0 ? [`> … and ${grouped(cutNotes)} more, cut to fit a comment.`] : []),
    ...planBlocks(plan),
  ];
  const inFull = verbose ? problems : problems.slice(0, SECTIONS);
  const room = LIMIT - RESERVED - sizeOf([...head, ...skipped]);
  const sections = fitting(inFull, (problem) => problemSection(problem, outline), Math.min(SECTIONS_ROOM, room));
  const lines = fitting(problems.slice(sections.length), problemLine, room - sizeOf(sections));
  const cut = problems.slice(sections.length + lines.length);
  const unlisted = outline.problems.length - problems.length;
  const blocks = [
    ...head,
    ...sections,
    ...(lines.length > 0 ? [`### ${counted(lines.length, 'more problem')}, in brief`, lines.join('\n')] : []),
    ...(cut.length > 0 ? [cutText(cut, cut.filter(outline.failsRun).length)] : []),
    ...skipped,
    ...(unlisted > 0 ? ['Notes are only counted; `--verbose` lists them.'] : []),
  ];
  return `${blocks.join('\n\n')}\n`;
}
