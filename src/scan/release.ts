import { soleInputOf } from '../discover/loader.js';
import { packageOf, releaseOfClassVersion, slashed } from '../formats/java-names.js';
import { mainAttribute } from '../formats/manifest.js';
import { getOrCreate, lazy, memoized } from '../support/collections.js';
import { isAddOn } from './add-ons.js';
import { VERSIONED } from './index-entries.js';
import type { ClassFile, Jar } from './jar.js';

const DEFAULT_RELEASE = 17;
/** From 17 on, every fourth release has long-term support. */
const LTS_INTERVAL = 4;
const FIRST_MULTI_RELEASE = 9;

/** Three classes from across the jar. Their median version is what the jar was compiled for. */
export function spreadSample(classes: readonly ClassFile[]): ClassFile[] {
  return classes.length === 0 ? [] : [1, 3, 5].map((sixth) => classes[Math.floor((classes.length * sixth) / 6)]);
}

/** A few newer classes, loaded only where they can be, do not count. */
export function releaseBuiltFor(jar: Jar): number {
  const versions = spreadSample(jar.classes()).map(({ info }) => info?.majorVersion ?? 0);
  return releaseOfClassVersion(versions.sort((a, b) => a - b)[1] ?? 0);
}

export function mainClassOf(jar: Jar): ClassFile | undefined {
  const name = slashed(mainAttribute(jar.manifest, 'Main-Class')?.trim() ?? '');
  return jar.packages.get(packageOf(name))?.find((file) => file.name === name);
}

/** In a merged jar, the Main-Class may need a later Java than the libraries that make up most of it. */
export function releaseToStart(jar: Jar): number {
  return Math.max(releaseBuiltFor(jar), releaseOfClassVersion(mainClassOf(jar)?.info?.majorVersion ?? 0));
}

/** 17, or the lowest LTS above it that the application needs. Its parent loaders and optional add-ons have no say. */
export function assumedRelease(jars: readonly Jar[]): number {
  const launched = memoized(soleInputOf);
  let needed = DEFAULT_RELEASE;
  for (const jar of jars.filter(({ loader }) => loader.kind !== 'provided' && loader.kind !== 'endorsed')) {
    const release = launched(jar.loader)?.key === jar.location.key ? releaseToStart(jar) : releaseBuiltFor(jar);
    const isOlder = (other: Jar): boolean => other.loader === jar.loader && releaseBuiltFor(other) < release;
    if (release > needed && !isAddOn(jar, jars.filter(isOlder))) needed = release;
  }
  return DEFAULT_RELEASE + Math.ceil((needed - DEFAULT_RELEASE) / LTS_INTERVAL) * LTS_INTERVAL;
}

export function isMultiRelease({ loader, location, manifest, switches }: Jar): boolean {
  // Spring Boot's reader of nested jars looks only for the attribute's presence.
  if (loader.kind === 'spring-boot' && !location.disk) return mainAttribute(manifest, 'Multi-Release') !== undefined;
  return switches?.multiRelease ?? false;
}

/** Lays the versioned entries that the release sees over the base ones. */
export function selectRelease(jar: Jar, release: number): void {
  if (release < FIRST_MULTI_RELEASE || !isMultiRelease(jar)) return;
  const positions = lazy(
    () => new Map([...jar.packages.values()].flatMap((files) => files.map(({ name }, at) => [name, at]))),
  );
  for (const file of jar.versioned.filter((each) => each.release <= release).sort((a, b) => a.release - b.release)) {
    const siblings = getOrCreate(jar.packages, file.packageName, () => []);
    siblings[getOrCreate(positions(), file.name, () => siblings.length)] = file;
  }
  const resources = [...jar.resources.values()].flatMap((entry) => {
    const [, version, name] = VERSIONED.exec(entry.name) ?? [];
    return name && Number(version) <= release && !name.startsWith('META-INF/') ? [{ entry, name, version }] : [];
  });
  for (const { entry, name } of resources.sort((a, b) => Number(a.version) - Number(b.version))) {
    jar.resources.set(name, entry);
  }
}
