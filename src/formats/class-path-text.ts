import { parseArgfile } from './argfile.js';
import { shellCommands } from './shell-commands.js';
import { consoleLines } from './text.js';

/** What a text file says about a class path. */
export type ClassPathText =
  /** The arguments of each `java` command. */
  | { kind: 'commands'; commands: string[][] }
  /** What `mvn dependency:build-classpath` printed for each module. */
  | { kind: 'maven'; classPaths: string[] }
  /** The parts of one class path. */
  | { kind: 'lines'; lines: string[] };

const LAUNCHER = /(^|[\\/])javaw?(\.exe)?$|^(\$\{?|%)_?(RUN)?JAVA(_?(CMD|EXE|BIN))?[}%]?$/i;
const NAMES_CLASSES = /^(-(cp|classpath|jar|p)$|--(class|module)-path|-Djava\.class\.path=|@)/;
const MAVEN_HEADING = /\[INFO\] Dependencies classpath:$/;
/** What Maven, and the JVM that runs it, print beside their output. */
const LOG_LINE = /^(\[(INFO|WARN|WARNING|ERROR|DEBUG)\]|WARNING: |Download(ing|ed)\b.*: |Progress \(|Picked up \w+: )/;
const ASSIGNMENT = /^(?:(?:export|set) +)?("?)classpath=/i;

function javaCommands(text: string): string[][] {
  if (!/java/i.test(text)) return [];
  return shellCommands(text).flatMap((words) => {
    // Before it may stand a prompt, exec, nohup or the columns of ps.
    const at = words.findIndex((word, index) => LAUNCHER.test(word) && /^[-@$%]/.test(words[index + 1] ?? ''));
    const args = words.slice(at + 1);
    return at >= 0 && args.some((arg) => NAMES_CLASSES.test(arg)) ? [args] : [];
  });
}

function mavenClassPaths(lines: readonly string[]): string[] {
  return lines.flatMap((line, index) => {
    if (!MAVEN_HEADING.test(line)) return [];
    // A build server's time stamp is as wide on the next line, and Maven 4 repeats the level there.
    const next = lines[index + 1] ?? '';
    const stamp = line.slice(0, line.search(MAVEN_HEADING));
    const isStamped = next.slice(0, stamp.length).replace(/\d/g, '0') === stamp.replace(/\d/g, '0');
    const classPath = next.slice(isStamped ? stamp.length : 0).replace(/^\[INFO\] ?/, '');
    return /[\\/]/.test(classPath) ? classPath : [];
  });
}

export function parseClassPathText(saved: string): ClassPathText {
  const text = consoleLines(saved).join('\n');
  const all = text.split('\n').map((line) => line.trim());
  if (all.some((line) => MAVEN_HEADING.test(line)))
    return { kind: 'maven', classPaths: [...new Set(mavenClassPaths(all.filter(Boolean)))] };
  const commands = javaCommands(text);
  if (commands.length > 0) return { kind: 'commands', commands };
  const lines = all.filter((line) => line !== '' && !line.startsWith('#') && !LOG_LINE.test(line));
  if (/^--?[a-z]/i.test(lines[0] ?? '')) return { kind: 'commands', commands: [parseArgfile(text)] };
  const bare = (line: string): string =>
    line
      .replace(ASSIGNMENT, '$1')
      .replace(/^(["'])(.*)\1$/, '$2')
      .replace(/[:;]( ?[\\^])?$/, '');
  return { kind: 'lines', lines: lines.map(bare) };
}
