import { ClassFormatError } from './constant-pool.js';

export const Op = {
  ldc: 18,
  ldcWide: 19,
  ldc2Wide: 20,
  aload: 25,
  aload0: 42,
  aaload: 50,
  astore: 58,
  astore0: 75,
  iinc: 132,
  ifEqual: 153,
  ifIntsEqual: 159,
  ifSame: 165,
  goto: 167,
  jsr: 168,
  tableSwitch: 170,
  lookupSwitch: 171,
  ireturn: 172,
  areturn: 176,
  return: 177,
  getStatic: 178,
  putStatic: 179,
  getField: 180,
  putField: 181,
  invokeVirtual: 182,
  invokeSpecial: 183,
  invokeStatic: 184,
  invokeInterface: 185,
  invokeDynamic: 186,
  new: 187,
  newObjectArray: 189,
  athrow: 191,
  checkCast: 192,
  instanceOf: 193,
  wide: 196,
  newMultiArray: 197,
  ifNull: 198,
  ifNonNull: 199,
  gotoWide: 200,
} as const;

export const NAMES_A_CONSTANT = new Uint8Array(256).fill(1, Op.getStatic, Op.new + 1).fill(1, Op.ldc, Op.ldc2Wide + 1);
for (const opcode of [Op.newObjectArray, Op.checkCast, Op.instanceOf, Op.newMultiArray]) NAMES_A_CONSTANT[opcode] = 1;

/** The instruction that each kind of method handle stands for (JVMS 5.4.3.5). */
export const HANDLE_OPCODES = [
  0,
  Op.getField,
  Op.getStatic,
  Op.putField,
  Op.putStatic,
  Op.invokeVirtual,
  Op.invokeStatic,
  Op.invokeSpecial,
  Op.invokeSpecial,
  Op.invokeInterface,
];
export const NEW_INVOKE_SPECIAL = 8;

/** Instruction lengths by opcode; zero where the length varies or the opcode does not exist. */
const LENGTHS = new Uint8Array(256).fill(1, 0, 202);
for (const [length, ...ranges] of [
  [0, [170, 171], [196, 196]],
  [2, [16, 16], [18, 18], [21, 25], [54, 58], [169, 169], [188, 188]],
  [3, [17, 17], [19, 20], [132, 132], [153, 168], [178, 184], [187, 187], [189, 189], [192, 193], [198, 199]],
  [4, [197, 197]],
  [5, [185, 186], [200, 201]],
] as [number, ...[number, number][]][]) {
  for (const [first, last] of ranges) LENGTHS.fill(length, first, last + 1);
}

function variableLength(view: DataView, opcode: number, at: number, codeStart: number, codeEnd: number): number {
  if (opcode === Op.wide && at + 1 < codeEnd) return view.getUint8(at + 1) === Op.iinc ? 6 : 4;
  const operands = at + 4 - ((at - codeStart) & 3);
  let table = -1;
  if (opcode === Op.tableSwitch && operands + 12 <= codeEnd) {
    table = 12 + 4 * (view.getInt32(operands + 8) - view.getInt32(operands + 4) + 1);
  } else if (opcode === Op.lookupSwitch && operands + 8 <= codeEnd) {
    table = 8 + 8 * view.getInt32(operands + 4);
  }
  if (table < 8 || operands + table > codeEnd) throw new ClassFormatError('a method holds a broken instruction');
  return operands - at + table;
}

export function instructionLength(
  view: DataView,
  opcode: number,
  at: number,
  codeStart: number,
  codeEnd: number,
): number {
  return LENGTHS[opcode] || variableLength(view, opcode, at, codeStart, codeEnd);
}
