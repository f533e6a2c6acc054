import type { ClassInfo } from '../formats/class-file/class-info.js';
import type { Loaded, LoadedFile } from './class-table.js';
import type { Fault } from './fault.js';

/** A library that checks generated classes as they are initialized. A jar may have relocated its own. */
export interface GeneratorRuntime {
  /** The class that does the check. */
  checker: number;
  isGenerated(info: ClassInfo): boolean;
  /** The fault of a generated class that this copy of the checker refuses. */
  check(caller: LoadedFile, checker: Loaded): Fault[] | undefined;
}
