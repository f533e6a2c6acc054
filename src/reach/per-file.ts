import type { Symbols } from '../formats/class-file/symbols.js';
import type { LoadedFile } from '../linkage/class-table.js';

/** A map from classes that is asked millions of times, so it goes by their numbers and spares them the hashing. */
export class PerFile<T> {
  /** In pairs: the first class that came with a number, and its value. */
  private readonly pairs: (LoadedFile | T | undefined)[];
  /** Identical copies share a number. */
  private readonly copies = new Map<LoadedFile, T>();

  constructor({ store }: Symbols) {
    this.pairs = new Array(2 * store.classCount);
  }

  get(file: LoadedFile): T | undefined {
    const at = 2 * file.info.number;
    if (this.pairs[at] === undefined) return undefined;
    return this.pairs[at] === file ? (this.pairs[at + 1] as T) : this.copies.get(file);
  }

  set(file: LoadedFile, value: T): T {
    const at = 2 * file.info.number;
    this.pairs[at] ??= file;
    if (this.pairs[at] === file) this.pairs[at + 1] = value;
    else this.copies.set(file, value);
    return value;
  }
}
