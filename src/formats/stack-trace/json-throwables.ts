/** Throwables that a JSON layout wrote as objects, as Log4j's, Logback's and JBoss's do, respelled as plain traces. */

import { type Fields, isObject, parsedObject } from '../json.js';

const THROWABLE_KEY = /"(?:thrown|throwable|exception|error)" ?: ?\{/g;
/** How Docker stores each line that a container prints. */
const CONTAINER_LINE = /^\{"log":".*$/gm;
const MOST_CAUSES = 50;

function textIn(fields: Fields, ...keys: string[]): string | undefined {
  return keys.map((key) => fields[key]).find((value) => typeof value === 'string');
}

function frameLines(throwable: Fields): string[] {
  const { extendedStackTrace, stackTrace, stepArray, frames } = throwable;
  const steps: unknown[] = [extendedStackTrace, stackTrace, stepArray, frames].find(Array.isArray) ?? [];
  return steps.filter(isObject).map((step) => {
    const owner = textIn(step, 'class', 'className') ?? '';
    // It tells which Java ran.
    const version = owner.startsWith('java.') ? textIn(step, 'version') : undefined;
    return `\tat ${owner}.${textIn(step, 'method', 'methodName')}()${version ? ` [?:${version}]` : ''}`;
  });
}

function traceLines(throwable: unknown, depth = 0): string[] {
  if (!isObject(throwable) || depth > MOST_CAUSES) return [];
  const printed = textIn(throwable, 'extendedStackTrace', 'stack_trace', 'stacktrace', 'stackTrace');
  const type = textIn(throwable, 'name', 'className', 'exceptionType', 'exception_class', 'type');
  if (type === undefined) return [];
  if (printed?.startsWith(type)) return [printed];
  const { cause, causedBy, suppressed } = throwable;
  const message = textIn(throwable, 'message', 'exception_message');
  const below = (label: string, inner: unknown): string[] =>
    traceLines(inner, depth + 1).map((line, index) => (index === 0 ? label + line : line));
  return [
    message ? `${type}: ${message}` : type,
    ...(printed ? [printed] : frameLines(throwable)),
    ...(Array.isArray(suppressed) ? suppressed.flatMap((each) => below('Suppressed: ', each)) : []),
    ...below('Caused by: ', isObject(causedBy) ? causedBy.exception : cause),
  ];
}

/** Past the brace that closes the one at `start`, or at the end of a line that was cut short. */
function objectEnd(text: string, start: number): number {
  const isOneLine = !/[\r\n]/.test(text[start + 1]);
  let [depth, isInString] = [0, false];
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '\n' && (isOneLine || isInString)) return at;
    if (character === '"') isInString = !isInString;
    else if (character === '\\') at++;
    else if (!isInString && character === '{') depth++;
    else if (!isInString && character === '}' && --depth === 0) return at + 1;
  }
  return text.length;
}

export function withJsonThrowablesAsText(log: string): string {
  const text = log.replace(CONTAINER_LINE, (line) => textIn(parsedObject(line) ?? {}, 'log')?.trimEnd() ?? line);
  const parts: string[] = [];
  let [copied, searched] = [0, 0];
  for (const { 0: key, index } of text.matchAll(THROWABLE_KEY)) {
    if (index < searched) continue;
    const start = index + key.length - 1;
    searched = objectEnd(text, start);
    const lines = traceLines(parsedObject(text.slice(start, searched)));
    if (lines.length === 0) continue;
    parts.push(text.slice(copied, start), lines.join('\n'));
    copied = searched;
  }
  return [...parts, text.slice(copied)].join('\n');
}
