import { ClassInfo } from '../formats/class-file/class-info.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import { Field, NO_SYMBOL, RECORD_HEADER } from '../kernel/layout.js';
import { smallArray } from '../support/small-arrays.js';
import type { ClassFact } from './platform-data.js';

/** Lays a JDK class out as the class parser would. Undefined if the facts hold no header. */
export function classFromFacts(
  name: string,
  facts: ClassFact[],
  majorVersion: number,
  symbols: Symbols,
): ClassInfo | undefined {
  const header = facts.find((fact) => fact.kind === 'c');
  if (!header) return undefined;
  const [superName, interfaceList, permittedList] = header.values.split(' ');
  const interfaces = interfaceList ? interfaceList.split(',') : [];
  const permitted = permittedList ? permittedList.split(',') : [];
  const memberFacts = facts
    .filter((fact) => fact.kind === 'm')
    .map(({ access, values }) => ({ access, members: symbols.allOf(values) }));
  const memberCount = memberFacts.reduce((count, fact) => count + fact.members.length, 0);

  const words = smallArray(RECORD_HEADER + interfaces.length + permitted.length + 3 * memberCount);
  words[Field.Name] = symbols.of(name);
  words[Field.SuperName] = superName ? symbols.of(superName) : NO_SYMBOL;
  words[Field.NestHost] = NO_SYMBOL;
  words[Field.Access] = header.access;
  words[Field.Version] = majorVersion;
  words[Field.InterfaceCount] = interfaces.length;
  words[Field.PermittedCount] = permitted.length;
  words[Field.MemberCount] = memberCount;
  let at = RECORD_HEADER;
  for (const type of interfaces.concat(permitted)) words[at++] = symbols.of(type);
  for (const { access, members } of memberFacts) {
    for (const member of members) {
      words[at++] = member;
      words[at++] = access;
    }
  }
  return new ClassInfo(symbols.store, symbols.store.keep(words));
}
