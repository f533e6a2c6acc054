/** How parsed classes are laid out in typed arrays, which threads hand over without copying. */

export const NO_SYMBOL = -1;

export const Access = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  synchronized: 0x20,
  bridge: 0x40,
  varargs: 0x80,
  native: 0x100,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  /** Ours, above the class file's sixteen bits: the member is a method. */
  method: 0x10000,
  /** Ours: the member is `<init>` or `<clinit>`. */
  initializer: 0x20000,
} as const;

/** How code uses a class or a member. */
export const Use = {
  class: 0,
  new: 1,
  /** The member is the method that the lambda implements. */
  lambda: 2,
  getField: 3,
  putField: 4,
  getStatic: 5,
  putStatic: 6,
  invokeVirtual: 7,
  invokeSpecial: 8,
  invokeStatic: 9,
  invokeInterface: 10,
  invokeInterfaceSpecial: 11,
  invokeInterfaceStatic: 12,
} as const;
export const USE_BITS = 4;

/** The errors that a `catch` around a reference handles. */
export const Guard = {
  NoClassDefFoundError: 0x1,
  NoSuchMethodError: 0x2,
  NoSuchFieldError: 0x4,
  IllegalAccessError: 0x8,
  InstantiationError: 0x10,
  AbstractMethodError: 0x20,
  IncompatibleClassChangeError: 0x40,
} as const;
export const ALL_GUARDS = 0x7f;
export const IN_STATIC_INITIALIZER = 0x80;
/** A site is one class's use of a reference: the reference's index above these bits, and the flags in them. */
export const SITE_FLAG_BITS = 8;

/** The fixed words of a class record. Interfaces, permitted subclasses, members and sites follow, in that order. */
export const Field = {
  name: 0,
  superName: 1,
  nestHost: 2,
  access: 3,
  version: 4,
  interfaceCount: 5,
  permittedCount: 6,
  memberCount: 7,
  siteCount: 8,
} as const;
export const RECORD_HEADER = 9;

/** Words per symbol: both halves of its hash, and where its text ends. */
export const SYMBOL_WORDS = 3;
/** Words per reference: owner, member, use. */
export const REFERENCE_WORDS = 3;

/** Symbols are numbered within the batch. A member's symbol is `name.descriptor`; no name can hold a dot. */
export interface ClassBatch {
  symbols: Int32Array<ArrayBuffer>;
  text: Uint8Array<ArrayBuffer>;
  references: Int32Array<ArrayBuffer>;
  records: Int32Array<ArrayBuffer>;
}
