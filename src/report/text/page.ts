import CliTable from 'cli-table3';
import picocolors from 'picocolors';
import type { RenderOptions } from '../../contract/rendering.js';
import type { Severity } from '../../contract/severity.js';
import { mainNotes, skippedNotes } from '../../support/left-out-notes.js';
import { plain } from '../../support/plain-text.js';
import type { Table } from '../wording/description.js';
import { wrap, wrapCell } from './wrap.js';

const DEFAULT_WIDTH = 100;
const NARROWEST = 40;
/** A border and a space on either side of each cell. */
const CELL_MARGIN = 3;
const NARROWEST_CELL = 6;
const ROWS_AT_ONCE = 40;
const LONGEST_CELL = 1000;

type Paint = (text: string) => string;

/** cli-table3 takes quadratic time over a long cell. */
function clipped(cell: string): string {
  return cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}…` : cell;
}

/** Of a jar's name or a version, which must stay on one line. */
function longestName(cell: string): number {
  return Math.max(0, ...cell.split(/[ /]/).map((word) => (/\.[jwe]ar\W?$|^\d+\.\d/i.test(word) ? word.length : 0)));
}

/** Takes from the widest column until the table fits. There are no widths if that would break a jar's name. */
function fitColumns(cells: readonly string[][], room: number): number[] | undefined {
  const largest = (measure: (cell: string) => number): number[] =>
    cells[0].map((_, column) => cells.reduce((most, row) => Math.max(most, measure(row[column])), 1));
  const [widths, names] = [largest(({ length }) => length), largest(longestName)];
  for (let most = Math.max(Math.min(Math.max(...widths), room), NARROWEST_CELL); most >= NARROWEST_CELL; most--) {
    const fitted = widths.map((width, column) => Math.min(width, Math.max(most, names[column])));
    if (fitted.reduce((sum, width) => sum + width + CELL_MARGIN, 1) <= room) return fitted;
  }
  return undefined;
}

/** Text for a terminal. All that is added to it is made plain, and fitted to the width. */
export class Page {
  readonly colors: ReturnType<typeof picocolors.createColors>;
  readonly width: number;
  readonly lines: string[] = [];

  private readonly isVerbose: boolean;

  constructor({ width = DEFAULT_WIDTH, color = false, verbose = false }: RenderOptions) {
    this.isVerbose = verbose;
    this.width = Math.max(width, NARROWEST);
    this.colors = picocolors.createColors(color);
  }

  paintOf(severity: Severity): Paint {
    return { error: this.colors.red, warning: this.colors.yellow, info: this.colors.cyan }[severity];
  }

  blank(): void {
    if (this.lines.length > 0 && this.lines.at(-1) !== '') this.lines.push('');
  }

  /** Lines after the first are indented by `hang` more. A name too long for its line takes from the indent. */
  wrapped(text: string, indent = 0, paint: Paint = String, hang = 0): string[] {
    return wrap(plain(text), this.width - indent, this.width - indent - hang).map((line, index) => {
      const margin = Math.min(indent + (index > 0 ? hang : 0), Math.max(0, this.width - line.length));
      return ' '.repeat(margin) + paint(line);
    });
  }

  text(text: string, indent = 0, paint: Paint = String, hang = 0): void {
    for (const line of this.wrapped(text, indent, paint, hang)) this.lines.push(line);
  }

  /** For what is meant to be copied, which a line break would spoil. */
  verbatim(text: string, indent = 0, paint: Paint = String): void {
    this.lines.push(' '.repeat(indent) + paint(plain(text)));
  }

  /** A label, a title beside it, and a tag at the right edge. */
  heading(label: string, paint: Paint, title: string, tag: string, indent: number): void {
    const { bold, dim } = this.colors;
    const lines = wrap(plain(title), this.width - indent);
    if ((lines.at(-1)?.length ?? 0) + tag.length + 2 > this.width - indent) lines.push('');
    for (const [index, line] of lines.entries()) {
      const start = index === 0 ? paint(bold(label)) + ' '.repeat(indent - label.length) : ' '.repeat(indent);
      const end =
        index === lines.length - 1 && tag
          ? ' '.repeat(Math.max(0, this.width - indent - line.length - tag.length)) + dim(tag)
          : '';
      this.lines.push(start + bold(line) + end);
    }
  }

  table({ head, rows }: Table, indent = 0): void {
    const cells = [head, ...rows].map((row) => row.map((cell) => plain(clipped(cell))));
    const widths = fitColumns(cells, this.width - indent);
    if (!widths) {
      for (const row of cells.slice(1)) {
        const labelled = row.flatMap((cell, column) =>
          cell ? `${column > 0 ? cells[0][column] : ''} ${cell}`.trim() : [],
        );
        this.text(`- ${labelled.join(', ')}`, indent, String, 2);
      }
      return;
    }
    const [wrappedHead, ...wrappedRows] = cells.map((row) =>
      row.map((cell, column) => wrapCell(cell, widths[column]).join('\n')),
    );
    const colAligns = head.map((title) => (title === 'classes' ? 'right' : 'left'));
    // cli-table3 lays a table out in quadratic time, so a long one is made in parts and joined.
    for (let start = 0; start === 0 || start < rows.length; start += ROWS_AT_ONCE) {
      const table = new CliTable({
        head: start === 0 ? wrappedHead : [],
        colWidths: widths.map((width) => width + CELL_MARGIN - 1),
        colAligns,
        style: { head: [], border: [], compact: true },
      });
      table.push(...wrappedRows.slice(start, start + ROWS_AT_ONCE));
      const lines = table.toString().split('\n');
      const kept = lines.slice(start === 0 ? 0 : 1, start + ROWS_AT_ONCE >= rows.length ? undefined : -1);
      for (const line of kept) this.lines.push(' '.repeat(indent) + line);
    }
  }

  notes(notes: readonly string[]): void {
    for (const note of [...mainNotes(notes), ...skippedNotes(notes, this.isVerbose ? undefined : '--verbose')])
      this.text(`Note: ${note}`, 0, this.colors.dim, 2);
  }

  toString(): string {
    return `${this.lines.join('\n').trimEnd()}\n`;
  }
}
