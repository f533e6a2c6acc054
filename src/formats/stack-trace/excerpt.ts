/** So much of a log is kept whole. Of the rest, only what may tell of an error that has not been seen. */
const WHOLE = 2 ** 21;
const MOST_KEPT = 2 ** 24;
/** For a VerifyError's details, and Spring Boot's report. */
const LINES_AFTER = 15;
const STARTS_ERROR =
  /[\w$.]*(?:Error|Exception)(?::|\s*$|\\?")|SLF4J|attempt was made to call|"(?:thrown|throwable|exception|error)" ?: ?\{/;
const MAY_START_ERROR = /Error|Exception|SLF4J|attempt was made|" ?: ?\{/;
const CONTINUES = /(?:^|\s|\\t)at [^\s(]+\(|^\s*["{}\]]/;
/** Enough to tell errors apart, and to bound the search for the start of one. */
const KEY_LENGTH = 2000;

/** Cuts a log down to its errors while it streams by. */
export class Excerpt {
  private readonly kept: string[] = [];
  private readonly seen = new Set<string>();
  private length = 0;
  private linesLeft = 0;

  add(line: string): void {
    const at = line.search(MAY_START_ERROR);
    const near = at < 0 ? '' : line.slice(Math.max(0, at - LINES_AFTER * 4), at + KEY_LENGTH);
    const start = near.search(STARTS_ERROR);
    if (start >= 0) {
      // Ids and times differ between the repeats of one error.
      const key = structuredClone(near.slice(start).replace(/\d+/g, '0'));
      const isNew = !this.seen.has(key) && this.length < MOST_KEPT;
      if (isNew) this.seen.add(key);
      this.linesLeft = isNew ? LINES_AFTER : 0;
    } else if (this.linesLeft > 0 && CONTINUES.test(line)) this.linesLeft = LINES_AFTER;
    if (line === '' || (this.linesLeft-- <= 0 && this.length > WHOLE)) return;
    this.length += line.length + 1;
    // A piece of a string would keep its whole chunk in memory.
    if (!this.isCut) this.kept.push(this.length > WHOLE ? structuredClone(line) : line);
  }

  /** The log has more different errors than there is room for. */
  get isCut(): boolean {
    return this.length >= MOST_KEPT;
  }

  toString(): string {
    return this.kept.join('\n');
  }
}
