/** Throughout the contract, a jar is named by its path, and a class or a package by its binary name with dots. */

/** `ee` is a full Java EE or Jakarta EE server. */
export type Container = 'tomcat' | 'tomcat-packed' | 'jetty' | 'ee';
/** Each of these servers means `ee`. */
export type ContainerName = Container | 'wildfly' | 'weblogic' | 'payara' | 'websphere' | 'liberty';
export type LoaderKind = Container | 'class-path' | 'module-path' | 'spring-boot' | 'ear' | 'provided' | 'endorsed';

export interface VersionClaim {
  source: 'pom.properties' | 'Implementation-Version' | 'Bundle-Version' | 'Specification-Version' | 'file-name';
  version: string;
  /** For a claim in a manifest section, the package that it is about. */
  package?: string;
}

/** A library that was merged into another jar. */
export interface EmbeddedLibrary {
  group: string | null;
  artifact: string;
  /** Null if it left no pom.properties. */
  version: string | null;
  /** Null where the package names do not tell. */
  relocated: boolean | null;
}

/** A library inside a jar, with what shows it. */
export interface BundledLibrary extends EmbeddedLibrary {
  /** `classes`: it has the classes of a well-known library, or of another jar. That is a guess. */
  source?: 'pom' | 'classes' | 'repository';
}

export type NameSource =
  | 'pom'
  | 'checksum'
  | 'class-content'
  | 'file-name'
  | 'manifest-section'
  | 'Implementation-Title'
  | 'Bundle-Name'
  | 'Bundle-SymbolicName'
  | 'module-name'
  | 'main-package';

/** What a person would call a jar. */
export interface JarName {
  name: string;
  source: NameSource;
  /** Null where nothing claims a version. */
  versionSource: VersionClaim['source'] | 'manifest-section' | 'checksum' | 'class-content' | null;
  /** The name is made from the jar's packages. */
  isGuess: boolean;
}

export interface ClasspathEntry {
  path: string;
  kind: 'jar' | 'classes';
  /** The name of its loader. */
  loader: string;
  /** False if it is unreadable, or if the JVM passes over it. */
  loaded: boolean;
  group: string | null;
  artifact: string;
  version: string | null;
  classCount: number;
  packageCount: number;
  claims: VersionClaim[];
  embedded: BundledLibrary[];
  /** A report saved by an earlier release has none. */
  identity?: JarName;
}

export interface LoaderEntry {
  name: string;
  kind: LoaderKind;
  /** Whether the order of all its jars is defined. */
  ordered: boolean;
  /** With `--build`, the modules that it stands for. Those with the same jars share one. */
  modules?: string[];
}

/** What java.lang.Package returns. */
export interface PackageMetadata {
  specificationTitle: string | null;
  specificationVersion: string | null;
  specificationVendor: string | null;
  implementationTitle: string | null;
  implementationVersion: string | null;
  implementationVendor: string | null;
  sealed: boolean;
}

export interface JarVersion {
  jar: string;
  version: string | null;
}
