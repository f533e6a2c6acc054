import { posix } from 'node:path';
import { ArchiveError } from '../archive/archive.js';
import { parseQuarkusIndex } from '../formats/quarkus-index.js';
import type { Bundle } from './bundle.js';
import { inOrder, type Loader } from './loader.js';
import type { Location } from './location.js';

export const QUARKUS_RUNNER = 'quarkus-run.jar';
export const QUARKUS_INDEX = 'quarkus/quarkus-application.dat';
/** The build writes these, and their classes hide the libraries' by design. */
const GENERATED = ['quarkus/transformed-bytecode.jar', 'quarkus/generated-bytecode.jar'];

/** The jars in the order in which the build lists them. */
function usualJars(bundle: Bundle, root: string): string[] {
  const jarsIn = (folder: string): string[] => bundle.names(root + folder).filter((name) => name.endsWith('.jar'));
  const generated = GENERATED.map((name) => root + name).filter((name) => bundle.has(name));
  return [...generated, ...jarsIn('app/'), ...jarsIn('lib/main/')];
}

/**
 * A fast-jar. The runner's own Class-Path comes first, since its loader asks the parent for those packages, and then
 * the jars of its index. Throws ArchiveError.
 */
export function quarkusLoader(bundle: Bundle, root: string, runner: Location, notes: string[]): Loader {
  const index = bundle.read(root + QUARKUS_INDEX);
  const listed = index && parseQuarkusIndex(index)?.map((name) => posix.join(root, name));
  if (!listed) {
    notes.push(`The ${QUARKUS_INDEX} of ${runner.path} is in an unknown form, so Quarkus's usual order is assumed.`);
  }
  const absent = (): Promise<never> =>
    Promise.reject(new ArchiveError('inaccessible', `${QUARKUS_INDEX} lists it, and it does not exist`));
  const jars = (listed ?? usualJars(bundle, root)).map((name) => ({
    ...bundle.location(name, 'jar'),
    ...(!bundle.has(name) && { isFolder: false, open: absent }),
    isGenerated: GENERATED.includes(name.slice(root.length)),
    ignoresClassPath: true,
  }));
  return { kind: 'class-path', name: runner.path, groups: inOrder([{ ...runner, mayBeApplication: false }, ...jars]) };
}
