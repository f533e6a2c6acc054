import { plain } from '../support/plain-text.js';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** HTML or XML that is safe as it stands. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  if (content === false || content === null || content === undefined) return '';
  return plain(String(content)).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/**
 * A template tag that escapes every value but Markup, so text from a jar cannot be left unescaped by an oversight.
 * Attribute values need double quotes. The template's own indentation is dropped.
 */
export function markup(template: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(template.map((part, index) => part.replace(/\n +/g, '\n') + sourceOf(values[index])).join(''));
}
