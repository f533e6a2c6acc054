import type { BreakKind } from '../contract/linkage.js';
import { Access } from '../formats/class-file/layout.js';
import { dotted, memberText } from '../formats/java-names.js';
import { ERROR_OF } from './fault.js';
import { isInterface } from './hierarchy.js';
import type { Break } from './linker.js';

/** The names in a broken reference, with dots. */
export interface Names {
  from: string;
  owner: string;
  name?: string;
  descriptor?: string;
}

/** From these releases on, HotSpot words the error anew. */
const [SOURCE_STYLE_METHODS, FIELD_WITH_OWNER, FINAL_IS_INCOMPATIBLE] = [11, 21, 16];

function messageOf(
  { fault, place }: Break,
  { from, owner, name = '', descriptor = '' }: Names,
  release: number,
): string {
  const { culprit, other, access = 0 } = fault;
  const declarer = dotted(culprit?.name ?? owner);
  const isMethod = descriptor.startsWith('(');
  const method = (type: string): string =>
    release >= SOURCE_STYLE_METHODS ? `'${memberText(`${type}.${name}`, descriptor)}'` : `${type}.${name}${descriptor}`;
  const member = (type: string): string => (isMethod ? `method ${method(type)}` : `field ${type}.${name}`);
  const isOnInterface = culprit !== undefined && isInterface(culprit);
  const visibility = access & Access.private ? 'private ' : access & Access.protected ? 'protected ' : '';
  const unimplemented = (receiver: string): string =>
    `Receiver class ${receiver} does not define or inherit an implementation of the resolved method ` +
    `'abstract ${memberText(name, descriptor)}' of ${isOnInterface ? 'interface' : 'abstract class'} ${declarer}.`;
  const messages: Record<Exclude<BreakKind, 'missing-class'>, () => string> = {
    'missing-method': () => method(owner),
    'missing-field': () =>
      release >= FIELD_WITH_OWNER
        ? `Class ${owner} does not have member field '${memberText(name, descriptor)}'`
        : name,
    'expected-class': () => `Found interface ${owner}, but class was expected`,
    'expected-interface': () => `Found class ${owner}, but interface was expected`,
    'expected-static': () => `Expected static ${member(owner)}`,
    'expected-instance': () => `${isMethod ? 'Expecting' : 'Expected'} non-static ${member(owner)}`,
    'inaccessible-class': () =>
      place === 'supertype'
        ? `class ${from} cannot access its ${isOnInterface ? 'superinterface' : 'superclass'} ${owner}`
        : `failed to access class ${owner} from class ${from}`,
    'inaccessible-member': () => `class ${from} tried to access ${visibility}${member(declarer)}`,
    'final-field': () =>
      `Update to ${access & Access.static ? 'static' : 'non-static'} final field ${owner}.${name} attempted from a different class (${from}) than the field's declaring class`,
    'abstract-instantiation': () => owner,
    'abstract-call': () => method(declarer),
    'lambda-mismatch': () =>
      `Receiver class ${from}$$Lambda does not define or inherit an implementation of the resolved method of interface ${owner}.`,
    'extends-interface': () => `class ${from} has interface ${owner} as super class`,
    'implements-class': () => `class ${from} can not implement ${owner}, because it is not an interface`,
    'extends-final': () => `class ${from} cannot inherit from final class ${owner}`,
    'extends-sealed': () =>
      `class ${from} cannot ${isOnInterface ? 'implement sealed interface' : 'inherit from sealed class'} ${owner}`,
    'overrides-final': () => `class ${from} overrides final method ${owner}.${name}${descriptor}`,
    'unimplemented-method': () => unimplemented(from),
    'conflicting-defaults': () => `Conflicting default methods: ${culprit?.name}.${name} ${other?.name}.${name}`,
    'circular-hierarchy': () => from.replaceAll('.', '/'),
  };
  return messages[fault.kind as keyof typeof messages]();
}

/** What HotSpot throws, without the notes on modules and loaders that it appends. */
export function jvmError(broken: Break, names: Names, release: number): string {
  const { kind } = broken.fault;
  if (kind === 'missing-class') return `${ERROR_OF[kind]}: ${names.owner.replaceAll('.', '/')}`;
  const isVerifyError = release < FINAL_IS_INCOMPATIBLE && (kind === 'extends-final' || kind === 'overrides-final');
  return `${isVerifyError ? 'VerifyError' : ERROR_OF[kind]}: ${messageOf(broken, names, release)}`;
}
