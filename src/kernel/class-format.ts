// Facts from JVMS chapters 4 and 6. Both compilers read this file, so it holds only what both languages have.

export enum Tag {
  Utf8 = 1,
  Integer = 3,
  Long = 5,
  Double = 6,
  Class = 7,
  String = 8,
  Field = 9,
  Method = 10,
  InterfaceMethod = 11,
  NameAndType = 12,
  MethodHandle = 15,
  MethodType = 16,
  Dynamic = 17,
  InvokeDynamic = 18,
  Module = 19,
  Package = 20,
}

export enum Op {
  Ldc = 18,
  LdcWide = 19,
  Iload = 21,
  Iload0 = 26,
  Aaload = 50,
  Istore = 54,
  Istore0 = 59,
  Dup = 89,
  Swap = 95,
  Iinc = 132,
  IfEqual = 153,
  IfIntsEqual = 159,
  IfSame = 165,
  Goto = 167,
  Jsr = 168,
  TableSwitch = 170,
  LookupSwitch = 171,
  Ireturn = 172,
  Areturn = 176,
  Return = 177,
  GetStatic = 178,
  PutStatic = 179,
  GetField = 180,
  PutField = 181,
  InvokeVirtual = 182,
  InvokeSpecial = 183,
  InvokeStatic = 184,
  InvokeInterface = 185,
  InvokeDynamic = 186,
  New = 187,
  NewObjectArray = 189,
  Athrow = 191,
  CheckCast = 192,
  InstanceOf = 193,
  Wide = 196,
  NewMultiArray = 197,
  IfNull = 198,
  IfNonNull = 199,
  GotoWide = 200,
}

/** In threes: an instruction length, and the first and last opcode that have it. Zero where it varies. Later rows win. */
// biome-ignore format: a table
export const LENGTH_RANGES = [
  1, 0, 201,
  0, 170, 171,  0, 196, 196,
  2, 16, 16,  2, 18, 18,  2, 21, 25,  2, 54, 58,  2, 169, 169,  2, 188, 188,
  3, 17, 17,  3, 19, 20,  3, 132, 132,  3, 153, 168,  3, 178, 184,  3, 187, 187,  3, 189, 189,  3, 192, 193,  3, 198, 199,
  4, 197, 197,
  5, 185, 186,  5, 200, 201,
];

/** In pairs: the first and the last opcode of instructions that name a constant. */
export const CONSTANT_RANGES = [18, 20, 178, 187, 189, 189, 192, 193, 197, 197];

/** By opcode: the words that it pops in the tens, and pushes in the ones. Zero for locals, members and shuffles. */
// biome-ignore format: a table
export const STACK_EFFECTS = [
  0, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 1, 1, 1, 2, 2, 1, 1, 1, 1, 2, 0, 0, 0, 0, 0,
  0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 21, 22, 21, 22, 21, 21,
  21, 21, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  0, 30, 40, 30, 40, 30, 30, 30, 30, 10, 20, 0, 0, 0, 0, 0, 0, 0, 21, 42, 21, 42, 21, 42, 21, 42,
  21, 42, 21, 42, 21, 42, 21, 42, 21, 42, 21, 42, 11, 22, 11, 22, 21, 32, 21, 32, 21, 32, 21, 42, 21, 42,
  21, 42, 0, 12, 11, 12, 21, 21, 22, 11, 12, 12, 21, 22, 21, 11, 11, 11, 41, 21, 21, 41, 41, 10, 10, 10,
  10, 10, 10, 20, 20, 20, 20, 20, 20, 20, 20, 0, 1, 0, 10, 10, 10, 20, 10, 20, 10, 0, 0, 0, 0, 0,
  0, 0, 0, 0, 0, 1, 11, 11, 11, 10, 11, 11, 10, 10, 0, 0, 10, 10, 0, 1,
];

/** The classes whose handlers take linkage errors. The first two take anything that goes wrong. */
export const CAUGHT_CLASSES = [
  'java/lang/Throwable',
  'java/lang/Error',
  'java/lang/LinkageError',
  'java/lang/IncompatibleClassChangeError',
  'java/lang/NoClassDefFoundError',
  'java/lang/NoSuchMethodError',
  'java/lang/NoSuchFieldError',
  'java/lang/IllegalAccessError',
  'java/lang/InstantiationError',
  'java/lang/AbstractMethodError',
];
export const CATCH_ALL_CLASSES = 2;
/** For each of those, its bits of `Guard`. */
export const CAUGHT_GUARDS = [0x7f, 0x7f, 0x7f, 0x7e, 0x1, 0x2, 0x4, 0x8, 0x10, 0x20];
