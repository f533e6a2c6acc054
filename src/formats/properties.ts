import { getProperties } from 'properties-file';

export function parseProperties(text: string): ReadonlyMap<string, string> {
  try {
    return new Map(Object.entries(getProperties(text)));
  } catch {
    // A bad \u escape: Java cannot load the file either.
    return new Map();
  }
}
