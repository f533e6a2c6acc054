import type { Symbols } from '../formats/class-file/symbols.js';
import type { LoadedFile } from '../linkage/class-table.js';

/** A map from classes that is asked millions of times, so it goes by their numbers and spares them the hashing. */
export class PerFile<T> {
  private readonly files: (LoadedFile | undefined)[];
  private readonly values: (T | undefined)[];
  /** Identical copies share a number. */
  private readonly copies = new Map<LoadedFile, T>();

  constructor({ store: { classCount } }: Symbols) {
    this.files = new Array(classCount);
    this.values = new Array(classCount);
  }

  get(file: LoadedFile): T | undefined {
    const { number } = file.info;
    const first = this.files[number];
    return first === file ? this.values[number] : first && this.copies.get(file);
  }

  set(file: LoadedFile, value: T): T {
    const { number } = file.info;
    this.files[number] ??= file;
    if (this.files[number] === file) this.values[number] = value;
    else this.copies.set(file, value);
    return value;
  }
}
