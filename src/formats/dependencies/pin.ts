/** A file of the user's build. Its lines end in a line feed alone. */
export interface BuildText {
  file: string;
  text: string;
}

export interface Span {
  source: BuildText;
  start: number;
  end: number;
}

/** A place where the build's own files give a library its version: directly, by its BOM, or by Spring Boot's property. */
export interface Pin {
  version: string;
  value: Span;
  /** What to cut out to leave the version to Spring Boot, where that leaves a sound file. */
  whole?: Span;
}

/** The names under which a library's version may be set, besides its own. */
export interface Aliases {
  boms: string[];
  property?: string;
}

/** What some lines of a file become. */
export interface LineEdit {
  file: string;
  line: number;
  lastLine: number;
  /** Empty where they go. */
  text: string;
}

export interface Rewrite extends Span {
  text: string;
}

function lineAt({ text }: BuildText, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** The rewrites, in sets that share no line. */
export function byLines<T extends Rewrite>(rewrites: readonly T[]): T[][] {
  const sets: T[][] = [];
  for (const rewrite of rewrites.toSorted((a, b) => a.start - b.start)) {
    const touches = ({ source, end }: T): boolean =>
      source.file === rewrite.source.file && lineAt(source, end) >= lineAt(source, rewrite.start);
    const set = sets.find((each) => each.some(touches));
    if (set) set.push(rewrite);
    else sets.push([rewrite]);
  }
  return sets;
}

/** Takes one of those sets. */
export function lineEditOf(rewrites: readonly Rewrite[]): LineEdit {
  const [{ source, start }] = rewrites;
  const { file, text } = source;
  let [done, rewritten] = [text.lastIndexOf('\n', start - 1) + 1, ''];
  for (const each of rewrites) {
    if (each.start >= done) rewritten += text.slice(done, each.start) + each.text;
    done = Math.max(done, each.end);
  }
  rewritten += text.slice(done).split('\n', 1)[0];
  return { file, line: lineAt(source, start), lastLine: lineAt(source, done), text: rewritten.trim() };
}
