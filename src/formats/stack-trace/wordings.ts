/** What HotSpot's messages name, in the wordings of Java 8 to 25. */
import { getOrCreate } from '../../support/collections.js';
import { dotted, typesOf } from '../java-names.js';

/** Class and package names have dots. */
export interface MessageSubject {
  /** The class that the message is about; for a provider error, the service if the message names it. */
  owner?: string;
  member?: string;
  /** As Java source spells them. Absent for a field. */
  parameters?: string[];
  /** A second class: the accessor, the receiver, the subclass, the provider. */
  other?: string;
  packageName?: string;
  /** The class exists, but its static initializer threw earlier. */
  initializerFailed?: boolean;
}

const WORD = String.raw`[\p{L}\p{N}_$]+`;
const NAME = `${WORD}(?:[./]${WORD})*`;
const PLACEHOLDERS: Readonly<Record<string, string>> = {
  OWNER: `(?<owner>${NAME})`,
  OTHER: `(?<other>${NAME})`,
  PACKAGE: `(?<packageName>${NAME})`,
  MEMBER: String.raw`(?<member>[\p{L}\p{N}_$<>-]+)`,
  SOURCE: String.raw`\((?<source>[^()]*)\)`,
  DESCRIPTOR: String.raw`(?<descriptor>\([^()\s]*\)\[*[A-Z])`,
  KIND: '(?:abstract class|class|interface)',
};

const MEMBERS = [
  String.raw`'(?:[^\s']+ )+(?:OWNER\.)?MEMBERSOURCE'`,
  String.raw`(?:^| )(?:OWNER\.)?MEMBER\.?DESCRIPTOR`,
  String.raw`^(?:\S+ )?OWNER\.MEMBERSOURCE$`,
  String.raw` field OWNER\.MEMBER(?: |$)`,
];
const INHERITANCE = [
  'class OTHER (?:has interface|can ?not implement(?: sealed interface)?|can ?not extend(?: sealed interface)?) OWNER',
  'class OTHER cannot inherit from (?:final|sealed) class OWNER',
  'class OTHER overrides final method',
  'non-public subclass OTHER is in .* sealed class OWNER',
  'class OTHER is not (?:a permitted|listed in the permitted) .*?(?:of|class|interface) OWNER$',
];
const PROVIDERS = ['^Provider for (?:class )?OWNER', '^Provider OWNER'];

/** For each field, the first wording that has it wins. */
const WORDINGS: Readonly<Record<string, string[]>> = {
  NoSuchMethodError: [...MEMBERS, '^OWNER: method '],
  NoSuchFieldError: [
    String.raw`^Class OWNER does not have member field '\S+ MEMBER'`,
    String.raw`^(?:OWNER\.)?MEMBER(?: |$)`,
  ],
  NoClassDefFoundError: [
    '^(?<initializerFailed>Could not initialize) class OWNER',
    String.raw`^\[*LOWNER;`,
    String.raw`^OWNER(?: \(wrong name: OTHER)?`,
  ],
  ClassNotFoundException: ['^OWNER$', String.raw`^\[+LOWNER;`, `(?:^|[ "'[])(?=${WORD}[./]${WORD})OWNER`],
  AbstractMethodError: [' of KIND OWNER', '^Receiver class OTHER', ...MEMBERS],
  IncompatibleClassChangeError: [
    '^Found KIND OWNER, but',
    '^Inconsistent constant pool data in classfile for class OWNER',
    '^Class OTHER does not implement the requested interface OWNER',
    String.raw`^Conflicting default methods: OWNER\.MEMBER OTHER\.`,
    ...INHERITANCE,
    ...MEMBERS,
  ],
  IllegalAccessError: [
    ' to access class OWNER',
    String.raw` from (?:class |a different class \()OTHER`,
    'class OTHER tried to access',
    'class OTHER cannot access its (?:abstract )?super(?:class|interface) OWNER',
    String.raw`class OTHER \([^()]*\) cannot access class OWNER`,
    ' does not export PACKAGE',
    ...MEMBERS,
  ],
  InaccessibleObjectException: ['does not "(?:opens|exports) PACKAGE"'],
  LambdaConversionException: ['^(?:Functional interface )?OWNER is not an interface'],
  InstantiationError: ['^OWNER'],
  VerifyError: [
    String.raw`Type '\[*OWNER' [^']*is not assignable to '\[*OTHER'`,
    String.raw`^\(class: OWNER, method: MEMBER signature: DESCRIPTOR`,
    String.raw`Location: OWNER\.`,
    ...INHERITANCE,
    String.raw`overrides final method (?:OWNER\.)?MEMBER\.?DESCRIPTOR`,
  ],
  LinkageError: [
    'Class objects for (?:the )?type OWNER',
    'different type with name "OWNER"',
    'wants to load KIND OWNER',
    'duplicate KIND definition for (?:name: ")?OWNER',
  ],
  UnsupportedClassVersionError: ['^Preview features are not enabled for OWNER', '^OWNER (?:has been|:|\\(class file)'],
  ClassFormatError: [' in class (?:file )?OWNER'],
  ClassCircularityError: ['^OWNER'],
  SecurityException: [
    "^sealing violation: (?:can't seal )?package PACKAGE",
    '^Prohibited package name: PACKAGE',
    String.raw`^class "(?<owner>(?:PACKAGE\.)?${WORD})"'s signer`,
    String.raw`(?: for| entry) OWNER\.class$`,
  ],
  ServiceConfigurationError: ['^OWNER: ', ': (?:Provider )?OTHER (?:not found|not a subtype|could not be|Unable to)'],
  FactoryConfigurationError: PROVIDERS,
  TransformerFactoryConfigurationError: PROVIDERS,
  SchemaFactoryConfigurationError: PROVIDERS,
  DatatypeConfigurationException: PROVIDERS,
  XPathFactoryConfigurationException: PROVIDERS,
  FindException: [],
  InvalidModuleDescriptorException: ['^Provider class OWNER', '^Package PACKAGE'],
  ResolutionException: ['(?:exports?|contains) package PACKAGE'],
  LayerInstantiationException: ['^Package PACKAGE'],
  ClassCastException: ['^(?:class )?OTHER cannot be cast to (?:class )?OWNER', '^Cannot cast OTHER to OWNER'],
};

const PLACEHOLDER = new RegExp(Object.keys(PLACEHOLDERS).join('|'), 'g');
const compiled = new Map<string, RegExp>();

function patternOf(wording: string): RegExp {
  return getOrCreate(
    compiled,
    wording,
    () =>
      new RegExp(
        wording.replace(PLACEHOLDER, (key) => PLACEHOLDERS[key]),
        'u',
      ),
  );
}

/** Whether a conflict between jars can cause a throwable of this simple name. */
export function isConflictError(type: string): boolean {
  return Object.hasOwn(WORDINGS, type);
}

export function subjectOf(type: string, message: string): MessageSubject {
  const found: Record<string, string | undefined> = {};
  for (const wording of isConflictError(type) ? WORDINGS[type] : []) {
    for (const [field, text] of Object.entries(patternOf(wording).exec(message)?.groups ?? {})) found[field] ??= text;
  }
  const subject: MessageSubject = {};
  for (const field of ['owner', 'other', 'packageName'] as const) {
    if (found[field]) subject[field] = dotted(found[field]);
  }
  if (found.member) subject.member = found.member;
  if (found.source !== undefined) subject.parameters = found.source.match(/[^,\s]+/g) ?? [];
  else if (found.descriptor) subject.parameters = typesOf(found.descriptor.slice(0, found.descriptor.indexOf(')')));
  if (found.initializerFailed) subject.initializerFailed = true;
  return subject;
}
