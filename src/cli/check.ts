import type { Command } from 'commander';
import { FORMATS } from '../contract/rendering.js';
import { analyze, type FailOn } from '../index.js';
import { deliver } from './deliver.js';
import { commaSeparated, repeatable, type ScanFlags, scanOptions, withOutputFlags, withScanFlags } from './flags.js';

interface CheckFlags extends ScanFlags {
  failOn?: FailOn[];
  require?: string[];
  entry?: string[];
  quick?: boolean;
}

export function addCheck(program: Command): void {
  const command = program
    .command('check', { isDefault: true })
    .description('audit a class path (the default command)')
    .optionsGroup('Audit:')
    .option(
      '--fail-on <list>',
      'error, warning, info, never or rule names, with commas (default: error)',
      commaSeparated,
    )
    .option('--quick', 'skip the linkage rules')
    .option('--entry <class-or-package>', "the application's own code; repeatable", repeatable)
    .option('--require <package@version>', 'fail unless Package.isCompatibleWith holds; repeatable', repeatable);
  withScanFlags(withOutputFlags(command, FORMATS)).action((inputs: string[], flags: CheckFlags) => {
    const { failOn, require, entry, quick } = flags;
    return deliver(
      flags,
      () => analyze({ ...scanOptions(inputs, flags), failOn, require, entry, quick }),
      ({ passed }) => passed,
    );
  });
}
