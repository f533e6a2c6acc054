import { IntList } from '../../support/int-list.js';
import { PairTable } from '../../support/pair-table.js';
import { type ClassBatch, REFERENCE_WORDS, SYMBOL_WORDS, USE_BITS } from './layout.js';
import { SymbolHash } from './symbol-hash.js';

const DOT = 0x2e;

/** Collects the symbols, references and class records of one batch, each symbol and reference once. */
export class BatchWriter {
  readonly records = new IntList();
  private readonly symbols = new IntList();
  private readonly references = new IntList();
  private readonly symbolIds = new PairTable();
  private readonly referenceIds = new PairTable();
  private readonly hash = new SymbolHash();
  private text = new Uint8Array(1 << 18);
  private textView = new DataView(this.text.buffer);
  private textLength = 0;

  className(view: DataView, start: number, end: number): number {
    this.hash.reset();
    this.hash.add(view, start, end);
    const id = this.internHash();
    if (id * SYMBOL_WORDS === this.symbols.length) {
      this.copyText(view, start, end);
      this.closeSymbol();
    }
    return id;
  }

  member(view: DataView, nameStart: number, nameEnd: number, typeStart: number, typeEnd: number): number {
    this.hash.reset();
    this.hash.add(view, nameStart, nameEnd);
    this.hash.add(view, typeStart, typeEnd);
    const id = this.internHash();
    if (id * SYMBOL_WORDS === this.symbols.length) {
      this.copyText(view, nameStart, nameEnd);
      this.text[this.textLength++] = DOT;
      this.copyText(view, typeStart, typeEnd);
      this.closeSymbol();
    }
    return id;
  }

  reference(owner: number, member: number, use: number): number {
    const next = (this.references.length / REFERENCE_WORDS) | 0;
    const id = this.referenceIds.intern(owner, (member << USE_BITS) | use, next);
    if (id === next) {
      this.references.push(owner);
      this.references.push(member);
      this.references.push(use);
    }
    return id;
  }

  /** Hands the batch over and starts the next. */
  take(): ClassBatch {
    const text = this.text.slice(0, this.textLength);
    this.textLength = 0;
    this.symbolIds.clear();
    this.referenceIds.clear();
    return { symbols: this.symbols.take(), text, references: this.references.take(), records: this.records.take() };
  }

  private internHash(): number {
    return this.symbolIds.intern(this.hash.low, this.hash.high, (this.symbols.length / SYMBOL_WORDS) | 0);
  }

  private closeSymbol(): void {
    this.symbols.push(this.hash.low);
    this.symbols.push(this.hash.high);
    this.symbols.push(this.textLength);
  }

  private copyText(view: DataView, start: number, end: number): void {
    // A name is under 64 KB, so doubling always makes room for it and a dot.
    if (this.textLength + end - start >= this.text.length) {
      const grown = new Uint8Array(this.text.length * 2);
      grown.set(this.text);
      this.text = grown;
      this.textView = new DataView(grown.buffer);
    }
    const target = this.textView;
    let to = this.textLength;
    let from = start;
    for (; from + 4 <= end; from += 4, to += 4) target.setInt32(to, view.getInt32(from, true), true);
    for (; from < end; from++, to++) target.setUint8(to, view.getUint8(from));
    this.textLength = to;
  }
}
