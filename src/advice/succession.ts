import { compareVersions } from '../formats/version.js';
import type { ClassFile, Jar } from '../scan/jar.js';
import { releaseBuiltFor } from '../scan/release.js';

/** A copy of a library: a jar, or a part of one. */
export interface Release {
  jar: Jar;
  group?: string;
  artifact: string;
  version?: string;
}

function* copiesInBoth(a: Jar, b: Jar): Iterable<[ClassFile, ClassFile]> {
  for (const [name, files] of a.packages) {
    const theirs = new Map(b.packages.get(name)?.map((file) => [file.name, file]));
    for (const file of theirs.size > 0 ? files : []) {
      const other = theirs.get(file.name);
      if (other) yield [file, other];
    }
  }
}

/** The classes that both jars have, as pairs of their copies. */
export function commonClasses(a: Jar, b: Jar): [ClassFile, ClassFile][] {
  return [...copiesInBoth(a, b)];
}

export function shareClass(a: Jar, b: Jar): boolean {
  const [first] = copiesInBoth(a, b);
  return first !== undefined;
}

/** A library that moves to another group may start its numbers again. */
function haveOneNumbering(a: Release, b: Release): boolean {
  return a.group && b.group ? a.group === b.group : a.artifact === b.artifact;
}

/** Libraries gain more members than they lose. */
function compareMembers(a: Jar, b: Jar): number {
  const size = ({ info }: ClassFile): number => (info ? info.membersEnd - info.membersStart : 0);
  return commonClasses(a, b).reduce((sum, [ours, theirs]) => sum + size(ours) - size(theirs), 0);
}

/** Positive if `a` is the later one, and 0 if nothing tells. */
export function compareReleases(a: Release, b: Release): number {
  if (a.version && b.version && haveOneNumbering(a, b)) return compareVersions(a.version, b.version);
  const [ours, theirs] = [releaseBuiltFor(a.jar), releaseBuiltFor(b.jar)];
  // A quick run has read too few classes to know.
  return (ours > 0 && theirs > 0 ? ours - theirs : 0) || compareMembers(a.jar, b.jar);
}
