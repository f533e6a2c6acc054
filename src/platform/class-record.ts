import { ClassInfo } from '../formats/class-file/class-info.js';
import { Field, NO_SYMBOL, RECORD_HEADER } from '../formats/class-file/layout.js';
import type { Symbols } from '../formats/class-file/symbols.js';
import type { ClassFact } from './platform-data.js';

const NO_REFERENCES = new Int32Array(0);

/** Lays a JDK class out as the class parser would. Undefined if the facts hold no header. */
export function classFromFacts(
  name: string,
  facts: ClassFact[],
  majorVersion: number,
  symbols: Symbols,
): ClassInfo | undefined {
  const header = facts.find((fact) => fact.kind === 'c');
  if (!header) return undefined;
  const [superName, interfaceList, permittedList] = header.values;
  const interfaces = interfaceList ? interfaceList.split(',') : [];
  const permitted = permittedList ? permittedList.split(',') : [];
  const memberFacts = facts.filter((fact) => fact.kind === 'm');
  const memberCount = memberFacts.reduce((count, fact) => count + fact.values.length, 0);

  const words = new Int32Array(RECORD_HEADER + interfaces.length + permitted.length + 2 * memberCount);
  words[Field.name] = symbols.of(name);
  words[Field.superName] = superName ? symbols.of(superName) : NO_SYMBOL;
  words[Field.nestHost] = NO_SYMBOL;
  words[Field.access] = header.access;
  words[Field.version] = majorVersion;
  words[Field.interfaceCount] = interfaces.length;
  words[Field.permittedCount] = permitted.length;
  words[Field.memberCount] = memberCount;
  let at = RECORD_HEADER;
  for (const type of interfaces.concat(permitted)) words[at++] = symbols.of(type);
  for (const { access, values } of memberFacts) {
    for (const member of values) {
      words[at++] = symbols.of(member);
      words[at++] = access;
    }
  }
  return new ClassInfo(words, 0, NO_REFERENCES);
}
