import { IntList } from '../../support/int-list.js';
import { PairTable } from '../../support/pair-table.js';
import { decodeModifiedUtf8, encodeModifiedUtf8 } from './constant-pool.js';
import { type ClassBatch, SYMBOL_WORDS } from './layout.js';
import { SymbolHash } from './symbol-hash.js';

const SURROGATE = /[\ud800-\udfff]/;

/**
 * Numbers every class name and member of a run. The numbers depend on the order in which threads
 * finish, so nothing in a report may be ordered by them.
 */
export class Symbols {
  private readonly ids = new PairTable();
  /** Per symbol: which text holds it, where it starts and where it ends. */
  private readonly places = new IntList();
  private readonly texts: (Buffer | string)[] = [];
  private readonly hash = new SymbolHash();
  /** Room for the longest name and descriptor that a class file can hold. */
  private readonly scratch = Buffer.allocUnsafeSlow(1 << 18);
  private readonly scratchView = new DataView(this.scratch.buffer);

  get count(): number {
    return (this.places.length / 3) | 0;
  }

  /** Takes in a batch's symbols, and returns their numbers here by their numbers there. It uses the batch's text up. */
  adopt({ symbols, text }: ClassBatch): Int32Array {
    const ids = new Int32Array(symbols.length / SYMBOL_WORDS);
    const textIndex = this.texts.length;
    this.ids.prefetch(symbols, SYMBOL_WORDS);
    // Only the text of new symbols is kept. Each run of it moves up over what is dropped.
    let [kept, runStart, start] = [0, 0, 0];
    for (let id = 0, at = 0; id < ids.length; id++, at += SYMBOL_WORDS) {
      const end = symbols[at + 2];
      const next = this.count;
      ids[id] = this.add(symbols[at], symbols[at + 1], textIndex, kept + start - runStart, kept + end - runStart);
      if (ids[id] !== next) {
        if (start > runStart) text.copyWithin(kept, runStart, start);
        kept += start - runStart;
        runStart = end;
      }
      start = end;
    }
    text.copyWithin(kept, runStart, start);
    this.texts.push(Buffer.from(text.subarray(0, kept + start - runStart)));
    return ids;
  }

  /** The number of a class name with slashes, or of `name.descriptor`. */
  of(text: string): number {
    const { hash, scratch, scratchView } = this;
    const length = SURROGATE.test(text) ? encodeModifiedUtf8(text).copy(scratch) : scratch.write(text);
    const dot = length === text.length ? text.indexOf('.') : scratch.subarray(0, length).indexOf('.');
    hash.reset();
    if (dot >= 0) hash.add(scratchView, 0, dot);
    hash.add(scratchView, dot + 1, length);
    const known = this.ids.get(hash.low, hash.high);
    if (known >= 0) return known;
    this.texts.push(text);
    return this.add(hash.low, hash.high, this.texts.length - 1, 0, 0);
  }

  /** The number of a class name in a class file, or with a second range, of a member. Negative if it has none yet. */
  find(view: DataView, start: number, end: number, typeStart = 0, typeEnd = 0): number {
    const { hash } = this;
    hash.reset();
    hash.add(view, start, end);
    if (typeEnd > 0) hash.add(view, typeStart, typeEnd);
    return this.ids.get(hash.low, hash.high);
  }

  text(symbol: number): string {
    const { items } = this.places;
    const text = this.texts[items[symbol * 3]];
    return typeof text === 'string' ? text : decodeModifiedUtf8(text, items[symbol * 3 + 1], items[symbol * 3 + 2]);
  }

  /** Compares without making a string, where the text is ASCII. */
  textIs(symbol: number, expected: string): boolean {
    const { items } = this.places;
    const text = this.texts[items[symbol * 3]];
    const start = items[symbol * 3 + 1];
    if (typeof text === 'string' || items[symbol * 3 + 2] - start !== expected.length)
      return this.text(symbol) === expected;
    for (let at = 0; at < expected.length; at++) if (text[start + at] !== expected.charCodeAt(at)) return false;
    return true;
  }

  member(symbol: number): { name: string; descriptor: string } {
    const text = this.text(symbol);
    const dot = text.indexOf('.');
    return { name: text.slice(0, dot), descriptor: text.slice(dot + 1) };
  }

  private add(low: number, high: number, textIndex: number, start: number, end: number): number {
    const next = this.count;
    const id = this.ids.intern(low, high, next);
    if (id === next) {
      this.places.push(textIndex);
      this.places.push(start);
      this.places.push(end);
    }
    return id;
  }
}
