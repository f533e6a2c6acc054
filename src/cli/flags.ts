import { type Command, InvalidArgumentError, Option } from 'commander';
import { FORMATS } from '../contract/rendering.js';
import type { Container, Format, ScanOptions } from '../index.js';
import { progressPrinter } from './terminal.js';

export interface OutputFlags {
  format: Format;
  output?: string[];
  verbose?: boolean;
}

export interface ScanFlags extends OutputFlags {
  classPath?: string;
  modulePath?: string;
  provided?: string[];
  container?: Container;
  order?: 'given' | 'unknown';
  exclude?: string[];
  java?: number;
  D?: string[];
  jaxpProperties?: string;
  endorsed?: string[];
  threads?: number;
}

export function repeatable(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function commaSeparated(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(',').map((part) => part.trim())];
}

function wholeNumber(value: string): number {
  if (!/^\d+$/.test(value)) throw new InvalidArgumentError('It takes a whole number.');
  return Number(value);
}

export function withOutputFlags(command: Command, formats: readonly Format[] = FORMATS.slice(0, 2)): Command {
  return command
    .optionsGroup('Output:')
    .addOption(new Option('--format <format>', 'what goes to stdout').choices(formats).default('text'))
    .option('-o, --output <file>', 'also write to a file, in the format of its extension; repeatable', repeatable)
    .option('--verbose', 'show notes too, and more of each finding');
}

export function withScanFlags(command: Command): Command {
  return command
    .argument('[input...]', 'a directory, jar, WAR, EAR, glob, class path, class path file or @argfile')
    .optionsGroup('How the JVM is run:')
    .option('--java <n>', 'the target release (default: 17, or the LTS that the jars need)', (value) =>
      wholeNumber(value.replace(/^1\.(?=8$)/, '')),
    )
    .option('--class-path <path>', 'as java takes it; also -cp')
    .option('--module-path <path>', 'as java takes it')
    .option('--provided <input>', "the parent loader, such as Tomcat's lib; repeatable", repeatable)
    .addOption(
      new Option('--container <name>', 'what runs a web app (default: tomcat)').choices([
        'tomcat',
        'tomcat-packed',
        'jetty',
      ]),
    )
    .addOption(new Option('--order <order>', 'override what the inputs imply').choices(['given', 'unknown']))
    .option('-D <key=value>', 'a system property, for the JAXP look-up; repeatable', repeatable)
    .option('--jaxp-properties <file>', "the runtime's jaxp.properties")
    .option('--endorsed <dir>', 'an endorsed directory of Java 8; repeatable', repeatable)
    .optionsGroup('Scan:')
    .option('--exclude <glob>', 'leave out jars that match; repeatable', repeatable)
    .option('--threads <n>', 'threads that parse classes (default: by the size of the input, up to 4)', wholeNumber);
}

export function scanOptions(inputs: string[], flags: ScanFlags): ScanOptions {
  const { classPath, modulePath, provided, container, order, exclude, java, jaxpProperties, endorsed, threads } = flags;
  const properties = flags.D?.map((setting) => [setting.split('=', 1)[0], setting.replace(/^[^=]*=?/, '')]);
  const systemProperties = properties && Object.fromEntries(properties);
  return {
    inputs,
    classPath,
    modulePath,
    provided,
    container,
    order,
    exclude,
    java,
    jaxpProperties,
    endorsed,
    threads,
    systemProperties,
    onProgress: progressPrinter(),
  };
}
