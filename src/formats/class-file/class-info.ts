import { type ClassBatch, Field, NO_SYMBOL, RECORD_HEADER, REFERENCE_WORDS } from './layout.js';

export const NOT_DECLARED = -1;
const NONE: readonly number[] = [];
/** Scanning a class's members beats making a map of them, unless they are many and often asked for. */
const [INDEXED_FROM_WORDS, INDEXED_FROM_LOOKUPS] = [64, 100];

function listAt(words: Int32Array, start: number, count: number): readonly number[] {
  if (count === 0) return NONE;
  const list = new Array<number>(count);
  for (let index = 0; index < count; index++) list[index] = words[start + index];
  return list;
}

/** One parsed class: a view of its record. Names are symbols. */
export class ClassInfo {
  readonly name: number;
  readonly superName: number;
  readonly access: number;
  readonly interfaces: readonly number[];
  /** In `words`, members lie in pairs of symbol and access flags; sites follow them. */
  readonly membersStart: number;
  readonly membersEnd: number;
  private lookups = 0;
  private memberIndex: Map<number, number> | undefined;

  constructor(
    readonly words: Int32Array,
    private readonly record: number,
    /** The table that the sites point into, shared by the classes of a batch. */
    readonly references: Int32Array,
  ) {
    const interfaceCount = words[record + Field.interfaceCount];
    this.name = words[record + Field.name];
    this.superName = words[record + Field.superName];
    this.access = words[record + Field.access];
    this.interfaces = listAt(words, record + RECORD_HEADER, interfaceCount);
    this.membersStart = record + RECORD_HEADER + interfaceCount + words[record + Field.permittedCount];
    this.membersEnd = this.membersStart + 2 * words[record + Field.memberCount];
  }

  get sitesEnd(): number {
    return this.membersEnd + this.words[this.record + Field.siteCount];
  }

  get alternatives(): readonly ClassInfo[] {
    return [this];
  }

  get majorVersion(): number {
    return this.words[this.record + Field.version];
  }

  /** A class outside any nest is its own host. */
  get nestHost(): number {
    const host = this.words[this.record + Field.nestHost];
    return host === NO_SYMBOL ? this.name : host;
  }

  /** Empty unless the class is sealed. */
  get permittedSubclasses(): readonly number[] {
    const count = this.words[this.record + Field.permittedCount];
    return listAt(this.words, this.membersStart - count, count);
  }

  /** The access flags of a member that the class itself declares, or NOT_DECLARED. */
  declared(member: number): number {
    const position = this.positionOf(member);
    return position === NOT_DECLARED ? NOT_DECLARED : this.words[this.membersStart + 2 * position + 1];
  }

  /** How many members the class file has before this one, or NOT_DECLARED. */
  positionOf(member: number): number {
    const { words, membersStart, membersEnd } = this;
    if (membersEnd - membersStart >= INDEXED_FROM_WORDS && ++this.lookups > INDEXED_FROM_LOOKUPS) {
      this.memberIndex ??= this.positions();
      return this.memberIndex.get(member) ?? NOT_DECLARED;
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

  private positions(): Map<number, number> {
    const positions = new Map<number, number>();
    for (let at = this.membersEnd - 2; at >= this.membersStart; at -= 2)
      positions.set(this.words[at], (at - this.membersStart) >> 1);
    return positions;
  }
}

export function renumberReferences({ references }: ClassBatch, ids: Int32Array): void {
  for (let at = 0; at < references.length; at += REFERENCE_WORDS) {
    references[at] = ids[references[at]];
    if (references[at + 1] !== NO_SYMBOL) references[at + 1] = ids[references[at + 1]];
  }
}

/** Renumbers one record of a batch in place, from the batch's symbols to the run's. */
export function adoptRecord({ records, references }: ClassBatch, record: number, ids: Int32Array): ClassInfo {
  for (let at = record + Field.name; at <= record + Field.nestHost; at++) {
    if (records[at] !== NO_SYMBOL) records[at] = ids[records[at]];
  }
  let at = record + RECORD_HEADER;
  const listsEnd = at + records[record + Field.interfaceCount] + records[record + Field.permittedCount];
  for (; at < listsEnd; at++) records[at] = ids[records[at]];
  for (let left = records[record + Field.memberCount]; left > 0; left--, at += 2) records[at] = ids[records[at]];
  return new ClassInfo(records, record, references);
}
