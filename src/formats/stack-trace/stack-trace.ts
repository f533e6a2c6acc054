/** Finds the errors that a jar conflict can cause in a pasted stack trace or a whole log. */
import { groupBy, unique } from '../../support/collections.js';
import { dotted } from '../java-names.js';
import { withBootErrors } from './boot-report.js';
import { symptomIn } from './symptoms.js';
import { isConflictError, type MessageSubject, subjectOf } from './wordings.js';

export interface TraceError extends MessageSubject {
  /** The throwable's simple name, or SLF4J for that library's own warnings. */
  type: string;
  message: string;
  /** The classes of the first frames outside the JDK, top first. */
  frames: string[];
}

/** Where in a line a throwable's name and its message start. */
interface Mention {
  type: string;
  start: number;
  messageStart: number;
}

interface Sighting {
  type: string;
  message: string;
  /** The lines between a VerifyError and its frames, which name the classes. */
  details: string[];
  frames: Set<string>;
  hasFrames: boolean;
}

const MOST_FRAMES = 8;
const MOST_DETAILS = 12;
const MOST_OTHER_FAILURES = 5;
/** Cutting messages here keeps the time linear, whatever the wordings' patterns do. */
const LONGEST_MESSAGE = 2000;

// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with the escape character
const COLOUR = /\x1b\[[\d;]*[A-Za-z]/g;
const JSON_LINE = /[{,] ?"[\w@.-]+" ?:|\\n(?:\\t|\\u0009| +)at /;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\n', t: '\t' };
/** Breaking before these drops log prefixes, and restores a trace that was flattened into one line. */
const LINE_START = /\s(?=at [^\s(]+\([^\s)]*(?: Source| Method)?\)|Caused by: |Suppressed: )/g;
const FRAME = /^at ([^\s(]+)\.[^\s.(]+\(/;
const JDK_FRAME =
  /^(?:(?:java|jdk|sun)\.|com\.sun\.(?:proxy|org\.apache|xml\.internal)\.|javax\.xml\.(?:parsers|transform|stream|xpath|validation|datatype)\.)/;
const MESSAGE_END = /[;,:]? nested exception is|\] with root cause| \[in thread "/;

function unescaped(line: string): string {
  if (!JSON_LINE.test(line)) return line;
  return line.replace(/\\(?:u([\da-fA-F]{4})|(.))|"/g, (_, code?: string, letter?: string) => {
    if (code) return String.fromCharCode(Number.parseInt(code, 16));
    // A bare quote ends a JSON string, and with it the message.
    return letter ? (ESCAPES[letter] ?? letter) : '\n';
  });
}

function* linesOf(text: string): Generator<string> {
  for (const raw of text.split(/\r\n?|\n/)) {
    // Syslog writes a newline as #012 and a tab as #011.
    const plain = unescaped(raw).replace(COLOUR, '').replaceAll('#012', '\n').replaceAll('#011', '\t');
    for (const line of plain.replace(LINE_START, '\n').split('\n')) {
      if (line.trim()) yield line.trim();
    }
  }
}

/** A frame may start with a loader and a module, and a lambda's class ends with a slash and a number. */
function addFrame(sighting: Sighting, location: string): void {
  sighting.hasFrames = true;
  const parts = location.replace(/\/(?:0x[\da-f]+|\d+)$/, '').split('/');
  if (sighting.frames.size < MOST_FRAMES && !parts.some((part) => JDK_FRAME.test(part))) {
    sighting.frames.add(parts[parts.length - 1].split('$$Lambda')[0]);
  }
}

function throwablesIn(line: string): Mention[] {
  const found: Mention[] = [];
  if (!/Error|Exception/.test(line)) return found;
  for (const { 0: name, index: start } of line.matchAll(/[\w$./]+/g)) {
    if (!/\w(?:Error|Exception)$/.test(name) || name.includes('/')) continue;
    const end = start + name.length;
    // Without a colon, a name after another throwable is only part of that one's message.
    if (line[end] === ':' || (end === line.length && found.length === 0)) {
      found.push({ type: name.slice(name.lastIndexOf('.') + 1), start, messageStart: end + 1 });
    }
  }
  return found;
}

/** A throwable of any type, or a warning of SLF4J, whose message is known to come of a conflict. */
function tellingMessage(line: string, throwable: Mention | undefined): Mention | undefined {
  const warning = throwable ? null : /SLF4J(?:\(\w\))?:/.exec(line);
  const mention = warning
    ? { type: 'SLF4J', start: warning.index, messageStart: warning.index + warning[0].length }
    : throwable;
  return mention && symptomIn(messageIn(line.slice(mention.messageStart))) ? mention : undefined;
}

function messageIn(text: string): string {
  const message = text.slice(0, LONGEST_MESSAGE).split(MESSAGE_END, 1)[0].trim();
  return message.endsWith(']') && !message.includes('[') ? message.slice(0, -1) : message;
}

function sightingsIn(text: string): Sighting[] {
  const sightings: Sighting[] = [];
  let current: Sighting | undefined;
  for (const line of withBootErrors(linesOf(text))) {
    const frame = FRAME.exec(line);
    if (frame) {
      if (current) addFrame(current, frame[1]);
      continue;
    }
    const throwables = throwablesIn(line);
    if (throwables.length > 0) current = undefined;
    else if (current?.type === 'VerifyError' && !current.hasFrames && current.details.length < MOST_DETAILS) {
      current.details.push(line);
    }
    const errors = throwables.filter(({ type }) => isConflictError(type));
    const telling = errors.length === 0 && tellingMessage(line, throwables.at(-1));
    if (telling) errors.push(telling);
    for (const [index, error] of errors.entries()) {
      const message = messageIn(line.slice(error.messageStart, errors[index + 1]?.start));
      // It only wraps the next.
      if (!message && index + 1 < errors.length) continue;
      const sighting: Sighting = { type: error.type, message, details: [], frames: new Set(), hasFrames: false };
      sightings.push(sighting);
      // The frames that follow are those of the outermost throwable.
      if (error === throwables[0]) current = sighting;
    }
  }
  return sightings;
}

/** The innermost throwable of each trace. It has the frames of those around it after its own. */
function rootCausesIn(text: string): Sighting[] {
  const roots: Sighting[] = [];
  let [outer, current]: (Sighting | undefined)[] = [];
  const close = (): void => {
    for (const frame of outer?.frames ?? [])
      if (current && current.frames.size < 2 * MOST_FRAMES) current.frames.add(frame);
  };
  for (const line of linesOf(text)) {
    const frame = FRAME.exec(line);
    if (frame && current) addFrame(current, frame[1]);
    const throwable = frame ? undefined : throwablesIn(line).at(-1);
    if (!throwable) continue;
    close();
    outer = line.startsWith('Caused by: ') ? roots.pop() : undefined;
    const message = messageIn(line.slice(throwable.messageStart));
    current = { type: throwable.type, message, details: [], frames: new Set(), hasFrames: outer?.hasFrames ?? false };
    roots.push(current);
  }
  close();
  return roots;
}

/** The failures of kinds that `parseStackTrace` does not know. A class path may be behind these too. */
export function otherFailuresIn(text: string): TraceError[] {
  const roots = rootCausesIn(text);
  // A log mentions many a throwable that it has dealt with, and prints the frames of those that it has not.
  const traced = roots.some(({ hasFrames }) => hasFrames) ? roots.filter(({ hasFrames }) => hasFrames) : roots;
  const others = traced.filter(({ type, message }) => !isConflictError(type) && !symptomIn(message));
  const distinct = groupBy(others, ({ type, frames: [top] }) => `${type} ${top}`);
  // What ended the program is the last in its log.
  return [...distinct.values()]
    .slice(-MOST_OTHER_FAILURES)
    .map(([{ type, message, frames }]) => ({ type, message, frames: [...frames] }));
}

export function isClassNotFound({ type, initializerFailed }: TraceError): boolean {
  return !initializerFailed && (type === 'NoClassDefFoundError' || type === 'ClassNotFoundException');
}

/** In order of appearance, without repeats. */
export function parseStackTrace(text: string): TraceError[] {
  const errors = new Map<string, TraceError>();
  for (const { type, message, details, frames, hasFrames } of sightingsIn(text)) {
    if (!message && !hasFrames) continue;
    const whole = [message, ...details].join(' ').slice(0, LONGEST_MESSAGE);
    const subject = subjectOf(type, whole);
    // The class that fails verification never runs, so it has no frame of its own.
    const unverified = /Location: ([^\s.]+)\./.exec(whole)?.[1];
    const classes = unverified ? unique([dotted(unverified), ...frames]) : [...frames];
    const key = JSON.stringify([type, subject.owner ? subject : message || classes[0]]);
    const earlier = errors.get(key);
    if (!earlier) errors.set(key, { type, message, ...subject, frames: classes });
    else if (earlier.frames.length === 0) earlier.frames = classes;
  }
  return [...errors.values()];
}
