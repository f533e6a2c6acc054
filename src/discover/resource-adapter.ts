import { compareText } from '../support/collections.js';
import type { Bundle } from './bundle.js';
import type { Location } from './location.js';

/** The jars of a RAR, at any depth, and the RAR itself if classes lie loose in it. */
export function adapterLocations(rar: Bundle, itself: Location): Location[] {
  const names = rar.names('').sort(compareText);
  const loose = names.some((name) => name.endsWith('.class')) ? [{ ...itself, mayBeApplication: false }] : [];
  return [...loose, ...names.filter((name) => name.endsWith('.jar')).map((name) => rar.location(name, 'jar'))];
}
