import { resolve } from 'node:path';
import type { JaxpSettings } from '../classpath/jaxp.js';
import { buildModel, type Model } from '../classpath/model.js';
import { isAudited } from '../classpath/scope.js';
import type { ScanOptions } from '../contract/options.js';
import type { ResultHeader } from '../contract/report.js';
import { discover } from '../discover/discover.js';
import { CONTAINER_NAMES, containerNamed } from '../discover/loader.js';
import { DiskPath } from '../discover/location.js';
import { readTextFile } from '../discover/text-file.js';
import { parseProperties } from '../formats/properties.js';
import { NEWEST_RELEASE, OLDEST_RELEASE } from '../platform/platform.js';
import { MOST_THREADS, scan } from '../scan/scan.js';
import { oneOf } from '../support/choices.js';
import { JarclashError } from '../support/errors.js';
import { listed } from '../support/words.js';

export interface Loaded {
  model: Model;
  jaxp: JaxpSettings;
  header: ResultHeader;
}

function checkOptions({ java, container, order, threads, endorsed, inputs }: ScanOptions): void {
  if (inputs !== undefined && !(Array.isArray(inputs) && inputs.every((input) => typeof input === 'string'))) {
    throw new JarclashError('inputs takes an array of strings.');
  }
  if (java !== undefined && !(Number.isInteger(java) && java >= OLDEST_RELEASE)) {
    throw new JarclashError(`--java takes a release from ${OLDEST_RELEASE} up, such as 17, and not ${java}.`);
  }
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1 && threads <= MOST_THREADS)) {
    throw new JarclashError(`--threads takes a number from 1 to ${MOST_THREADS}, and not ${threads}.`);
  }
  if (container !== undefined) oneOf('--container', container, CONTAINER_NAMES);
  if (order !== undefined) oneOf('--order', order, ['given', 'unknown']);
  if (endorsed?.length && java !== OLDEST_RELEASE) {
    throw new JarclashError('--endorsed needs --java 8: later releases refuse to start with endorsed directories.');
  }
}

/** Finds and reads the inputs, which every command starts with. */
export async function load(options: ScanOptions, quick: boolean): Promise<Loaded> {
  checkOptions(options);
  const { inputs = [], jaxpProperties, signal, onProgress } = options;
  signal?.throwIfAborted();
  const cwd = resolve(options.cwd ?? '.');
  const fileProperties = parseProperties(
    jaxpProperties ? readTextFile(DiskPath.of(jaxpProperties, cwd), 'JAXP properties file') : '',
  );
  const container = options.container && containerNamed(options.container);
  const discovery = discover({ ...options, cwd, inputs, container });
  const systemProperties = { ...discovery.properties, ...options.systemProperties };
  const scanned = await scan(discovery, {
    ...options,
    container,
    cwd,
    systemProperties,
    quick,
    onProgress: (done, total) => onProgress?.({ done, total }),
  });
  signal?.throwIfAborted();
  const model = buildModel(scanned, {
    orderIsGiven: options.order === 'given',
    container,
    addExports: options.addExports ?? [],
    notes: discovery.notes,
  });
  if (
    !model.jars.some(
      (jar) => isAudited(jar) && (!jar.location.isFolder || jar.fault || jar.packages.size + jar.resources.size > 0),
    )
  ) {
    const given = listed([...inputs, options.classPath ?? [], options.modulePath ?? []].flat());
    const excluded = options.exclude?.length ? ' that --exclude leaves' : '';
    throw new JarclashError(
      [`Nothing to scan in ${given}: there are no jars or classes${excluded}.`, ...discovery.notes].join(' '),
    );
  }

  const notes = discovery.notes.toSorted();
  if (model.release > NEWEST_RELEASE)
    notes.push(
      `Java ${model.release} is newer than the data here, so Java ${NEWEST_RELEASE}'s classes stand in for its own.`,
    );
  return {
    model,
    jaxp: { systemProperties, fileProperties },
    header: { schemaVersion: 1, java: model.release, javaAssumed: options.java === undefined, notes },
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
