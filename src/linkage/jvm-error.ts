import type { BreakKind } from '../contract/linkage.js';
import { dotted, memberText, packageOf, slashed } from '../formats/java-names.js';
import { Access, Use } from '../kernel/layout.js';
import { ERROR_OF } from './fault.js';
import { isInterface } from './hierarchy.js';
import type { Break } from './linker.js';
import { isStaticUse } from './references.js';

/** The names in a broken reference, with dots. */
export interface Names {
  from: string;
  owner: string;
  name?: string;
  descriptor?: string;
}

/** From these releases on, HotSpot words the error anew. */
const [DETAILED_MESSAGES, LENIENT_NESTS, FINAL_IS_INCOMPATIBLE, FIELD_WITH_OWNER] = [11, 15, 16, 21];
/** Java 25 has these wordings and 17 does not. */
const [SEALED_WITH_REASON, STUBS_AMONG_DEFAULTS] = [25, 25];

function sealedMessage({ caller, fault: { culprit } }: Break, { from, owner }: Names, release: number): string {
  if (release < SEALED_WITH_REASON) {
    const onInterface = `${isInterface(caller) ? 'extend' : 'implement'} sealed interface`;
    return `class ${from} cannot ${culprit && isInterface(culprit) ? onInterface : 'inherit from sealed class'} ${owner}`;
  }
  const [own, sealed] = [dotted(caller.packageName), dotted(culprit?.packageName ?? '')];
  return caller.info.access & Access.Public || own === sealed
    ? `Failed listed permitted subclass check: class ${from} is not a permitted subclass of ${owner}`
    : `Failed same package check: non-public subclass ${from} is in package '${own}', and sealed class ${owner} is in package '${sealed}'`;
}

/** Where Java 8 words it otherwise. */
function terseMessageOf({ fault, place }: Break, names: Names): string | undefined {
  const { from, owner, name = '', descriptor = '' } = names;
  const { culprit, isStubbed, wanted } = fault;
  const declarer = dotted(culprit?.name ?? owner);
  const isOnInterface = culprit !== undefined && isInterface(culprit);
  const isMethod = descriptor.startsWith('(');
  const method = (type: string): string => `${type}.${name}${descriptor}`;
  switch (fault.kind) {
    case 'inaccessible-class':
      return place === 'supertype'
        ? `class ${from} cannot access its ${isOnInterface ? 'superinterface' : 'superclass'} ${owner}`
        : `tried to access class ${owner} from class ${from}`;
    case 'inaccessible-member':
      return `tried to access ${isMethod ? `method ${method(declarer)}` : `field ${declarer}.${name}`} from class ${from}`;
    case 'final-field':
      return '';
    case 'abstract-call':
      return method(owner);
    case 'lambda-mismatch':
      return `${from}$$Lambda.${wanted?.name}${wanted?.descriptor}`;
    case 'implements-class':
      return 'Implementing class';
    case 'overrides-final':
      return `class ${from} overrides final method ${name}.${descriptor}`;
    case 'unimplemented-method':
      return isStubbed ? `Method ${method(slashed(from))} is abstract` : method(isOnInterface ? from : declarer);
    default:
      return undefined;
  }
}

function messageOf(broken: Break, names: Names, release: number): string {
  const { from, owner, name = '', descriptor = '' } = names;
  const {
    kind,
    culprit,
    other,
    access = 0,
    use = Use.Class,
    isInSuperclass,
    isStubbed,
    wanted,
    closedModule,
    refusal,
  } = broken.fault;
  if (kind === 'missing-class') return slashed(owner);
  const declarer = dotted((broken.fault.disowned ? other : culprit)?.name ?? owner);
  const isMethod = descriptor.startsWith('(');
  const signature = (text: string): string =>
    release >= DETAILED_MESSAGES ? `'${memberText(text, descriptor)}'` : `${text}${descriptor}`;
  const method = (type: string): string => signature(`${type}.${name}`);
  const member = (fieldOwner: string): string =>
    isMethod ? `method ${method(release >= DETAILED_MESSAGES ? declarer : owner)}` : `field ${fieldOwner}.${name}`;
  const isOnInterface = culprit !== undefined && isInterface(culprit);
  const isAbstract = culprit !== undefined && (culprit.info.access & Access.Abstract) !== 0;
  const modifiers = (['Abstract', 'Protected', 'Private'] as const).map((each) =>
    access & Access[each] ? `${each.toLowerCase()} ` : '',
  );
  const unimplemented = (receiver: string, lacking = { name, descriptor }): string =>
    `Receiver class ${receiver} does not define or inherit an implementation of the resolved method ` +
    `'abstract ${memberText(lacking.name, lacking.descriptor)}' of ${isOnInterface ? 'interface' : 'abstract class'} ${declarer}.`;
  const messages: Record<Exclude<BreakKind, 'missing-class'>, () => string> = {
    'missing-method': () => (isInSuperclass ? `${owner}: method ${signature(name)} not found` : method(owner)),
    'missing-field': () =>
      release >= FIELD_WITH_OWNER
        ? `Class ${owner} does not have member field '${memberText(name, descriptor)}'`
        : name,
    'expected-class': () =>
      use === Use.InvokeVirtual
        ? `Found interface ${owner}, but class was expected`
        : `Method ${method(owner)} must be InterfaceMethodref constant`,
    'expected-interface': () =>
      isStaticUse(use)
        ? `Method ${method(owner)} must be Methodref constant`
        : `Found class ${owner}, but interface was expected`,
    'expected-static': () => `Expected static ${member(owner)}`,
    'expected-instance': () =>
      isMethod && isOnInterface
        ? `Expected instance not static ${member(owner)}`
        : `${isMethod ? 'Expecting' : 'Expected'} non-static ${member(owner)}`,
    'inaccessible-class': () => {
      if (closedModule)
        return `class ${from} cannot access class ${owner} because module ${closedModule} does not export ${dotted(packageOf(slashed(owner)))} to unnamed module`;
      return broken.place === 'supertype'
        ? `class ${from} cannot access its ${isOnInterface ? 'superinterface' : `${isAbstract ? 'abstract ' : ''}superclass`} ${owner}`
        : `failed to access class ${owner} from class ${from}`;
    },
    'inaccessible-member': () => `class ${from} tried to access ${modifiers.join('')}${member(declarer)}`,
    'final-field': () =>
      `Update to ${access & Access.Static ? 'static' : 'non-static'} final field ${owner}.${name} attempted from a different class (${from}) than the field's declaring class`,
    'abstract-instantiation': () => owner,
    'abstract-call': () => method(declarer),
    'lambda-mismatch': () => unimplemented(`${from}$$Lambda`, wanted),
    'extends-interface': () => `class ${from} has interface ${owner} as super class`,
    'implements-class': () => `class ${from} can not implement ${owner}, because it is not an interface`,
    'extends-final': () =>
      release < FINAL_IS_INCOMPATIBLE
        ? 'Cannot inherit from final class'
        : `class ${from} cannot inherit from final class ${owner}`,
    'extends-sealed': () => sealedMessage(broken, names, release),
    'overrides-final': () => `class ${from} overrides final method ${owner}.${name}${descriptor}`,
    'unimplemented-method': () =>
      isStubbed && release >= STUBS_AMONG_DEFAULTS
        ? `Method ${slashed(from)}.${name}${descriptor} is abstract`
        : unimplemented(from),
    'conflicting-defaults': () => `Conflicting default methods: ${culprit?.name}.${name} ${other?.name}.${name}`,
    'circular-hierarchy': () => slashed(from),
    // The first line depends on the instruction. This is the commonest, and the reason that HotSpot gives below it.
    'not-a-subtype': () =>
      `Bad type on operand stack: Type '${slashed(declarer)}' is not assignable to '${slashed(owner)}'`,
    'inaccessible-implementation': () => method(from),
    'other-generator': () => refusal ?? '',
    'closed-member': () =>
      `Unable to make ${name ? `${owner}.${name}` : `the members of ${owner}`} accessible: module ${closedModule} does not "opens ${dotted(packageOf(slashed(owner)))}" to unnamed module`,
    'hidden-field': () => name,
    'unsupported-call': () => `${owner}.${name}`,
    'loader-cast': () => `the system class loader cannot be cast to class ${owner}`,
    'old-class-reader': () => refusal ?? '',
    'ignored-annotation': () => owner,
    'no-script-engine': () => 'ScriptEngineManager finds no JavaScript engine',
  };
  return messages[kind]();
}

/**
 * What HotSpot throws, without the notes on modules and loaders that it adds. Java 8 wraps what a method reference
 * throws in a BootstrapMethodError, and this is then its cause.
 */
export function jvmError(broken: Break, names: Names, release: number): string {
  const { kind, use, culprit, disowned } = broken.fault;
  const isTerse = release < DETAILED_MESSAGES;
  if (kind === 'ignored-annotation') return `No error, but @${names.owner} is ignored`;
  if (broken.place === 'annotation') return `ClassNotFoundException: ${names.owner}`;
  if (use === Use.Lambda)
    return `BootstrapMethodError: ${isTerse ? 'call site' : 'bootstrap method'} initialization exception`;
  if (culprit && disowned && release < LENIENT_NESTS)
    return `IncompatibleClassChangeError: Type ${dotted(disowned.name)} is not a nest member of ${dotted(culprit.name)}: current type is not listed as a nest member`;
  const isVerifyError = release < FINAL_IS_INCOMPATIBLE && (kind === 'extends-final' || kind === 'overrides-final');
  const error = isVerifyError ? 'VerifyError' : ERROR_OF[kind];
  const message = (isTerse ? terseMessageOf(broken, names) : undefined) ?? messageOf(broken, names, release);
  return message ? `${error}: ${message}` : error;
}
