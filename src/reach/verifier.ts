import { assignmentsIn } from '../formats/class-body/assignments.js';
import type { ClassBody } from '../formats/class-body/class-body.js';
import { Access, NO_SYMBOL } from '../kernel/layout.js';
import { relationBetween } from '../libraries/relations.js';
import { Contest, type LoadedFile } from '../linkage/class-table.js';
import { forEachUse } from '../linkage/uses.js';
import { getOrCreate } from '../support/collections.js';
import { ALWAYS } from './exposure.js';
import type { Link } from './graph.js';
import type { Program } from './program.js';

/** From Java 7 on every method declares its types where paths join, so none has to be guessed. */
const DECLARES_TYPES_FROM = 51;

/** By symbol, in pairs of the value's class and the one that it is used as. Kept for the next audit of a plan. */
const assignments = new WeakMap<ClassBody, number[]>();

/** Whether it uses a class that cannot be loaded, or a library that shows signs of being the wrong release. */
function isAtRisk({ classes, breakPoints, own }: Program, file: LoadedFile): boolean {
  const { jar } = file;
  const isSuspect = (used: LoadedFile): boolean =>
    !breakPoints.canLoad(used) ||
    (used.jar !== jar &&
      (breakPoints.misfitsOf(jar).has(used.jar) || relationBetween(jar)(used.jar).mismatch !== undefined));
  let isAtRisk = own.has(file);
  forEachUse(file.info, true, (owner) => {
    isAtRisk ||= classes.isMissing(owner) || classes.files(owner).some(isSuspect);
  });
  return isAtRisk;
}

/**
 * Links what verifying a class comes to, which is before any of its code runs, and outside any of its handlers.
 * HotSpot loads the type that a value is used as. Unless that is an interface, it loads the value's class too,
 * which has to extend it.
 */
export function linkVerifier(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breakPoints } = program;
  const body = isAtRisk(program, file) ? classes.body(file) : undefined;
  if (!body) return;
  const { symbols } = classes.scope;
  const pairs = getOrCreate(assignments, body, () =>
    assignmentsIn(body, file.name).flatMap(({ from, to }) => [symbols.of(from), symbols.of(to)]),
  );
  const load = (owner: number): number => {
    if (classes.isMissing(owner))
      link(breakPoints.add(file, { kind: 'missing-class', owner, member: NO_SYMBOL }, 'verification'), ALWAYS);
    for (const each of classes.files(owner)) link(program.loaded(each), ALWAYS);
    return owner;
  };
  for (let at = 0; at < pairs.length; at += 2) {
    const owner = load(pairs[at + 1]);
    const found = classes.table.get(owner);
    const target = found instanceof Contest ? found.copies[0] : found;
    if (typeof target === 'string' || target.info.access & Access.Interface) continue;
    const [culprit, rival] = classes.files(load(pairs[at]));
    if (!culprit || rival || file.info.majorVersion < DECLARES_TYPES_FROM) continue;
    const { files, platform, isOpen } = classes.ancestry(culprit);
    if (isOpen || [...files.map(({ info }) => info), ...platform].some(({ name }) => name === owner)) continue;
    link(breakPoints.add(file, { kind: 'not-a-subtype', owner, member: NO_SYMBOL, culprit }, 'verification'), ALWAYS);
  }
}
