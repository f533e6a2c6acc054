/** What decides class loading among the arguments of `java`. */
export interface JavaCommand {
  classPath?: string;
  /** The class path is from `-Djava.class.path`, in which the launcher expands no wildcard. */
  isProperty?: boolean;
  modulePath?: string;
  /** What `-jar` runs. It replaces the class path. */
  jar?: string;
  /** Each `-Xbootclasspath/a`, searched before the class path. */
  bootAppend: string[];
  /** The jar of each `-javaagent`, searched after the class path. */
  agents: string[];
  /** Every option, each as one word: `--add-opens=java.base/java.io=ALL-UNNAMED`. */
  options: string[];
  /** Options that bring classes in a way that is not modelled, and shell variables. */
  unread: string[];
  properties: Record<string, string>;
  /** The main class or, in a file with no path option, a plain list of inputs. */
  operands: string[];
}

/** The launcher's IsWhiteSpaceOption, in libjli/java.c. */
const TAKES_VALUE =
  /^(-(cp|classpath|p|m|d)|--(class-path|(upgrade-)?module-path|(describe-|patch-)?module|source|(add|limit)-modules|add-(exports|opens|reads)|enable-native-access))$/;
const CLASS_NAME = /^[\p{L}\p{N}_$.]+(?<!\.(jar|war|ear|zip))$/iu;
/** As in `java $OPTS -cp …`, where it is no main class. */
const VARIABLE = /^(\$[\w@*]+|\$\{.*\}|%\w+%|%\*)$/;

function cut(text: string, separator: string): [string, string?] {
  const at = text.indexOf(separator);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

function addOption(command: JavaCommand, option: string, value: string): void {
  const [prefix, path = ''] = cut(option, ':');
  command.options.push(value ? `${option}=${value}` : option);
  if (['-cp', '-classpath', '--class-path', '-Djava.class.path'].includes(option)) {
    command.classPath = value;
    command.isProperty = option.startsWith('-D');
  } else if (option === '-p' || option === '--module-path') command.modulePath = value;
  else if (option === '--patch-module' || option === '--upgrade-module-path') command.unread.push(`${option} ${value}`);
  else if (option.startsWith('-D')) command.properties[option.slice(2)] = value;
  else if (prefix === '-javaagent') command.agents.push(path);
  else if (prefix === '-Xbootclasspath/a') command.bootAppend.push(value ? `${path}=${value}` : path);
  else if (prefix === '-Xbootclasspath' || prefix === '-Xbootclasspath/p') command.unread.push(option);
}

/** Reads options up to the main class, jar or module: the rest is the program's. `readArgfile` expands `@file`. */
export function parseJavaCommand(args: readonly string[], readArgfile?: (path: string) => string[]): JavaCommand {
  const command: JavaCommand = { bootAppend: [], agents: [], options: [], unread: [], properties: {}, operands: [] };
  const words = (function* () {
    for (const arg of args) yield* readArgfile && /^@[^@]/.test(arg) ? readArgfile(arg.slice(1)) : [arg];
  })();
  let runsJar = false;
  for (const word of words) {
    const [option, inline] = cut(word, '=');
    if (option === '-m' || option === '--module') break;
    if (word === '-jar') runsJar = true;
    else if (word.startsWith('-'))
      addOption(command, option, inline ?? ((TAKES_VALUE.test(option) && words.next().value) || ''));
    else if (!runsJar && VARIABLE.test(word)) command.unread.push(word);
    else if (runsJar) return { ...command, classPath: undefined, jar: word };
    else {
      command.operands.push(word);
      if (command.classPath !== undefined) break;
      if (command.operands.length === 1 && CLASS_NAME.test(word)) return { ...command, operands: [word, ...words] };
    }
  }
  return command;
}
