// Nearly every reference is to a class, or to a member that it or a superclass declares. This settles those.
import { Access, Field, NO_SYMBOL, Plain, RECORD_HEADER, REFERENCE_WORDS, USE_BITS, USE_MASK, Use } from '../layout';
import { wordAt } from './heap';
import { references } from './references';

const NOT_DECLARED = -1;
/** Members are searched one by one. Past this many, that is left to TypeScript, which indexes them. */
const MOST_MEMBERS = 512;
/** A crafted hierarchy may be a circle. */
const MOST_SUPERCLASSES = 16;

function declared(record: usize, member: i32): i32 {
  const count = wordAt(record, Field.MemberCount);
  if (count > MOST_MEMBERS) return NOT_DECLARED;
  const first = RECORD_HEADER + wordAt(record, Field.InterfaceCount) + wordAt(record, Field.PermittedCount);
  for (let at = first; at < first + 2 * count; at += 2)
    if (wordAt(record, at) === member) return wordAt(record, at + 1);
  return NOT_DECLARED;
}

/** The flags of a public method that the class has from a superclass with a record, or else of what it declares. */
function found(records: usize, record: usize, member: i32, use: i32): i32 {
  let access = declared(record, member);
  if (use < Use.InvokeVirtual || wordAt(record, Field.Access) & Access.Interface) return access;
  for (let type = record, left = MOST_SUPERCLASSES; access === NOT_DECLARED && left > 0; left--) {
    const superName = wordAt(type, Field.SuperName);
    if (superName === NO_SYMBOL || wordAt(type, Field.MemberCount) > MOST_MEMBERS) break;
    type = usize(wordAt(records, superName)) << 2;
    if (type === 0 || wordAt(type, Field.Access) & Access.Interface) break;
    access = declared(type, member);
    if (access !== NOT_DECLARED && (access & (Access.Public | Access.Initializer)) !== Access.Public)
      return NOT_DECLARED;
  }
  return access;
}

/** For which callers a use links, as a value of `Plain`, by the flags of the class and of its member. */
export function plainlyLinks(use: i32, classAccess: i32, memberAccess: i32): i32 {
  const access: i32 = use > Use.New ? memberAccess : Access.Public;
  if (use === Use.New && classAccess & Access.Abstract) return Plain.No;
  if (use > Use.New) {
    if (use === Use.Lambda || access === NOT_DECLARED) return Plain.No;
    if (use >= Use.InvokeVirtual && use >= Use.InvokeInterface !== ((classAccess & Access.Interface) !== 0))
      return Plain.No;
    if (access & Access.Abstract && use !== Use.InvokeVirtual && use !== Use.InvokeInterface) return Plain.No;
    const isStaticUse =
      use === Use.GetStatic || use === Use.PutStatic || use === Use.InvokeStatic || use === Use.InvokeInterfaceStatic;
    if (isStaticUse !== ((access & Access.Static) !== 0)) return Plain.No;
    if ((use === Use.PutField || use === Use.PutStatic) && access & Access.Final) return Plain.No;
  }
  if (classAccess & access & Access.Public) return Plain.ForAll;
  if (classAccess & Access.Public && access & Access.Protected && !(classAccess & Access.Interface))
    return Plain.InSubclass;
  return access & Access.Private ? Plain.InNest : Plain.InPackage;
}

/** Writes a byte of `Plain` for some references. `records` has where each symbol's class is, in words, or zero. */
export function settleReferences(records: usize, results: usize, first: i32, end: i32): void {
  for (let reference = first; reference < end; reference++) {
    const at = reference * REFERENCE_WORDS;
    const record = usize(wordAt(records, references.get(at))) << 2;
    const use = references.get(at + 1) & USE_MASK;
    const access =
      record !== 0 && use > Use.Lambda ? found(records, record, references.get(at + 1) >> USE_BITS, use) : NOT_DECLARED;
    store<u8>(results + reference, record === 0 ? Plain.No : plainlyLinks(use, wordAt(record, Field.Access), access));
  }
}
