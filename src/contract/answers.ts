import type { RequiredVersionFacts, RuleName } from './facts.js';
import type { ClasspathEntry, LoaderEntry, PackageMetadata } from './jars.js';
import type { JaxpFactoryReport } from './jaxp.js';
import type { BrokenReference } from './linkage.js';
import type { Finding, ResultHeader } from './report.js';
import type { Usage } from './usage.js';

export interface JarsResult extends ResultHeader {
  command: 'jars';
  loaders: LoaderEntry[];
  /** `manifest` holds the main attributes. */
  classpath: (ClasspathEntry & { manifest: Record<string, string>; bill?: JarBill })[];
  /** As they were given. */
  inputs?: string[];
}

/** What a bill of materials says of a jar beyond its name. */
export interface JarBill {
  /** Null for a folder, and for what cannot be read. */
  sha256: string | null;
  licenses: { name?: string; url?: string }[];
  /** The jars whose classes it uses, or that its pom requires. */
  dependsOn: string[];
}

export interface UnusedResult extends ResultHeader, Usage {
  command: 'unused';
}

export interface JaxpResult extends ResultHeader {
  command: 'jaxp';
  factories: JaxpFactoryReport[];
}

export interface WhichCandidate {
  /** A jar, or "jdk". */
  path: string;
  /** `wins` in every order, `may-win` in some, `hidden` in none. */
  status: 'wins' | 'may-win' | 'hidden';
  group: string | null;
  artifact: string | null;
  version: string | null;
  /** The entry that is read, which in a multi-release jar may be a versioned one. */
  entry: string | null;
  codeSource: string | null;
  url: string | null;
  /** The coordinates are those of a library inside the jar. */
  isBundled?: true;
}

/** A copy of the class under another name. */
export interface RelocatedCopy extends Pick<WhichCandidate, 'path' | 'group' | 'artifact' | 'version'> {
  name: string;
  /** As in WhichResult. */
  calls?: string[] | null;
}

export interface WhichResult extends ResultHeader {
  command: 'which';
  name: string;
  /** Null if nothing has the name. */
  kind: 'class' | 'package' | 'resource' | null;
  /** A jar; "jdk"; or null where order decides or nothing loads. */
  winner: string | null;
  /** Every copy, in search order. */
  candidates: WhichCandidate[];
  orderDependent: boolean;
  relocated?: RelocatedCopy[];
  /** For a class in a jar: a path of calls from an entry point, or null if there is none. Absent where none was looked for. */
  calls?: string[] | null;
  /** Null for a resource, and where the answer depends on the order of jars or on which class loads first. */
  package: PackageMetadata | null;
  /** Each answer that Package can give, by the jar that its first class comes from. */
  packageCandidates: (PackageMetadata & { path: string })[];
  /** The outcome of each `require`. */
  requirements: (RequiredVersionFacts & { met: boolean })[];
  /** Something loads under the name, and every requirement is met. */
  passed: boolean;
}

export interface Explanation {
  /** The error's simple class name and its message, as the trace has them. */
  type: string;
  message: string;
  /** Whether the class path accounts for it. */
  explained: boolean;
  /** What the class path shows about it, in a sentence. */
  reason: string;
  jars: string[];
  /** The finding that predicts it, then its cause if it has one. */
  findings: Finding[];
  references: BrokenReference[];
  /** The trace does not show that the first reference's class is the one that threw. */
  callerIsGuessed?: boolean;
  /** Findings on the jars in the frames and the message. They do not predict the error, but may be behind it. */
  related: Finding[];
}

export interface WhyResult extends ResultHeader {
  command: 'why';
  /** Whether any error in the trace is accounted for. */
  explained: boolean;
  errors: Explanation[];
}

export interface RulePage {
  rule: RuleName;
  /** The page's first paragraph. */
  summary: string;
  markdown: string;
}

export interface ExplainResult {
  schemaVersion: 1;
  command: 'explain';
  rules: RulePage[];
}
