import type { AlignFix, ReplaceFix } from '../contract/fix.js';
import { FAMILIES } from '../conventions/families.js';
import { type GraphNode, libraryOf } from '../formats/dependencies/graph.js';
import { byLines, lineEditOf, type Pin } from '../formats/dependencies/pin.js';
import { parseJarName } from '../formats/jar-name.js';
import { compareVersions, releaseLine } from '../formats/version.js';
import { groupBy, unique } from '../support/collections.js';
import { directIn, waysTo } from './chains.js';
import { type Edit, nodesOf, type Site, versioned } from './site.js';

type Exchange = ReplaceFix | AlignFix;

interface Move {
  node: GraphNode;
  version: string;
}

/** One way to write versions into a build. Each edit names the moves that it makes, in `libraries`. */
type Idiom = (site: Site, moves: readonly Move[], fix: Exchange) => Edit[];

function namesOf(moves: readonly Move[]): string[] {
  return unique(moves.map(({ node, version }) => versioned(node, version)));
}

/** The module's own name for a release of its family. */
function releaseOf({ artifact }: GraphNode, version: string): string {
  const rule = FAMILIES.find(({ withoutPatch }) => withoutPatch?.artifact === artifact)?.withoutPatch;
  return rule && compareVersions(version, rule.since) >= 0 ? releaseLine(version, 2) : version;
}

/** The version of each library that the fix moves. One that it adds comes with those, by their poms. */
function movesOf(site: Site, fix: Exchange, version: string): Move[] {
  const { graph, alternatives } = site.module;
  const named = nodesOf(site, fix.action === 'align' ? fix.jars : [fix.jar ?? '', ...(fix.modules ?? [])]) ?? [];
  if (fix.use) {
    const moves = fix.use.flatMap((path) => {
      const name = parseJarName(path.replace(/^.*\//, ''));
      const node = graph.nodes.find(({ artifact }) => artifact === name.artifact);
      return node ? { node, version: name.version ?? '' } : [];
    });
    // The build has shown that the others come with that one.
    const bringsAll = (move: Move): boolean | undefined =>
      alternatives?.some((each) => each.dependency === libraryOf(move.node) && each.version === move.version);
    return moves.length > 0 && bringsAll(moves[0]) ? moves.slice(0, 1) : moves;
  }
  const isRelease =
    fix.maven || fix.action === 'align' || (named[0] && site.module.setup?.().boot?.versionOf(named[0]) === version);
  return isRelease ? named.map((node) => ({ node, version: releaseOf(node, version) })) : [];
}

/** Gradle takes the highest version that anything asks for, unless Spring's plugin decides. */
function wouldBeLifted({ module }: Site, { node, version }: Move, moves: readonly Move[]): boolean {
  if (module.graph.tool !== 'gradle' || module.hasDependencyManagement) return false;
  const askers = module.graph.nodes.filter(
    (each) => each !== module.graph.root && !moves.some((move) => move.node === each),
  );
  return askers.some(({ dependencies }) =>
    dependencies.some(({ to, asked }) => to === node && compareVersions(asked ?? node.version, version) > 0),
  );
}

/** Changes the version where the build's own files set it, and takes it out where Spring Boot's is the one wanted. */
const atOwnPins: Idiom = (site, moves) => {
  const setup = site.module.setup?.();
  const pinned = moves
    .filter((move) => !wouldBeLifted(site, move, moves))
    .flatMap((move) => setup?.pinsOf(move.node).map((pin) => ({ ...move, pin })) ?? []);
  const placeOf = ({ value }: Pin): string => `${value.start} ${value.source.file}`;
  const rewrites = [...groupBy(pinned, ({ pin }) => placeOf(pin)).values()].flatMap((same) => {
    // A BOM may number some of its modules otherwise than itself.
    const lead = same.find(({ node, pin }) => node.version === pin.version);
    if (!lead) return [];
    const wholes = same.flatMap(({ pin }) => pin.whole ?? []);
    const isUndone = wholes.length === same.length && setup?.boot?.versionOf(lead.node) === lead.version;
    const spans = isUndone ? wholes : [lead.pin.value];
    return spans.map((span) => ({ ...span, text: isUndone ? '' : lead.version, isUndone, moves: same }));
  });
  return byLines(rewrites).map((set) => {
    const { file, line, lastLine, text } = lineEditOf(set);
    return {
      action: 'edit-lines',
      files: [file],
      lines: [line, lastLine],
      libraries: namesOf(set.flatMap((each) => each.moves)),
      text,
      isUndone: set.every(({ isUndone }) => isUndone),
    };
  });
};

/** In Maven, a version that a module writes itself wins over a managed one. */
const atOwnDependencies: Idiom = ({ module: { graph, setup } }, moves) =>
  moves
    .filter(({ node }) => graph.tool !== 'gradle' && directIn(graph).some(({ to }) => to === node))
    .filter(({ node }) => setup?.().boot?.versionOf(node) !== node.version)
    .map((move) => ({ action: 'set-version', dependency: libraryOf(move.node), libraries: namesOf([move]) }));

const byBootProperty: Idiom = ({ module }, moves) => {
  const boot = module.setup?.().boot;
  return [...groupBy(moves, ({ node }) => boot?.propertyOf(node))].flatMap(([name, same]) => {
    const value = same.find(({ node }) => node.version === boot?.defaultOf(name ?? ''))?.version;
    const precise = same.map(({ version }) => version).find((version) => version.startsWith(`${value}.`)) ?? value;
    return name && precise
      ? { action: 'set-property', libraries: namesOf(same), property: { name, value: precise } }
      : [];
  });
};

/** In Gradle, a platform or a constraint can only raise a version, and only one that nothing holds down. */
function onlyRaises({ module }: Site, moves: readonly Move[]): boolean {
  const isHeldDown = (node: GraphNode): boolean =>
    module.graph.nodes.some(({ dependencies }) =>
      dependencies.some(({ to, asked }) => to === node && asked && compareVersions(asked, node.version) > 0),
    );
  return (
    module.hasConstraints === true &&
    !module.hasDependencyManagement &&
    moves.every(({ node, version }) => compareVersions(version, node.version) > 0 && !isHeldDown(node))
  );
}

const byBom: Idiom = (site, moves, { bom, version }) => {
  const { graph, hasDependencyManagement } = site.module;
  const isOneRelease = moves.every((move) => move.version === releaseOf(move.node, version ?? ''));
  const holds = graph.tool !== 'gradle' || hasDependencyManagement || onlyRaises(site, moves);
  if (!bom || !isOneRelease || !holds) return [];
  return [
    {
      action: 'import-bom',
      libraries: namesOf(moves),
      bom: `${bom}:${version}`,
      isManagedBySpring: hasDependencyManagement,
    },
  ];
};

const oneByOne: Idiom = (site, moves) => [
  { action: onlyRaises(site, moves) ? 'constrain' : 'manage', libraries: namesOf(moves) },
];

/** In order of preference. */
const IDIOMS = [atOwnPins, atOwnDependencies, byBootProperty, byBom, oneByOne];

/** With no version to go by: the module's own dependencies that bring in one of the pair, as far as it gives them a version. */
function raising(site: Site, { jar, direction, neededBy }: ReplaceFix): Edit[] {
  const { graph, setup } = site.module;
  const bringing = (paths: readonly string[]): GraphNode[] =>
    unique((nodesOf(site, paths) ?? []).flatMap((node) => waysTo(graph, node).map(({ first }) => first.to))).filter(
      (node) => setup?.().pinsOf(node).length,
    );
  const own = direction === 'older' ? [] : bringing([jar ?? '']);
  const direct = direction === 'newer' ? own : unique([...own, ...bringing(neededBy)]);
  return direct.map((node) => ({ action: 'raise', dependency: libraryOf(node), libraries: [] }));
}

/** The edits that give a module the versions of a fix. */
export function replacing(site: Site, fix: Exchange): Edit[] {
  if (fix.action === 'replace' && fix.jar === null)
    return fix.version && fix.library.includes(':')
      ? [{ action: 'add', libraries: [`${fix.library}:${fix.version}`] }]
      : [];
  const moves = fix.version === null ? [] : movesOf(site, fix, fix.version);
  if (moves.length === 0) return fix.action === 'replace' ? raising(site, fix) : [];
  const edits: Edit[] = [];
  for (const idiom of IDIOMS) {
    const made = edits.flatMap(({ libraries }) => libraries);
    const left = moves.filter(({ node, version }) => !made.includes(versioned(node, version)));
    if (left.length > 0) edits.push(...idiom(site, left, fix));
  }
  return edits;
}
