import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { Command } from 'commander';
import { explain, JarclashError, jars, jaxp, which, why } from '../index.js';
import { causeOf } from '../support/errors.js';
import { deliver } from './deliver.js';
import {
  commaSeparated,
  type OutputFlags,
  repeatable,
  type ScanFlags,
  scanOptions,
  withOutputFlags,
  withScanFlags,
} from './flags.js';

async function readTrace(file: string): Promise<Uint8Array> {
  try {
    return await (file === '-' ? buffer(process.stdin) : readFile(file));
  } catch (error) {
    throw new JarclashError(`Cannot read the trace ${file}: ${causeOf(error)}.`);
  }
}

/** The commands that answer one question. */
export function addQuestions(program: Command): void {
  const scanning = (command: Command): Command => withScanFlags(withOutputFlags(command));

  scanning(program.command('jars').description("list each jar's coordinates and every claim about its version"))
    .optionsGroup('Output:')
    .option('--attribute <name>', 'show a manifest attribute as a column; repeatable', commaSeparated)
    .action((inputs: string[], flags: ScanFlags & { attribute?: string[] }) =>
      deliver(flags, () => jars(scanOptions(inputs, flags)), undefined, { attributes: flags.attribute }),
    );

  scanning(
    program
      .command('which')
      .description('say where a class, package or resource loads from')
      .argument('<name>', 'com.acme.Widget, com.acme or logback.xml')
      .option('--require <[package@]version>', 'fail unless Package.isCompatibleWith holds; repeatable', repeatable),
  ).action((name: string, inputs: string[], flags: ScanFlags & { require?: string[] }) =>
    deliver(
      flags,
      () => which(name, { ...scanOptions(inputs, flags), require: flags.require }),
      ({ passed }) => passed,
    ),
  );

  scanning(program.command('jaxp').description('say which implementation each JAXP factory gets, and why')).action(
    (inputs: string[], flags: ScanFlags) => deliver(flags, () => jaxp(scanOptions(inputs, flags))),
  );

  scanning(
    program
      .command('why')
      .description('name the jars behind a stack trace')
      .argument('<trace>', 'a file with a trace or a whole log, or - for stdin'),
  ).action((trace: string, inputs: string[], flags: ScanFlags) =>
    deliver(flags, async () => why(await readTrace(trace), scanOptions(inputs, flags))),
  );

  withOutputFlags(
    program.command('explain').description("print a rule's page, or list the rules").argument('[rule]'),
  ).action((rule: string | undefined, flags: OutputFlags) => deliver(flags, () => explain(rule)));
}
