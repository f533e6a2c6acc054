import { createHash } from 'node:crypto';
import packageJson from '../../../package.json?raw';
import { Markup, markup } from '../markup.js';
import addressScript from './assets/address.js?raw';
import baseStyles from './assets/base.css?raw';
import filtersScript from './assets/filters.js?raw';
import inventoryScript from './assets/inventory.js?raw';
import listsScript from './assets/lists.js?raw';
import overlapStyles from './assets/overlap.css?raw';
import pageScript from './assets/page.js?raw';
import phoneStyles from './assets/phone.css?raw';
import sectionStyles from './assets/sections.css?raw';
import type { Section } from './parts.js';

/** Joins files into one element, where scripts need no imports. A browser normalises line ends before it hashes. */
function inline(...files: string[]): { content: Markup; hash: string } {
  const text = files
    .join('\n')
    .replaceAll('\r\n', '\n')
    .replace(/^import .*\n/gm, '');
  return { content: new Markup(text), hash: `'sha256-${createHash('sha256').update(text).digest('base64')}'` };
}

export function noteList(notes: readonly string[]): Markup | false {
  return notes.length > 0 && markup`<ul class="notes">${notes.map((note) => markup`<li>${note}</li>`)}</ul>`;
}

function navigation(sections: readonly Section[]): Markup {
  return markup`<nav aria-label="Sections"><div>
    <span class="brand">jarclash <span class="muted">${JSON.parse(packageJson).version}</span></span>
    ${sections.map(({ id, label }) => markup`<a href="#${id}">${label}</a>`)}
    <button type="button" id="theme" class="scripted" aria-pressed="false">Dark theme</button>
    </div></nav>`;
}

/** One file that reads without its script, and whose policy lets it load nothing and run nothing else. */
export function pageOf(title: string, header: Markup, sections: readonly Section[], footer: Markup | false): string {
  const styles = inline(baseStyles, overlapStyles, sectionStyles, phoneStyles);
  const script = inline(listsScript, addressScript, filtersScript, inventoryScript, pageScript);
  const policy = `default-src 'none'; style-src ${styles.hash}; script-src ${script.hash}; img-src data:; base-uri 'none'; form-action 'none'`;
  return markup`<!doctype html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title} · jarclash</title>
    <link rel="icon" href="data:,">
    <style>${styles.content}</style>
    </head>
    <body>
    ${navigation(sections)}
    <main>
    ${header}
    ${sections.map(
      ({ id, title, body }) => markup`<section id="${id}" aria-labelledby="${id}-title">
        <h2 id="${id}-title">${title}</h2>
        ${body}
        </section>
        `,
    )}
    ${footer}
</main>
    <script type="module">${script.content}</script>
    </body>
    </html>
    `.source;
}
