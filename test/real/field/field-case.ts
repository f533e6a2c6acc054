/** Published jars as they are found in the field, and what jarclash must say. The expectations are model-labelled. */
export interface FieldCase {
  id: string;
  /** Exactly these, in one directory. */
  jars?: string[];
  /** They are a class path, in this order. */
  ordered?: boolean;
  /** The one jar is the input, and not its directory. */
  asFile?: boolean;
  /** These with their runtime dependencies, in one directory. `bom=` imports a BOM. */
  set?: string[];
  /** This WAR is the input. */
  war?: string;
  /** The source of `app.Main`, and resources. They lie in a folder before the jars. */
  main?: string;
  /** The Java to compile it for. Default: 11. */
  release?: number;
  /** The JDK to run it on. Default: 17. */
  runsOn?: number;
  files?: Record<string, string>;
  /** All becomes one executable jar of this name: own code, then jars by name, and the first entry of a name wins. */
  merge?: string;
  webApp?: boolean;
  /** A set for `--provided`. */
  provided?: string[];
  args?: string[];

  exit?: number;
  /** For each, a finding of the rule whose JSON has all of `mentions`. */
  expect?: { rule: string; mentions: string[] }[];
  never?: string[];
  /** Words of the default text report. */
  says?: string[];
  neverSays?: string[];
  /** No fix may remove a jar whose name starts so. */
  keeps?: string[];
  /** Parts of the message of some fix. */
  fixSays?: string[];
  /** The audit passes without the jars that the plan removes. */
  planCures?: boolean;
  /** Part of the version of some fix. */
  fixVersion?: string;
  /** Counts the warnings that have no cause. */
  mostWarnings?: number;

  /** A note on what JDK 17 does. Only `throws` is checked, against the output of `main`. */
  jvm?: string;
  throws?: RegExp;
  /** The reason for an expectation that is a judgement. */
  why?: string;
}
