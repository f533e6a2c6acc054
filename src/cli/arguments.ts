import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { JarclashError } from '../index.js';
import { nearest } from '../support/choices.js';

/** A word that is no file, and nearly a command, is more likely a slip than a missing input. */
function rejectMistyped(word: string, commands: readonly string[]): void {
  if (!/^[a-z]+$/i.test(word) || existsSync(word)) return;
  const command = nearest(word, commands);
  if (command)
    throw new JarclashError(`There is no command and no file "${word}". Did you mean "jarclash ${command}"?`);
}

/** Respells the arguments as commander needs them: the command first, and Java's -cp as a long option. */
export function normalized(args: readonly string[], program: Command): string[] {
  // Alone, -v asks for the version, as -version does of java. With more, it is --verbose.
  if (args.length === 1 && ['-v', '-version'].includes(args[0])) return ['--version'];
  const commands = [...program.commands.map((command) => command.name()), 'help'];
  const options = program.commands.flatMap((command) => command.options);
  const takesValue = new Set(options.flatMap(({ required, short, long }) => (required ? [short, long] : [])));
  const spelled = [...args];
  let firstOperand: number | undefined;
  for (let index = 0; index < spelled.length && spelled[index] !== '--'; index++) {
    // With one dash, these would read as -c -p.
    spelled[index] = spelled[index].replace(/^-(cp|classpath)(?==|$)/, '--class-path');
    const hasFolder = spelled[index] === '--build' && !spelled[index + 1]?.startsWith('-');
    if (takesValue.has(spelled[index]) || hasFolder) index++;
    else if (!spelled[index].startsWith('-')) firstOperand ??= index;
  }
  if (firstOperand === undefined) return spelled;
  const word = spelled[firstOperand];
  if (commands.includes(word)) return [word, ...spelled.toSpliced(firstOperand, 1)];
  rejectMistyped(word, commands);
  return ['check', ...spelled];
}
