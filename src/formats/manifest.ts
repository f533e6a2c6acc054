import type { ManifestFault, ManifestLoss } from '../contract/facts.js';

export const MANIFEST_PATH = 'META-INF/MANIFEST.MF';

/** Keyed by lower-case name, since Java ignores case there. */
export type Attributes = Map<string, { name: string; value: string }>;

export interface ManifestSection {
  attributes: Attributes;
  /** Byte ranges of the section, which signatures digest. A repeated section has several. */
  ranges: [start: number, end: number][];
}

export interface Manifest {
  main: Attributes;
  mainEnd: number;
  sections: Map<string, ManifestSection>;
  /** What makes java.util.jar.Manifest throw. Everything before it is still filled in. */
  fault?: { kind: ManifestFault; line: number; text: string; inMain: boolean };
  /** What Java accepts, but reads differently than its author meant. */
  losses: { kind: ManifestLoss; line: number; attribute: string }[];
}

const LINE_BUFFER = 512;
const ATTRIBUTE_NAME = /^[A-Za-z0-9_-]{1,70}$/;

interface Line {
  /** One character per byte, so that a character split across lines can be rejoined before decoding. */
  text: string;
  start: number;
  number: number;
  ending: 'newline' | 'end-of-file' | 'overflow';
  isContinued?: boolean;
}

function* linesOf(content: string): Generator<Line> {
  const terminator = /\r\n?|\n/g;
  for (let start = 0, number = 1; start < content.length; number++) {
    terminator.lastIndex = start;
    const match = terminator.exec(content);
    const end = match ? match.index : content.length;
    const ending = end - start >= LINE_BUFFER ? 'overflow' : match ? 'newline' : 'end-of-file';
    yield { text: content.slice(start, end), start, number, ending };
    if (!match) return;
    // When the CR fills Java's line buffer, the LF after it is read as a blank line.
    start = Math.min(terminator.lastIndex, start + LINE_BUFFER);
  }
}

/** Joins continuation lines to the line that they continue. */
function* headersOf(content: string): Generator<Line> {
  let pending: Line | undefined;
  for (const line of linesOf(content)) {
    // Searching the joined text again at every line would take quadratic time.
    if (pending?.ending === 'newline' && line.text[0] === ' ' && (pending.isContinued || pending.text.includes(': '))) {
      pending.text += line.text.slice(1);
      pending.ending = line.ending;
      pending.isContinued = true;
      continue;
    }
    if (pending) yield pending;
    pending = line;
  }
  if (pending) yield pending;
}

function utf8(text: string): string {
  return /[\x80-\xff]/.test(text) ? Buffer.from(text, 'latin1').toString('utf8') : text;
}

function faultIn(line: Line, opensSection: boolean): ManifestFault | undefined {
  if (line.ending === 'overflow') return 'line-too-long';
  if (opensSection) return /^name: /i.test(line.text) ? undefined : 'bad-section';
  if (line.text[0] === ' ') return 'misplaced-continuation';
  const colon = line.text.indexOf(':');
  if (colon < 0 || line.text[colon + 1] !== ' ') return 'bad-header';
  return ATTRIBUTE_NAME.test(line.text.slice(0, colon)) ? undefined : 'bad-name';
}

/** Reads a manifest or a signature file exactly as java.util.jar.Manifest does. */
export function parseManifest(bytes: Buffer): Manifest {
  const manifest: Manifest = { main: new Map(), mainEnd: bytes.length, sections: new Map(), losses: [] };
  let attributes: Attributes | undefined = manifest.main;
  let range: [number, number] | undefined;
  const lose = (kind: ManifestLoss, { text, number }: Line): number =>
    manifest.losses.push({ kind, line: number, attribute: text.split(':', 1)[0] });
  for (const line of headersOf(bytes.toString('latin1'))) {
    const kind = faultIn(line, !attributes);
    // Java never sees an unfinished line, but it has checked the shape of the one that this continues.
    const failsEarlier = line.isContinued && kind !== undefined && kind !== 'bad-name';
    if (line.ending === 'end-of-file' && !failsEarlier) {
      if (line.text.includes(': ')) lose('no-final-newline', line);
      break;
    }
    if (line.text === '') {
      attributes = undefined;
      continue;
    }
    if (kind) {
      const text = utf8(line.text.slice(0, 72));
      manifest.fault = { kind, line: line.number, text, inMain: attributes === manifest.main };
      break;
    }
    const name = line.text.slice(0, line.text.indexOf(':'));
    const value = utf8(line.text.slice(name.length + 2));
    if (attributes) {
      const key = name.toLowerCase();
      const earlier = attributes.get(key);
      if (key === 'name' && value.endsWith('/')) lose('section-without-blank-line', line);
      else if (earlier && earlier.value !== value) lose('repeated-attribute', line);
      attributes.set(key, { name, value });
      continue;
    }
    if (range) range[1] = line.start;
    else manifest.mainEnd = line.start;
    range = [line.start, bytes.length];
    const section: ManifestSection = manifest.sections.get(value) ?? { attributes: new Map(), ranges: [] };
    section.ranges.push(range);
    manifest.sections.set(value, section);
    attributes = section.attributes;
  }
  return manifest;
}

export function mainAttribute(manifest: Manifest | undefined, name: string): string | undefined {
  return manifest?.main.get(name.toLowerCase())?.value;
}

/** A package's own section overrides the main one, attribute by attribute. The name has slashes. */
export function packageAttribute(
  manifest: Manifest | undefined,
  packageName: string,
  name: string,
): string | undefined {
  const own = manifest?.sections.get(`${packageName}/`)?.attributes.get(name.toLowerCase());
  return own ? own.value : mainAttribute(manifest, name);
}
