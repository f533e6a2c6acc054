/** A library is named `group:artifact` here. */

export interface ChainLink {
  library: string;
  version: string;
  /** The build took this version in place of the one that was asked for. */
  chosen?: string;
}

/** One way in which a module comes to depend on a jar. The first link is the module's own dependency. */
export interface Chain {
  module: string;
  links: ChainLink[];
  /** How many links after the first a very long chain leaves out. */
  omittedLinks?: number;
  /** Where that dependency is declared, if the build file was found. */
  file?: string;
  line?: number;
}

/** What brings a jar in. With no chain, the other jars are all that there is to go by. */
export interface Origin {
  jar: string;
  chains: Chain[];
  /** The jars whose pom names it, and those whose code uses it. Both are empty where there is a chain. */
  declaredBy: string[];
  usedBy: string[];
}

/** An edit of build files. */
export interface BuildChange {
  /** The first four are made on `dependency`. */
  action:
    | 'exclude'
    | 'delete'
    | 'set-version'
    | 'raise'
    | 'edit-lines'
    | 'set-property'
    | 'import-bom'
    | 'constrain'
    | 'manage'
    | 'add-to-catalog'
    | 'add';
  modules: string[];
  /** Their build files, as far as those were found. */
  files: string[];
  dependency?: string;
  /** What to exclude, or with `:version`, what to set, manage or add. */
  libraries: string[];
  /** For `import-bom`, with its version. */
  bom?: string;
  /** For `edit-lines`: the first and the last of the lines that the text replaces. With no text, they go. */
  lines?: [number, number];
  message: string;
  /** Text to paste, for the tool that the graph is from, or else for both. */
  maven?: string;
  gradle?: string;
}
