import { Store } from '../../kernel/store.js';
import { memoizedByValue } from '../../support/collections.js';
import { dotted } from '../java-names.js';
import { decodeModifiedUtf8, encodeModifiedUtf8 } from './modified-utf8.js';

const SURROGATE = /[\ud800-\udfff]/;
const [SLASH] = Buffer.from('/');
const JAVA = Buffer.from('java').readInt32LE();

/**
 * The numbers of every class name and member of a run. They depend on the order in which threads finish,
 * so nothing in a report may be ordered by them.
 */
export class Symbols {
  readonly store = new Store();

  get count(): number {
    return this.store.symbolCount;
  }

  /** The number of a class name with slashes, or of `name.descriptor`. */
  of(text: string): number {
    const { store } = this;
    const { bytes, textAt, textRoom } = store;
    if (!SURROGATE.test(text)) return store.intern(textAt, bytes.write(text, textAt, textRoom));
    return store.intern(textAt, encodeModifiedUtf8(text).copy(bytes, textAt, 0, textRoom));
  }

  /** The same for ASCII texts with a space between them, at less cost for each. */
  allOf(texts: string): number[] {
    const { store } = this;
    const { textAt } = store;
    store.bytes.write(texts, textAt, store.textRoom, 'latin1');
    const symbols: number[] = [];
    for (let start = 0, end = 0; start < texts.length; start = end + 1) {
      end = texts.indexOf(' ', start);
      if (end < 0) end = texts.length;
      symbols.push(store.intern(textAt + start, end - start));
    }
    return symbols;
  }

  /** Half of all that classes name is under java/, which no jar can bring. */
  isUnderJava(symbol: number): boolean {
    const { store } = this;
    const start = store.startOf(symbol);
    return store.lengthOf(symbol) > 4 && store.words[start >>> 2] === JAVA && store.bytes[start + 4] === SLASH;
  }

  text(symbol: number): string {
    const { store } = this;
    const start = store.startOf(symbol);
    return decodeModifiedUtf8(store.bytes, start, start + store.lengthOf(symbol));
  }

  /** A class's name as people write it. One string serves all that a report says of the class. */
  readonly className = memoizedByValue((symbol: number): string => dotted(this.text(symbol)));

  /** Compares without making a string, where the text is ASCII. */
  textIs(symbol: number, expected: string): boolean {
    const { store } = this;
    if (store.lengthOf(symbol) !== expected.length) return this.text(symbol) === expected;
    const { bytes } = store;
    const start = store.startOf(symbol);
    for (let at = 0; at < expected.length; at++) if (bytes[start + at] !== expected.charCodeAt(at)) return false;
    return true;
  }

  includes(symbol: number, letter: string): boolean {
    const { store } = this;
    const [{ bytes }, start, wanted] = [store, store.startOf(symbol), letter.charCodeAt(0)];
    for (let at = start + store.lengthOf(symbol) - 1; at >= start; at--) if (bytes[at] === wanted) return true;
    return false;
  }

  endsWith(symbol: number, letter: string): boolean {
    const { store } = this;
    return store.bytes[store.startOf(symbol) + store.lengthOf(symbol) - 1] === letter.charCodeAt(0);
  }

  member(symbol: number): { name: string; descriptor: string } {
    const text = this.text(symbol);
    const dot = text.indexOf('.');
    return { name: text.slice(0, dot), descriptor: text.slice(dot + 1) };
  }
}
