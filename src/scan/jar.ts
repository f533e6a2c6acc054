import type { Archive, ArchiveError, Entry } from '../archive/archive.js';
import type { ClassPathLink } from '../discover/class-path-attribute.js';
import type { Loader } from '../discover/loader.js';
import type { Location } from '../discover/location.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import type { Manifest } from '../formats/manifest.js';
import type { ManifestSwitches } from '../formats/manifest-switches.js';
import type { JarSignatures } from '../formats/signature/signature.js';
import type { RepositoryEntry } from './repository-entry.js';

/** The release of an entry that is not under META-INF/versions. */
export const BASE = 0;

/** One jar's copy of a class. */
export interface ClassFile {
  /** With slashes. */
  readonly name: string;
  readonly packageName: string;
  readonly jar: Jar;
  readonly entry: Entry;
  readonly release: number;
  /** Absent if the class is damaged, or if a quick scan had no need of it. */
  info: ClassInfo | undefined;
}

/** Groups are searched in order, and so is a chain of Class-Path links. The chains of one group have no order. */
export interface Place {
  group: number;
  chain: number;
  index: number;
}

export interface Published {
  group?: string;
  artifact: string;
  version: string;
  classifier?: string;
  by: 'checksum' | 'class-content';
  pom?: Buffer;
}

/** A library whose classes lie under `root`, and in its own jar under `originalRoot`. */
export interface Held {
  group?: string;
  artifact: string;
  version?: string;
  root: string;
  originalRoot: string;
  packages: string[];
}

const NOTHING: readonly Held[] = [];

/** The facts of one jar or folder of classes. */
export class Jar {
  readonly path: string;
  place: Place = { group: 0, chain: 0, index: 0 };
  archive: Archive | undefined;
  /** Why the archive could not be read. */
  fault: ArchiveError | undefined;
  /** Entries that cannot be read, each with its cause. */
  readonly damaged = new Map<string, string>();
  /** The JVM opens the jar and then passes over it, because of its manifest. */
  isSkipped = false;

  manifest: Manifest | undefined;
  manifestBytes: Buffer | undefined;
  switches: ManifestSwitches | undefined;
  classPath: ClassPathLink[] = [];

  /** The classes that the target release sees, by package. */
  readonly packages = new Map<string, ClassFile[]>();
  /** Every class under META-INF/versions, selected or not. */
  readonly versioned: ClassFile[] = [];
  /** Whatever is neither a class nor a folder. */
  readonly resources = new Map<string, Entry>();
  /** The contents of the resources that rules read. */
  readonly files = new Map<string, Buffer>();
  /** If it lies in a Maven repository or a Gradle cache. */
  repository: RepositoryEntry | undefined;
  /** What `--repository` shows it to be, and to hold. */
  published: Published | undefined;
  holds: readonly Held[] = NOTHING;

  signatures: JarSignatures | undefined;
  /** Signed classes that were changed afterwards, each with the JVM's message. */
  readonly modified = new Map<string, string>();

  constructor(
    readonly location: Location,
    readonly loader: Loader,
  ) {
    this.path = location.path;
  }

  /** Whether its loader searches it. */
  get isLoaded(): boolean {
    return !this.fault && !this.isSkipped;
  }

  get classCount(): number {
    let count = 0;
    for (const classes of this.packages.values()) count += classes.length;
    return count;
  }

  classes(): ClassFile[] {
    const all: ClassFile[] = [];
    for (const files of this.packages.values()) for (const file of files) all.push(file);
    return all;
  }

  /** Forgets whatever was read before the fault showed. */
  fail(fault: ArchiveError): void {
    this.fault = fault;
    for (const contents of [this.packages, this.resources, this.files, this.damaged]) contents.clear();
    this.versioned.length = 0;
  }
}

export function areAllIdentical(copies: readonly ClassFile[]): boolean {
  return copies.every(({ entry }) => areIdentical(entry, copies[0].entry));
}

export function areIdentical(a: Entry, b: Entry): boolean {
  return a.crc === b.crc && a.size === b.size;
}
