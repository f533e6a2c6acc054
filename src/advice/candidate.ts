import type { ClassFile, Jar } from '../scan/jar.js';

/**
 * What stays in the place of a removed jar. `newer` is a later release of the same library, or the platform's copy.
 * `successor` is a later library under another name, or one written to stand in for it.
 */
export type Heir = 'newer' | 'successor' | 'none';

/** A removal that would end a finding. */
export interface Candidate {
  removed: Jar[];
  heirOf(jar: Jar): Heir;
  /** The classes whose going is the point of it, as a logging binding's is. */
  isMeant?(file: ClassFile): boolean;
  choiceAmong?: Jar[];
  /** For an outdated all-in-one jar: the modules that take its place. It goes first, and other copies in later steps. */
  modules?: Jar[];
  /** It need not mend anything itself, since it makes room for a bundle's removal. */
  onlyClearsWay?: true;
}
