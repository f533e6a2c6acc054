// The current class's own members, by the constants that name them. Looking one up needs no hashing of text.
import { Access } from '../layout';
import { constantCount, MOST_CONSTANTS } from './constant-pool';
import { setWord, wordAt } from './heap';
import { List, NO_LIST } from './list';

const NONE = -1;

const latestByName = memory.data(MOST_CONSTANTS << 2);
/** Per member: its descriptor, its access flags, and the previous member of that name. */
let members = NO_LIST;

export function startOwnMembers(): void {
  members = List.create();
}

export function forgetOwnMembers(): void {
  members.length = 0;
  memory.fill(latestByName, 0xff, constantCount << 2);
}

export function addOwnMember(name: i32, descriptor: i32, access: i32): void {
  const at = members.length;
  members.push(descriptor);
  members.push(access);
  members.push(wordAt(latestByName, name));
  setWord(latestByName, name, at);
}

export function isOwnAndConcrete(name: i32, descriptor: i32): bool {
  for (let at = name < constantCount ? wordAt(latestByName, name) : NONE; at !== NONE; at = members.get(at + 2)) {
    if (members.get(at) === descriptor) return !(members.get(at + 1) & Access.Abstract);
  }
  return false;
}
