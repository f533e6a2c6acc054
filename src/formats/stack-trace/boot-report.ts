/** Spring Boot's NoSuchMethodFailureAnalyzer prints a report in the place of the error and its trace. */

const CALLER_FOLLOWS = 'The attempt was made from the following location:';
/** The second is the wording of early 2.x, which names no caller. */
const METHOD_FOLLOWS = /The following method did not exist:|An attempt was made to call the method(?= |$)/;
const CALLER = /(?<!\S)[^\s(]+\.[^\s.(]+\([^()]*\)/;
const METHOD = /'[^'()]+\([^']*\)'|(?<!\S)(?:\S+: method \S+ not found|[^\s(]+\.[^\s.(]+\([^()]*\)\S*)/;
/** A blank line is not blank if each line has a prefix. */
const LINES_AHEAD = 3;
const LONGEST_PART = 2000;

/** The lines, and after each such report the error that it stands for. */
export function* withBootErrors(lines: Iterable<string>): Generator<string> {
  let caller: string | undefined;
  let [callerWithin, methodWithin] = [0, 0];
  for (const line of lines) {
    yield line;
    const callerAt = line.indexOf(CALLER_FOLLOWS);
    const methodMark = METHOD_FOLLOWS.exec(line);
    if (callerAt >= 0) [caller, callerWithin] = [undefined, LINES_AHEAD];
    if (callerWithin-- > 0)
      caller ??= CALLER.exec(line.slice(Math.max(0, callerAt), methodMark?.index).slice(0, LONGEST_PART))?.[0];
    if (methodMark) [callerWithin, methodWithin] = [0, LINES_AHEAD];
    const method = methodWithin-- > 0 && METHOD.exec(line.slice(methodMark?.index).slice(0, LONGEST_PART))?.[0];
    if (!method) continue;
    yield `java.lang.NoSuchMethodError: ${method}`;
    if (caller) yield `at ${caller}`;
    [caller, methodWithin] = [undefined, 0];
  }
}
