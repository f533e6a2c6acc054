import { type Problem, problemsOf } from '../../advice/problems.js';
import type { DiffResult } from '../../contract/diff.js';
import type { RenderOptions } from '../../contract/rendering.js';
import { mainNotes } from '../../support/left-out-notes.js';
import { counted } from '../../support/words.js';
import { blameText, changeCounts, changeTable, outlineOfIntroduced } from '../diff-outline.js';
import { prose, table } from './escape.js';
import { problemLine, problemSection } from './problem.js';
import { fitting } from './room.js';

/** Together they stay below GitHub's limit on a comment. */
const ROOM = { notes: 4000, sections: 30_000, lines: 10_000, cured: 4000, jars: 12_000 };

function andMore(total: number, shown: number, noun: string): string[] {
  return total > shown ? [`… and ${counted(total - shown, `more ${noun}`)}. The JSON report has them all.`] : [];
}

function jarBlocks(result: DiffResult): string[] {
  const { head, rows } = changeTable(result);
  const { length } = fitting(rows, (row) => table({ head: [], rows: [row] }), ROOM.jars);
  if (length === 0) return [];
  const shown = table({ head, rows: rows.slice(0, length) });
  return [
    '<details><summary>The jars that changed</summary>',
    shown,
    ...andMore(rows.length, length, 'jar'),
    '</details>',
  ];
}

/** What a change did, as a comment on its pull request. */
export function renderDiffMarkdown(result: DiffResult, { verbose }: RenderOptions): string {
  const outline = outlineOfIntroduced(result);
  const problems = verbose ? outline.problems : outline.notable;
  const section = (problem: Problem): string => {
    const blame = blameText(problem, result, outline.nameOf);
    return [...(blame ? [prose(blame)] : []), problemSection(problem, outline)].join('\n\n');
  };
  const sections = fitting(problems, section, ROOM.sections);
  const lines = fitting(problems.slice(sections.length), problemLine, ROOM.lines);
  const cured = problemsOf(result.cured).filter(({ severity }) => verbose || severity !== 'info');
  const curedLines = fitting(cured, ({ cause }) => `- ${prose(cause.message)}`, ROOM.cured);
  const blocks = [
    `## jarclash: ${outline.verdict}`,
    `${prose(`From ${result.old.input} to ${result.new.input}: ${changeCounts(result)}`)}\\\n${prose(outline.tally)}`,
    ...fitting(mainNotes(result.notes), (note) => `> ${prose(note)}`, ROOM.notes),
    ...sections,
    ...(lines.length > 0 ? [lines.join('\n')] : []),
    ...andMore(problems.length, sections.length + lines.length, 'problem'),
    ...(cured.length > 0
      ? ['### Cured', curedLines.join('\n'), ...andMore(cured.length, curedLines.length, 'problem')]
      : []),
    ...jarBlocks(result),
  ];
  return `${blocks.join('\n\n')}\n`;
}
