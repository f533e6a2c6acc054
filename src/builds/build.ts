import { buildFileIn, toolOf } from '../discover/build-module.js';
import { readSetup } from '../discover/build-setup.js';
import { holdsClasses } from '../discover/directory.js';
import { DiskPath, type Location, locationOnDisk } from '../discover/location.js';
import type { ModulePaths } from '../discover/module-paths.js';
import { lazy, unique } from '../support/collections.js';
import { JarclashError } from '../support/errors.js';
import { listed } from '../support/words.js';
import { type DescribedModule, type PathElement, readDescription } from './description.js';
import { askGradle } from './gradle.js';
import { askMaven } from './maven.js';
import { withScratch } from './scratch.js';

export interface Build {
  modules: ModulePaths[];
  /** The highest that a module is compiled for. */
  release?: number;
  /** What could not be seen. */
  notes: string[];
}

async function describe(spelling: string, cwd: string, signal?: AbortSignal): Promise<DescribedModule[]> {
  const given = DiskPath.of(spelling, cwd);
  if (!given.stats()) throw new JarclashError(`--build ${spelling} does not exist.`);
  const file = given.isDirectory() ? buildFileIn(given) : given;
  if (!file) throw new JarclashError(`--build found no pom.xml and no Gradle build file in ${given.shown}.`);
  const tool = toolOf(file);
  if (!tool) return [readDescription(file)];
  // Spelled as absolute, so that a jar in a repository is not shown by a long way from here.
  const absolute = DiskPath.of(file.absolute, cwd);
  return withScratch((folder) => {
    const scratch = DiskPath.of(folder, cwd);
    return tool === 'maven' ? askMaven(absolute, scratch, signal) : askGradle(absolute.resolve('..'), scratch, signal);
  });
}

/** A module's classes go by its name, as its jar would. */
function locationsOf({ path, module }: PathElement): Location[] {
  if (module === undefined) return [locationOnDisk(path)];
  return path.isDirectory() ? [{ ...locationOnDisk(path), fileName: module }] : [];
}

function releaseOf({ release }: DescribedModule): number[] {
  const number = /^(?:1\.)?(\d+)$/.exec(release ?? '')?.[1];
  return number ? [Number(number)] : [];
}

function isUnbuilt({ hasSources, classPath, name }: DescribedModule): boolean {
  return (
    hasSources && !classPath.some(({ path, module }) => module === name && path.isDirectory() && holdsClasses(path))
  );
}

/** Asks a project's build tool for the class path of each module. */
export async function askBuild(spelling: string, cwd: string, signal?: AbortSignal): Promise<Build> {
  const described = await describe(spelling, cwd, signal);
  if (described.length === 0) throw new JarclashError(`Nothing to scan: the build in ${spelling} has no Java module.`);
  const unbuilt = described.filter(isUnbuilt).map(({ name }) => name);
  const compile = described[0].graph.tool === 'maven' ? 'mvn compile' : 'gradle classes';
  const releases = unique(described.flatMap(releaseOf)).sort((a, b) => a - b);
  const notes = [
    unbuilt.length > 0 &&
      `The own code of ${listed(unbuilt, 8)} is not compiled, so it was not checked, and the calls from it were not followed. Run "${compile}" first.`,
    releases.length > 1 &&
      `The modules are compiled for Java ${listed(releases.map(String))}, and one audit takes one release for all.`,
  ];
  return {
    modules: described.map(({ webApp, classPath, provided, release, hasSources, ...module }) => ({
      module: {
        ...module,
        setup: lazy(() =>
          readSetup(
            module,
            classPath.map(({ path }) => path),
          ),
        ),
      },
      classPath: classPath.flatMap(locationsOf),
      provided: provided.filter((path) => path.stats()).map(locationOnDisk),
      webApp,
    })),
    release: releases.at(-1),
    notes: notes.filter((note) => note !== false),
  };
}
