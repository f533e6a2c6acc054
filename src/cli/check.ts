import type { Command } from 'commander';
import { DEFAULT_BASELINE } from '../contract/policy.js';
import { FORMATS, type Format } from '../contract/rendering.js';
import { analyze, diff, diffSince, JarclashError } from '../index.js';
import { isSameFile } from '../support/same-file.js';
import { deliver, writes } from './deliver.js';
import {
  type AuditFlags,
  fileName,
  withAuditFlags,
  withInputs,
  withOutputFlags,
  withRepository,
  withScanFlags,
} from './flags.js';
import { filesNamedBy, namesInputs, settingsOf } from './settings.js';
import { withWholeWrites } from './signals.js';

const DIFF_FORMATS: readonly Format[] = ['text', 'json', 'markdown', 'sarif'];

async function check(inputs: string[], flags: AuditFlags): Promise<void> {
  const settings = await settingsOf(inputs, flags);
  const { configFile } = settings;
  const options = { ...settings.options, usage: writes('html', flags) };
  if (!namesInputs(options)) {
    throw new JarclashError(
      'Nothing to scan: name a directory, a jar, a WAR, a glob or a class path, as in "jarclash WEB-INF/lib".\n' +
        '"jarclash --help" lists the commands and options.',
    );
  }
  const written = options.updateBaseline ? [options.baseline ?? DEFAULT_BASELINE] : [];
  if (configFile !== null && written.some((file) => isSameFile(file, configFile)))
    throw new JarclashError(`Will not write the baseline to ${written[0]}: it is the configuration.`);
  await deliver(flags, {
    run: () => (options.updateBaseline ? withWholeWrites(() => analyze(options)) : analyze(options)),
    reads: [...filesNamedBy(settings), ...written],
    formats: FORMATS,
  });
}

export function addCheck(program: Command): void {
  const command = program.command('check', { isDefault: true }).description('audit a class path (the default command)');
  withRepository(withAuditFlags(command))
    .option('--baseline <file>', 'accept the findings that the file records', fileName)
    .option('--no-baseline', 'accept none, whatever the configuration says')
    .option('--update-baseline', `record today's findings there first (default: ${DEFAULT_BASELINE})`);
  withScanFlags(withInputs(withOutputFlags(command, FORMATS))).action(check);
}

async function compare(
  old: string | undefined,
  now: string | undefined,
  flags: AuditFlags & { since?: string },
): Promise<void> {
  const { since, ...rest } = flags;
  const sides = [old ?? [], now ?? []].flat();
  const isOfBuild = since !== undefined && flags.build !== undefined && sides.length === 0;
  if (!isOfBuild && (sides.length < 2 || since !== undefined || flags.build !== undefined))
    throw new JarclashError('diff takes two inputs, <old> and <new>, or else "--build --since <git ref>".');
  const settings = await settingsOf(sides, rest);
  await deliver(flags, {
    run: () => (isOfBuild ? diffSince(since, settings.options) : diff(sides[0], sides[1], settings.options)),
    reads: filesNamedBy(settings),
    formats: DIFF_FORMATS,
  });
}

export function addDiff(program: Command): void {
  const command = program
    .command('diff')
    .description('show the jars and findings that came, went or changed')
    .argument('[old]', 'an input, or a saved JSON report')
    .argument('[new]', 'the same')
    .optionsGroup('For a pull request, in place of the two:')
    .option('--build [dir]', "run the project's build tool to get each module's class path")
    .option('--since <ref>', 'and compare them with those at this git ref');
  withScanFlags(withOutputFlags(withAuditFlags(command), DIFF_FORMATS)).action(compare);
}
