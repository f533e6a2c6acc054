/** The bytes of a zip: a file, a stretch of another zip, or an entry inflated into memory. */
export interface Source {
  readonly size: number;
  /** Fills the buffer from the position on. */
  fill(buffer: Buffer, position: number): Promise<void>;
  /** The bytes at a position, valid until the next read of any source. */
  view(position: number, length: number): Buffer;
  /** The same for one little-endian word, where making a view would cost more than the read. */
  wordAt(position: number): number;
  close(): void;
  /** Says that more reads will follow each close. */
  expectRereads?(): void;
}

function sourceOver(size: number, view: Source['view'], close: () => void): Source {
  const fill = async (buffer: Buffer, position: number): Promise<void> => {
    view(position, buffer.length).copy(buffer);
  };
  return { size, view, close, fill, wordAt: (position) => view(position, 4).readInt32LE() };
}

export function sliceOf(parent: Source, start: number, size: number): Source {
  return sourceOver(
    size,
    (position, length) => parent.view(start + position, length),
    () => parent.close(),
  );
}

/** Buffers as if laid end to end. No read may span two. */
export function sourceOfParts(parts: readonly Buffer[]): Source {
  const starts = [0];
  for (const [index, part] of parts.entries()) starts.push(starts[index] + part.length);
  const view: Source['view'] = (position, length) => {
    if (length === 0) return Buffer.alloc(0);
    let [low, high] = [0, parts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= position) low = middle;
      else high = middle - 1;
    }
    return parts[low].subarray(position - starts[low], position - starts[low] + length);
  };
  return sourceOver(starts[parts.length], view, () => undefined);
}

/** Holds the bytes only between a read and the next close; if rereads are expected, until the collector wants them. */
export function loadedOnDemand(size: number, load: () => Buffer): Source {
  let bytes: Buffer | undefined;
  let isReadOften = false;
  let spare: WeakRef<Buffer> | undefined;
  const view: Source['view'] = (position, length) => {
    bytes ??= spare?.deref() ?? load();
    return bytes.subarray(position, position + length);
  };
  const close = (): void => {
    if (bytes && isReadOften) spare = new WeakRef(bytes);
    bytes = undefined;
  };
  const expectRereads = (): void => {
    isReadOften = true;
  };
  return { ...sourceOver(size, view, close), expectRereads };
}
