/** The lines that HotSpot writes for -Xlog:class+load and -verbose:class, among whatever else a log holds. */
import { slashed } from './java-names.js';

/** The names of the classes, with slashes, by the path that they were read from. */
export type ClassLog = ReadonlyMap<string, ReadonlySet<string>>;

/** The source of a class that came from a CDS archive, or from a loader that gave the JVM no URL. */
export const NO_SOURCE = '';
/** Stands for every module and jar of the runtime. */
export const JDK_SOURCE = 'jrt:';

const LONGEST_NAME = 1000;
const MARK = / source: |\[Loaded /g;
const CLASS_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$-]*)*$/u;
const JAVA_8_LINE = /^(\S+) from ([^"]*)\]/;
const PATH = /^(?:(?:jar|war|file|nested|vfs|wsjar|zip):|\/|\\\\|[A-Za-z]:[\\/])/;
const NOT_A_PATH = /^(?:shared objects file|instance of |__\w+__|[\w$]+(?:\.[\w$]+)*Loader\b)/;
const JAVA_8_RUNTIME = /\/jre[^/]*\/lib\/(?:ext\/)?[^/]+\.jar$|\/lib\/(?:rt|jce|jsse|jfr|charsets)\.jar$/;
/** A JSON string ends here, as in a container's log, or a colour starts. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: colour codes start with the escape character
const SOURCE_END = /(?:\\r)?(?:\\n)?"|\x1b/;

function unescapedUrl(url: string): string {
  return url.replace(/(?:%[\da-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}

/** One spelling for every kind of URL and path: an archive within an archive reads as a file in a folder. */
export function plainPath(source: string): string {
  return unescapedUrl(source)
    .replace(/^(?:[a-z]{2,}:)+/, '')
    .replace(/[!*]?[\\/]+!?|!$/g, '/')
    .replace(/\/+$/, '')
    .normalize();
}

/** Undefined for text that only looks like a source, as in "data source: jdbc:h2:mem". */
function sourceIn(text: string): string | undefined {
  const source = text.split(SOURCE_END, 1)[0].trim();
  if (source.startsWith(JDK_SOURCE)) return JDK_SOURCE;
  if (!PATH.test(source)) return NOT_A_PATH.test(source) ? NO_SOURCE : undefined;
  const path = plainPath(source) || '/';
  return JAVA_8_RUNTIME.test(path) ? JDK_SOURCE : path;
}

function wordBefore(line: string, end: number): string {
  let start = end;
  while (start > 0 && end - start <= LONGEST_NAME && !' \t]"'.includes(line[start - 1])) start--;
  return line.slice(start, end);
}

/** Without decorators, only its looks tell a class of the unnamed package from a word of the application's. */
function isClassName(name: string): boolean {
  return name.length <= LONGEST_NAME && CLASS_NAME.test(name) && /^\p{Lu}|\./u.test(name);
}

/** The class that a line reports, and its source. A lambda's class is in no jar, and is passed over. */
export function loadIn(line: string): [name: string, source: string] | undefined {
  MARK.lastIndex = 0;
  const mark = MARK.exec(line);
  if (!mark) return undefined;
  const rest = line.slice(MARK.lastIndex);
  const [, name = '', text = ''] =
    mark[0] === ' source: ' ? ['', wordBefore(line, mark.index), rest] : (JAVA_8_LINE.exec(rest) ?? []);
  const source = isClassName(name) ? sourceIn(text) : undefined;
  const isUnnamed = !name.includes('.');
  // "Config source: file:/etc/app.yml"
  if (source === undefined || (isUnnamed && /\.(?!jar$|war$|zip$)[a-z]+$/.test(source))) return undefined;
  return [slashed(name), source];
}
