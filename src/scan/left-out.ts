import { type Archive, archiveErrorIn, attempt } from '../archive/archive.js';
import { ARCHIVE } from '../archive/names.js';
import { Zip } from '../archive/zip.js';
import { nestedLocation } from '../discover/bundle.js';
import { archivesUnder } from '../discover/folder-input.js';
import type { Loader } from '../discover/loader.js';
import { type DiskPath, type Location, locationOnDisk } from '../discover/location.js';
import { leftOutNote } from '../support/left-out-notes.js';
import type { Jar } from './jar.js';

/** All archives that a scan comes across. Whichever of them no loader takes is named, whatever the reason. */
export class Sightings {
  private readonly byPath = new Map<string, Location>();
  private readonly opened = new Set<string>();

  addFolder(folder: DiskPath): void {
    for (const file of archivesUnder(folder)) this.byPath.set(file.shown, locationOnDisk(file));
  }

  /** A folder on disk needs no `archive`. */
  addContents(location: Location, archive: Archive | undefined): void {
    this.opened.add(location.path);
    if (!location.isFolder) this.byPath.set(location.path, location);
    if (archive instanceof Zip) this.addEntries(location, archive);
    else if (location.disk) this.addFolder(location.disk);
  }

  /** What was seen, less what was audited or excluded. */
  async notes(
    scanned: readonly [Loader, Map<string, Jar>][],
    isExcluded: (location: Location) => boolean,
  ): Promise<string[]> {
    const audited = new Set(scanned.flatMap(([, jars]) => [...jars.keys()]));
    // An application is audited through its loader, even one that has no jars.
    const holders = new Set<string>();
    for (const [{ name }, jars] of scanned) {
      for (const path of [`${name}!/`, ...Array.from(jars.values(), (jar) => jar.path)])
        for (const { index } of path.matchAll(/!\//g)) holders.add(path.slice(0, index));
    }
    const isEmpty = ([{ name }, jars]: [Loader, Map<string, Jar>]): boolean =>
      jars.size === 0 && /!\/.*\.war$/i.test(name);
    const notes = scanned.filter(isEmpty).map(([{ name }]) => `${name} has no classes or jars of its own.`);
    // The loop also visits what it adds.
    for (const sighting of this.byPath.values()) {
      const { key, path } = sighting;
      if (audited.has(key) || isExcluded(sighting)) continue;
      if (!(holders.has(path) && (this.opened.has(path) || (await this.lookInto(sighting)))))
        notes.push(leftOutNote(path));
    }
    return notes;
  }

  /** For an archive that its container opened, such as a WAR in an EAR. */
  private async lookInto(sighting: Location): Promise<boolean> {
    try {
      const archive = await sighting.open();
      if (archive instanceof Zip) this.addEntries(sighting, archive);
      attempt(() => archive.close());
      return true;
    } catch (error) {
      archiveErrorIn(error);
      return false;
    }
  }

  private addEntries(outer: Location, zip: Zip): void {
    for (const entry of zip.entries.values()) {
      if (entry.name.endsWith('.class') || !ARCHIVE.test(entry.name)) continue;
      const location = nestedLocation(outer, zip, entry.name, 'jar');
      this.byPath.set(location.path, location);
    }
  }
}
