import type { ContainerName } from './jars.js';
import type { Ignore, RuleSettings } from './policy.js';
import type { FailOn } from './report.js';

export interface Progress {
  /** Archives that have been listed, and how many are known so far. */
  done: number;
  total: number;
}

/** What to read, and how the JVM will be run. `jarclash --help` describes each option under its flag. */
export interface ScanOptions {
  inputs?: readonly string[];
  /** Where relative paths start, and what paths in results are relative to. Default: the process's. */
  cwd?: string;
  classPath?: string;
  modulePath?: string;
  /** A Maven or Gradle project, in place of inputs. This alone starts a program: the project's build tool. */
  build?: string;
  /** A file with the output of `mvn dependency:tree` or `gradle dependencies`, or CycloneDX JSON. */
  graph?: string;
  provided?: readonly string[];
  container?: ContainerName;
  order?: 'given' | 'unknown';
  /** A file with a JVM's `-Xlog:class+load` or `-verbose:class` output. */
  classLog?: string;
  exclude?: readonly string[];
  java?: number;
  systemProperties?: Readonly<Record<string, string>>;
  /** Each as `module/package=ALL-UNNAMED`, as `--add-exports` and `--add-opens` take it. The `=` part may be left off. */
  addExports?: readonly string[];
  jaxpProperties?: string;
  endorsed?: readonly string[];
  /** Maven repositories or folders of jars, which tell what a jar is, and have other releases to try. */
  repository?: readonly string[];
  threads?: number;
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

export interface AuditOptions extends ScanOptions {
  /** Each as `package@version`. */
  require?: readonly string[];
  entry?: readonly string[];
  quick?: boolean;
  /** Called often once the jars are read, with what is going on. The words are for display, and may change. */
  onActivity?(activity: string): void;
}

export interface PolicyOptions {
  failOn?: readonly FailOn[];
  /** Gives all findings of a rule one severity, or turns the rule off. */
  rules?: RuleSettings;
  ignore?: readonly Ignore[];
}

export interface AnalyzeOptions extends AuditOptions, PolicyOptions {
  /** The file of accepted findings. */
  baseline?: string;
  /** Writes today's findings to `baseline` first. Its default is then jarclash-baseline.json. */
  updateBaseline?: boolean;
  /** Also works out which jars nothing uses, for the HTML report's table. */
  usage?: boolean;
}

export type DiffOptions = Omit<AuditOptions, 'inputs' | 'classPath' | 'modulePath' | 'build' | 'graph'> & PolicyOptions;

/** What a configuration file can set. */
export type Config = Omit<
  AnalyzeOptions,
  'cwd' | 'signal' | 'onProgress' | 'onActivity' | 'updateBaseline' | 'usage' | 'build'
>;

export interface LoadedConfig {
  /** Null if none was found. */
  file: string | null;
  /** Its paths, like `file`, are relative to the working directory. */
  options: Config;
}

export interface UpgradeOptions extends Omit<AuditOptions, 'java' | 'quick' | 'repository' | 'require'>, PolicyOptions {
  from: number;
  to: number;
  /** Lists what needs a `javax` API of Java EE too. */
  jakarta?: boolean;
}

export interface JarsOptions extends ScanOptions {
  /** Also gives each jar's `bill`, which the format `cyclonedx` needs. */
  bill?: boolean;
}

export type UnusedOptions = ScanOptions & Pick<AuditOptions, 'entry'>;

export interface WhyOptions extends ScanOptions {
  /** What to call the trace if its bytes cannot be read. */
  traceName?: string;
}

export interface WhichOptions extends ScanOptions, Pick<AuditOptions, 'entry'> {
  /** Looks for no path of calls to a class. */
  quick?: boolean;
  /** Each as `package@version`, or as a bare version for the package that is asked about. */
  require?: readonly string[];
}
