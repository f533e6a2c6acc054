import { existsSync, readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { JarclashError } from '../index.js';
import { nearest } from '../support/choices.js';
import { causeOf } from '../support/errors.js';
import { takeSignals } from '../support/interrupts.js';
import { outOfMemory } from '../support/memory.js';
import { packageFile } from '../support/package-file.js';
import { addCheck, addDiff } from './check.js';
import { Exit } from './deliver.js';
import { addExamples } from './help.js';
import { addQuestions } from './questions.js';
import { print, printMessage } from './terminal.js';
import { addUpgrade } from './upgrade.js';
import { allowTuning } from './v8-tuning.js';

const TOO_LARGE = /allocation failed|Invalid string length/;

/** A word that is no file, and nearly a command, is more likely a slip than a missing input. */
function rejectMistyped(word: string, commands: readonly string[]): void {
  if (!/^[a-z]+$/i.test(word) || existsSync(word)) return;
  const command = nearest(word, commands);
  if (command)
    throw new JarclashError(`There is no command and no file "${word}". Did you mean "jarclash ${command}"?`);
}

/** Respells the arguments as commander needs them: the command first, and Java's -cp as a long option. */
function normalized(args: readonly string[], program: Command): string[] {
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

function buildProgram(writeOut: (text: string) => void): Command {
  const program = new Command('jarclash')
    .description('Says what the JVM will do with a set of jars, why, and what to change.')
    .usage('[command] <input>... [options]')
    .version(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version)
    .configureOutput({ writeOut, outputError: (text) => printMessage(text.replace(/^error: /, '').trimEnd()) })
    .exitOverride();
  addCheck(program);
  addDiff(program);
  addUpgrade(program);
  addQuestions(program);
  addExamples(program);
  return program;
}

async function run(args: readonly string[]): Promise<void> {
  // Help goes out as a result does, so that a closed pipe or a full disk is dealt with in one place.
  let help = '';
  const program = buildProgram((text) => {
    help += text;
  });
  try {
    await program.parseAsync(normalized(args, program), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError && error.exitCode === 0)) throw error;
    await print(help);
  }
}

/** Runs the command line, and sets the exit code. */
export async function main(args: readonly string[], { tunesV8 = false } = {}): Promise<void> {
  if (tunesV8) allowTuning();
  // With nowhere to say that stderr failed, the exit code is all that is left.
  process.stderr.on('error', () => {});
  takeSignals();
  try {
    await run(args);
  } catch (error) {
    if (error instanceof JarclashError) printMessage(error.message);
    else if (error instanceof RangeError && TOO_LARGE.test(error.message)) printMessage(outOfMemory().message);
    else if (!(error instanceof CommanderError))
      printMessage(`Internal error: ${causeOf(error)}. JARCLASH_DEBUG=1 shows where.`);
    if (process.env.JARCLASH_DEBUG) console.error(error);
    process.exitCode = Exit.couldNotRun;
  }
}
