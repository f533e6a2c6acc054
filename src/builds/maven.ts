import { readdirSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { foldersFrom } from '../discover/build-module.js';
import type { DiskPath } from '../discover/location.js';
import { readTextFile } from '../discover/text-file.js';
import { type EffectivePom, parseEffectivePoms } from '../formats/dependencies/effective-pom.js';
import { libraryOf } from '../formats/dependencies/graph.js';
import { linesOf } from '../formats/dependencies/graph-file.js';
import { graphOfTree, parseMavenTrees, type TreeEntry } from '../formats/dependencies/maven-tree.js';
import type { DescribedModule, PathElement } from './description.js';
import { runTool, type Tool } from './run-tool.js';

const MAVEN: Tool = { label: 'Maven', command: 'mvn', wrappers: ['mvnw', 'mvnw.cmd'] };
/** Pinned, since their output is read. */
const DEPENDENCY = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';
const HELP = 'org.apache.maven.plugins:maven-help-plugin:3.5.1';
/** The types that Maven puts on a class path, which all lie in the repository as jars. */
const JAR_TYPES = ['jar', 'test-jar', 'ejb', 'ejb-client', 'bundle', 'maven-plugin'];

/** What the two runs of Maven have written. */
interface Answers {
  poms: EffectivePom[];
  /** With the versions that mediation dropped. */
  verboseTrees: TreeEntry[][];
  /** Only a plain tree has the scopes that a build really uses. */
  trees: TreeEntry[][];
  repository: DiskPath;
}

function pomAt(file: DiskPath): EffectivePom | undefined {
  return file.stats()?.isFile() ? parseEffectivePoms(readTextFile(file, 'pom'))[0] : undefined;
}

function modulesOf(file: DiskPath, pom = pomAt(file)): DiskPath[] {
  if (!pom) return [];
  const pomIn = (name: string): DiskPath => file.resolve('..', name, name.endsWith('.xml') ? '' : 'pom.xml');
  if (pom.modules) return pom.modules.map(pomIn);
  const folders = readdirSync(file.resolve('..').absolute).filter((name) => file.resolve('..', name).isDirectory());
  return folders
    .sort()
    .map(pomIn)
    .filter((each) => each.stats());
}

/** The pom that lists this one, directly or not. Only there can Maven find the modules that this one depends on. */
function topOf(file: DiskPath): DiskPath {
  const above = foldersFrom(file.resolve('..', '..'))
    .map((folder) => folder.resolve('pom.xml'))
    .find(
      (each) => each.absolute !== file.absolute && modulesOf(each).some(({ absolute }) => absolute === file.absolute),
    );
  return above ? topOf(above) : file;
}

/** An effective pom does not say where it lies, so the lists of modules are followed from the top. */
function filesOf(poms: readonly EffectivePom[], top: DiskPath): Map<EffectivePom, DiskPath> {
  const files = new Map<EffectivePom, DiskPath>();
  const pending = [top];
  for (const file of pending) {
    const unplaced = poms.filter((pom) => !files.has(pom));
    const liesHere = ({ classes }: EffectivePom): boolean =>
      classes === file.resolve('..', 'target', 'classes').absolute;
    const artifact = pomAt(file)?.artifact;
    const pom = unplaced.find(liesHere) ?? unplaced.find((each) => each.artifact === artifact);
    if (!pom) continue;
    files.set(pom, file);
    pending.push(...modulesOf(file, pom));
  }
  return files;
}

function inRepository(repository: DiskPath, { group, artifact, version, classifier }: TreeEntry): DiskPath {
  const release = version.replace(/-\d{8}\.\d{6}-\d+$/, '-SNAPSHOT');
  const name = `${[artifact, release, classifier].filter(Boolean).join('-')}.jar`;
  return repository.resolve(...group.split('.'), artifact, release, name);
}

function describe(
  pom: EffectivePom,
  file: DiskPath,
  { poms, trees, verboseTrees, repository }: Answers,
): DescribedModule | undefined {
  const isOwn = ([root]: TreeEntry[]): boolean => root.group === pom.group && root.artifact === pom.artifact;
  const [tree, verbose] = [trees.find(isOwn), verboseTrees.find(isOwn)];
  if (!tree || !verbose) return undefined;
  const classesOf = ({ classes = '', artifact }: EffectivePom, folder = ''): PathElement => ({
    path: file.resolve(classes, folder),
    module: artifact,
  });
  const elementOf = (entry: TreeEntry): PathElement => {
    const sibling = poms.find((each) => each.group === entry.group && each.artifact === entry.artifact);
    const isSibling =
      sibling && trees.some(([root]) => libraryOf(root) === libraryOf(entry) && root.version === entry.version);
    if (isSibling) return classesOf(sibling, entry.classifier === 'tests' ? '../test-classes' : '');
    const system = poms.map(({ systemPaths }) => systemPaths.get(libraryOf(entry))).find(Boolean);
    return { path: system ? file.resolve(system) : inRepository(repository, entry) };
  };
  const inScopes = (...scopes: string[]): PathElement[] =>
    tree.filter(({ scope = '', type }) => scopes.includes(scope) && JAR_TYPES.includes(type)).map(elementOf);
  return {
    name: pom.artifact,
    graph: graphOfTree(verbose),
    buildFile: file,
    classPath: [classesOf(pom), ...inScopes('compile', 'runtime')],
    provided: inScopes('provided', 'system').flatMap(({ path, module }) => (module && !path.stats() ? [] : path)),
    release: pom.release,
    webApp: pom.packaging === 'war' ? file.resolve('../src/main/webapp') : undefined,
    hasSources: [pom.sources ?? '', '../src/main/kotlin', '../src/main/scala'].some((name) =>
      file.resolve(name).isDirectory(),
    ),
  };
}

function isComplete({ classPath, provided }: DescribedModule): boolean {
  return classPath.every(({ path, module }) => module || path.stats()) && provided.every((path) => path.stats());
}

/** The modules of a pom, or the pom's own. No phase of the lifecycle runs, so nothing is compiled or written there. */
export async function askMaven(pomFile: DiskPath, scratch: DiskPath, signal?: AbortSignal): Promise<DescribedModule[]> {
  const top = topOf(pomFile);
  const at = (name: string): string => scratch.resolve(name).absolute;
  const read = (name: string): string => readTextFile(scratch.resolve(name), 'output of Maven');
  const maven = (tree: string, output: string, ...goals: string[]) => {
    const files = [`-DoutputFile=${at(tree)}`, '-DappendOutput', `-Doutput=${at(output)}`];
    // Modules that are built in parallel would write into one another's trees.
    const args = ['--batch-mode', '--quiet', '--threads', '1', ...files, `${DEPENDENCY}:tree`, ...goals];
    return runTool(MAVEN, args, { folder: top.resolve('..'), signal });
  };
  const listing = await maven('verbose', 'poms', '-Dverbose', `${HELP}:effective-pom`);
  if (!listing.succeeded) throw listing.failure();
  // Resolving fails on a module that has not been built, but only after it has fetched all else.
  const repository = ['-Dexpression=settings.localRepository', `${HELP}:evaluate`];
  const fetching = await maven('plain', 'repository', '--fail-never', ...repository, `${DEPENDENCY}:resolve`);
  if (!scratch.resolve('repository').stats()) throw fetching.failure();

  const answers: Answers = {
    poms: parseEffectivePoms(read('poms')),
    verboseTrees: parseMavenTrees(linesOf(read('verbose'))),
    trees: parseMavenTrees(linesOf(read('plain'))),
    repository: top.resolve(read('repository').trim()),
  };
  const files = filesOf(answers.poms, top);
  const isAsked = (file: DiskPath): boolean =>
    pomFile === top || relative(pomFile.resolve('..').absolute, file.absolute).split(sep)[0] !== '..';
  return answers.poms.flatMap((pom) => {
    const file = files.get(pom) ?? top;
    if (pom.packaging === 'pom' || !isAsked(file)) return [];
    const module = describe(pom, file, answers);
    if (!module || !isComplete(module)) throw fetching.failure();
    return module;
  });
}
