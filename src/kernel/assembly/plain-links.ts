// Nearly every reference is to a class, or to a concrete member that the class itself declares. This settles those.
import { Access, Field, Plain, RECORD_HEADER, REFERENCE_WORDS, Use } from '../layout';
import { wordAt } from './heap';
import { references } from './references';

const NOT_DECLARED = -1;
/** Members are searched one by one. Past this many, that is left to TypeScript, which indexes them. */
const MOST_MEMBERS = 512;

function declared(record: usize, member: i32): i32 {
  const count = wordAt(record, Field.MemberCount);
  if (count > MOST_MEMBERS) return NOT_DECLARED;
  const first = RECORD_HEADER + wordAt(record, Field.InterfaceCount) + wordAt(record, Field.PermittedCount);
  for (let at = first; at < first + 2 * count; at += 2)
    if (wordAt(record, at) === member) return wordAt(record, at + 1);
  return NOT_DECLARED;
}

/** For which callers a use links, as a value of `Plain`, by the flags of the class and of the member that it declares. */
export function plainlyLinks(use: i32, classAccess: i32, memberAccess: i32): i32 {
  const access: i32 = use > Use.New ? memberAccess : Access.Public;
  if (use === Use.New && classAccess & Access.Abstract) return Plain.No;
  if (use > Use.New) {
    if (use === Use.Lambda || use >= Use.InvokeInterface || classAccess & Access.Interface) return Plain.No;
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
  for (let at = 0; at < references.length; at += REFERENCE_WORDS) {
    const record = usize(wordAt(records, references.get(at))) << 2;
    const use = references.get(at + 2);
    const access = record !== 0 && use > Use.Lambda ? declared(record, references.get(at + 1)) : NOT_DECLARED;
    store<u8>(results++, record === 0 ? Plain.No : plainlyLinks(use, wordAt(record, Field.Access), access));
  }
}
