import { posix } from 'node:path';
import type { Entry } from '../../archive/archive.js';
import { FACTORY_FILE } from '../../conventions/services.js';
import {
  DEPLOYED_CLASS,
  FACES_CONFIG,
  READ_BY_SERVER,
  TAG_LIBRARY,
  WEB_FRAGMENT,
  WEB_XML,
} from '../../conventions/servlets.js';
import { CONDITION_INDEX, contextOfServlet, NAMESPACE_HANDLERS } from '../../conventions/spring.js';
import { isWebLoader } from '../../discover/loader.js';
import { slashed } from '../../formats/java-names.js';
import { parseProperties } from '../../formats/properties.js';
import { decodeText, withoutComments } from '../../formats/text.js';
import { Access } from '../../kernel/layout.js';
import type { Jar } from '../../scan/jar.js';
import { append, getOrCreate, lazy, unique } from '../../support/collections.js';
import { callersIn } from '../callers.js';
import { dispatcherOf } from '../dispatch.js';
import type { Link, Node } from '../graph.js';
import { ALWAYS, MAYBE } from '../path-flags.js';
import { type Program, Stage, type Starter } from '../program.js';
import { startByName } from './constants.js';
import { deploy } from './servlet-annotations.js';
import { scanComponents } from './spring.js';
import { isFragmentRead } from './web-fragments.js';

const SETTINGS = /\.(xml|properties|ya?ml|conf|json|cfg|ini|handlers|tld)$/;
const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$./-]/.test(String.fromCharCode(code))));
const CLASS_NAME = /^[a-z][\w$]*(\.[\w$]+)+$/;
/** Where a descriptor says that the class is to be created, and does not just mention it. */
const CREATED = /<(?:\w+:)?bean\s[^<>]*?\bclass\s*=\s*["']([\w$.]+)/g;
const SERVLET_NAME = /<servlet-name>\s*([\w.-]+)/g;
const PATTERN = /(?<![\w./-])\/?(WEB-INF\/[\w./-]*\*[\w./*-]*)/g;
const NAMESPACE = /xmlns(?::[\w.-]+)?\s*=\s*["']([^"']+)/g;
const SCANNED = /base-package\s*=\s*["']([^"']*)/g;

/** The strings by which code may name a resource: from the root of the class path, or from a class's package. */
function spellingsOf(name: string): string[] {
  const relative = Array.from(name.matchAll(/\//g), ({ index }) => name.slice(index + 1));
  return [...['', 'classpath:', 'classpath*:'].flatMap((scheme) => [scheme + name, `${scheme}/${name}`]), ...relative];
}

/** One string may list several, as Struts has its defaults. */
function filesIn(text: string): string[] {
  return SETTINGS.test(text) ? text.split(',') : [];
}

/** Goes only by what stands before the first star and after the last. */
function fitsPattern(name: string, pattern: string): boolean {
  const parts = pattern.split('*');
  return name.startsWith(parts[0]) && name.endsWith(parts[parts.length - 1]);
}

interface Settings {
  created: string[];
  deployed: string[];
  scanned: string[];
  namespaces: string[];
  /** The words that may be a class or another such file. */
  named: string[];
  /** For other files of WEB-INF. */
  patterns: string[];
}

/** Kept for the next audit of a plan. */
const parsed = new WeakMap<Entry, Settings>();

/** A pattern would try every word, and most have no dot. */
function dottedWordsIn(text: string): Set<string> {
  const words = new Set<string>();
  for (let end = text.indexOf('.'); end >= 0; end = text.indexOf('.', end)) {
    let start = end;
    while (start > 0 && IN_WORD[text.charCodeAt(start - 1)] === 1) start--;
    while (end < text.length && IN_WORD[text.charCodeAt(end)] === 1) end++;
    // Most dots end a sentence.
    if (text[end - 1] !== '.') words.add(text.slice(start, end));
  }
  return words;
}

function parse(bytes: Buffer | undefined): Settings {
  const text = bytes ? withoutComments(decodeText(bytes)) : '';
  const named = [...dottedWordsIn(text)].filter((word) => CLASS_NAME.test(word) || SETTINGS.test(word));
  const settings: Settings = {
    created: Array.from(text.matchAll(CREATED), ([, name]) => name),
    deployed: Array.from(text.matchAll(DEPLOYED_CLASS), ([, name]) => name),
    scanned: [...text.matchAll(SCANNED)].flatMap(([, list]) => list.split(/[\s,;]+/)),
    namespaces: unique(Array.from(text.matchAll(NAMESPACE), ([, uri]) => uri)),
    patterns: [
      ...Array.from(text.includes('WEB-INF/') ? text.matchAll(PATTERN) : [], ([, pattern]) => pattern),
      ...Array.from(text.matchAll(SERVLET_NAME), ([, name]) => contextOfServlet(name)),
    ],
    named,
  };
  // Through JSON, since a piece of a string keeps the whole file in memory.
  return JSON.parse(JSON.stringify(settings));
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
  const { descriptors = new Map<string, Buffer>() } = scope.loader;
  const inWebInf = [...descriptors.keys()].filter((name) => !TAG_LIBRARY.test(name));
  const holders = new Map<string, Jar[]>(inWebInf.map((name) => [name, []]));
  for (const jar of scope.jars) {
    for (const name of jar.resources.keys())
      if (SETTINGS.test(name) || FACTORY_FILE.test(name)) append(holders, name, jar);
  }
  holders.delete(CONDITION_INDEX);
  // With jars alone, the application's XML may use any namespace.
  const handlerFiles = program.jarsAlone ? [] : (holders.get(NAMESPACE_HANDLERS) ?? []);
  if (!program.jarsAlone) holders.delete(NAMESPACE_HANDLERS);
  const handlers = lazy(() => {
    const files = handlerFiles.flatMap((jar) => reader.read(jar, jar.resources.get(NAMESPACE_HANDLERS) as Entry) ?? []);
    return new Map(files.flatMap((bytes) => [...parseProperties(decodeText(bytes))]));
  });
  const ownJars = new Set<Jar>([...program.own].flatMap(({ jar }) => (jar.location.isFolder ? jar : [])));
  const nodes = new Map<string, Node>();
  const listsByItem = lazy(() => {
    const lists = new Map<string, string[]>();
    for (const list of callersIn(program).heldLists()) for (const item of filesIn(list)) append(lists, item, list);
    return lists;
  });
  const textsNaming = (name: string): string[] =>
    spellingsOf(name).flatMap((text) => [text, ...(listsByItem().get(text) ?? [])]);

  const follow = (file: string, settings: Settings, isOwn: boolean, link: Link): void => {
    const { created, deployed, scanned, namespaces, named, patterns } = settings;
    for (const name of created) configure(program, name, link, isOwn ? ALWAYS : MAYBE);
    for (const name of deployed) deploy(program, name, link, isOwn ? ALWAYS : MAYBE);
    for (const root of scanned) scanComponents(program, slashed(root), link);
    for (const name of namespaces.flatMap((uri) => handlers().get(uri) ?? [])) startByName(program, name.trim(), link);
    for (const word of named) {
      if (CLASS_NAME.test(word)) startByName(program, word, link);
      if (SETTINGS.test(word))
        for (const path of [word, posix.join(posix.dirname(file), word)]) linkFile(path, link, MAYBE);
    }
    for (const pattern of patterns)
      for (const name of inWebInf) if (fitsPattern(name, pattern)) linkFile(name, link, MAYBE);
  };
  const nodeOf = (name: string): Node =>
    getOrCreate(nodes, name, () => {
      const read = (link: Link): void => {
        for (const jar of holders.get(name) ?? []) {
          if (name === WEB_FRAGMENT && !isFragmentRead(scope, jar)) continue;
          const entry = jar.resources.get(name);
          const settings = entry && getOrCreate(parsed, entry, () => parse(reader.read(jar, entry)));
          if (settings) follow(name, settings, ownJars.has(jar), link);
        }
        if (descriptors.has(name)) follow(name, parse(descriptors.get(name)), true, link);
      };
      return program.graph.addFile(name, read, (sources) => {
        for (const text of textsNaming(name)) callersIn(program).holdingText(text, sources);
      });
    });
  const linkFile = (path: string, link: Link, passes: number): void => {
    const name = path.replace(/^(classpath\*?:)?\/?/, '');
    if (holders.has(name)) link(nodeOf(name), passes);
  };
  /** The name of a file in WEB-INF may be put together at run time. That is too little to say that own code runs. */
  const guessAt = (name: string, link: Link): void =>
    follow(name, parse(descriptors.get(name)), true, (to, passes) => {
      if (!ownJars.has(program.graph.fileOf(to)?.jar as Jar)) link(to, passes);
    });
  program.graph.beforeSearch(() => {
    for (const name of holders.keys())
      if (textsNaming(name).some((text) => callersIn(program).isHeld(text))) nodeOf(name);
  });

  return {
    atLaunch(link) {
      linkFile(WEB_XML, link, ALWAYS);
      // Jars alone may be bound for a container too.
      const isWeb = isWebLoader(scope.loader.kind) || program.jarsAlone;
      for (const [name, jars] of holders) {
        const isRead =
          name === 'META-INF/persistence.xml' ||
          FACTORY_FILE.test(name) ||
          (isWeb && [WEB_FRAGMENT, FACES_CONFIG].includes(name));
        if (isRead || jars.some((jar) => ownJars.has(jar))) linkFile(name, link, MAYBE);
      }
      for (const name of inWebInf) {
        if (READ_BY_SERVER.includes(name)) linkFile(name, link, MAYBE);
        else
          link(
            program.graph.addFile(name, (next) => guessAt(name, next)),
            MAYBE,
          );
      }
    },
    onText(text, holder, link) {
      for (const name of filesIn(text))
        for (const path of [name, `${holder.packageName}/${name}`]) linkFile(path, link, MAYBE);
    },
  };
}
