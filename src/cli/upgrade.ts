import type { Command } from 'commander';
import { type Format, JarclashError, upgrade } from '../index.js';
import { deliver } from './deliver.js';
import { type AuditFlags, javaRelease, withAuditFlags, withInputs, withOutputFlags, withScanFlags } from './flags.js';
import { filesNamedBy, settingsOf } from './settings.js';

const FORMATS: readonly Format[] = ['text', 'json', 'html', 'markdown'];

async function run(
  inputs: string[],
  flags: AuditFlags & { from: number; to: number; jakarta?: boolean },
): Promise<void> {
  const { from, to, jakarta } = flags;
  if (flags.java !== undefined || flags.quick)
    throw new JarclashError('upgrade links all classes for the Java of --to, so it takes neither --java nor --quick.');
  const settings = await settingsOf(inputs, flags);
  await deliver(flags, {
    run: () => upgrade({ ...settings.options, from, to, jakarta }),
    reads: filesNamedBy(settings),
    formats: FORMATS,
  });
}

export function addUpgrade(program: Command): void {
  const command = program
    .command('upgrade')
    .description('say what a later Java, or a jakarta server, will break')
    .optionsGroup('The move:')
    .requiredOption('--from <java>', 'the release that it runs on today', javaRelease)
    .requiredOption('--to <java>', 'the release to move to', javaRelease)
    .option('--jakarta', 'also list what needs a javax API of Java EE');
  withScanFlags(withInputs(withOutputFlags(withAuditFlags(command), FORMATS))).action(run);
}
