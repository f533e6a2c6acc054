const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', f: '\f' };
const QUOTED = /"((?:\\\n\s*|\\.|[^"\\\n])*)"?|'((?:\\\n\s*|\\.|[^'\\\n])*)'?/;
const BARE = /[^ \t\r\n\f"'#]/;
// A comment takes with it the bare word that it touches.
const TOKEN = new RegExp(`(?<comment>${BARE.source}*#.*)|(?:${QUOTED.source}|${BARE.source})+`, 'g');

function unescaped(quoted: string): string {
  return quoted.replace(/\\\n\s*|\\(.)/g, (_, escaped?: string) => (escaped ? (ESCAPES[escaped] ?? escaped) : ''));
}

/** Splits a `java @argfile` into arguments. A backslash escapes inside quotes and is literal outside. */
export function parseArgfile(text: string): string[] {
  return [...text.matchAll(TOKEN)]
    .filter(({ groups }) => groups?.comment === undefined)
    .map(([token]) => token.replace(new RegExp(QUOTED, 'g'), (_, a?: string, b?: string) => unescaped(a ?? b ?? '')));
}

export interface JavaCommand {
  classPath?: string;
  modulePath?: string;
  properties: Record<string, string>;
  /** The main class or, in a file with no path option, a plain list of inputs. */
  operands: string[];
}

const OPTIONS_WITH_VALUE = /^(--(add-(modules|opens|exports|reads)|patch-module|limit-modules|module|source)|-m)$/;

/** Picks what decides class loading out of the arguments of `java`. */
export function parseJavaCommand(args: readonly string[]): JavaCommand {
  const command: JavaCommand = { properties: {}, operands: [] };
  for (let index = 0; index < args.length; index++) {
    const [, option, inline] = /^([^=]*)(?:=(.*))?$/s.exec(args[index]) as (string | undefined)[] as [
      string,
      string,
      string?,
    ];
    const value = (): string => inline ?? args[++index] ?? '';
    if (['-cp', '-classpath', '--class-path'].includes(option)) command.classPath = value();
    else if (['-p', '--module-path'].includes(option)) command.modulePath = value();
    else if (option === '-jar') return { ...command, classPath: undefined, operands: [value()] };
    else if (option.startsWith('-D')) command.properties[option.slice(2)] = inline ?? '';
    else if (OPTIONS_WITH_VALUE.test(option)) value();
    else if (!option.startsWith('-')) {
      command.operands.push(args[index]);
      // What follows the main class belongs to the program.
      if (command.classPath !== undefined) break;
    }
  }
  return command;
}
