import { Field, FLAG_BITS, NO_SYMBOL, RECORD_HEADER, STEP_KIND, Step, StepFlag } from '../../kernel/layout.js';
import { memberOf, ownerOf, type Store, useOf } from '../../kernel/store.js';
import { smallArray } from '../../support/small-arrays.js';

export const NOT_DECLARED = -1;
const NONE: readonly number[] = [];
/** Scanning a class's members beats making a table of them, unless they are many and often asked for. */
const [INDEXED_FROM_WORDS, INDEXED_FROM_LOOKUPS] = [64, 32];

function homeOf(member: number): number {
  return Math.imul(member, 0x9e3779b1) >>> 12;
}

function listAt(words: Int32Array, start: number, count: number): readonly number[] {
  if (count === 0) return NONE;
  const list = new Array<number>(count);
  for (let index = 0; index < count; index++) list[index] = words[start + index];
  return list;
}

/** One parsed class: a view of its record. Names are symbols. */
export class ClassInfo {
  /** Counts the run's classes from 0, in the order in which threads finish. */
  readonly number: number;
  readonly words: Int32Array;
  readonly name: number;
  readonly superName: number;
  readonly access: number;
  readonly interfaces: readonly number[];
  /** In `words`, members lie in pairs of symbol and access flags; sites follow them. */
  readonly membersStart: number;
  readonly membersEnd: number;
  /** An open-addressed table of one more than each member's position. Until there is one, a count of look-ups. */
  private memberIndex: Int32Array | number = 0;

  constructor(
    private readonly store: Store,
    /** Where in `words` it starts. */
    readonly record: number,
  ) {
    const { words } = store;
    this.words = words;
    this.number = store.classCount++;
    const interfaceCount = words[record + Field.InterfaceCount];
    this.name = words[record + Field.Name];
    this.superName = words[record + Field.SuperName];
    this.access = words[record + Field.Access];
    this.interfaces =
      interfaceCount === 1
        ? store.alone(words[record + RECORD_HEADER])
        : listAt(words, record + RECORD_HEADER, interfaceCount);
    this.membersStart = record + RECORD_HEADER + interfaceCount + words[record + Field.PermittedCount];
    this.membersEnd = this.membersStart + 2 * words[record + Field.MemberCount];
  }

  /** The table that sites and steps point into. */
  get references(): Int32Array {
    return this.store.references;
  }

  get sitesEnd(): number {
    return this.membersEnd + this.words[this.record + Field.SiteCount];
  }

  get memberCount(): number {
    return (this.membersEnd - this.membersStart) >> 1;
  }

  /** The flags of `Note` on the member at this position. */
  noteOn(position: number): number {
    return this.words[this.sitesEnd + position] & ((1 << FLAG_BITS) - 1);
  }

  get mentionsStart(): number {
    return this.sitesEnd + this.memberCount;
  }

  /** Assignments follow them. */
  get mentionsEnd(): number {
    return this.mentionsStart + this.words[this.record + Field.MentionCount];
  }

  /** Where in `words` the steps of the member at this position start, and so those of the one before it end. */
  stepsStart(position: number): number {
    const first = this.mentionsEnd + this.words[this.record + Field.AssignmentWords];
    return first + (position === 0 ? 0 : this.words[this.sitesEnd + position - 1] >>> FLAG_BITS);
  }

  /** Visits the fields and methods that the instructions of the member at this position name, until it is told true. */
  someReference(position: number, test: (owner: number, member: number, use: number) => boolean): boolean {
    const { words, references } = this;
    for (let at = this.stepsStart(position), end = this.stepsStart(position + 1); at < end; at++) {
      if ((words[at] & (STEP_KIND | StepFlag.InCallSite)) !== Step.Member) continue;
      const named = words[at] >>> FLAG_BITS;
      if (test(ownerOf(references, named), memberOf(references, named), useOf(references, named))) return true;
    }
    return false;
  }

  /** The same for all steps that name something. One that names no member has NO_SYMBOL for it. */
  someStep(position: number, test: (kind: Step, symbol: number, member: number) => boolean): boolean {
    const { words, references } = this;
    for (let at = this.stepsStart(position), end = this.stepsStart(position + 1); at < end; at++) {
      const kind = words[at] & STEP_KIND;
      const number = words[at] >>> FLAG_BITS;
      const isFound =
        kind === Step.Member
          ? test(kind, ownerOf(references, number), memberOf(references, number))
          : kind !== Step.Nothing && test(kind, number, NO_SYMBOL);
      if (isFound) return true;
    }
    return false;
  }

  /** Visits the strings in its code that could be the name of a class or a file. */
  texts(visit: (text: number) => unknown): void {
    const { words } = this;
    for (let at = this.stepsStart(0), end = this.stepsStart(this.memberCount); at < end; at++)
      if ((words[at] & STEP_KIND) === Step.Text) visit(words[at] >>> FLAG_BITS);
  }

  /** Visits each reference that its code resolves, with that site's flags, until it is told true. */
  someSite(test: (owner: number, member: number, use: number, flags: number) => unknown): boolean {
    const { words, references, sitesEnd } = this;
    for (let at = this.membersEnd; at < sitesEnd; at++) {
      const site = words[at] >>> FLAG_BITS;
      if (test(ownerOf(references, site), memberOf(references, site), useOf(references, site), words[at]) === true)
        return true;
    }
    return false;
  }

  /** Visits the classes that it names in any of these ways of `Mention`, until it is told true. */
  mentions(ways: number, visit: (type: number) => unknown): boolean {
    const { words } = this;
    for (let at = this.mentionsStart, end = this.mentionsEnd; at < end; at++)
      if (words[at] & ways && visit(words[at] >>> FLAG_BITS) === true) return true;
    return false;
  }

  get alternatives(): readonly ClassInfo[] {
    return [this];
  }

  get majorVersion(): number {
    return this.words[this.record + Field.Version];
  }

  /** A class outside any nest is its own host. */
  get nestHost(): number {
    const host = this.words[this.record + Field.NestHost];
    return host === NO_SYMBOL ? this.name : host;
  }

  /** Empty unless the class is sealed. */
  get permittedSubclasses(): readonly number[] {
    const count = this.words[this.record + Field.PermittedCount];
    return listAt(this.words, this.membersStart - count, count);
  }

  /** The access flags of a member that the class itself declares, or NOT_DECLARED. */
  declared(member: number): number {
    const position = this.positionOf(member);
    return position === NOT_DECLARED ? NOT_DECLARED : this.accessAt(position);
  }

  memberAt(position: number): number {
    return this.words[this.membersStart + 2 * position];
  }

  accessAt(position: number): number {
    return this.words[this.membersStart + 2 * position + 1];
  }

  /** How many members the class file has before this one, or NOT_DECLARED. */
  positionOf(member: number): number {
    const { words, membersStart, membersEnd } = this;
    if (membersEnd - membersStart >= INDEXED_FROM_WORDS) {
      const index = this.memberIndex;
      if (typeof index !== 'number') return index[this.slotOf(index, member)] - 1;
      this.memberIndex = index < INDEXED_FROM_LOOKUPS ? index + 1 : this.indexMembers();
    }
    for (let at = membersStart; at < membersEnd; at += 2) {
      if (words[at] === member) return (at - membersStart) >> 1;
    }
    return NOT_DECLARED;
  }

  /** Access flags by member. */
  members(): Map<number, number> {
    const members = new Map<number, number>();
    for (let at = this.membersStart; at < this.membersEnd; at += 2) members.set(this.words[at], this.words[at + 1]);
    return members;
  }

  private slotOf(index: Int32Array, member: number): number {
    const mask = index.length - 1;
    let slot = homeOf(member) & mask;
    while (index[slot] !== 0 && this.memberAt(index[slot] - 1) !== member) slot = (slot + 1) & mask;
    return slot;
  }

  private indexMembers(): Int32Array {
    const { memberCount } = this;
    const index = smallArray(4 << (31 - Math.clz32(memberCount)));
    for (let position = memberCount - 1; position >= 0; position--)
      index[this.slotOf(index, this.memberAt(position))] = position + 1;
    return index;
  }
}
