// Reads from a JVM's words what is at fault, and tells whether a report names it.

/**
 * A fault is `{ kind, name }`. Two more kinds come only from an application's `labels`: `api`, named by a package, and
 * `library`, named by the start of its jars' names.
 */
const WORDS = [
  ['opens', /module (\S+) does not "opens (\S+)"/],
  ['exports', /module (\S+) does not "?exports? ([\w.]+)/],
  ['class', /(?:NoClassDefFoundError: (?!Could not)|ClassNotFoundException: |Exception: Type )([\w./$]+)/],
  ['member', /NoSuch(?:Method|Field)(?:Error|Exception): '?(?:\S+ )?([\w.$<>]+)/],
  ['cast', /ClassCastException: .* cannot be cast to (?:class )?([\w.$]+)/],
];

/** The packages of each part that the JDK dropped, and the words by which an entry for it is known. */
const APIS = [
  [/^(javax|com\.sun)\.xml\.(internal\.)?bind\./, /jaxb|xml\.bind/i],
  [/^javax\.(xml\.ws|jws)\./, /jax-?ws|xml\.ws|jws/i],
  [/^javax\.xml\.soap\./, /saaj|xml\.soap/i],
  [/^(javax|com\.sun)\.activation\./, /activation/i],
  [/^javax\.annotation\./, /annotation/i],
  [/^javax\.transaction\./, /jta|transaction/i],
  [/^(org\.omg|javax\.rmi|javax\.activity)\./, /corba/i],
  [/^jdk\.nashorn\./, /nashorn/i],
];

export function faultIn(line) {
  for (const [kind, words] of WORDS) {
    const [, ...parts] = words.exec(line) ?? [];
    if (parts.length > 0) return { kind, name: parts.map((part) => part.replaceAll('/', '.')).join('/') };
  }
  return undefined;
}

const wordsOf = (text) => text.replaceAll('/', '.').match(/[\w.$<>]+/g) ?? [];
const mentions = (text, name) => wordsOf(text).some((word) => word === name || word.startsWith(`${name}.`));

function isUseOf({ target, error }, { kind, name }) {
  const thrown = faultIn(error);
  if (thrown?.kind === kind && thrown.name === name) return true;
  return ['class', 'member', 'cast'].includes(kind) && mentions(target, name);
}

function apisFor({ apis }, { kind, name }) {
  const words = ['class', 'api'].includes(kind) && APIS.find(([packages]) => packages.test(name))?.[1];
  // An entry's first coordinate is its API. The later ones may belong to other parts.
  return words ? apis.filter((api) => words.test(`${api.name} ${api.add[0]}`)) : [];
}

function flagsFor({ flags }, { kind, name }) {
  // To open a package is to export it too.
  const options = { opens: ['opens'], exports: ['exports', 'opens'] }[kind] ?? [];
  return flags.filter(({ flag }) => options.some((option) => flag.startsWith(`--add-${option}=${name}=`)));
}

/** The severities of the entries of an upgrade's `result` that name `fault`. */
export function severitiesFor(result, fault) {
  const entries = [
    ...apisFor(result, fault),
    ...flagsFor(result, fault),
    ...result.libraries.filter(
      ({ jar }) => fault.kind === 'library' && jar.split(/[\\/]/).at(-1).startsWith(fault.name),
    ),
    ...[...result.libraries.flatMap(({ uses }) => uses), ...result.ownCode].filter((use) => isUseOf(use, fault)),
  ];
  return entries.map(({ severity }) => severity);
}

/** Whether jdeps lists `fault`. A library counts as named if it is listed for any reason, which favours jdeps. */
export function jdepsNames(lines, { kind, name }) {
  if (kind === 'library') return lines.some((line) => line.startsWith(name));
  const used = lines.flatMap((line) => /^\s+\S+\s+-> (\S+)/.exec(line)?.[1] ?? []);
  const ownerOf = (qualified) => qualified.slice(0, qualified.lastIndexOf('.'));
  if (kind === 'opens' || kind === 'exports') return used.some((each) => ownerOf(each) === name.split('/')[1]);
  return used.includes(kind === 'member' ? ownerOf(name) : name);
}
