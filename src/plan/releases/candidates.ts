import { isResourceModule } from '../../advice/modules.js';
import type { Problem } from '../../advice/problems.js';
import { isContainer } from '../../advice/replaceable.js';
import type { AlignFix } from '../../contract/fix.js';
import type { BrokenReference, LinkageFacts } from '../../contract/linkage.js';
import type { Release } from '../../discover/repository.js';
import { NOT_DECLARED } from '../../formats/class-file/class-info.js';
import type { Symbols } from '../../formats/class-file/symbols.js';
import { packageOf, slashed } from '../../formats/java-names.js';
import { compareVersions, releaseLine } from '../../formats/version.js';
import { areOfOneProject } from '../../libraries/found-families.js';
import { overriddenVersion } from '../../libraries/graph-nodes.js';
import { identityOf, versionOf } from '../../libraries/identity.js';
import { dependenciesOf } from '../../libraries/needs.js';
import { familyOf } from '../../libraries/relations.js';
import type { Jar } from '../../scan/jar.js';
import { unique } from '../../support/collections.js';
import { type Direction, inOrderOfTrial } from './order.js';
import type { Move, Repository } from './repository.js';

/** For one jar in one direction: how many releases are opened, and how many of those are tried. */
const [MOST_OPENED, MOST_TRIED] = [12, 3];

function has(jar: Jar, className: string): boolean {
  return jar.packages.get(packageOf(className))?.some(({ name }) => name === className) ?? false;
}

/** The container is never what changes between javax and jakarta. */
function mayGiveWay(jar: Jar, { evidence }: BrokenReference): boolean {
  return !evidence.includes('jakarta-twin') || !isContainer(jar);
}

/** A look into the jar, which spares the audit of most releases that cannot help. */
function mayHave(jar: Jar, { kind, owner, name, descriptor }: BrokenReference, symbols: Symbols): boolean {
  if (kind === 'missing-class') return has(jar, slashed(owner));
  if (!kind.startsWith('missing-')) return true;
  const member = symbols.of(`${name}.${descriptor}`);
  return jar.classes().some(({ info }) => info && info.declared(member) !== NOT_DECLARED);
}

/** Works out which sets of moves may end a problem. */
export class Candidates {
  constructor(
    private readonly repository: Repository,
    /** The jars that may be replaced. */
    private readonly jars: readonly Jar[],
    /** Every jar of the application, by its path. */
    private readonly byPath: ReadonlyMap<string, Jar>,
    private readonly symbols: Symbols,
  ) {}

  /** The most promising first: what the fix says, then the other jar of the pair, and going back last. */
  async *of({ cause, consequences }: Problem): AsyncIterable<Move[]> {
    const { fix } = cause;
    const broken = [cause, ...consequences].flatMap(({ facts, severity }) =>
      'references' in facts && severity !== 'info' ? facts : [],
    );
    const named = fix?.action === 'replace' && fix.jar ? this.among([fix.jar, ...(fix.modules ?? [])]) : [];
    if (fix?.action === 'replace' && named.length > 0 && overriddenVersion(named[0]) === fix.version) {
      const moves: (Move | undefined)[] = [];
      for (const jar of named) moves.push(await this.repository.replacingWith(jar, overriddenVersion(jar) ?? ''));
      if (moves.every((move) => move !== undefined)) yield moves;
    }
    if (fix?.action === 'align') {
      yield* this.ofFamily(fix, this.among(cause.jars));
      return;
    }
    if (cause.rule === 'version-skew' && fix?.action === 'replace') {
      yield* this.ofJars(this.among([fix.jar ?? '']), 'newer', fix.version ?? undefined);
      return;
    }
    const [first] = broken;
    if (!first) return;
    const [reference] = first.references;
    const callers = this.among(broken.map(({ caller }) => caller));
    const suspects = first.library === null ? cause.jars : [first.library];
    const [library] = this.among(suspects).filter((jar) => !callers.includes(jar) && mayGiveWay(jar, reference));
    const replaced = fix?.action === 'replace' ? fix : undefined;
    const isOfLibrary = library !== undefined && replaced?.jar === library.path;
    const wanted = (isOfLibrary && replaced?.version) || first.declaredVersion;
    const ofLibrary = (way: Direction): AsyncIterable<Move[]> =>
      this.ofJars(library ? [library] : [], way, wanted, reference);

    yield* this.additions(first);
    const leadsWithLibrary = isOfLibrary && replaced?.direction !== 'older';
    if (leadsWithLibrary) yield* ofLibrary('newer');
    yield* this.ofJars(callers, 'newer');
    if (!leadsWithLibrary) yield* ofLibrary('newer');
    // A javax library in a jakarta application is replaced, and not given the old API.
    if (!reference.evidence.includes('jakarta-twin') || leadsWithLibrary)
      yield* this.declaredElsewhere(first, this.byPath.get(first.caller), library);
    yield* ofLibrary('older');
    yield* this.ofJars(callers, 'older');
  }

  /** What a new release needs in its turn: a library that is absent, or a newer one. */
  async following(facts: LinkageFacts, made: readonly Move[]): Promise<Move[]> {
    const caller = made.find(({ to }) => to.path === facts.caller)?.from ?? this.byPath.get(facts.caller);
    const isLeft = (jar: Jar): boolean => !made.some(({ from, isAdded }) => from === jar && !isAdded);
    const isPossible = (move: Move): boolean => move.isAdded || isLeft(move.from);
    const [reference] = facts.references;
    const libraries = this.among([facts.library ?? '']).filter((jar) => isLeft(jar) && mayGiveWay(jar, reference));
    const ways = [
      this.additions(facts, caller),
      this.ofJars(libraries, 'newer', facts.declaredVersion, reference),
      this.declaredElsewhere(facts, caller, libraries[0], made),
      // A new release may in its turn be too new for another of its callers.
      this.ofJars(
        made.some(({ to }) => to.path === facts.library) ? this.among([facts.caller]).filter(isLeft) : [],
        'newer',
      ),
    ];
    for (const way of ways) for await (const moves of way) return moves.filter(isPossible);
    return [];
  }

  /**
   * A library that some pom requires, that is absent, and that has what is missing. If it has the packages of the
   * library at fault, it is that library under another name, and takes its place.
   */
  private async *declaredElsewhere(
    { references: [reference] }: LinkageFacts,
    caller: Jar | undefined,
    library: Jar | undefined,
    made: readonly Move[] = [],
  ): AsyncIterable<Move[]> {
    if (!caller || !reference.kind.startsWith('missing-')) return;
    const all = [...made.map(({ to }) => to), caller, ...this.byPath.values()];
    const seen = new Set(all.map((jar) => identityOf(jar).artifact));
    const absent = all
      .flatMap(dependenciesOf)
      .filter(({ artifact, optional }) => !optional && seen.size < seen.add(artifact).size);
    const offers = absent.flatMap((dependency) =>
      inOrderOfTrial(this.repository.releasesOf(dependency), '0', 'newer', dependency.version)
        .slice(0, MOST_TRIED)
        .map((release) => ({ dependency, release })),
    );
    const packageName = packageOf(slashed(reference.owner));
    for (const { dependency, release } of offers.slice(0, MOST_OPENED)) {
      const move = await this.repository.adding(dependency, release, library ?? caller);
      if (!move?.to.packages.has(packageName) || !mayHave(move.to, reference, this.symbols)) continue;
      if (!mayGiveWay(move.to, reference)) continue;
      const isRenamed = library?.classes().some(({ name }) => has(move.to, name));
      yield [{ ...move, isAdded: !isRenamed }];
    }
  }

  private among(paths: readonly string[]): Jar[] {
    return unique(paths).flatMap((path) => this.jars.filter((jar) => jar.path === path));
  }

  private async *additions(facts: LinkageFacts, beside = this.byPath.get(facts.caller)): AsyncIterable<Move[]> {
    const [group, artifact] = facts.requiredLibrary?.split(':') ?? [];
    if (!artifact || !beside) return;
    const library = { group, artifact };
    const releases = inOrderOfTrial(this.repository.releasesOf(library), '0', 'newer', facts.declaredVersion);
    for (const release of releases.slice(0, MOST_TRIED)) {
      const move = await this.repository.adding(library, release, beside);
      if (move && mayHave(move.to, facts.references[0], this.symbols)) yield [move];
    }
  }

  /** The version of the fix, then newer ones, then the other versions that the family's modules have today. */
  private async *ofFamily(fix: AlignFix, members: readonly Jar[]): AsyncIterable<Move[]> {
    const behind = this.among(fix.jars);
    if (behind.length === 0) return;
    const newer = inOrderOfTrial(this.repository.releasesOf(identityOf(behind[0])), fix.version, 'newer');
    const lower = members.map(versionOf).filter((version) => compareVersions(version, fix.version) < 0);
    const versions = [
      fix.version,
      ...newer.slice(0, MOST_TRIED).map(({ version }) => version),
      ...lower.sort((a, b) => compareVersions(b, a)),
    ];
    for (const version of unique(versions)) {
      const due = (version === fix.version ? behind : members).filter((jar) => versionOf(jar) !== version);
      const moves: (Move | undefined)[] = [];
      for (const jar of due) moves.push(await this.inLine(jar, version));
      const made = moves.filter((move) => move !== undefined);
      const isExcused = (jar: Jar, at: number): boolean =>
        moves[at] !== undefined || releaseLine(versionOf(jar), 2) === releaseLine(version, 2);
      // A module that the fix's own release lacks may have been given up, and the trial then drops it.
      if (made.length > 0 && (version === fix.version || due.every(isExcused))) yield made;
    }
    // Going back, a module may have had another numbering, or not have been there yet.
    const back: Move[] = [];
    for (const jar of members.filter((each) => versionOf(each) === fix.version)) {
      const moves: (Move | undefined)[] = [];
      for (const version of unique(lower)) moves.push(await this.inLine(jar, version));
      back.push(...moves.filter((move) => move !== undefined).slice(0, 1));
    }
    if (back.length > 0) yield back;
  }

  /** Not every module has every patch release. */
  private async inLine(jar: Jar, version: string): Promise<Move | undefined> {
    const exact = await this.repository.replacingWith(jar, version);
    if (exact || releaseLine(versionOf(jar), 2) === releaseLine(version, 2)) return exact;
    const isInLine = (release: Release): boolean => releaseLine(release.version, 2) === releaseLine(version, 2);
    const release = this.repository.releasesOf(identityOf(jar)).find(isInLine);
    return release && this.repository.replacing(jar, release);
  }

  /** Moves these jars together, each with the other modules of its release. */
  private async *ofJars(
    jars: readonly Jar[],
    way: Direction,
    wanted?: string,
    needed?: BrokenReference,
  ): AsyncIterable<Move[]> {
    for (let turn = 0; turn < MOST_TRIED && jars.length > 0; turn++) {
      const moves: Move[] = [];
      for (const jar of jars) {
        if (moves.some(({ from }) => from === jar)) continue;
        const move = await this.nth(turn, jar, way, wanted, needed);
        if (!move) return;
        const all = [move, ...(await this.ofSiblings(move))];
        moves.push(...all.filter(({ from }) => !moves.some((earlier) => earlier.from === from)));
      }
      yield moves;
    }
  }

  private async nth(
    turn: number,
    jar: Jar,
    way: Direction,
    wanted?: string,
    needed?: BrokenReference,
  ): Promise<Move | undefined> {
    const all = this.repository.releasesOf(identityOf(jar));
    // With no version asked for, one that another module of the project has is the likeliest.
    const mates = this.jars.filter((other) => areOfOneProject(other, jar)).map(versionOf);
    const likeliest = all.find(({ version }) => version !== versionOf(jar) && mates.includes(version));
    const releases = inOrderOfTrial(all, versionOf(jar), way, wanted ?? likeliest?.version);
    const passed = new Set<string>();
    for (const release of releases.slice(0, MOST_OPENED)) {
      const move = passed.has(release.version) ? undefined : await this.repository.replacing(jar, release);
      // What is missing may have come from a supertype in another jar, so the release that is asked for always counts.
      if (!move || (needed && release.version !== wanted && !mayHave(move.to, needed, this.symbols))) continue;
      if (passed.size === turn) return move;
      passed.add(release.version);
    }
    return undefined;
  }

  private async ofSiblings({ from, version }: Move): Promise<Move[]> {
    const isSibling = (jar: Jar): boolean =>
      jar !== from &&
      versionOf(jar) === versionOf(from) &&
      (familyOf(from) ? familyOf(jar) === familyOf(from) || isResourceModule(jar, from) : areOfOneProject(jar, from));
    const moves: (Move | undefined)[] = [];
    for (const jar of this.jars.filter(isSibling)) moves.push(await this.repository.replacingWith(jar, version));
    return moves.filter((move) => move !== undefined);
  }
}
