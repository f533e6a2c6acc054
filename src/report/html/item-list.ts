import { plain, unicodeEscape } from '../../support/plain-text.js';
import { grouped } from '../../support/words.js';
import { Markup, markup } from '../markup.js';
import type { Items } from '../wording/description.js';

const SHOWN = 5;

/**
 * Neighbours share most of their text, so each line is three values: how many characters start as the previous line
 * does, the text between, and how many end as it does. assets/lists.js reads that.
 */
function packed(lines: readonly string[]): (string | number)[] {
  return lines.flatMap((line, index) => {
    const previous = lines[index - 1] ?? '';
    const most = Math.min(line.length, previous.length);
    let [start, end] = [0, 0];
    while (start < most && line[start] === previous[start]) start++;
    while (start + end < most && line[line.length - 1 - end] === previous[previous.length - 1 - end]) end++;
    return [start, line.slice(start, line.length - end), end];
  });
}

/** The first few as elements. A longer list also travels whole, as data that the page reads when it is asked to. */
export function itemList(items: Items): Markup {
  const list = markup`<ul>${items.slice(0, SHOWN).map((item) => markup`<li>${item}</li>`)}</ul>`;
  if (items.length <= SHOWN) return markup`<div class="items">${list}</div>`;
  const data = JSON.stringify(packed(items.slice(0).map(plain))).replaceAll('<', unicodeEscape);
  return markup`<div class="items long">${list}
    <p><span class="muted" aria-live="polite">${SHOWN} of ${grouped(items.length)}</span>
    <button type="button" class="more scripted">Show more</button>
    <button type="button" class="copy-all scripted">Copy all</button></p>
    <script type="application/json">${new Markup(data)}</script></div>`;
}
