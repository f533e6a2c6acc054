/** The bytes of a zip: a file, a stretch of another zip, or an entry inflated into memory. */
export interface Source {
  readonly size: number;
  /** Fills the buffer from the position on. */
  fill(buffer: Buffer, position: number): Promise<void>;
  /** The bytes at a position, valid until the next read of any source. */
  view(position: number, length: number): Buffer;
  close(): void;
}

function sourceOver(size: number, view: Source['view'], close: () => void): Source {
  const fill = async (buffer: Buffer, position: number): Promise<void> => {
    view(position, buffer.length).copy(buffer);
  };
  return { size, view, close, fill };
}

export function sliceOf(parent: Source, start: number, size: number): Source {
  return sourceOver(
    size,
    (position, length) => parent.view(start + position, length),
    () => parent.close(),
  );
}

/** Holds the bytes only between a read and the next close. */
export function loadedOnDemand(size: number, load: () => Buffer): Source {
  let bytes: Buffer | undefined;
  const view: Source['view'] = (position, length) => {
    bytes ??= load();
    return bytes.subarray(position, position + length);
  };
  return sourceOver(size, view, () => {
    bytes = undefined;
  });
}
