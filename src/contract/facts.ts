import type { EmbeddedLibrary, JarVersion, VersionClaim } from './jars.js';
import type { ProviderFault } from './jaxp.js';
import type { LinkageFacts } from './linkage.js';

export type Difference = 'identical' | 'same-api' | 'different-api';

export interface DuplicateClassFacts {
  /** The jar whose copies load; "jdk"; or null where order decides or it differs from class to class. */
  winner: string | null;
  /** `members` lists what only some copies declare, with the jars that do. */
  classes: { name: string; difference: Difference; members?: { member: string; jars: string[] }[] }[];
}

export interface SplitPackageFacts {
  packages: {
    name: string;
    /** What Package reports if the first class is loaded from each jar. */
    jars: { jar: string; implementationVersion: string | null; specificationVersion: string | null }[];
  }[];
}

export interface VersionConflictFacts {
  library: string;
  copies: (JarVersion & { library: string; embedded: boolean; classCount: number })[];
  /** Null where order decides, or where they have no class in common. */
  winner: string | null;
  sharesClasses: boolean;
}

export interface VersionSkewFacts {
  family: string;
  /** What shows that they belong together. */
  basis: 'known-family' | 'pom' | 'scala-suffix' | 'jars';
  members: (JarVersion & { library: string })[];
  bom?: string;
}

export interface VersionMislabelFacts {
  claims: VersionClaim[];
}

export interface FatJarFacts {
  /** `reportedVersion` is what Package.getImplementationVersion() gives for the library's classes. */
  libraries: (EmbeddedLibrary & { reportedVersion: string | null; packages: string[]; clashesWith: string[] })[];
  lostProviders: { service: string; provider: string }[];
  lostLog4jPlugins: boolean;
}

export type ArchiveFault =
  | 'empty'
  | 'html'
  | 'git-lfs'
  | 'not-zip'
  | 'truncated'
  | 'corrupt'
  | 'unsupported'
  | 'inaccessible'
  | 'changed'
  | 'over-limit';

export interface UnreadableArchiveFacts {
  fault: ArchiveFault | 'damaged-entries';
  cause: string;
  entries: { name: string; cause: string }[];
  effect: 'skipped' | 'deployment-fails' | 'launch-fails' | 'entries-fail' | 'not-audited';
}

export type ManifestFault = 'line-too-long' | 'bad-header' | 'bad-name' | 'misplaced-continuation' | 'bad-section';
export type ManifestLoss = 'no-final-newline' | 'repeated-attribute' | 'section-without-blank-line';
export type ClassPathFault = 'missing' | 'folder-without-slash' | 'unknown-scheme' | 'bad-escape';

export interface InvalidManifestFacts {
  /** `text` is the line, the attribute's name or the Class-Path item. */
  problems: { kind: ManifestFault | ManifestLoss | ClassPathFault; text: string; line?: number }[];
  effect: 'skipped' | 'deployment-fails' | 'classes-fail' | 'lookup-throws' | 'attribute-lost' | 'item-ignored';
}

export interface SealedPackageFacts {
  packages: { name: string; sealedBy: string[] }[];
}

export interface SignerMismatchFacts {
  packages: string[];
  /** A jar with both signed and unsigned classes is listed twice. */
  signers: { jar: string; certificates: { subject: string; fingerprint: string }[] }[];
}

export interface BrokenSignatureFacts {
  fault:
    | 'main-attributes-digest'
    | 'missing-section'
    | 'section-digest'
    | 'bad-signature'
    | 'modified-class'
    | 'unsigned-section';
  signatureFiles: string[];
  entries: string[];
  /** The SecurityException's message. */
  error: string;
}

export interface ProviderConflictFacts {
  services: {
    service: string;
    /** The JDK's implementation that is replaced, for a JAXP factory. */
    replaces?: string;
    /** Null where order decides. */
    winner: string | null;
    providers: { provider: string; jar: string }[];
  }[];
  /** The file that names the providers, where it is one that `javax` and `jakarta` both read. */
  registry?: string;
}

export interface BrokenProviderFacts {
  service: string;
  /** For a syntax fault, `provider` is the line's text. */
  problems: { fault: ProviderFault; provider: string; line?: number }[];
  /** The setting that names the provider, where no services file does. */
  setting?: 'system-property' | 'jaxp.properties';
}

export interface LoggingConflictFacts {
  conflict: 'several-bindings' | 'wrong-generation' | 'bridge-loop' | 'no-binding';
  /** The SLF4J API, and its generation: 1 finds StaticLoggerBinder, and 2 a service provider. */
  api?: { jar: string; generation: 1 | 2 };
  bindings: string[];
  /** The binding that is used; null if none is or order decides. */
  winner: string | null;
  bridge?: { jar: string; framework: string };
}

export interface DuplicateResourceFacts {
  winner: string | null;
  resources: string[];
}

export interface DuplicateWebFragmentFacts {
  name: string;
}

/** A place where an application's copy of a class meets its parent's. */
export interface LoaderCrossing {
  kind: 'signature' | 'override' | 'cast' | 'service';
  /** The application's class in which they meet. */
  from: string;
  /** The parent's member, class or service provider. */
  through: string;
  /** The class that both loaders define. */
  type: string;
  /** The application's code leads to `from`, which does not catch the error. */
  reached: boolean;
}

export interface PlatformOverlapFacts {
  with: 'jdk' | 'container' | 'provided';
  /** With `nobody`, the classes cannot be loaded: the JDK owns their package, and has no such class. */
  winner: 'platform' | 'application' | 'nobody';
  classes: string[];
  packages: string[];
  /** Those that are reached come first. */
  crossings?: LoaderCrossing[];
}

export interface ClassVersionFacts {
  /** The newest Java release that a class needs. */
  needs: number;
  target: number;
  classes: { name: string; needs: number }[];
}

export interface MultiReleaseFacts {
  /** The manifest's Multi-Release value, if it has one that does not work. */
  attribute: string | null;
  classes: { name: string; release: number; hasBaseCopy: boolean }[];
}

export interface ModuleConflictFacts {
  conflict:
    | 'split-package'
    | 'jdk-package'
    | 'same-name'
    | 'shadowed'
    | 'hides-class-path'
    | 'illegal-name'
    | 'unnamed-package'
    | 'foreign-provider'
    | 'not-a-module';
  modules: string[];
  /** The packages, classes or providers at fault. */
  names: string[];
}

export interface RequiredVersionFacts {
  package: string;
  required: string;
  /** Each jar that can define the package, where `error` says why Java would throw. None if it is absent. */
  candidates: { jar: string; specificationVersion: string | null; compatible: boolean; error?: string }[];
}

export interface FactsByRule {
  'unreadable-archive': UnreadableArchiveFacts;
  'invalid-manifest': InvalidManifestFacts;
  'version-conflict': VersionConflictFacts;
  'fat-jar': FatJarFacts;
  'version-skew': VersionSkewFacts;
  'logging-conflict': LoggingConflictFacts;
  'module-conflict': ModuleConflictFacts;
  'class-version': ClassVersionFacts;
  'broken-signature': BrokenSignatureFacts;
  'missing-member': LinkageFacts;
  'incompatible-class': LinkageFacts;
  'missing-class': LinkageFacts;
  'sealed-package': SealedPackageFacts;
  'signer-mismatch': SignerMismatchFacts;
  'duplicate-class': DuplicateClassFacts;
  'duplicate-web-fragment': DuplicateWebFragmentFacts;
  'broken-provider': BrokenProviderFacts;
  'provider-conflict': ProviderConflictFacts;
  'required-version': RequiredVersionFacts;
  'platform-overlap': PlatformOverlapFacts;
  'split-package': SplitPackageFacts;
  'duplicate-resource': DuplicateResourceFacts;
  'multi-release': MultiReleaseFacts;
  'version-mislabel': VersionMislabelFacts;
}

export type RuleName = keyof FactsByRule;
