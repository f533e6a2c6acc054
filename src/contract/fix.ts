import type { BuildChange } from './build.js';

interface BaseFix {
  /** True only if a simulation showed that it cures the finding and breaks nothing that linked before, in every order. */
  verified: boolean;
  /** It was checked only on top of the plan's earlier steps. */
  needsEarlierSteps?: true;
  message: string;
  /** Build file text to paste. */
  maven?: string;
  gradle?: string;
  /** With a dependency graph: where that text goes, in the user's own dependencies. */
  changes?: BuildChange[];
}

export interface RemoveFix extends BaseFix {
  action: 'remove';
  remove: string[];
  /** What only these jars have, and nothing uses. */
  loses?: { classes: number; resources: number };
  /** A reference that failed in some orders and will fail in all. No path from the application leads to it. */
  unreachedBreak?: string;
  /** Classes that the release which stays needs, and no jar has. Until they are added the removal does harm, so it is not `verified`. */
  addFirst?: string[];
  /** Jars that pick others by file name, for class loaders of their own. The check does not cover those loaders. */
  ownLoadersIn?: string[];
  /** Nothing in the jars says which of these should stay, so the choice is the user's. */
  choiceAmong?: string[];
}

/** Put another version of a library in the place of `jar`; with `jar` null, add the library. */
export interface ReplaceFix extends BaseFix {
  action: 'replace';
  jar: string | null;
  library: string;
  /** The version that the callers declare; null if they declare none. */
  version: string | null;
  /** The version that is there is older than the declared one. */
  isUpgrade: boolean;
  neededBy: string[];
  /** The jars that are released together with `jar` and move with it, and the BOM that sets them all. */
  modules?: string[];
  bom?: string;
  /** Which way to look, if the jars show that. */
  direction?: 'newer' | 'older';
  /** Some of the classes and members that the other release must have, or must do without. */
  mustHave?: string[];
  mustNotNeed?: string[];
  /** The files in `--repository` with which it was checked. */
  use?: string[];
  /** Modules that go with that, since those releases do not have them. */
  remove?: string[];
}

export interface AlignFix extends BaseFix {
  action: 'align';
  family: string;
  version: string;
  jars: string[];
  bom?: string;
  /** The files in `--repository` with which it was checked. */
  use?: string[];
  /** Modules that go with that, since those releases do not have them. */
  remove?: string[];
}

/** Each removal has a cost. */
export interface NoFix extends BaseFix {
  action: 'none';
  /** Fat jars that hold a copy, which no exclusion can take out. */
  embeddedIn: string[];
  /** Nothing in the jars says which of these should stay, so the choice is the user's. */
  choiceAmong?: string[];
  /** Jars of a parent loader whose copy wins over one that would link. */
  hiddenBy?: string[];
  /**
   * What was tried. `breaks` is a lower bound; `leavesBroken` is counted only where it is 0. Where both are 0,
   * `example` says what else would be lost.
   */
  attempts: { remove: string[]; breaks: number; leavesBroken: number; example: string }[];
}

export type Fix = RemoveFix | ReplaceFix | AlignFix | NoFix;
