const QUOTED_LINES = 30;
const LONGEST_LINE = 2000;
const STARTS_ERROR = /^(\[(ERROR|FATAL)\]|FAILURE:)/;
const BLANK = /^(\[ERROR\])?\s*$/;
/** What the tools add to every failure. */
const BOILERPLATE = /^(\[ERROR\] (To see the full|Re-run Maven|For more information|\[Help \d)|\* Try:)/;

/** Of a tool's output, however long, it keeps the start of the first error, or else the last lines. */
export class ToolOutput {
  private lines: string[] = [];
  private hasError = false;

  /** Each stream has its own unfinished line. */
  async read(stream: AsyncIterable<string>): Promise<void> {
    let unfinished = '';
    for await (const chunk of stream) {
      const lines = (unfinished + chunk).split('\n');
      unfinished = (lines.pop() ?? '').slice(0, LONGEST_LINE);
      for (const line of lines) this.add(line);
    }
    this.add(unfinished);
  }

  message(): string {
    const end = this.lines.findIndex((line) => BOILERPLATE.test(line));
    return (end > 0 ? this.lines.slice(0, end) : this.lines).join('\n');
  }

  private add(line: string): void {
    if (BLANK.test(line) || (this.hasError && this.lines.length === QUOTED_LINES)) return;
    if (!this.hasError && STARTS_ERROR.test(line)) [this.hasError, this.lines] = [true, []];
    if (this.lines.push(line.slice(0, LONGEST_LINE).trimEnd()) > QUOTED_LINES) this.lines.shift();
  }
}
