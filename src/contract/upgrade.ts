import type { ResultHeader } from './report.js';
import type { Severity } from './severity.js';

/** One place that works on the old Java, and not on the new. */
export interface JdkUse {
  jar: string;
  /** The class, and those of its methods that have the use. There are none where it is a supertype. */
  from: string;
  methods: string[];
  /** The class or member that is used. */
  target: string;
  /** What the JVM throws, in its words. */
  error: string;
  severity: Severity;
  /** From an entry point, if one leads there. */
  path?: string[];
}

/** With `error` it will break, and with `warning` it may. `info` is own code that is not seen to run, or has a fallback. */
interface Needed {
  severity: Severity;
  /** The worst first. */
  uses: JdkUse[];
}

/** A part that the JDK dropped. */
export interface ApiToAdd extends Needed {
  name: string;
  /** The API and then an implementation, as `group:artifact:version`. */
  add: string[];
}

export interface FlagToAdd extends Needed {
  /** One argument of `java`, such as `--add-opens=java.base/java.lang=ALL-UNNAMED`. */
  flag: string;
}

/** An option of the input's script or argfile with which the new JVM does not start. */
export interface RefusedFlag {
  flag: string;
  advice: string;
}

export interface LibraryToRaise extends Needed {
  jar: string;
  reason: string;
}

export interface CodeToChange extends JdkUse {
  replacement?: string;
}

export interface JavaxUser {
  jar: string;
  /** For own code, one class of it. */
  ownClass?: string;
  /** Such as `javax.servlet`. */
  apis: string[];
  runs: boolean;
  /** An error if it runs, and needs an API that the server brings. */
  severity: Severity;
}

export interface UpgradeResult extends ResultHeader {
  command: 'upgrade';
  from: number;
  to: number;
  passed: boolean;
  /** As they were given. */
  inputs: string[];
  apis: ApiToAdd[];
  flags: FlagToAdd[];
  refusedFlags: RefusedFlag[];
  libraries: LibraryToRaise[];
  ownCode: CodeToChange[];
  /** Only with `jakarta`. */
  javax?: JavaxUser[];
}
