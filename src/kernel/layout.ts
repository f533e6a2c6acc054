// How the kernel lays out what it hands over. Both compilers read this file, so it holds only what both languages have.

export const NO_SYMBOL = -1;

export enum Access {
  Public = 0x1,
  Private = 0x2,
  Protected = 0x4,
  Static = 0x8,
  Final = 0x10,
  Synchronized = 0x20,
  Bridge = 0x40,
  Varargs = 0x80,
  Native = 0x100,
  Interface = 0x200,
  Abstract = 0x400,
  Synthetic = 0x1000,
  Annotation = 0x2000,
  /** Ours, above the class file's sixteen bits: the member is a method. */
  Method = 0x10000,
  /** Ours: the member is `<init>` or `<clinit>`. */
  Initializer = 0x20000,
}

/** How code uses a class or a member. */
export enum Use {
  Class = 0,
  New = 1,
  /** The member is the method that the lambda implements. */
  Lambda = 2,
  GetField = 3,
  PutField = 4,
  GetStatic = 5,
  PutStatic = 6,
  InvokeVirtual = 7,
  InvokeSpecial = 8,
  InvokeStatic = 9,
  InvokeInterface = 10,
  InvokeInterfaceSpecial = 11,
  InvokeInterfaceStatic = 12,
}
export const USE_BITS = 4;
export const USE_MASK = 0xf;

/** Words per reference: its owner, and its member above its use. A member's symbol is `name.descriptor`. */
export const REFERENCE_WORDS = 2;

/** Words before a symbol's text: its number, and its length in bytes. */
export const SYMBOL_HEADER = 2;

/** The errors that a `catch` around a reference handles. */
export enum Guard {
  NoClassDefFoundError = 0x1,
  NoSuchMethodError = 0x2,
  NoSuchFieldError = 0x4,
  IllegalAccessError = 0x8,
  InstantiationError = 0x10,
  AbstractMethodError = 0x20,
  IncompatibleClassChangeError = 0x40,
}
export const ALL_GUARDS = 0x7f;
export const IN_STATIC_INITIALIZER = 0x80;

/** Sites, steps, notes and mentions each have a number above these bits, and flags in them. */
export const FLAG_BITS = 8;

/**
 * The fixed words of a class record. These lists follow them:
 * - interfaces, and permitted subclasses;
 * - members, in pairs of symbol and access flags;
 * - sites: each reference that the class's code resolves, with its guards;
 * - notes, one for each member: where its steps end, with flags of `Note`;
 * - mentions: each class that it names, once, with flags of `Mention`;
 * - assignments, in pairs: the class of a value, and another class as which code uses that value;
 * - steps: what each method's instructions name, in their order.
 */
export enum Field {
  Name = 0,
  SuperName = 1,
  NestHost = 2,
  Access = 3,
  Version = 4,
  InterfaceCount = 5,
  PermittedCount = 6,
  MemberCount = 7,
  SiteCount = 8,
  MentionCount = 9,
  AssignmentWords = 10,
  StepCount = 11,
}
export const RECORD_HEADER = 12;

/** Where one class names another. */
export enum Mention {
  Supertype = 0x1,
  Code = 0x2,
  /** In code, under a catch of NoClassDefFoundError. */
  Probe = 0x4,
  /** In the descriptor or the `throws` clause of one of its members. */
  Signature = 0x8,
  Assignment = 0x10,
  ClassAnnotation = 0x20,
  MemberAnnotation = 0x40,
  AnnotationValue = 0x80,
}

export const ANY_WAY = 0xff;

export enum Note {
  HasCode = 0x1,
  HasBranch = 0x2,
  /** It catches a linkage error, or has what a test for a member takes: a string, a class literal and a choice. */
  MayProbe = 0x4,
  Annotated = 0x8,
  CatchesLinkage = 0x10,
  /** It has an instruction that returns, or one that throws. */
  Returns = 0x20,
  Throws = 0x40,
}

/** Each instruction that names a constant is one step. The number is a reference for `Member`, and else a symbol. */
export enum Step {
  Nothing = 0,
  Member = 1,
  /** A string with a dot and no space, which may name a class, a file or a property. */
  Text = 2,
  Loaded = 3,
  Created = 4,
  Literal = 5,
  /** A class in a descriptor that a call site resolves. */
  Resolved = 6,
  /** The interface of a lambda. */
  Lambda = 7,
}
export const STEP_KIND = 0x7;

export enum StepFlag {
  /** Some run passes over the instruction on its way to a return. A cast of null loads nothing, so casts count too. */
  Skippable = 0x8,
  /** One more part of the `invokedynamic` before it. */
  InCallSite = 0x10,
  /** What it reads or calls may give a flag, a number or an object that the class path fixes. */
  MayBeKnown = 0x20,
  /** The next instruction tests for null. */
  NullTested = 0x40,
  /** It calls, creates, initializes or holds a literal of a class that is not under java/. */
  MayRunJarCode = 0x80,
}

/** For which callers a reference links with no more ado. */
export enum Plain {
  No = 0,
  ForAll = 1,
  InPackage = 2,
  InNest = 3,
  /** In the package, and in a class that extends the owner. */
  InSubclass = 4,
}

/** Why the kernel gives up on a class. rejections.ts has the words. */
export enum Rejection {
  DamagedData = 0,
  WrongSize = 1,
  NotAClass = 2,
  CutShort = 3,
  ExtraBytes = 4,
  UnknownTag = 5,
  WrongConstant = 6,
  MissingConstant = 7,
  NamesNoClass = 8,
  NoBootstrap = 9,
  UnknownHandle = 10,
  LongMethod = 11,
  BrokenInstruction = 12,
  DeepConstants = 13,
  TooManySteps = 14,
  IllegalText = 15,
  WrongCodeLength = 16,
  HandlerOutOfRange = 17,
  IllegalDescriptor = 18,
}
