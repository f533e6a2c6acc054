// Nearly every reference is to a class, or to a concrete member that the class itself declares. This settles those.
import { Access, Field, Plain, RECORD_HEADER, REFERENCE_WORDS, Use } from '../layout';
import { wordAt } from './heap';
import { references } from './references';

const NOT_DECLARED = -1;

function declared(record: usize, member: i32): i32 {
  const first = RECORD_HEADER + wordAt(record, Field.InterfaceCount) + wordAt(record, Field.PermittedCount);
  const end = first + 2 * wordAt(record, Field.MemberCount);
  for (let at = first; at < end; at += 2) if (wordAt(record, at) === member) return wordAt(record, at + 1);
  return NOT_DECLARED;
}

/** For which callers the reference links to the class with this record, as a value of `Plain`. */
export function plainlyLinks(reference: i32, record: usize): i32 {
  const use = references.get(reference * REFERENCE_WORDS + 2);
  const classAccess = wordAt(record, Field.Access);
  let access: i32 = Access.Public;
  if (use === Use.New && classAccess & Access.Abstract) return Plain.No;
  if (use > Use.New) {
    if (use === Use.Lambda || use >= Use.InvokeInterface || classAccess & Access.Interface) return Plain.No;
    access = declared(record, references.get(reference * REFERENCE_WORDS + 1));
    if (access === NOT_DECLARED || access & Access.Abstract) return Plain.No;
    const isStaticUse = use === Use.GetStatic || use === Use.PutStatic || use === Use.InvokeStatic;
    if (isStaticUse !== ((access & Access.Static) !== 0)) return Plain.No;
    if ((use === Use.PutField || use === Use.PutStatic) && access & Access.Final) return Plain.No;
  }
  if (classAccess & access & Access.Public) return Plain.ForAll;
  return access & Access.Private ? Plain.InNest : Plain.InPackage;
}

/** Writes a byte of `Plain` for every reference. `records` has where each symbol's class is, in words, or zero. */
export function settleReferences(records: usize, results: usize): void {
  for (let reference = 0; reference * REFERENCE_WORDS < references.length; reference++) {
    const record = usize(wordAt(records, references.get(reference * REFERENCE_WORDS))) << 2;
    store<u8>(results + reference, record === 0 ? Plain.No : plainlyLinks(reference, record));
  }
}
