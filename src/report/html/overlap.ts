import type { Report } from '../../contract/report.js';
import { counted, grouped } from '../../support/words.js';
import type { NameOf } from '../jar-names.js';
import { type Markup, markup } from '../markup.js';
import type { Outline } from '../outline.js';
import { type Cluster, overlapClusters, type Row, type Span } from './overlap-layout.js';
import { anchorOf, folded, type Section } from './parts.js';

const ROWS_SHOWN = 18;
/** In percent of the axis: one shared class among thousands must still be seen. */
const NARROWEST = 0.4;
const LEGEND = {
  'different-api': 'different API',
  'same-api': 'different code',
  identical: 'identical',
  own: 'not shared',
} as const;

/** Sizes are SVG attributes, since the page's policy allows no style attribute. */
function bar(kind: keyof typeof LEGEND | 'thread', { start, width }: Span, axis: number): Markup {
  const size = Math.max((100 * width) / axis, NARROWEST);
  const left = Math.min((100 * start) / axis, 100 - size);
  return markup`<rect class="${kind}" x="${left.toFixed(2)}%" width="${size.toFixed(2)}%" ${kind === 'thread' ? markup`y="8" height="1"` : markup`height="100%"`}/>`;
}

/** Only none is 0%, and only all is 100%. */
function percentText({ sharedCount, classCount }: Row): string {
  const percent = Math.floor((100 * sharedCount) / Math.max(classCount, 1));
  return percent === 0 ? '<1%' : `${percent}%`;
}

function jarRow(row: Row, axis: number, nameOf: NameOf): Markup {
  const { jar, own, shared, sharedCount, classCount } = row;
  const spans = own.width > 0 ? [own, ...shared] : shared;
  const start = Math.min(...spans.map((span) => span.start));
  const end = Math.max(...spans.map((span) => span.start + span.width));
  // The worst part is drawn last, so that a wider one cannot cover it.
  const links = shared.map(
    ({ finding, parts }) =>
      markup`<a href="#${anchorOf(finding)}" tabindex="-1"><title>${finding.message}</title>${parts.toReversed().map((part) => bar(part.difference, part, axis))}</a>`,
  );
  return markup`<tr><th scope="row"><a href="#${anchorOf(shared[0].finding)}" title="${jar}">${nameOf(jar)}</a></th>
    <td class="bars"><svg aria-hidden="true" width="100%" height="17">${bar('thread', { start, width: end - start }, axis)}${own.width > 0 && bar('own', own, axis)}${links}</svg></td>
    <td class="percent">${percentText(row)}</td><td class="amount muted">${grouped(sharedCount)} of ${grouped(classCount)}</td></tr>
    `;
}

function diagram(clusters: readonly Cluster[], nameOf: NameOf): Markup {
  const bodies = clusters.map(
    ({ rows, width }) => markup`<tbody>${rows.map((row) => jarRow(row, width, nameOf))}</tbody>`,
  );
  return markup`<table class="overlap" aria-label="Each jar, and how many of its classes another jar has too">${bodies}</table>`;
}

export function overlapSection(report: Report, { nameOf }: Outline): Section | undefined {
  const clusters = overlapClusters(report);
  if (clusters.length === 0) return undefined;
  let rows = 0;
  const shown = clusters.filter((cluster, index) => {
    rows += cluster.rows.length;
    return index === 0 || rows <= ROWS_SHOWN;
  });
  const rest = clusters.slice(shown.length);
  const legend = Object.entries(LEGEND).map(([kind, words]) => markup`<li><i class="${kind}"></i>${words}</li>`);
  const body = markup`<div class="caption"><p class="muted">A bar is a jar's classes. Where bars line up, the jars have the same classes. Each group has its own scale.</p>
    <ul class="legend">${legend}</ul></div>
    <div class="card">${diagram(shown, nameOf)}
    ${rest.length > 0 && folded(counted(rest.length, 'more group'), diagram(rest, nameOf))}</div>`;
  return { id: 'overlap', label: 'Overlap', title: 'Jars that overlap', body };
}
