import type { RequiredVersionFacts, RuleName } from './facts.js';
import type { ClasspathEntry, LoaderEntry, PackageMetadata } from './jars.js';
import type { JaxpFactoryReport } from './jaxp.js';
import type { BrokenReference } from './linkage.js';
import type { Finding, ResultHeader } from './report.js';

export interface JarsResult extends ResultHeader {
  command: 'jars';
  loaders: LoaderEntry[];
  /** `manifest` holds the main attributes. */
  classpath: (ClasspathEntry & { manifest: Record<string, string> })[];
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

/** In bytes, after inflating. A trace is held in memory whole. */
export const LONGEST_TRACE = 256 * 2 ** 20;
export const TRACE_TOO_LONG = 'its text is over the limit of 256 MB. Pass the part with the error';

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
