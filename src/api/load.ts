import { resolve } from 'node:path';
import type { Loaded } from '../audit/audit.js';
import type { Build } from '../builds/build.js';
import { refusedFlags } from '../classpath/java-options.js';
import { buildModel } from '../classpath/model.js';
import { isAudited } from '../classpath/scope.js';
import type { ScanOptions } from '../contract/options.js';
import type { ResultHeader } from '../contract/report.js';
import { discover } from '../discover/discover.js';
import { CONTAINER_NAMES, containerNamed } from '../discover/loader.js';
import { releasesIn, repositoryFolders } from '../discover/repository.js';
import { pomsIn } from '../libraries/poms.js';
import { NEWEST_RELEASE, OLDEST_RELEASE } from '../platform/platform.js';
import type { Jar } from '../scan/jar.js';
import { MOST_THREADS, scan } from '../scan/scan.js';
import { splitIntoModules } from '../scan/split-into-modules.js';
import { typedChoice } from '../support/choices.js';
import { JarclashError } from '../support/errors.js';
import { listed } from '../support/words.js';
import { attachGraphs, readGraphFile } from './graphs.js';
import { readJaxpProperties, readXmlConfig } from './jaxp-settings.js';
import { projectOutputNotes } from './project-output.js';

const QUOTED_NOTES = 5;

function checkOptions({ java, threads, endorsed, inputs }: ScanOptions): void {
  if (inputs !== undefined && !(Array.isArray(inputs) && inputs.every((input) => typeof input === 'string'))) {
    throw new JarclashError('inputs takes an array of strings.');
  }
  if (java !== undefined && !(Number.isInteger(java) && java >= OLDEST_RELEASE)) {
    throw new JarclashError(`--java takes a release from ${OLDEST_RELEASE} up, such as 17, and not ${java}.`);
  }
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS)) {
    throw new JarclashError(`--threads takes a number from 1 to ${MOST_THREADS}, and not ${threads}.`);
  }
  if (endorsed?.length && java !== OLDEST_RELEASE) {
    throw new JarclashError('--endorsed needs --java 8: later releases refuse to start with endorsed directories.');
  }
}

function withTarget(exported: string): string {
  if (!/^[^\s/=]+\/[^\s/=]+(=\S+)?$/.test(exported))
    throw new JarclashError(`--add-exports takes module/package, such as java.base/sun.nio.ch, and not "${exported}".`);
  return exported.includes('=') ? exported : `${exported}=ALL-UNNAMED`;
}

interface Run {
  /** The inputs, in words. */
  given: string;
  needsClasses: boolean;
  hasExcluded: boolean;
  notes: readonly string[];
}

/** Throws if there was nothing to judge. What could not be read is left to the findings, which say why. */
function requireContents(jars: readonly Jar[], { given, needsClasses, hasExcluded, notes }: Run): void {
  const audited = jars.filter(isAudited);
  if (audited.some((jar) => !jar.isLoaded || jar.damaged.size + jar.packages.size + jar.versioned.length > 0)) return;
  const present = audited.filter((jar) => !jar.location.isFolder || jar.resources.size > 0).map(({ path }) => path);
  if (present.length > 0 && !needsClasses) return;
  const excluded = hasExcluded ? ' that --exclude leaves' : '';
  const why =
    present.length > 0
      ? `there is no class in ${listed(present)}${excluded && `, which is all${excluded}`}`
      : `there are no jars or classes${excluded}`;
  throw new JarclashError([`Nothing to scan in ${given}: ${why}.`, ...notes.slice(0, QUOTED_NOTES)].join(' '));
}

/** As they were given. */
export function inputsOf({ inputs, classPath, modulePath, build }: ScanOptions): string[] {
  return [inputs, classPath, modulePath, build].flatMap((given) => given ?? []);
}

async function buildOf(options: ScanOptions, cwd: string): Promise<Build | undefined> {
  const { build, provided = [], signal } = options;
  if (build === undefined) return undefined;
  if (inputsOf(options).length > 1 || options.graph !== undefined)
    throw new JarclashError(
      '--build takes the class paths and the graph from the build, so it goes with no other input.',
    );
  const asked = await (await import('../builds/build.js')).askBuild(build, cwd, signal);
  // A server's own jars say more than the ones that were compiled against.
  return provided.length > 0
    ? { ...asked, modules: asked.modules.map((module) => ({ ...module, provided: [] })) }
    : asked;
}

/** A jar that lies in a repository, or has a pom of its file's name, needs no search. */
async function recognize(
  jars: readonly Jar[],
  { repository = [] }: ScanOptions,
  cwd: string,
  findsHeld: boolean,
): Promise<void> {
  const folders = repositoryFolders(repository, cwd);
  const archives = jars.filter((jar) => jar.isLoaded && !jar.location.isFolder);
  const isPlain = (jar: Jar): boolean =>
    pomsIn(jar).some(({ artifact, version }) => jar.location.fileName === `${artifact}-${version}.jar`);
  const unknown = folders.length > 0 ? archives.filter((jar) => !jar.repository && !isPlain(jar)) : [];
  if (folders.length === 0 || (unknown.length === 0 && !findsHeld)) return;
  const recognizer = new (await import('../scan/recognize.js')).Recognizer([...releasesIn(folders).values()].flat());
  for (const jar of unknown) jar.published = await recognizer.identify(jar);
  for (const jar of findsHeld ? archives : []) jar.holds = await recognizer.heldBy(jar);
}

/** Finds and reads the inputs, which every command starts with. A question can be answered from resources alone. */
export async function load(
  options: ScanOptions,
  { quick, needsClasses = false, findsHeld = false }: { quick: boolean; needsClasses?: boolean; findsHeld?: boolean },
): Promise<Loaded> {
  checkOptions(options);
  const { inputs = [], jaxpProperties, signal, onProgress } = options;
  signal?.throwIfAborted();
  const cwd = resolve(options.cwd ?? '.');
  const fileProperties = readJaxpProperties(jaxpProperties, cwd);
  const container =
    options.container === undefined
      ? undefined
      : containerNamed(typedChoice('--container', options.container, CONTAINER_NAMES));
  const order = options.order === undefined ? undefined : typedChoice('--order', options.order, ['given', 'unknown']);
  const addExports = (options.addExports ?? []).map(withTarget);
  const classLog =
    options.classLog === undefined
      ? undefined
      : await (await import('./class-log.js')).readClassLog(options.classLog, cwd, signal);
  const graphFile = options.graph === undefined ? undefined : readGraphFile(options.graph, cwd);
  const build = await buildOf(options, cwd);
  const discovery = discover({ ...options, cwd, inputs, container, modules: build?.modules });
  const shown = discovery.needsJava8 ? OLDEST_RELEASE : build?.release && Math.max(build.release, OLDEST_RELEASE);
  const java = options.java ?? shown;
  discovery.notes.push(...(build?.notes ?? []));
  const systemProperties = { ...discovery.properties, ...options.systemProperties };
  const javaOptions = [
    ...discovery.javaOptions,
    ...addExports.map((granted) => `--add-opens=${granted}`),
    ...Object.entries(options.systemProperties ?? {}).map(([key, value]) => `-D${key}=${value}`),
  ];
  const whole = await scan(discovery, {
    ...options,
    java,
    container,
    order,
    cwd,
    systemProperties,
    quick,
    onProgress: (done, total) => onProgress?.({ done, total }),
  });
  signal?.throwIfAborted();
  await recognize([...whole.loaders.values()].flat(), options, cwd, findsHeld);
  const scanned = build ? splitIntoModules(whole, build.modules, { container, order }) : whole;
  if (!build) attachGraphs(scanned.loaders, graphFile, cwd, discovery.notes);
  const model = buildModel(scanned, {
    orderIsGiven: order === 'given',
    container,
    javaOptions,
    isJavaAssumed: java === undefined,
    classLog: classLog?.log,
    notes: discovery.notes,
  });
  const given = listed(inputsOf(options));
  const idle = discovery.idleExclusions();
  const notes = [...new Set(discovery.notes)].sort();
  requireContents(model.jars, {
    given,
    needsClasses,
    hasExcluded: idle.length < (options.exclude?.length ?? 0),
    notes,
  });
  if (needsClasses) notes.push(...projectOutputNotes(inputs, model, cwd));
  notes.push(...idle.map((pattern) => `--exclude ${pattern} matches nothing in ${given}.`));
  if (java !== undefined && needsClasses)
    for (const { flag, advice } of refusedFlags(javaOptions, java))
      notes.push(`Java ${java} does not start with ${flag}. ${advice}`);
  notes.push(...(classLog?.notesOn(model) ?? []));
  const xmlConfig = readXmlConfig(systemProperties, model.release, cwd, notes);
  if (model.release > NEWEST_RELEASE)
    notes.push(
      `Java ${model.release} is newer than the data here, so Java ${NEWEST_RELEASE}'s classes stand in for its own.`,
    );
  return {
    model,
    jaxp: { systemProperties, fileProperties: new Map([...fileProperties, ...xmlConfig]) },
    header: { schemaVersion: 1, java: model.release, javaAssumed: java === undefined, notes },
  };
}

/** For a command that has no findings: an unread jar may hold the answer, so it must be named. */
export function withUnreadNotes({ model, header }: Loaded): ResultHeader {
  const unread = model.jars.filter((jar) => !jar.isLoaded);
  const notes = unread.map(
    ({ path, fault }) => `${path} was left out: ${fault?.message ?? 'the JVM skips it because of its manifest'}.`,
  );
  return { ...header, notes: [...header.notes, ...notes] };
}
