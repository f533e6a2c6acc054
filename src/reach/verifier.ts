import { assignmentsIn } from '../formats/class-body/assignments.js';
import { Access } from '../formats/class-file/layout.js';
import { Contest, type LoadedFile } from '../linkage/class-table.js';
import { forEachUse } from '../linkage/uses.js';
import { ALWAYS } from './exposure.js';
import type { Link } from './graph.js';
import type { Program } from './program.js';

/** Whether any class that its code names cannot be loaded. Only then can verifying it fail to load one. */
function isAtRisk({ classes, breakPoints, own }: Program, file: LoadedFile): boolean {
  let isAtRisk = own.has(file);
  forEachUse(file.info, true, (owner) => {
    isAtRisk ||= classes.isMissing(owner) || classes.files(owner).some((each) => !breakPoints.canLoad(each));
  });
  return isAtRisk;
}

/**
 * Links the classes that are loaded when this one is verified, which is before any of its code runs, and outside
 * any of its handlers. HotSpot loads the type that a value is used as, and unless that is an interface, the value's.
 */
export function linkVerifier(program: Program, file: LoadedFile, link: Link): void {
  const { classes, breakPoints } = program;
  const body = isAtRisk(program, file) ? classes.body(file) : undefined;
  const load = (name: string): number => {
    const symbol = classes.scope.symbols.of(name);
    if (classes.isMissing(symbol)) link(breakPoints.absence(file, symbol, 'verification'), ALWAYS);
    for (const each of classes.files(symbol)) link(program.loaded(each), ALWAYS);
    return symbol;
  };
  for (const { from, to } of body ? assignmentsIn(body, file.name) : []) {
    const found = classes.table.get(load(to));
    const target = found instanceof Contest ? found.copies[0] : found;
    if (typeof target !== 'string' && !(target.info.access & Access.interface)) load(from);
  }
}
