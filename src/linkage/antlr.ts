// From ATNDeserializer and RuntimeMetaData of ANTLR 4.5 to 4.13. A generated lexer or parser holds its state machine,
// the ATN, as a string that its static initializer hands to the runtime. Up to 4.9 the string starts with 3 and a
// UUID that the runtime must know; from 4.10 on it starts with 4.
import type { Scope } from '../classpath/scope.js';
import { NOT_DECLARED } from '../formats/class-file/class-info.js';
import { classIn, detailsOf } from '../scan/read-details.js';
import type { Loaded, LoadedFile } from './class-table.js';
import type { Fault } from './fault.js';
import type { GeneratorRuntime } from './generator-runtime.js';

const ATN_PACKAGE = 'v4/runtime/atn';
const [WITH_UUID, WITHOUT_UUID] = [3, 4];
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const RELEASE = /^4\.\d+(\.\d+)*(-\w+)?$/;

export function antlrRuntimesIn({ packages, symbols }: Scope): GeneratorRuntime[] {
  return [...packages.keys()]
    .filter((name) => name.endsWith(ATN_PACKAGE))
    .map((name): GeneratorRuntime => {
      const checker = symbols.of(`${name}/ATNDeserializer`);
      const deserialize = symbols.of(`deserialize.([C)L${name}/ATN;`);
      const atnField = symbols.of(`_ATN.L${name}/ATN;`);
      return {
        checker,
        isGenerated: (info) => info.declared(atnField) !== NOT_DECLARED,
        check: (caller, culprit) => checkGenerated(caller, culprit, checker, deserialize),
      };
    });
}

/** Eight characters, the least significant first, each raised by two. */
function uuidIn(atn: string): string {
  const words = [8, 7, 6, 5, 4, 3, 2, 1].map((at) => ((atn.charCodeAt(at) - 2) & 0xffff).toString(16).padStart(4, '0'));
  return words.join('').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function refusalOf(atn: string, runtimeStrings: readonly string[]): string | undefined {
  const known = runtimeStrings.filter((text) => UUID.test(text)).map((text) => text.toLowerCase());
  const [version, expected] = [atn.charCodeAt(0), known.length > 0 ? WITH_UUID : WITHOUT_UUID];
  if ((version === WITH_UUID) !== (expected === WITH_UUID)) return `version ${version} (expected ${expected}).`;
  return version === WITH_UUID && !known.includes(uuidIn(atn)) ? `UUID ${uuidIn(atn)}` : undefined;
}

/** The fault of a generated class whose ATN this copy of the runtime refuses. */
function checkGenerated(caller: LoadedFile, culprit: Loaded, owner: number, member: number): Fault[] | undefined {
  // Without the method, the reference itself is broken.
  if (culprit.info.declared(member) === NOT_DECLARED) return undefined;
  const [own, theirs] = [detailsOf(caller), detailsOf(classIn(culprit.jar, culprit.name))];
  const atn = own?.constant('_serializedATN') ?? own?.constant('_serializedATNSegment0');
  const unknown = typeof atn === 'string' && atn && theirs && refusalOf(atn, theirs.strings());
  if (!unknown) return undefined;
  const refusal = `Could not deserialize ATN with ${unknown}`;
  // The first argument of its call to RuntimeMetaData.checkVersion.
  const generatedBy = own?.strings().find((text) => RELEASE.test(text));
  return [{ kind: 'other-generator', owner, member, culprit, refusal, generatedBy }];
}
