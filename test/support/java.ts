import { jdkTool } from '../../scripts/lib/tools.js';
import { type RunOptions, type RunResult, run } from './process.js';

export interface JavaOptions extends RunOptions {
  /** The JDK's release. Default: 17. */
  jdk?: number;
}

/** Test programs are short, so start-up time is what counts. */
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-UsePerfData'];
const PREDICTABLE_TEXT = ['-Dfile.encoding=UTF-8', '-Dstdout.encoding=UTF-8', '-Duser.language=en'];
const NO_AMBIENT_OPTIONS = {
  CLASSPATH: undefined,
  JAVA_TOOL_OPTIONS: undefined,
  JDK_JAVA_OPTIONS: undefined,
  _JAVA_OPTIONS: undefined,
};

/** Runs `javac`, `jar`, `keytool`, `jarsigner` or another tool of a JDK. */
export function runJdkTool(name: string, args: string[], { jdk, env, ...options }: JavaOptions = {}): RunResult {
  const flags = [...QUICK_START, ...PREDICTABLE_TEXT].map((flag) => (name === 'java' ? flag : `-J${flag}`));
  return run(jdkTool(name, jdk), [...flags, ...args], { ...options, env: { ...NO_AMBIENT_OPTIONS, ...env } });
}

export function java(args: string[], options?: JavaOptions): RunResult {
  return runJdkTool('java', args, options);
}
