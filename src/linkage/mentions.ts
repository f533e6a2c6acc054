import type { Scope } from '../classpath/scope.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { FLAG_BITS, Mention } from '../kernel/layout.js';
import type { Jar } from '../scan/jar.js';
import { memoized } from '../support/collections.js';
import { IntList } from '../support/int-list.js';
import { Postings } from '../support/postings.js';

/** The classes that a class extends or whose code it uses; and those with the ones that it only probes for. */
export const NEEDED: number = Mention.Supertype | Mention.Code;
export const USED: number = NEEDED | Mention.Probe;

const WAYS = (1 << FLAG_BITS) - 1;

export function usesAny(info: ClassInfo, symbols: ReadonlySet<number>, ways: number = USED): boolean {
  return info.mentions(ways, (type) => symbols.has(type));
}

/** For each class name, the classes that mention it. One index serves a whole run, so it has classes of other scopes too. */
export class MentionIndex {
  /** Each once, in the order in which scopes have brought their jars. */
  readonly classes: ClassInfo[] = [];
  private readonly jars = new Set<Jar>();
  /** By the number of a class, one more than its position in `classes`. */
  private readonly positions: number[] = [];
  private readonly users = new Postings();
  /** Apart from the users, since they are asked for far more often. */
  private readonly subtypes = new Postings();

  constructor(private readonly symbols: Symbols) {}

  add(jars: readonly Jar[]): this {
    const { classes, positions, symbols, users, subtypes } = this;
    const first = classes.length;
    while (positions.length < symbols.store.classCount) positions.push(0);
    for (const jar of jars.filter((each) => this.jars.size < this.jars.add(each).size)) {
      for (const { info } of jar.classes()) {
        if (!info || positions[info.number] > 0) continue;
        positions[info.number] = classes.push(info);
      }
    }
    for (const postings of [users, subtypes]) postings.reserve(symbols.count);
    /** By symbol: zero until it is met, and then whether a jar can have it, which none under java/ can. */
    const kinds = new Int8Array(first < classes.length ? symbols.count : 0);
    for (let position = first; position < classes.length; position++) this.addClass(position, kinds);
    return this;
  }

  private addClass(position: number, kinds: Int8Array): void {
    const { words, mentionsStart, mentionsEnd } = this.classes[position];
    for (let at = mentionsStart; at < mentionsEnd; at++) {
      const type = words[at] >>> FLAG_BITS;
      kinds[type] ||= this.symbols.isUnderJava(type) ? -1 : 1;
      const word = (position << FLAG_BITS) | (words[at] & WAYS);
      if (word & Mention.Supertype) this.subtypes.add(type, word);
      if (kinds[type] > 0) this.users.add(type, word);
    }
  }

  /** Of a class under java/, it knows only the subtypes. */
  forEach(type: number, ways: number, visit: (user: ClassInfo, ways: number) => void): void {
    (ways === Mention.Supertype ? this.subtypes : this.users).forEach(type, (word) => {
      if (word & ways) visit(this.classes[word >>> FLAG_BITS], word & ways);
    });
  }

  /** Zero for none, and for a class that it does not have. */
  positionOf(info: ClassInfo | undefined): number {
    return (info && this.positions[info.number]) ?? 0;
  }

  /** Adds every subtype to the set. */
  withSubtypes(types: Set<number>): Set<number> {
    for (const type of types) this.forEach(type, Mention.Supertype, ({ name }) => types.add(name));
    return types;
  }
}

const indexOfRun = memoized((symbols: Symbols) => new MentionIndex(symbols));

export const mentionsIn = memoized((scope: Scope): MentionIndex => indexOfRun(scope.symbols).add(scope.jars));

/** By symbol, whether the list that is being made has it. A Set would take several times as long. */
const isListed = new IntList();

function addTypesUsedBy({ words, mentionsStart, mentionsEnd }: ClassInfo, types: number[]): void {
  for (let at = mentionsStart; at < mentionsEnd; at++) {
    const type = words[at] >>> FLAG_BITS;
    const word = type >>> 5;
    const bit = 1 << type;
    if (word >= isListed.length) isListed.extend(word + 1 - isListed.length);
    if (!(words[at] & USED) || isListed.items[word] & bit) continue;
    isListed.items[word] |= bit;
    types.push(type);
  }
}

/** The classes that a jar's classes extend or use, each once. */
export const typesUsedBy = memoized((jar: Jar): Int32Array => {
  const types: number[] = [];
  for (const { info } of jar.classes()) if (info) addTypesUsedBy(info, types);
  for (const type of types) isListed.items[type >>> 5] = 0;
  return new Int32Array(types);
});
