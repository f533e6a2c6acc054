import type { Model } from '../../classpath/model.js';
import { locationOnDisk } from '../../discover/location.js';
import type { Release } from '../../discover/repository.js';
import { twinOf } from '../../formats/java-names.js';
import { compareVersions } from '../../formats/version.js';
import { identityOf, mayBeSameArtifact } from '../../libraries/identity.js';
import type { Coordinates } from '../../libraries/library-packages.js';
import type { Jar } from '../../scan/jar.js';
import { scanOneMore } from '../../scan/one-jar.js';
import { getOrCreate, memoized } from '../../support/collections.js';

/** A release in the place of a jar, or with `isAdded`, beside the jar that needs it. */
export interface Move {
  from: Jar;
  to: Jar;
  version: string;
  isAdded?: boolean;
}

/** Many jars do not say their group, and an artifact's name alone may be another project's too. */
function isSameLibrary(present: Jar, other: Jar): boolean {
  const [a, b] = [identityOf(present), identityOf(other)];
  if (a.group && b.group && a.group !== b.group) return false;
  if (other.packages.size === 0) return present.packages.size === 0;
  const isKept = (name: string): boolean => other.packages.has(name) || other.packages.has(twinOf(name) ?? name);
  return Boolean(a.group && b.group) || [...present.packages.keys()].some(isKept);
}

/** The releases that `--repository` has. Each is read when it is first asked for. */
export class Repository {
  /** Why some files could not be tried. */
  readonly notes = new Set<string>();
  private readonly read = memoized((_beside: Jar) => new Map<Release, Promise<Jar>>());

  constructor(
    private readonly releases: ReadonlyMap<string, readonly Release[]>,
    private readonly model: Model,
    private readonly signal?: AbortSignal,
  ) {}

  /** The newest first. */
  releasesOf({ group, artifact, classifier }: Coordinates & { classifier?: string }): Release[] {
    const isOfGroup = ({ folders }: Release): boolean => !group || !folders || `.${folders}`.endsWith(`.${group}`);
    return (this.releases.get(artifact) ?? []).filter((each) => each.classifier === classifier && isOfGroup(each));
  }

  async replacing(from: Jar, release: Release): Promise<Move | undefined> {
    const to = await this.open(release, from);
    return to && isSameLibrary(from, to) ? { from, to, version: release.version } : undefined;
  }

  async replacingWith(from: Jar, version: string): Promise<Move | undefined> {
    for (const release of this.releasesOf(identityOf(from))) {
      const move = compareVersions(release.version, version) === 0 && (await this.replacing(from, release));
      if (move) return move;
    }
    return undefined;
  }

  async adding(library: Coordinates, release: Release, from: Jar): Promise<Move | undefined> {
    const to = await this.open(release, from);
    return to && mayBeSameArtifact(library, identityOf(to))
      ? { from, to, version: release.version, isAdded: true }
      : undefined;
  }

  async open(release: Release, beside: Jar): Promise<Jar | undefined> {
    const settings = { symbols: this.model.scopes[0].symbols, release: this.model.release, signal: this.signal };
    const jar = await getOrCreate(this.read(beside), release, () =>
      scanOneMore(locationOnDisk(release.file), beside, settings),
    );
    const [damage] = jar.damaged;
    if (jar.isLoaded && !damage) return jar;
    const cause = jar.fault?.message ?? damage?.join(': ') ?? 'the JVM skips it because of its manifest';
    this.notes.add(`${jar.path} was not tried: ${cause}.`);
    return undefined;
  }
}
