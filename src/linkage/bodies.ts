import { ClassBody } from '../formats/class-body/class-body.js';
import type { ClassInfo } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { unlessMalformed } from '../kernel/rejections.js';
import { EntryReader } from '../scan/entry-reader.js';
import { memoized } from '../support/collections.js';
import type { LoadedFile } from './class-table.js';

/** Applications share jars, and a plan audits them again, so what was read is kept for the whole run. */
const keptInRun = memoized((_symbols: Symbols) => new Map<ClassInfo, ClassBody | undefined>());

/** Reads classes again for their code, which the scan does not keep. */
export class Bodies {
  private readonly kept: Map<ClassInfo, ClassBody | undefined>;

  constructor(
    symbols: Symbols,
    readonly reader: EntryReader = new EntryReader(),
  ) {
    this.kept = keptInRun(symbols);
  }

  /** For code that is interpreted, which comes back to a class many times. */
  readonly of = (file: LoadedFile): ClassBody | undefined => {
    if (!this.kept.has(file.info)) this.kept.set(file.info, this.once(file));
    return this.kept.get(file.info);
  };

  /** For a reader that keeps what it learns, and has no more need of the bytes. */
  once({ jar, entry, info }: LoadedFile): ClassBody | undefined {
    const known = this.kept.get(info);
    const bytes = known ? undefined : this.reader.read(jar, entry);
    return known ?? (bytes && unlessMalformed(() => new ClassBody(bytes, info)));
  }
}
