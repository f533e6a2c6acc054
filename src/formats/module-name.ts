import { lazy } from '../support/collections.js';

const RESERVED = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`.split(/\s+/),
);

const START = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`;
const IGNORABLE = String.raw`\p{Cf}\x00-\x08\x0e-\x1b\x7f-\x9f`;
const identifier = lazy(() => new RegExp(String.raw`^[${START}][${START}\p{Nd}\p{Mc}\p{Mn}${IGNORABLE}]*$`, 'u'));

/** The name that the module path derives for a jar that declares none. It may be illegal, or empty. */
export function automaticModuleName(fileName: string): string {
  const stem = fileName.replace(/\.jar$/i, '');
  const version = stem.search(/-\d+(?:\.|$)/);
  const words = (version < 0 ? stem : stem.slice(0, version)).match(/[A-Za-z0-9]+/g);
  return words?.join('.') ?? '';
}

/** The first segment that is a keyword or no Java identifier. That can be the empty string. */
export function illegalNamePart(dottedName: string): string | undefined {
  return dottedName.split('.').find((part) => RESERVED.has(part) || !identifier().test(part));
}
