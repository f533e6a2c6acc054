import { createReadStream, existsSync } from 'node:fs';
import type { Command } from 'commander';
import { LONGEST_TRACE, TRACE_TOO_LONG } from '../contract/answers.js';
import { type AnalyzeOptions, explain, JarclashError, jars, jaxp, type Result, which, why } from '../index.js';
import { causeOf } from '../support/errors.js';
import { deliver, type Job } from './deliver.js';
import {
  commaSeparated,
  type OutputFlags,
  repeatable,
  type ScanFlags,
  withInputs,
  withOutputFlags,
  withScanFlags,
} from './flags.js';
import { filesNamedBy, settingsOf } from './settings.js';

/** NoSuchMethodError.log is a file that is missing, and not an error. */
const ERROR_TEXT = /\w(?:Error|Exception)(?::|\s|$)|\n|method did not exist|attempt was made to call|^SLF4J\S*: /;

/** The bytes of a file or of stdin, or the argument itself if it is an error and no file. */
async function readTrace(argument: string): Promise<string | Uint8Array> {
  if (ERROR_TEXT.test(argument) && !existsSync(argument)) return argument;
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of argument === '-' ? process.stdin : createReadStream(argument)) {
      size += chunk.length;
      if (size > LONGEST_TRACE) throw new Error(TRACE_TOO_LONG);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new JarclashError(`Cannot read the trace ${argument}: ${causeOf(error)}.`);
  }
}

async function answer(
  inputs: string[],
  flags: ScanFlags,
  ask: (options: AnalyzeOptions) => Promise<Result>,
  { reads = [], style }: Omit<Job, 'run'> = {},
): Promise<void> {
  const settings = await settingsOf(inputs, flags);
  // What the configuration requires, or skips, is for the audit.
  const options = { ...settings.options, require: undefined, quick: undefined };
  await deliver(flags, { run: () => ask(options), reads: [...filesNamedBy(settings), ...reads], style });
}

/** The commands that answer one question. */
export function addQuestions(program: Command): void {
  const scanning = (command: Command): Command => withScanFlags(withInputs(withOutputFlags(command)));

  scanning(program.command('jars').description("list each jar's coordinates and every claim about its version"))
    .optionsGroup('Output:')
    .option('--attribute <name>', 'show a manifest attribute as a column; repeatable', commaSeparated)
    .action((inputs: string[], flags: ScanFlags & { attribute?: string[] }) =>
      answer(inputs, flags, jars, { style: { attributes: flags.attribute } }),
    );

  scanning(
    program
      .command('which')
      .description('say where a class, package or resource loads from')
      .argument('<name>', 'com.acme.Widget, com.acme or logback.xml')
      .option('--require <[package@]version>', 'fail unless Package.isCompatibleWith holds; repeatable', repeatable),
  ).action((name: string, inputs: string[], flags: ScanFlags & { require?: string[] }) =>
    answer(inputs, flags, (options) => which(name, { ...options, require: flags.require })),
  );

  scanning(program.command('jaxp').description('say which implementation each JAXP factory gets, and why')).action(
    (inputs: string[], flags: ScanFlags) => answer(inputs, flags, jaxp),
  );

  scanning(
    program
      .command('why')
      .description('name the jars behind a stack trace')
      .argument('<trace>', 'a file with a trace or a whole log, - for stdin, or the error itself'),
  ).action((trace: string, inputs: string[], flags: ScanFlags) =>
    answer(inputs, flags, async (options) => why(await readTrace(trace), { ...options, traceName: trace }), {
      reads: [trace],
    }),
  );

  withOutputFlags(
    program
      .command('explain')
      .description("print a rule's page, or list the rules")
      .argument('[rule]', 'a rule, or an error such as NoSuchMethodError'),
  ).action((rule: string | undefined, flags: OutputFlags) => deliver(flags, { run: () => explain(rule) }));
}
