import { Mention, Step, type Use } from '../kernel/layout.js';
import type { LoadedFile } from '../linkage/class-table.js';
import type { Break } from '../linkage/linker.js';
import { type MentionIndex, mentionsIn } from '../linkage/mentions.js';
import { positionsWith } from '../linkage/sites.js';
import { memoized } from '../support/collections.js';
import { isThrownAt } from './breaks.js';
import { CallerIndex, type CallerVisitor } from './caller-index.js';
import type { Sources } from './graph.js';
import type { Program } from './program.js';

const indexes = new WeakMap<MentionIndex, CallerIndex>();

/** Adds to the sources of a node the methods of one scope whose steps may lead to it. */
class Callers {
  private readonly index: CallerIndex;

  constructor(private readonly program: Program) {
    const { scope } = program.classes;
    const mentions = mentionsIn(scope);
    this.index = (indexes.get(mentions) ?? new CallerIndex(scope.symbols, mentions)).update();
    indexes.set(mentions, this.index);
  }

  /** With `isOwn`, only the callers in own code, or only the others. */
  ofMember(owner: number, member: number, uses: readonly Use[], sources: Sources, isOwn?: boolean): void {
    const { store } = this.program.classes.scope.symbols;
    for (const use of uses) {
      const reference = store.findReference(owner, member, use);
      if (reference >= 0) this.indexFor(owner).forEachCaller(reference, this.into(sources, isOwn));
    }
  }

  making(type: number, sources: Sources): void {
    this.indexFor(type).forEachHolder(type, false, this.into(sources));
  }

  holdingLiteral(type: number, sources: Sources): void {
    this.indexFor(type).forEachHolder(type, true, this.into(sources));
  }

  holdingText(text: string, sources: Sources): void {
    this.index.forEachHolder(this.program.classes.scope.symbols.of(text), false, this.into(sources));
  }

  heldLists(): string[] {
    return this.index.lists.map((symbol) => this.program.classes.scope.symbols.text(symbol));
  }

  isHeld(text: string): boolean {
    return this.index.isHeld(this.program.classes.scope.symbols.of(text));
  }

  /** The methods at which a reference of their class breaks. */
  throwing(broken: Break, sources: Sources): void {
    this.within(broken.caller, (owner, member) => isThrownAt(broken, owner, member), sources);
  }

  /** The methods that name a class in any way, or only the own ones. */
  naming(type: number, sources: Sources, onlyOwn = false): void {
    const { classes, own } = this.program;
    for (const user of [...classes.files(type), ...classes.mentioning(type, Mention.Code | Mention.Probe)])
      if (!onlyOwn || own.has(user)) this.within(user, (owner) => owner === type, sources);
  }

  /** With the methods that may throw an error which this one catches and stores. */
  private add(file: LoadedFile, position: number, sources: Sources): void {
    const { program } = this;
    sources.add(program.methodAt(file, position));
    const { storedErrors } = program.evaluator;
    for (const [field, owner] of storedErrors.fieldsSetBy(file.info, position))
      for (const reader of storedErrors.usersOf(owner, field)?.readers ?? [])
        sources.add(program.methodAt(reader.file, reader.position));
  }

  private indexFor(type: number): CallerIndex {
    this.index.takeUsersOf(type, this.program.classes.files(type));
    return this.index;
  }

  private within(user: LoadedFile, test: (owner: number, member: number) => boolean, sources: Sources): void {
    const names = (kind: Step, owner: number, member: number): boolean => kind !== Step.Text && test(owner, member);
    for (const position of positionsWith(user, names)) this.add(user, position, sources);
  }

  private into(sources: Sources, isOwn?: boolean): CallerVisitor {
    const { program } = this;
    const { classes, own } = program;
    return (info, position) => {
      for (const file of classes.copiesWith(info)) {
        if (isOwn !== undefined && isOwn !== own.has(file)) continue;
        this.add(file, position, sources);
      }
    };
  }
}

export const callersIn = memoized((program: Program) => new Callers(program));
