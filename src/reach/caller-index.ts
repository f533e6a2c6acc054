import type { ClassInfo } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { FLAG_BITS, Mention, STEP_KIND, Step, StepFlag } from '../kernel/layout.js';
import type { MentionIndex } from '../linkage/mentions.js';
import { IntList } from '../support/int-list.js';
import { Postings } from '../support/postings.js';

export type CallerVisitor = (caller: ClassInfo, position: number) => void;

/** The flag below a member's number. */
const LITERAL = 1;

/** The kernel's steps, inverted: which methods make a call, create a class, or hold a literal or a string. */
export class CallerIndex {
  /** The strings with a comma, which may list several names. */
  readonly lists: number[] = [];
  private readonly byReference = new Postings();
  private readonly bySymbol = new Postings();
  /** Members are numbered through all classes. By class, the number of its first. */
  private readonly firstMembers = new IntList();
  private memberCount = 0;
  /** By class, whether its calls are in; by symbol, whether those of all its users are. */
  private readonly isClassIn = new IntList();
  private readonly areUsersIn = new Set<number>();

  /** It has the classes of the other index, and so serves a whole run too. */
  constructor(
    private readonly symbols: Symbols,
    private readonly mentions: MentionIndex,
  ) {}

  /** Strings are taken in at once, since nothing else shows which class holds one. */
  update(): this {
    const { classes } = this.mentions;
    const first = this.firstMembers.length;
    if (first < classes.length) this.areUsersIn.clear();
    this.byReference.reserve(this.symbols.store.referenceCount);
    this.bySymbol.reserve(this.symbols.count);
    this.isClassIn.extend(classes.length - first);
    for (let position = first; position < classes.length; position++) {
      this.firstMembers.push(this.memberCount);
      this.memberCount += classes[position].memberCount;
      this.add(position, true);
    }
    return this;
  }

  /** The type's own class, in each copy, has to come with it: that is no user of itself. */
  takeUsersOf(type: number, copies: readonly { info: ClassInfo }[]): void {
    const take = (info: ClassInfo): void => {
      const position = this.mentions.positionOf(info) - 1;
      if (this.isClassIn.items[position]++ === 0) this.add(position, false);
    };
    for (const { info } of copies) take(info);
    if (this.areUsersIn.size < this.areUsersIn.add(type).size)
      this.mentions.forEach(type, Mention.Code | Mention.Probe, take);
  }

  isHeld(text: number): boolean {
    return this.bySymbol.has(text);
  }

  /** The users of the owner must have been taken in. */
  forEachCaller(reference: number, visit: CallerVisitor): void {
    this.forEach(this.byReference, reference, false, visit);
  }

  /** The holders of a literal, or else those of a string or the makers of an object. */
  forEachHolder(symbol: number, isLiteral: boolean, visit: CallerVisitor): void {
    this.forEach(this.bySymbol, symbol, isLiteral, visit);
  }

  private add(classPosition: number, onlyTexts: boolean): void {
    const info = this.mentions.classes[classPosition];
    const { words, sitesEnd, memberCount } = info;
    const first = info.stepsStart(0);
    for (let position = 0, at = first; position < memberCount; position++) {
      const member = (this.firstMembers.items[classPosition] + position) << 1;
      for (const end = first + (words[sitesEnd + position] >>> FLAG_BITS); at < end; at++) {
        const step = words[at];
        const kind = step & STEP_KIND;
        if (onlyTexts ? kind !== Step.Text : !(step & StepFlag.MayRunJarCode)) continue;
        const number = step >>> FLAG_BITS;
        if (onlyTexts && !this.isHeld(number) && this.symbols.includes(number, ',')) this.lists.push(number);
        if (kind === Step.Member) this.byReference.add(number, member);
        else this.bySymbol.add(number, member | (kind === Step.Literal ? LITERAL : 0));
      }
    }
  }

  private forEach(postings: Postings, key: number, isLiteral: boolean, visit: CallerVisitor): void {
    const { items, length } = this.firstMembers;
    if (!postings.has(key)) return;
    postings.forEach(key, (word) => {
      if (((word & LITERAL) !== 0) !== isLiteral) return;
      const member = word >>> 1;
      let low = 0;
      for (let high = length - 1; low < high; ) {
        const middle = (low + high + 1) >> 1;
        if (items[middle] <= member) low = middle;
        else high = middle - 1;
      }
      visit(this.mentions.classes[low], member - items[low]);
    });
  }
}
