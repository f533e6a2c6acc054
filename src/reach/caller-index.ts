import type { ClassInfo } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { Field, FLAG_BITS, REFERENCE_WORDS, STEP_KIND, Step, StepFlag, Use } from '../kernel/layout.js';
import type { MentionIndex } from '../linkage/mentions.js';
import { IntList } from '../support/int-list.js';
import { Postings } from '../support/postings.js';

export type CallerVisitor = (caller: ClassInfo, position: number, isSkippable: boolean) => void;

const [UNASKED, INDEXED, LEFT_OUT] = [0, 1, 2];

/** The kernel's steps, inverted: which methods make a call, create a class, or hold a literal or a string. */
export class CallerIndex {
  private readonly byReference = new Postings();
  private readonly bySymbol = new Postings();
  /** Members are numbered through all classes. By class, the number of its first. */
  private readonly firstMembers = new IntList();
  private memberCount = 0;

  /** It has the classes of the other index, and so serves a whole run too. */
  constructor(
    private readonly symbols: Symbols,
    private readonly mentions: MentionIndex,
  ) {}

  update(): this {
    const { symbols, byReference, bySymbol } = this;
    const added = this.mentions.classes.slice(this.firstMembers.length);
    if (added.length === 0) return this;
    const stepCount = added.reduce((sum, { words, record }) => sum + words[record + Field.StepCount], 0);
    byReference.reserve(symbols.store.referenceCount, stepCount);
    bySymbol.reserve(2 * symbols.count, stepCount);
    const kinds = new Uint8Array(symbols.store.referenceCount);
    for (const info of added) this.add(info, kinds);
    return this;
  }

  isCalled(owner: number, member: number, use: Use): boolean {
    return this.byReference.has(this.symbols.store.findReference(owner, member, use));
  }

  isHeld(text: number): boolean {
    return this.bySymbol.has(2 * text);
  }

  forEachCaller(owner: number, member: number, use: Use, visit: CallerVisitor): void {
    this.forEach(this.byReference, this.symbols.store.findReference(owner, member, use), visit);
  }

  /** The holders of a literal, or else those of a string or the makers of an object. */
  forEachHolder(symbol: number, isLiteral: boolean, visit: CallerVisitor): void {
    this.forEach(this.bySymbol, 2 * symbol + Number(isLiteral), visit);
  }

  private add(info: ClassInfo, kinds: Uint8Array): void {
    const { words, sitesEnd, memberCount } = info;
    const first = info.stepsStart(0);
    this.firstMembers.push(this.memberCount);
    for (let position = 0, at = first, isSkippable = 0; position < memberCount; position++) {
      const member = this.memberCount++ << 1;
      for (const end = first + (words[sitesEnd + position] >>> FLAG_BITS); at < end; at++) {
        const step = words[at];
        const kind = step & STEP_KIND;
        const number = step >>> FLAG_BITS;
        if (!(step & StepFlag.InCallSite)) isSkippable = step & StepFlag.Skippable ? 1 : 0;
        if (kind === Step.Member) {
          if (kinds[number] === UNASKED) kinds[number] = this.kindOf(number);
          if (kinds[number] === INDEXED) this.byReference.add(number, member | isSkippable);
        } else if (kind === Step.Literal) this.bySymbol.add(2 * number + 1, member | isSkippable);
        else if (
          kind === Step.Text ||
          ((kind === Step.Created || kind === Step.Lambda) && !this.symbols.isUnderJava(number))
        )
          this.bySymbol.add(2 * number, member | isSkippable);
      }
    }
  }

  /** Neither a call into the JDK nor the use of an object's field leads to code of a jar. */
  private kindOf(reference: number): number {
    const { references } = this.symbols.store;
    const at = reference * REFERENCE_WORDS;
    return references[at + 2] < Use.GetStatic || this.symbols.isUnderJava(references[at]) ? LEFT_OUT : INDEXED;
  }

  private forEach(postings: Postings, key: number, visit: CallerVisitor): void {
    const { items, length } = this.firstMembers;
    if (!postings.has(key)) return;
    postings.forEach(key, (word) => {
      const member = word >>> 1;
      let low = 0;
      for (let high = length - 1; low < high; ) {
        const middle = (low + high + 1) >> 1;
        if (items[middle] <= member) low = middle;
        else high = middle - 1;
      }
      visit(this.mentions.classes[low], member - items[low], (word & 1) === 1);
    });
  }
}
