import { buildFileIn, foldersFrom } from '../discover/build-module.js';
import { readSetup } from '../discover/build-setup.js';
import type { Loader } from '../discover/loader.js';
import { DiskPath } from '../discover/location.js';
import { readTextFile } from '../discover/text-file.js';
import { parseEffectivePoms } from '../formats/dependencies/effective-pom.js';
import type { DependencyGraph } from '../formats/dependencies/graph.js';
import { isBrokenJson, parseGraphs } from '../formats/dependencies/graph-file.js';
import { decodeText } from '../formats/text.js';
import { nodesIn } from '../libraries/graph-nodes.js';
import type { Jar } from '../scan/jar.js';
import { lazy, maxBy } from '../support/collections.js';
import { JarclashError } from '../support/errors.js';

export interface GraphFile {
  file: DiskPath;
  graphs: DependencyGraph[];
}

export function readGraphFile(spelling: string, cwd: string): GraphFile {
  const file = DiskPath.of(spelling, cwd);
  const text = readTextFile(file, 'graph');
  const graphs = parseGraphs(text);
  if (graphs.length > 0) return { file, graphs };
  if (isBrokenJson(text))
    throw new JarclashError(`Cannot read the graph ${file.shown}: its JSON is cut short or damaged. Write it again.`);
  throw new JarclashError(
    `${file.shown} holds no dependency graph. --graph takes the output of "mvn dependency:tree" or "gradle dependencies", or CycloneDX JSON with its dependencies.`,
  );
}

/** It is looked for where the graph or the application lies and above, in the working directory, and in a folder of the module's name. */
function buildFileOf({ root, tool, projectPath }: DependencyGraph, near: DiskPath, cwd: string): DiskPath | undefined {
  const here = DiskPath.of('.', cwd);
  const starts = [...foldersFrom(near).filter(({ absolute }) => absolute.startsWith(here.absolute)), here];
  if (projectPath !== undefined) {
    const folders = starts.map((start) => start.resolve(...projectPath.split(':')));
    const own = starts.filter(({ name }) => name === root.artifact);
    return [...folders, ...own].map((folder) => buildFileIn(folder, 'gradle')).find(Boolean);
  }
  const isItsFile = (file: DiskPath): boolean =>
    file.name === 'pom.xml'
      ? parseEffectivePoms(readTextFile(file, 'pom'))[0]?.artifact === root.artifact
      : file.resolve('..').name === root.artifact;
  return starts
    .flatMap((start) => [start, start.resolve(root.artifact)])
    .flatMap((folder) => buildFileIn(folder, tool) ?? [])
    .find(isItsFile);
}

/** The module that has most of the jars, and of those the one with the fewest others. */
function bestFor(jars: readonly Jar[], graphs: readonly DependencyGraph[]): DependencyGraph | undefined {
  const matches = (graph: DependencyGraph): number => jars.filter(nodesIn(graph)).length;
  const fitting = graphs.filter((graph) => matches(graph) > 0).sort((a, b) => a.nodes.length - b.nodes.length);
  return fitting.length > 0 ? maxBy(fitting, matches) : undefined;
}

/** Gives each application its graph: from `--graph`, or else from the bill of materials that it carries. */
export function attachGraphs(
  loaders: ReadonlyMap<Loader, readonly Jar[]>,
  given: GraphFile | undefined,
  cwd: string,
  notes: string[],
): void {
  let isUsed = false;
  for (const [loader, jars] of loaders) {
    if (loader.kind === 'provided' || loader.kind === 'endorsed') continue;
    const named = given && bestFor(jars, given.graphs);
    const graph = named ?? (loader.sbom && bestFor(jars, parseGraphs(decodeText(loader.sbom))));
    if (!graph) continue;
    isUsed ||= named !== undefined;
    if (given && named?.configuration)
      notes.push(`Of the configurations in ${given.file.shown}, ${named.configuration} was used.`);
    const near = named ? given.file : DiskPath.of(loader.name, cwd);
    const buildFile = buildFileOf(graph, near.resolve('..'), cwd);
    const setup = buildFile && lazy(() => readSetup({ graph, buildFile }));
    loader.modules = [{ name: graph.root.artifact, graph, buildFile, setup }];
  }
  if (given && !isUsed) notes.push(`The graph in ${given.file.shown} has none of these jars, so it was not used.`);
}
