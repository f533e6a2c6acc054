import type { Entry } from '../../archive/archive.js';
import { isWebLoader } from '../../discover/loader.js';
import { slashed } from '../../formats/java-names.js';
import { decodeText } from '../../formats/text.js';
import { Access } from '../../kernel/layout.js';
import type { Jar } from '../../scan/jar.js';
import { append, getOrCreate, unique } from '../../support/collections.js';
import { callersIn } from '../callers.js';
import { dispatcherOf } from '../dispatch.js';
import type { Link, Node } from '../graph.js';
import { ALWAYS, MAYBE } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';
import { startByName } from './constants.js';
import { scanComponents } from './spring.js';

const SETTINGS = /\.(xml|properties|ya?ml|conf|json|cfg|ini|handlers|tld)$/;
const COMMENT = /<!--[\s\S]*?(?:-->|$(?![\s\S]))|^[ \t]*(?:#|\/\/).*/gm;
/** A word with a dot in it. */
const WORD = /(?<![\w$./-])[\w$/-]*\.[\w$./-]*/g;
const CLASS_NAME = /^[a-z][\w$]*(\.[\w$]+)+$/;
/** Where a descriptor says that the class is to be created, and does not just mention it. */
const CREATED = /(?:<(?:servlet|filter|listener)-class>\s*|<(?:\w+:)?bean\s[^<>]*?\bclass\s*=\s*["'])([\w$.]+)/g;
const SCANNED = /\bbase-package\s*=\s*["']([^"']*)/g;
const READ_BY_CONTAINER = /^META-INF\/(web-fragment\.xml|faces-config\.xml)$/;

/** The strings by which code may name a resource: from the root of the class path, or from a class's package. */
function spellingsOf(name: string): string[] {
  const relative = Array.from(name.matchAll(/\//g), ({ index }) => name.slice(index + 1));
  return [...['', 'classpath:', 'classpath*:'].flatMap((scheme) => [scheme + name, `${scheme}/${name}`]), ...relative];
}

export function withoutComments(text: string): string {
  return text.replace(COMMENT, '');
}

interface Settings {
  created: string[];
  scanned: string[];
  /** The words that may be a class or another such file. */
  named: string[];
}

/** Kept for the next audit of a plan. */
const parsed = new WeakMap<Entry, Settings>();

function parse(bytes: Buffer | undefined): Settings {
  const text = bytes ? withoutComments(decodeText(bytes)) : '';
  const named = unique(text.match(WORD) ?? []).filter((word) => CLASS_NAME.test(word) || SETTINGS.test(word));
  return {
    created: Array.from(text.matchAll(CREATED), ([, name]) => name),
    scanned: [...text.matchAll(SCANNED)].flatMap(([, list]) => list.split(/[\s,;]+/)),
    // Through JSON, since a piece of a string keeps the whole file in memory.
    named: JSON.parse(JSON.stringify(named)),
  };
}

/** What a framework does with a class that its XML describes: list its members, and call its setters. */
function configure(program: Program, name: string, link: Link, passes: number): void {
  const { classes } = program;
  startByName(program, name, link, passes);
  for (const file of classes.named(name)) {
    link(program.stage(file, Stage.Reflected), passes);
    for (const type of program.breaks.canLoad(file) ? classes.ancestry(file).files : []) {
      for (const [member, access] of type.info.members()) {
        const isSetter = access & Access.Public && /^set[A-Z]/.test(classes.scope.symbols.member(member).name);
        if (isSetter) link(dispatcherOf(program).call(type.info.name, member, false), MAYBE);
      }
    }
  }
}

/**
 * Classes that a settings file names: web.xml, Spring XML, persistence.xml, a logging configuration. A file is
 * read if it is the application's own, if the container reads it, or if running code or another such file names it.
 */
export function settingsFiles(program: Program): Starter {
  const { scope, reader } = program.classes;
  const holders = new Map<string, Jar[]>();
  for (const jar of scope.jars) {
    for (const name of jar.resources.keys()) if (SETTINGS.test(name)) append(holders, name, jar);
  }
  const ownJars = new Set<Jar>([...program.own].flatMap(({ jar }) => (jar.location.isFolder ? jar : [])));
  const nodes = new Map<string, Node>();

  const follow = ({ created, scanned, named }: Settings, isOwn: boolean, link: Link): void => {
    for (const name of created) configure(program, name, link, isOwn ? ALWAYS : MAYBE);
    for (const root of scanned) scanComponents(program, slashed(root), link);
    for (const word of named) {
      if (CLASS_NAME.test(word)) startByName(program, word, link);
      linkFile(word, link, MAYBE);
    }
  };
  const nodeOf = (name: string): Node =>
    getOrCreate(nodes, name, () => {
      const read = (link: Link): void => {
        for (const jar of holders.get(name) ?? []) {
          const entry = jar.resources.get(name);
          const settings = entry && getOrCreate(parsed, entry, () => parse(reader.read(jar, entry)));
          if (settings) follow(settings, ownJars.has(jar), link);
        }
      };
      return program.graph.addFile(name, read, (sources) => {
        for (const text of spellingsOf(name)) callersIn(program).holdingText(text, sources);
      });
    });
  const linkFile = (path: string, link: Link, passes: number): void => {
    const name = path.replace(/^(classpath\*?:)?\/?/, '');
    if (holders.has(name)) link(nodeOf(name), passes);
  };
  program.graph.beforeSearch(() => {
    for (const name of holders.keys())
      if (spellingsOf(name).some((text) => callersIn(program).isHeld(text))) nodeOf(name);
  });

  return {
    atLaunch(link) {
      for (const [name, bytes] of scope.loader.descriptors ?? [])
        link(
          program.graph.addFile(name, (next) => follow(parse(bytes), true, next)),
          name === 'WEB-INF/web.xml' ? ALWAYS : MAYBE,
        );
      const isWeb = isWebLoader(scope.loader.kind);
      for (const [name, jars] of holders) {
        const isRead = name === 'META-INF/persistence.xml' || (isWeb && READ_BY_CONTAINER.test(name));
        if (isRead || jars.some((jar) => ownJars.has(jar))) linkFile(name, link, MAYBE);
      }
    },
    onText(text, holder, link) {
      if (!SETTINGS.test(text)) return;
      linkFile(text, link, MAYBE);
      linkFile(`${holder.packageName}/${text}`, link, MAYBE);
    },
  };
}
