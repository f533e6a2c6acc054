import { createReadStream, existsSync } from 'node:fs';
import type { Command } from 'commander';
import { type AnalyzeOptions, explain, type Format, jars, jaxp, type Result, unused, which, why } from '../index.js';
import { deliver, type Job, writes } from './deliver.js';
import {
  commaSeparated,
  type OutputFlags,
  repeatable,
  type ScanFlags,
  withEntry,
  withInputs,
  withOutputFlags,
  withRepository,
  withScanFlags,
} from './flags.js';
import { filesNamedBy, settingsOf } from './settings.js';

const JARS_FORMATS: readonly Format[] = ['text', 'json', 'cyclonedx'];

/** NoSuchMethodError.log is a file that is missing, and not an error. */
const ERROR_TEXT = /\w(?:Error|Exception)(?::|\s|$)|\n|method did not exist|attempt was made to call|^SLF4J\S*: /;

/** The bytes of a file or of stdin, or the argument itself if it is an error and no file. */
function traceOf(argument: string): string | AsyncIterable<Uint8Array> {
  if (ERROR_TEXT.test(argument) && !existsSync(argument)) return argument;
  // A stream that is opened before it has a reader would fail with nobody to tell.
  return argument === '-'
    ? process.stdin
    : { [Symbol.asyncIterator]: () => createReadStream(argument)[Symbol.asyncIterator]() };
}

async function answer(
  inputs: string[],
  flags: ScanFlags,
  ask: (options: AnalyzeOptions) => Promise<Result>,
  { reads = [], ...job }: Omit<Job, 'run'> = {},
): Promise<void> {
  const settings = await settingsOf(inputs, flags);
  // What the configuration requires, or skips, is for the audit.
  const options = { ...settings.options, require: undefined, quick: undefined };
  await deliver(flags, { run: () => ask(options), reads: [...filesNamedBy(settings), ...reads], ...job });
}

/** The commands that answer one question. */
export function addQuestions(program: Command): void {
  const scanning = (command: Command): Command => withScanFlags(withInputs(withOutputFlags(command)));

  withRepository(
    withScanFlags(
      withInputs(
        withOutputFlags(program.command('jars').description('say what each jar is, and what it holds'), JARS_FORMATS),
      ),
    ),
  )
    .optionsGroup('Output:')
    .option('--attribute <name>', 'show a manifest attribute as a column; repeatable', commaSeparated)
    .action((inputs: string[], flags: ScanFlags & { attribute?: string[] }) =>
      answer(inputs, flags, (options) => jars({ ...options, bill: writes('cyclonedx', flags) }), {
        style: { attributes: flags.attribute },
        formats: JARS_FORMATS,
      }),
    );

  withEntry(
    scanning(program.command('unused').description('list the jars that nothing in the application refers to')),
  ).action((inputs: string[], flags: ScanFlags) => answer(inputs, flags, unused));

  withRepository(
    withEntry(
      scanning(
        program
          .command('which')
          .description('say where a class, package or resource loads from')
          .argument('<name>', 'com.acme.Widget, com.acme or logback.xml')
          .option('--require <[package@]version>', 'fail unless Package.isCompatibleWith holds; repeatable', repeatable)
          .option('--quick', 'look for no path of calls to a class'),
      ),
    ),
  ).action((name: string, inputs: string[], flags: ScanFlags & { require?: string[]; quick?: boolean }) =>
    answer(inputs, flags, (options) => which(name, { ...options, require: flags.require, quick: flags.quick })),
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
    answer(inputs, flags, (options) => why(traceOf(trace), { ...options, traceName: trace }), {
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
