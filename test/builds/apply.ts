/** Follows "What to change in the build" of a text report, as its reader would. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function mergedIntoPom(pom: string, text: string): string {
  const [, name] = /^<(\w+)>/.exec(text) ?? [];
  const [opening] = /^(<dependencyManagement>\s*<dependencies>|<properties>)/.exec(text) ?? [];
  if (name === 'dependency') return pom.replace(/<\/dependencies>(?!\s*<\/dependencyManagement>)/, (end) => text + end);
  if (!pom.includes(`<${name}>`)) return pom.replace('</project>', (end) => text + end);
  const inner = text.slice(opening?.length).replace(/(<\/dependencies>\s*)?<\/\w+>$/, '');
  return pom.replace(new RegExp(opening?.replace(/\s+/, '\\s*') ?? ''), (start) => start + inner);
}

function changed(file: string, before: string, what: string, text: string): string {
  const [, first, last = first] = /^(?:change|delete) lines? (\d+)(?: to (\d+))?/.exec(what) ?? [];
  if (first)
    return before
      .split('\n')
      .toSpliced(first - 1, last - first + 1, text)
      .join('\n');
  const [, artifact] = /^exclude .* from the dependency on [\w.-]*:?\b([\w.-]+)\.$/.exec(what) ?? [];
  if (file.endsWith('.xml'))
    return artifact ? before.replace(`<artifactId>${artifact}</artifactId>`, `$&${text}`) : mergedIntoPom(before, text);
  if (artifact) return before.replace(new RegExp(`(:${artifact}[:'"].*)\\{ }`), `$1{\n${text}\n}`);
  if (file.endsWith('.toml')) return before.replace('[libraries]', `$&\n${text}`);
  return `${before}\n${what.startsWith('declare') ? `dependencies {\n${text}\n}` : text}\n`;
}

/** Returns the sentences that it followed. */
export function applyPrintedChanges(output: string, top: string): string[] {
  const [, section] = /^What to change in the build\n(.*?)(?:\n\n|$(?!\n))/ms.exec(output) ?? [];
  if (!section) throw new Error(`No change is offered in:\n${output}`);
  return section.split(/\n(?=In )/).map((change) => {
    const lines = change.split('\n');
    const isCode = (line: string) => line.startsWith('    ');
    const sentence = lines.filter((line) => !isCode(line)).join(' ');
    const [, file, what] = /^In (\S+), (.*)/.exec(sentence) ?? [];
    const text = lines.filter(isCode).join('\n').trim();
    writeFileSync(join(top, file), changed(file, readFileSync(join(top, file), 'utf8'), what, text));
    return sentence;
  });
}
