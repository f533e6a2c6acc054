import type { Command } from 'commander';
import { type AnalyzeOptions, explain, jars, jaxp, type Result, which, why } from '../index.js';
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
import { readTrace } from './trace-argument.js';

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
