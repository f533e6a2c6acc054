import { type Command, InvalidArgumentError } from 'commander';
import type { AnalyzeOptions, ScanOptions } from '../contract/options.js';
import { FORMATS } from '../contract/rendering.js';
import type { Format } from '../index.js';
import { typedChoice } from '../support/choices.js';
import { listed } from '../support/words.js';

export interface OutputFlags {
  format?: Format;
  output?: string[];
  verbose?: boolean;
}

/** The options that no flag of the same name and type sets. */
type Unflagged = 'inputs' | 'cwd' | 'build' | 'systemProperties' | 'signal' | 'onProgress';

export interface ScanFlags extends OutputFlags, Omit<ScanOptions, Unflagged> {
  /** True with no folder. */
  build?: string | true;
  D?: string[];
  addOpens?: string[];
  /** False after --no-config. */
  config?: string | false;
}

export interface AuditFlags
  extends ScanFlags,
    Pick<AnalyzeOptions, 'failOn' | 'require' | 'entry' | 'repository' | 'quick' | 'updateBaseline'> {
  /** False after --no-baseline. */
  baseline?: string | false;
}

const FORMAT_ALIASES = { txt: 'text', htm: 'html', md: 'markdown', xml: 'junit' };

export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function commaSeparated(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((part) => part.trim())];
}

export function fileName(value: string): string {
  // In "--baseline --update-baseline", the second would be taken for the file.
  if (value === '' || value.startsWith('--')) throw new InvalidArgumentError('It takes the name of a file.');
  return value;
}

function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It takes a whole number.');
  return Number(value);
}

export function javaRelease(value: string): number {
  return wholeNumber(value.replace(/^1\.(?=8$)/, ''));
}

export function withOutputFlags(command: Command, formats: readonly Format[] = FORMATS.slice(0, 2)): Command {
  return command
    .optionsGroup('Output:')
    .option('--format <format>', `what goes to stdout: ${listed(formats, 9, 'or')} (default: text)`, (value) =>
      typedChoice('--format', value, formats, FORMAT_ALIASES),
    )
    .option('-o, --output <file>', 'also write to a file, in the format of its extension; repeatable', repeatable)
    .option('-v, --verbose', 'show notes too, and more of each finding');
}

/** For a command that takes one class path. */
export function withInputs(command: Command): Command {
  return command
    .argument(
      '[input...]',
      'a directory, jar, WAR, EAR, glob, class path, @argfile, or a file with a class path or a java command',
    )
    .optionsGroup('Maven and Gradle:')
    .option('--build [dir]', "run the project's build tool to get each module's class path; nothing else runs anything")
    .option(
      '--graph <file>',
      'saved output of "mvn dependency:tree" or "gradle dependencies", or CycloneDX JSON',
      fileName,
    )
    .optionsGroup('How the JVM is run:')
    .option('--class-path <path>', 'as java takes it; also -cp')
    .option('--module-path <path>', 'as java takes it');
}

export function withScanFlags(command: Command): Command {
  return command
    .optionsGroup('How the JVM is run:')
    .option('--java <n>', 'the target release (default: 17, or the LTS that the jars need)', javaRelease)
    .option('--provided <input>', "the parent loader, such as Tomcat's lib; repeatable", repeatable)
    .option(
      '--container <name>',
      'tomcat, tomcat-packed, jetty or ee; wildfly, weblogic, payara, websphere and liberty mean ee',
    )
    .option('--order <order>', 'given or unknown, to override what the inputs imply')
    .option('--class-log <file>', "a JVM's -Xlog:class+load output, which shows the order and what runs", fileName)
    .option('-D <key=value>', 'a system property, for JAXP and Spring Boot; repeatable', repeatable)
    .option('--add-exports <module/package>', 'a package of the JDK that java exports or opens; repeatable', repeatable)
    .option('--add-opens <module/package>', 'the same', repeatable)
    .option('--jaxp-properties <file>', "the runtime's jaxp.properties")
    .option('--endorsed <dir>', 'an endorsed directory of Java 8; repeatable', repeatable)
    .optionsGroup('Scan:')
    .option('--exclude <glob>', 'leave out jars that match; repeatable', repeatable)
    .option('--threads <n>', 'threads that parse classes (default: by the size of the input, up to 4)', wholeNumber)
    .option('--config <file>', 'the configuration (default: the nearest jarclash.config.json)', fileName)
    .option('--no-config', 'use no configuration');
}

export function withAuditFlags(command: Command): Command {
  return command
    .optionsGroup('Audit:')
    .option(
      '--fail-on <list>',
      'error, warning, info, never or rule names, with commas (default: error)',
      commaSeparated,
    )
    .option('--quick', 'skip the linkage rules')
    .option('--no-quick', 'run them, whatever the configuration says')
    .option('--entry <class-or-package>', "the application's own code; repeatable", repeatable)
    .option('--require <package@version>', 'fail unless Package.isCompatibleWith holds; repeatable', repeatable);
}
