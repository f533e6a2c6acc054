/**
 * A combination of published jars, what a JVM does with it, and what jarclash must say.
 * The cases and their expectations are model-labelled from public bug reports; jvm.test.ts checks each on a JVM.
 */
export interface Case {
  id: string;
  /** Maven coordinates. The JVM gets the jars in this order. */
  jars: string[];
  /** How jarclash gets them: on the class path in that order, in one directory, or on the module path. */
  layout: 'ordered' | 'directory' | 'module-path';
  /** Changes the jars after they are copied into the directory, as a careless build would. */
  alter?: (directory: string) => void;
  java?: number;

  /** The body of a `main` method. It is compiled against the jars, and may use the methods of Driver.java. */
  program: string;
  /** Dependencies that the program needs in order to reach the conflict. jarclash does not see them. */
  programJars?: string[];
  /** `throws` ends the program, `complains` is a fault that it survives, and `prints` is how it works. */
  jvm: { throws: RegExp } | { complains: RegExp } | { prints: RegExp };
  /** Jars whose removal cures the fault. jarclash must then offer a verified fix, though it may pick another. */
  cure?: string[];

  exit?: 0 | 1;
  /** By rule: what the JSON of one finding must contain. The first rule is the one that the JVM shows. */
  expect: Record<string, string[]>;
  never?: string[];
}
